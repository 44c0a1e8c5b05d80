package dev.picket.core.graph;

import static java.util.Objects.requireNonNull;

import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Partition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The part of a graph that lies between its sources and its destinations, with nothing contracted. A route that passes one of its own sources is no
 * better than the part of it from there, so a timed graph keeps nothing beyond them. It takes linear time for each origin.
 */
final class Interior {
    final ArcGraph graph;

    /** The original link and node behind each of the result's, in ascending order. */
    final int[] links;

    final int[] nodes;

    /** Site i of the result is kept[i], and the links of all others lose their site. Unless some sites are {@code removed}, every link stays, so that routes carry over. */
    Interior(ArcGraph whole, int[] kept, BitSet removed) {
        links = removed.isEmpty()
                ? IntStream.range(0, whole.linkCount).toArray()
                : whole.timing == null ? linksWithout(whole, removed) : linksOf(whole);
        nodes = Stream.of(
                        Arrays.stream(links).map(link -> whole.from[link]),
                        Arrays.stream(links).map(link -> whole.to[link]),
                        Arrays.stream(whole.origin),
                        Arrays.stream(whole.destination))
                .flatMapToInt(some -> some)
                .distinct()
                .sorted()
                .toArray();
        IntUnaryOperator local = node -> Arrays.binarySearch(nodes, node);
        Links inner = new Links();
        for (int link : links) {
            inner.add(
                    local.applyAsInt(whole.from[link]),
                    local.applyAsInt(whole.to[link]),
                    Math.max(ArcGraph.NO_SITE, Arrays.binarySearch(kept, whole.site[link])),
                    whole.standing[link],
                    whole.twoWay.get(link));
        }
        graph = new ArcGraph(
                nodes.length,
                kept.length,
                inner,
                Arrays.stream(whole.origin).map(local).toArray(),
                Arrays.stream(whole.destination).map(local).toArray(),
                whole.timing == null ? null : whole.timing.of(links));
    }

    /** Leaves out the links of some sites, and those that only they join to a target. */
    private static int[] linksWithout(ArcGraph graph, BitSet removed) {
        Partition parts = new Partition(graph.nodeCount);
        int[] left = IntStream.range(0, graph.linkCount)
                .filter(link -> !removed.get(graph.site[link]))
                .toArray();
        Arrays.stream(left).forEach(link -> parts.join(graph.from[link], graph.to[link]));
        int[] part = parts.labels();
        BitSet hasTarget = new BitSet();
        Arrays.stream(graph.destination).forEach(node -> hasTarget.set(part[node]));
        return Arrays.stream(left)
                .filter(link -> hasTarget.get(part[graph.from[link]]))
                .toArray();
    }

    static int[] linksOf(ArcGraph graph) {
        BitSet needed = new BitSet();
        for (int origin : graph.origins) {
            BitSet seen = new BitSet();
            IntList pending = new IntList();
            IntStream.range(0, graph.destination.length)
                    .filter(target -> graph.origin[target] == origin)
                    .forEach(target -> pending.add(graph.destination[target]));
            while (!pending.isEmpty()) {
                int node = pending.pop();
                if (node != origin && !seen.get(node)) {
                    seen.set(node);
                    waysIn(graph, node, origin).forEach(arc -> {
                        needed.set(graph.in.link[arc]);
                        pending.add(graph.in.far[arc]);
                    });
                }
            }
        }
        return needed.stream().toArray();
    }

    /** Returns the arcs into a node; for a source, only the free one from the origin. */
    private static IntStream waysIn(ArcGraph graph, int node, int origin) {
        ArcGraph.Arcs in = graph.in;
        for (int arc = in.first[node]; arc < in.first[node + 1]; arc++) {
            if (in.far[arc] == origin
                    && !graph.hasSite(in.link[arc])
                    && in.standing[arc] == 0
                    && requireNonNull(graph.timing).time[in.link[arc]] == 0) {
                return IntStream.of(arc);
            }
        }
        return IntStream.range(in.first[node], in.first[node + 1]);
    }
}
