package dev.picket.certified.heuristic;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.DistanceTrees;
import dev.picket.core.graph.MinimumCutset;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the cheapest upgrades along one cutset that lengthen every route to some targets. A site in the cutset must make up
 * what the shortest route through it lacks, so its capacity is the price of the cheapest sensor that does.
 */
final class CutsetRaiser {
    /** No plan needs a target to be farther than this. */
    static final double FAR = 50;
    /** A forced cutset may cost about twice what the limits allow; a repair would drop most of a dearer one. */
    static final double FORCED_PRICE = 2;
    /** Of equally dear sensors, the better one is cheaper by up to this share. The room is widened by twice that, and a little. */
    private static final double PREFERENCE = 0.01;

    /** This share of the draws lower each price by up to this share, so that cutsets of one width take turns. */
    private static final double NOISY_DRAWS = 0.25;

    private static final double NOISE = 0.3;

    /** A site that no raise may upgrade, or none. */
    int frozen = CoreGame.NONE;

    private final CoreGame game;
    private final ArcGraph graph;
    private final Layout layout;
    private final double[] weight;
    private final DistanceTrees trees;
    private final boolean[] grown;
    private final double[] lacking;
    private final int[] upgrade;
    private final double[] priceOf;
    private final MinimumCutset cutset;
    private long steps;
    private final IntList sinks = new IntList();
    private final double[] price = new double[CoreGame.RESOURCES];

    CutsetRaiser(CoreGame game, Layout layout) {
        this.game = game;
        this.graph = game.graph;
        this.layout = layout;
        weight = graph.newWeights();
        trees = new DistanceTrees(graph, weight);
        grown = new boolean[trees.toDestinations.length];
        lacking = new double[graph.nodeCount];
        upgrade = new int[2 * graph.linkCount];
        priceOf = new double[game.actionCount];
        cutset = new MinimumCutset(graph.undirected());
    }

    /** Draws new prices for the resources, so that repeated tries prefer different sensors. */
    void reprice(SplittableRandom random) {
        for (int resource = 0; resource < price.length; resource++) {
            double draw = random.nextDouble();
            price[resource] = game.capacity[resource] > 0
                    ? (resource == 0 ? 0.2 + draw : draw * draw) / game.capacity[resource]
                    : 0;
        }

        Arrays.setAll(
                priceOf,
                action -> (price[0] * game.use[0][action]
                                + price[1] * game.use[1][action]
                                + price[2] * game.use[2][action]
                                + Tolerances.PROGRESS)
                        * (1 + PREFERENCE * game.survival[action]));
        if (random.nextDouble() < NOISY_DRAWS) {
            Arrays.setAll(priceOf, action -> priceOf[action] * (1 - NOISE * random.nextDouble()));
        }
    }

    double priceOf(int action) {
        return action == CoreGame.NONE ? 0 : priceOf[action];
    }

    /** Returns the price of what the layout leaves unused. */
    double room() {
        return PREFERENCE * PREFERENCE
                + (1 + 2 * PREFERENCE)
                        * IntStream.range(0, price.length)
                                .mapToDouble(resource ->
                                        price[resource] == 0 ? 0 : price[resource] * layout.usage.room(resource))
                                .sum();
    }

    /** Takes in the layout as it now stands. */
    void refresh() {
        Arrays.fill(weight, 0);
        for (int i = 0; i < layout.actions.size(); i++) {
            weight[game.siteOf[layout.actions.get(i)]] = game.weight[layout.actions.get(i)];
        }
        trees.growFromOrigins(2 * FAR);
        Arrays.fill(grown, false);
    }

    double distanceTo(int target) {
        return trees.distanceTo(target);
    }

    /** Returns the arcs looked at so far. */
    long steps() {
        return steps + cutset.steps;
    }

    /** Returns those of some targets with one origin that are worth raising by a step together, if each earns its prize. */
    int[] worthRaising(int[] targets, double step, IntToDoubleFunction prize) {
        setCapacities(targets, step);
        cutset.run(graph.origin[targets[0]], sinks, i -> prize.applyAsDouble(targets[i]), Double.MAX_VALUE);
        return Arrays.stream(targets)
                .filter(target -> cutset.isOnSinkSide(graph.destination[target]))
                .toArray();
    }

    /** Returns the actions that add {@code step} to the targets' distances, or none if that costs more than the limit. */
    int[] raise(int[] targets, double step, double limit) {
        Map<Integer, Integer> bySite = new LinkedHashMap<>();
        for (int group : Arrays.stream(targets)
                .map(target -> graph.groupOf[target])
                .distinct()
                .toArray()) {
            if (!cutset(
                    Arrays.stream(targets)
                            .filter(target -> graph.groupOf[target] == group)
                            .toArray(),
                    step,
                    limit)) {
                return new int[0];
            }
            for (int link = 0; link < graph.linkCount; link++) {
                boolean inward = cutset.isOnSinkSide(graph.to[link]);
                int action = upgrade[2 * link + (inward ? 0 : 1)];
                if (inward != cutset.isOnSinkSide(graph.from[link]) && action != CoreGame.NONE) {
                    bySite.merge(game.siteOf[action], action, (a, b) -> game.weight[a] >= game.weight[b] ? a : b);
                }
            }
        }
        return bySite.values().stream().mapToInt(action -> action).toArray();
    }

    /** Cuts targets with one origin off from it, and returns whether that is within the limit. */
    private boolean cutset(int[] targets, double step, double limit) {
        setCapacities(targets, step);
        return cutset.run(graph.origin[targets[0]], sinks, limit);
    }

    private void setCapacities(int[] targets, double step) {
        steps += 6L * graph.linkCount + (long) targets.length * graph.nodeCount / 4;
        Arrays.fill(lacking, Double.NEGATIVE_INFINITY);
        sinks.clear();
        for (int target : targets) {
            if (!grown[trees.destinationOf[target]]) {
                trees.toDestinations[trees.destinationOf[target]].grow(2 * FAR);
                grown[trees.destinationOf[target]] = true;
                steps += 4L * graph.linkCount;
            }
            double wanted = distanceTo(target) + step;
            double[] onward = trees.after(target);
            for (int node = 0; node < lacking.length; node++) {
                lacking[node] = wanted - onward[node] > lacking[node] ? wanted - onward[node] : lacking[node];
            }
            sinks.add(graph.destination[target]);
        }
        double[] before = trees.before(targets[0]);
        for (int link = 0; link < graph.linkCount; link++) {
            setCapacity(2 * link, lacking[graph.to[link]] - before[graph.from[link]] - graph.standing[link]);
            setCapacity(
                    2 * link + 1,
                    graph.twoWay.get(link)
                            ? lacking[graph.from[link]] - before[graph.to[link]] - graph.standing[link]
                            : 0);
        }
    }

    private void setCapacity(int arc, double needed) {
        int site = graph.site[arc / 2];
        int best = CoreGame.NONE;
        boolean enough = weight[site] >= needed;
        for (int action = game.firstAction[site];
                !enough && site != frozen && site < graph.siteCount && action < game.firstAction[site + 1];
                action++) {
            if (game.weight[action] >= needed && (best == CoreGame.NONE || priceOf[action] < priceOf[best])) {
                best = action;
            }
        }
        upgrade[arc] = best;
        cutset.residual[arc] = enough
                ? 0
                : best == CoreGame.NONE
                        ? Double.POSITIVE_INFINITY
                        : Math.max(Tolerances.VIOLATION, priceOf[best] - priceOf(layout.actionOn(site)));
    }
}
