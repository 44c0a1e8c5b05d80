package dev.picket.radar.internal;

import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.Placement;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds the edges on which one sensor can matter, given a placement: its own edges, and the bridges of the unwatched
 * graph with a source, target or sensor on both sides. The attacker walks round a lone sensor anywhere else.
 */
final class DecisiveEdges {
    private DecisiveEdges() {}

    /** Runs Tarjan's bridge search, on an explicit stack because networks are deep. */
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
        int[] order = new int[graph.nodeCount];
        int[] low = new int[graph.nodeCount];
        int[] entry = new int[graph.nodeCount];
        int[] nextArc = graph.firstArc.clone();
        int time = 0;
        for (int root = 0; root < graph.nodeCount; root++) {
            // Starting at a marked node puts a mark on the near side of every bridge.
            if (!marked[root] || order[root] > 0) {
                continue;
            }
            order[root] = low[root] = ++time;
            entry[root] = -1;
            int node = root;
            while (node != root || nextArc[node] < graph.firstArc[node + 1]) {
                if (nextArc[node] == graph.firstArc[node + 1]) {
                    int parent = graph.opposite(entry[node], node);
                    if (low[node] == order[node] && marked[node]) {
                        decisive.set(entry[node]);
                    }
                    low[parent] = Math.min(low[parent], low[node]);
                    marked[parent] |= marked[node];
                    node = parent;
                    continue;
                }
                int edge = graph.arcEdge[nextArc[node]];
                int head = graph.arcHead[nextArc[node]++];
                if (watched.get(edge) || edge == entry[node]) {
                    continue;
                }
                if (order[head] == 0) {
                    order[head] = low[head] = ++time;
                    entry[head] = edge;
                    node = head;
                } else {
                    low[node] = Math.min(low[node], order[head]);
                }
            }
        }
        return decisive.stream().toArray();
    }
}
