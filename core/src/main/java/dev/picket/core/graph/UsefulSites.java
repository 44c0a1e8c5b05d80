package dev.picket.core.graph;

import dev.picket.model.internal.Adjacency;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds the sites at which a sensor can matter. Once the zones that no sensor can split are contracted, a link is on
 * a simple route only if an origin leads to it, it leads to a destination, and its block lies between the two when directions
 * are ignored. A best route needs no other link. It takes linear time.
 */
public final class UsefulSites {
    private UsefulSites() {}

    /** {@code watchable} are the sites that have a usable sensor, in ascending order. */
    public static int[] among(ArcGraph whole, int[] watchable) {
        if (whole.timing != null) {
            return Arrays.stream(Interior.linksOf(whole))
                    .map(link -> whole.site[link])
                    .filter(site -> Arrays.binarySearch(watchable, site) >= 0)
                    .sorted()
                    .distinct()
                    .toArray();
        }
        ArcGraph graph = new Contraction(whole, watchable, new BitSet()).graph;
        BitSet between = graph.reachable(graph.origins, graph.out);
        between.and(graph.reachable(graph.destination, graph.in));
        // One more node, joined to every origin, is the root of all routes.
        int root = graph.nodeCount;
        int[] links = IntStream.range(0, graph.linkCount)
                .filter(link -> between.get(graph.from[link]) && between.get(graph.to[link]))
                .toArray();
        DepthFirstForest forest = new DepthFirstForest(
                new Adjacency(
                        root + 1,
                        IntStream.concat(
                                        Arrays.stream(links).map(link -> graph.from[link]),
                                        Arrays.stream(graph.origins))
                                .toArray(),
                        IntStream.concat(
                                        Arrays.stream(links).map(link -> graph.to[link]),
                                        Arrays.stream(graph.origins).map(origin -> root))
                                .toArray()),
                new int[] {root},
                new BitSet());
        boolean[] isDestination = new boolean[root + 1];
        Arrays.stream(graph.destination).forEach(node -> isDestination[node] = true);
        boolean[] leadsToDestination = forest.anyBelow(isDestination);
        boolean[] inUsefulBlock = new boolean[root + 1];
        for (int node : forest.preorder()) {
            inUsefulBlock[node] = forest.entry(node) >= 0
                    && (forest.startsBlock(node) ? leadsToDestination[node] : inUsefulBlock[forest.parent(node)]);
        }
        return IntStream.range(0, links.length)
                .filter(i -> graph.hasSite(links[i]) && inUsefulBlock[forest.deeperEnd(i)])
                .map(i -> watchable[graph.site[links[i]]])
                .sorted()
                .distinct()
                .toArray();
    }
}
