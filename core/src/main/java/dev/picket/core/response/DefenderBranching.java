package dev.picket.core.response;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.model.Deadline;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Minimises Σ weight · non-detection over all feasible placements, by branch and bound on sites. Weights may be negative.
 *
 * <p>Sensors added together stop no more than the sum of what each would stop alone. That leaves a knapsack, which is
 * bounded by pricing the three resources. The time is exponential at worst.
 */
public final class DefenderBranching {
    /** Subgradient steps on the prices. A node inherits its parent's, so it needs few. */
    private static final int ROOT_STEPS = 40;

    private static final int NODE_STEPS = 4;
    /** The recursion must fit a thread's default stack. */
    private static final int DEEPEST = 1500;

    private final CoreGame game;
    private final Exposure exposure;
    private final Layout layout;
    private final boolean[] decided;

    /** By action, the most that it can stop alone. */
    private final double[] gains;

    /** By site, the others that the same routes use. */
    private final Map<Integer, List<Integer>> twins;

    private Placement best = Placement.EMPTY;
    private double bestValue;
    private long workLeft;
    private Deadline deadline = Deadline.never();
    private int promisingSite;
    private final double[] bestPrices = new double[CoreGame.RESOURCES];
    private @Nullable Listener listener;

    /** Hears the tree of a search, depth first. */
    public interface Listener {
        /** The placements with an action come next, and then those without it. */
        void split(int action);

        /** These placements are bounded by some prices for the whole of each limit. */
        void bound(double[] prices);
    }

    /** The best placement found, and a bound below which there is none. They agree if the search finished. */
    public record Result(Placement placement, double value, double lowerBound, boolean finished) {}

    public DefenderBranching(CoreGame game, RouteWeights objective) {
        this.game = game;
        exposure = Exposure.of(game, objective, Integer.MAX_VALUE);
        layout = exposure.layout;
        decided = new boolean[game.graph.siteCount];
        gains = new double[game.actionCount];
        // A proof has no rule for twins, nor for what all sensors can gain together.
        twins = game.verbatim == null ? exposure.twins() : Map.of();
    }

    /** Returns what the last search left of its work. */
    public long workLeft() {
        return workLeft;
    }

    /** Searches for something better than a feasible start, looking at about {@code work} sites in all. */
    public Result minimise(Placement start, long work, Deadline limit) {
        layout.reset(start);
        best = start;
        bestValue = exposure.recompute();
        workLeft = work;
        deadline = limit;
        layout.reset(Placement.EMPTY);
        double open = search(new double[CoreGame.RESOURCES], 0);
        return new Result(
                best, bestValue, Math.min(open, bestValue - Tolerances.WEIGHT_ERROR), open == Double.POSITIVE_INFINITY);
    }

    /** Searches again for a lower bound that an earlier search found, and passes on the tree that shows it. */
    public void explain(double lowerBound, Listener hearer) {
        listener = hearer;
        bestValue = lowerBound;
        workLeft = Long.MAX_VALUE;
        search(new double[CoreGame.RESOURCES], 0);
    }

    /** Returns a lower bound on the part of this subtree that was left unexplored; infinite if none was. */
    private double search(double[] inheritedPrices, int depth) {
        double[] prices = inheritedPrices.clone();
        IntList closed = new IntList();
        double open = Double.POSITIVE_INFINITY;
        // Better prices make a tree that is written down about a third smaller, in the same time.
        int nodeSteps = listener == null ? NODE_STEPS : ROOT_STEPS;
        for (int steps = depth == 0 ? ROOT_STEPS : nodeSteps; ; steps = nodeSteps) {
            double value = exposure.recompute();
            if (value < bestValue) {
                bestValue = value;
                best = layout.toPlacement();
            }
            double bound = value - mostGain(prices, value - bestValue, steps);
            int site = promisingSite;
            if (site < 0 || bound >= bestValue - Tolerances.WEIGHT_ERROR) {
                if (bound < bestValue - Tolerances.WEIGHT_ERROR) {
                    // Nothing is left to add, which needs no prices.
                    Arrays.fill(bestPrices, 0);
                }
                break;
            }
            workLeft -= exposure.sites.length + exposure.mass.length;
            if (workLeft < 0 || depth > DEEPEST || deadline.expired()) {
                open = Math.min(open, bound);
                break;
            }
            close(site, closed);
            for (int action = game.firstAction[site + 1] - 1; action >= game.firstAction[site]; action--) {
                if (layout.usage.fits(action)) {
                    if (listener != null) {
                        listener.split(action);
                    }
                    layout.set(site, action);
                    open = Math.min(open, Math.max(bound, search(prices, depth + 1)));
                    layout.set(site, CoreGame.NONE);
                }
            }
            // With this site left empty, a sensor on a twin that is no better could just as well stand here.
            for (int twin : twins.getOrDefault(site, List.of())) {
                if (!decided[twin] && covers(site, twin)) {
                    close(twin, closed);
                }
            }
        }
        if (listener != null) {
            listener.bound(bestPrices);
        }
        while (!closed.isEmpty()) {
            decided[closed.pop()] = false;
        }
        return open;
    }

    private void close(int site, IntList closed) {
        decided[site] = true;
        closed.add(site);
    }

    private boolean covers(int site, int twin) {
        for (int theirs = game.firstAction[twin]; theirs < game.firstAction[twin + 1]; theirs++) {
            int ours = game.action(site, game.sensorOf[theirs]);
            if (ours == CoreGame.NONE
                    || game.survival[ours] > game.survival[theirs]
                    || game.use[0][ours] > game.use[0][theirs]
                    || game.use[1][ours] > game.use[1][theirs]
                    || game.use[2][ours] > game.use[2][theirs]) {
                return false;
            }
        }
        return true;
    }

    /** Bounds what further sensors can gain, moving the prices by subgradient steps towards proving {@code enough}. */
    private double mostGain(double[] prices, double enough, int steps) {
        double together = exposure.measureGains(decided, gains);
        double least = game.verbatim == null ? together : Double.POSITIVE_INFINITY;
        double[] slope = new double[CoreGame.RESOURCES];
        promisingSite = -1;
        for (int step = 0; step < steps && least > enough; step++) {
            double gain = pricedGain(prices, slope);
            if (gain < least) {
                least = gain;
                System.arraycopy(prices, 0, bestPrices, 0, prices.length);
            }
            double norm = 0;
            for (int resource = 0; resource < slope.length; resource++) {
                slope[resource] = prices[resource] == 0 && slope[resource] > 0 ? 0 : slope[resource];
                norm += slope[resource] * slope[resource];
            }
            double length = norm == 0 ? 0 : (gain - Math.max(0.95 * enough, (1 - 1.0 / (2 + step)) * least)) / norm;
            for (int resource = 0; resource < slope.length && gain > enough; resource++) {
                prices[resource] = Math.max(0, prices[resource] - length * slope[resource]);
            }
        }
        return least;
    }

    /** Returns the knapsack's Lagrangian bound and its slope. Prices are for whole capacities. */
    private double pricedGain(double[] prices, double[] slope) {
        double[] unit = new double[slope.length];
        double gain = 0;
        for (int resource = 0; resource < slope.length; resource++) {
            double capacity = game.capacity[resource];
            unit[resource] = capacity > 0 ? 1 / capacity : 0;
            slope[resource] = unit[resource] == 0 ? 0 : layout.usage.room(resource) * unit[resource];
            gain += prices[resource] * slope[resource];
        }
        double highest = Double.NEGATIVE_INFINITY;
        for (int site : exposure.sites) {
            int chosen = CoreGame.NONE;
            double profit = 0;
            for (int action = game.firstAction[site]; !decided[site] && action < game.firstAction[site + 1]; action++) {
                if (gains[action] > 0 && layout.usage.fits(action)) {
                    double net = gains[action]
                            - prices[0] * unit[0] * game.use[0][action]
                            - prices[1] * unit[1] * game.use[1][action]
                            - prices[2] * unit[2] * game.use[2][action];
                    if (net > highest) {
                        highest = net;
                        promisingSite = site;
                    }
                    if (net > profit) {
                        profit = net;
                        chosen = action;
                    }
                }
            }
            gain += profit;
            for (int resource = 0; chosen != CoreGame.NONE && resource < slope.length; resource++) {
                slope[resource] -= game.use[resource][chosen] * unit[resource];
            }
        }
        return gain;
    }
}
