package dev.picket.oracles.internal;

import dev.picket.model.Deadline;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Layout;
import dev.picket.model.internal.Placement;
import dev.picket.model.internal.RouteWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Minimises Σ weight · non-detection over all feasible placements, by branch and bound on edges. Weights may be negative.
 *
 * <p>Sensors added together stop no more than the sum of what each would stop alone. That leaves a knapsack, which is
 * bounded by pricing the three resources.
 */
public final class DefenderBranching {
    private static final int ROOT_STEPS = 40;
    private static final int NODE_STEPS = 4;
    private static final int DEEPEST = 1500;
    private static final double NEGLIGIBLE = 1e-12;

    private final FlatGame game;
    private final Exposure exposure;
    private final Layout layout;
    private final boolean[] decided;
    private final double[] traffic;

    /** By edge, the others that the same routes use. */
    private final Map<Integer, List<Integer>> twins = new HashMap<>();

    private Placement best = Placement.EMPTY;
    private double bestValue;
    private long workLeft;
    private Deadline deadline = Deadline.never();
    private int promisingEdge;

    /** The best placement found, and a bound below which there is none. They agree if the search finished. */
    public record Result(Placement placement, double value, double lowerBound, boolean finished) {}

    public DefenderBranching(FlatGame game, RouteWeights objective) {
        this.game = game;
        exposure = new Exposure(game, objective);
        layout = exposure.layout;
        decided = new boolean[game.graph.edgeCount];
        traffic = new double[game.graph.edgeCount];
        Map<List<Integer>, List<Integer>> byRoutes = new HashMap<>();
        for (int edge : exposure.edges) {
            if (Arrays.stream(exposure.routesOn[edge]).allMatch(route -> exposure.coefficient[route] > 0)) {
                List<Integer> same = byRoutes.computeIfAbsent(
                        Arrays.stream(exposure.routesOn[edge]).boxed().toList(), routes -> new ArrayList<>());
                same.add(edge);
                twins.put(edge, same);
            }
        }
    }

    /** Searches for something better than a feasible start, looking at about {@code work} edges in all. */
    public Result minimise(Placement start, long work, Deadline limit) {
        layout.reset(start);
        best = start;
        bestValue = exposure.recompute();
        workLeft = work;
        deadline = limit;
        layout.reset(Placement.EMPTY);
        double open = search(new double[FlatGame.RESOURCES], 0);
        return new Result(best, bestValue, Math.min(open, bestValue - NEGLIGIBLE), open == Double.POSITIVE_INFINITY);
    }

    /** Returns a lower bound on the part of this subtree that was left unexplored; infinite if none was. */
    private double search(double[] inheritedPrices, int depth) {
        double[] prices = inheritedPrices.clone();
        IntList closed = new IntList();
        double open = Double.POSITIVE_INFINITY;
        for (int steps = depth == 0 ? ROOT_STEPS : NODE_STEPS; ; steps = NODE_STEPS) {
            double value = exposure.recompute();
            if (value < bestValue) {
                bestValue = value;
                best = layout.toPlacement();
            }
            double bound = value - mostGain(prices, value - bestValue, steps);
            int edge = promisingEdge;
            if (edge < 0 || bound >= bestValue - NEGLIGIBLE) {
                break;
            }
            workLeft -= exposure.edges.length + exposure.mass.length;
            if (workLeft < 0 || depth > DEEPEST || deadline.expired()) {
                open = Math.min(open, bound);
                break;
            }
            close(edge, closed);
            for (int action = game.firstAction[edge + 1] - 1; action >= game.firstAction[edge]; action--) {
                if (layout.usage.fits(action)) {
                    layout.set(edge, action);
                    open = Math.min(open, Math.max(bound, search(prices, depth + 1)));
                    layout.set(edge, FlatGame.NONE);
                }
            }
            // With this edge left empty, a sensor on a twin that is no better could just as well stand here.
            for (int twin : twins.getOrDefault(edge, List.of())) {
                if (!decided[twin] && covers(edge, twin)) {
                    close(twin, closed);
                }
            }
        }
        while (!closed.isEmpty()) {
            decided[closed.pop()] = false;
        }
        return open;
    }

    private void close(int edge, IntList closed) {
        decided[edge] = true;
        closed.add(edge);
    }

    private boolean covers(int edge, int twin) {
        for (int theirs = game.firstAction[twin]; theirs < game.firstAction[twin + 1]; theirs++) {
            int ours = game.action(edge, game.sensorOf[theirs]);
            if (ours == FlatGame.NONE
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
        double least = measureTraffic();
        double[] slope = new double[FlatGame.RESOURCES];
        promisingEdge = -1;
        for (int step = 0; step < steps && least > enough; step++) {
            double gain = pricedGain(prices, slope);
            least = Math.min(least, gain);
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

    /** Sums the positive mass through each open edge, and returns the positive mass that open edges can reach. */
    private double measureTraffic() {
        for (int edge : exposure.edges) {
            traffic[edge] = 0;
        }
        double reachable = 0;
        for (int route = 0; route < exposure.mass.length; route++) {
            double mass = exposure.mass[route];
            boolean open = false;
            for (int i = 0; mass > 0 && i < exposure.edgesOf[route].length; i++) {
                int edge = exposure.edgesOf[route][i];
                if (!decided[edge]) {
                    traffic[edge] += mass;
                    open = true;
                }
            }
            reachable += open ? mass : 0;
        }
        return reachable;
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
        for (int edge : exposure.edges) {
            int chosen = FlatGame.NONE;
            double profit = 0;
            for (int action = game.firstAction[edge];
                    traffic[edge] > 0 && action < game.firstAction[edge + 1];
                    action++) {
                if (game.survival[action] < 1 && layout.usage.fits(action)) {
                    double net = traffic[edge] * (1 - game.survival[action])
                            - prices[0] * unit[0] * game.use[0][action]
                            - prices[1] * unit[1] * game.use[1][action]
                            - prices[2] * unit[2] * game.use[2][action];
                    if (net > highest) {
                        highest = net;
                        promisingEdge = edge;
                    }
                    if (net > profit) {
                        profit = net;
                        chosen = action;
                    }
                }
            }
            gain += profit;
            for (int resource = 0; chosen != FlatGame.NONE && resource < slope.length; resource++) {
                slope[resource] -= game.use[resource][chosen] * unit[resource];
            }
        }
        return gain;
    }
}
