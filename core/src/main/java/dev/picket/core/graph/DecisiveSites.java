package dev.picket.core.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds the sites at which one more sensor can matter, given those that are watched. Among the links that are two-way
 * and free, the intruder walks round a lone sensor unless it is on a bridge with something of interest on both sides.
 */
public final class DecisiveSites {
    private DecisiveSites() {}

    public static int[] of(ArcGraph graph, BitSet watched) {
        BitSet decisive = (BitSet) watched.clone();
        BitSet special = new BitSet();
        boolean[] marked = new boolean[graph.nodeCount];
        for (int link = 0; link < graph.linkCount; link++) {
            if (watched.get(graph.site[link]) || !graph.twoWay.get(link) || graph.standing[link] > 0) {
                special.set(link);
                decisive.set(graph.site[link]);
                marked[graph.from[link]] = true;
                marked[graph.to[link]] = true;
            }
        }
        IntStream.concat(Arrays.stream(graph.origins), Arrays.stream(graph.destination))
                .forEach(node -> marked[node] = true);
        // Starting at marked nodes puts a mark on the near side of every bridge.
        DepthFirstForest forest = new DepthFirstForest(
                graph.undirected(),
                IntStream.range(0, graph.nodeCount).filter(node -> marked[node]).toArray(),
                special);
        boolean[] markedBelow = forest.anyBelow(marked);
        for (int node : forest.preorder()) {
            if (forest.isEnteredByBridge(node) && markedBelow[node]) {
                decisive.set(graph.site[forest.entry(node)]);
            }
        }
        return decisive.stream().filter(site -> site < graph.siteCount).toArray();
    }
}
