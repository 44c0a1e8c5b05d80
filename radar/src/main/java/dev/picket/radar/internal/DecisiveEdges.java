package dev.picket.radar.internal;

import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.Placement;
import dev.picket.oracles.internal.DepthFirstForest;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds the edges on which one sensor can matter, given a placement: its own edges, and the bridges of the unwatched
 * graph with a source, target or sensor on both sides. The attacker walks round a lone sensor anywhere else.
 */
final class DecisiveEdges {
    private DecisiveEdges() {}

    static int[] of(FlatGame game, Placement placement) {
        FlatGraph graph = game.graph;
        BitSet watched = new BitSet();
        boolean[] marked = new boolean[graph.nodeCount];
        for (int action : placement.actions) {
            int edge = game.edgeOf[action];
            watched.set(edge);
            marked[graph.from[edge]] = true;
            marked[graph.to[edge]] = true;
        }
        IntStream.concat(Arrays.stream(graph.sources), Arrays.stream(graph.targets))
                .forEach(node -> marked[node] = true);
        BitSet decisive = (BitSet) watched.clone();
        // Starting at marked nodes puts a mark on the near side of every bridge.
        DepthFirstForest forest = new DepthFirstForest(
                graph,
                IntStream.range(0, graph.nodeCount).filter(node -> marked[node]).toArray(),
                watched);
        boolean[] markedBelow = forest.anyBelow(marked);
        for (int node : forest.preorder()) {
            if (forest.isEnteredByBridge(node) && markedBelow[node]) {
                decisive.set(forest.entry(node));
            }
        }
        return decisive.stream().toArray();
    }
}
