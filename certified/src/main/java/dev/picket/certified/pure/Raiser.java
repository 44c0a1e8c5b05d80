package dev.picket.certified.pure;

import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Layout;
import dev.picket.radar.internal.DistanceTree;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds the cheapest upgrades along one cut that lengthen every route to some targets. An edge in the cut must make up
 * what the shortest route through it lacks, so its capacity is the price of the cheapest sensor that does.
 */
final class Raiser {
    private static final double FAR = 60;

    private final FlatGame game;
    private final FlatGraph graph;
    private final Layout layout;
    private final double[] weight;
    private final DistanceTree fromSources;
    private final DistanceTree[] fromTarget;
    private final boolean[] grown;
    private final double[] lacking;
    private final int[] upgrade;
    private final double[] priceOf;
    private final MinimumCut cut;
    private final IntList sinks = new IntList();
    private final double[] price = new double[FlatGame.RESOURCES];

    Raiser(FlatGame game, Layout layout) {
        this.game = game;
        this.graph = game.graph;
        this.layout = layout;
        weight = new double[graph.edgeCount];
        fromSources = new DistanceTree(graph, weight, graph.sources);
        fromTarget = Arrays.stream(graph.targets)
                .mapToObj(node -> new DistanceTree(graph, weight, node))
                .toArray(DistanceTree[]::new);
        grown = new boolean[game.targetCount];
        lacking = new double[graph.nodeCount];
        upgrade = new int[2 * graph.edgeCount];
        priceOf = new double[game.actionCount];
        cut = new MinimumCut(graph);
    }

    /** Draws new prices for the resources, so that repeated tries prefer different sensors. */
    void reprice(SplittableRandom random) {
        for (int resource = 0; resource < price.length; resource++) {
            double draw = random.nextDouble();
            price[resource] = game.capacity[resource] > 0
                    ? (resource == 0 ? 0.2 + draw : draw * draw) / game.capacity[resource]
                    : 0;
        }
        // Of equally dear sensors, the better one is slightly cheaper.
        Arrays.setAll(
                priceOf,
                action -> (price[0] * game.use[0][action]
                                + price[1] * game.use[1][action]
                                + price[2] * game.use[2][action]
                                + 1e-6)
                        * (1 + 0.01 * game.survival[action]));
    }

    double priceOf(int action) {
        return action == FlatGame.NONE ? 0 : priceOf[action];
    }

    /** Returns the price of what the layout leaves unused. */
    double room() {
        return 1e-4
                + 1.02
                        * IntStream.range(0, price.length)
                                .mapToDouble(resource ->
                                        price[resource] == 0 ? 0 : price[resource] * layout.usage.room(resource))
                                .sum();
    }

    /** Takes in the layout as it now stands. */
    void refresh() {
        Arrays.fill(weight, 0);
        for (int i = 0; i < layout.actions.size(); i++) {
            weight[game.edgeOf[layout.actions.get(i)]] = game.weight[layout.actions.get(i)];
        }
        fromSources.grow(FAR);
        Arrays.fill(grown, false);
    }

    double distanceTo(int target) {
        return fromSources.distance[graph.targets[target]];
    }

    /** Returns the actions that add {@code step} to the targets' distances, or none if that costs more than the limit. */
    int[] raise(int[] targets, double step, double limit) {
        Arrays.fill(lacking, Double.NEGATIVE_INFINITY);
        sinks.clear();
        for (int target : targets) {
            if (!grown[target]) {
                fromTarget[target].grow(FAR);
                grown[target] = true;
            }
            double wanted = distanceTo(target) + step;
            double[] onward = fromTarget[target].distance;
            for (int node = 0; node < lacking.length; node++) {
                lacking[node] = wanted - onward[node] > lacking[node] ? wanted - onward[node] : lacking[node];
            }
            sinks.add(graph.targets[target]);
        }
        for (int edge = 0; edge < graph.edgeCount; edge++) {
            setCapacity(2 * edge, lacking[graph.to[edge]] - fromSources.distance[graph.from[edge]]);
            setCapacity(2 * edge + 1, lacking[graph.from[edge]] - fromSources.distance[graph.to[edge]]);
        }
        IntList actions = new IntList();
        boolean affordable = cut.run(graph.sources[0], sinks, limit);
        for (int edge = 0; affordable && edge < graph.edgeCount; edge++) {
            boolean inward = cut.isOnSinkSide(graph.to[edge]);
            int action = upgrade[2 * edge + (inward ? 0 : 1)];
            if (inward != cut.isOnSinkSide(graph.from[edge]) && action != FlatGame.NONE) {
                actions.add(action);
            }
        }
        return actions.toArray();
    }

    private void setCapacity(int arc, double needed) {
        int edge = arc / 2;
        int best = FlatGame.NONE;
        boolean enough = weight[edge] >= needed;
        for (int action = game.firstAction[edge]; !enough && action < game.firstAction[edge + 1]; action++) {
            if (game.weight[action] >= needed && (best == FlatGame.NONE || priceOf[action] < priceOf[best])) {
                best = action;
            }
        }
        upgrade[arc] = best;
        cut.residual[arc] = enough
                ? 0
                : best == FlatGame.NONE
                        ? Double.POSITIVE_INFINITY
                        : Math.max(1e-9, priceOf[best] - priceOf(layout.actionOn(edge)));
    }
}
