package dev.picket.certified.game;

import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.Mixture;
import dev.picket.model.internal.Placement;
import dev.picket.oracles.internal.DepthFirstForest;
import dev.picket.oracles.internal.Zones;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The game in which the defender may use only some edges. The attacker's options are all still there. */
public final class Arena {
    public final FlatGame game;

    /** Whether nothing of use to the defender is missing, so that a bound proven here holds for the whole network. */
    public final boolean complete;

    private final Zones zones;
    private final int[] actions;

    private Arena(FlatGame whole, BitSet edges, BitSet useful, boolean complete) {
        this.complete = complete;
        int[] kept = edges.stream().toArray();
        zones = new Zones(whole.graph, kept);
        // A sensor there is useless only because the attacker can go round it, so a route in a proof must do so.
        IntStream.range(0, whole.actionCount)
                .filter(action -> !useful.get(whole.edgeOf[action]) && whole.isUsable(action))
                .forEach(action -> zones.avoid(whole.edgeOf[action]));
        actions = Arrays.stream(kept)
                .flatMap(edge -> IntStream.range(whole.firstAction[edge], whole.firstAction[edge + 1]))
                .filter(whole::isUsable)
                .toArray();
        game = new FlatGame(whole, zones.graph, kept, actions);
    }

    /** Keeps the candidates that are useful, or all useful edges if that is not many more. */
    public static Arena of(FlatGame whole, BitSet candidates, BitSet useful) {
        BitSet kept = (BitSet) candidates.clone();
        kept.and(useful);
        boolean all = useful.cardinality() <= 1.2 * kept.cardinality();
        return new Arena(whole, all ? useful : kept, useful, all);
    }

    /**
     * Returns the edges on which a sensor can matter. Edges with no usable sensor are contracted; of the rest, an
     * edge is on a simple route exactly when its block lies between the sources and a target.
     */
    public static BitSet usefulEdges(FlatGame whole) {
        int[] watchable = IntStream.range(0, whole.actionCount)
                .filter(whole::isUsable)
                .map(action -> whole.edgeOf[action])
                .distinct()
                .toArray();
        FlatGraph graph = whole.graph.keepOnly(watchable);
        DepthFirstForest forest = new DepthFirstForest(graph, graph.sources, new BitSet());
        boolean[] isTarget = new boolean[graph.nodeCount];
        Arrays.stream(graph.targets).forEach(node -> isTarget[node] = true);
        boolean[] leadsToTarget = forest.anyBelow(isTarget);
        boolean[] inUsefulBlock = new boolean[graph.nodeCount];
        for (int node : forest.preorder()) {
            inUsefulBlock[node] = forest.entry(node) >= 0
                    && (forest.startsBlock(node) ? leadsToTarget[node] : inUsefulBlock[forest.parent(node)]);
        }
        BitSet useful = new BitSet();
        for (int edge = 0; edge < graph.edgeCount; edge++) {
            useful.set(watchable[edge], graph.from[edge] != graph.to[edge] && inUsefulBlock[forest.deeperEnd(edge)]);
        }
        return useful;
    }

    public Placement toWhole(Placement placement) {
        return Placement.of(Arrays.stream(placement.actions).map(action -> actions[action]));
    }

    public Mixture toWhole(Mixture mixture) {
        return Mixture.of(mixture.placements.stream().map(this::toWhole).toList(), i -> mixture.probability[i]);
    }

    /** Returns a real route that crosses the same edges of this arena. */
    public FlatRoute toWhole(FlatRoute route) {
        return zones.lift(route.target, route.edges);
    }

    /** Returns the edges of a real route that exist here. They need not form a simple path. */
    public FlatRoute fromWhole(FlatRoute route) {
        return new FlatRoute(
                route.target,
                Arrays.stream(route.edges)
                        .map(zones::localEdge)
                        .filter(edge -> edge >= 0)
                        .toArray());
    }

    /** Returns the part of a placement that exists here. */
    public Placement fromWhole(Placement placement) {
        return Placement.of(Arrays.stream(placement.actions)
                .map(action -> Arrays.binarySearch(actions, action))
                .filter(action -> action >= 0));
    }
}
