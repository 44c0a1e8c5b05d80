package dev.picket.core.graph;

import dev.picket.model.internal.IntList;
import dev.picket.model.internal.NodeHeap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Removes the nodes that touch no site, origin or destination, and keeps the distances between the others by shortcuts, as
 * contraction hierarchies do (Geisberger, Sanders, Schultes and Delling). It serves where standing weights or one-way
 * links keep a {@link Contraction} large. On road networks it takes little more than linear time.
 */
final class Elimination {
    /** A node with more pairs of ways in and out than this stays, since its shortcuts would cost searches more than it does. */
    private static final int MOST_PAIRS = 400;
    /** A shortcut is left out if a search of this many nodes finds another way that is as short. Giving up only adds an arc. */
    private static final int WITNESS_NODES = 40;

    /** One node's arcs with no site, in one direction. */
    private static final class Row {
        int[] node = new int[4];
        double[] weight = new double[4];
        int size;

        int find(int other) {
            int i = 0;
            while (i < size && node[i] != other) {
                i++;
            }
            return i;
        }

        void keepLighter(int other, double length) {
            int i = find(other);
            if (i == node.length) {
                node = Arrays.copyOf(node, 2 * i);
                weight = Arrays.copyOf(weight, 2 * i);
            }
            weight[i] = i == size ? length : Math.min(length, weight[i]);
            node[i] = other;
            size = Math.max(size, i + 1);
        }

        void remove(int other) {
            int i = find(other);
            node[i] = node[--size];
            weight[i] = weight[size];
        }
    }

    private final ArcGraph graph;
    private final Row[] out;
    private final Row[] in;
    private final BitSet gone = new BitSet();
    private final double[] distance;
    private final IntList touched = new IntList();
    private final NodeHeap heap = new NodeHeap();

    private Elimination(ArcGraph graph) {
        this.graph = graph;
        out = Stream.generate(Row::new).limit(graph.nodeCount).toArray(Row[]::new);
        in = Stream.generate(Row::new).limit(graph.nodeCount).toArray(Row[]::new);
        distance = new double[graph.nodeCount];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        for (int link = 0; link < graph.linkCount; link++) {
            if (!graph.hasSite(link)) {
                connect(graph.from[link], graph.to[link], graph.standing[link]);
                if (graph.twoWay.get(link)) {
                    connect(graph.to[link], graph.from[link], graph.standing[link]);
                }
            }
        }
    }

    /** Returns the graph as it is unless most of its nodes could go. */
    static ArcGraph of(ArcGraph graph) {
        BitSet needed = new BitSet();
        IntStream.range(0, graph.linkCount).filter(graph::hasSite).forEach(link -> {
            needed.set(graph.from[link]);
            needed.set(graph.to[link]);
        });
        IntStream.concat(Arrays.stream(graph.origins), Arrays.stream(graph.destination))
                .forEach(needed::set);
        return 2 * needed.cardinality() >= graph.nodeCount ? graph : new Elimination(graph).without(needed);
    }

    private ArcGraph without(BitSet needed) {
        NodeHeap cheapest = new NodeHeap();
        IntStream.range(0, graph.nodeCount)
                .filter(node -> !needed.get(node))
                .forEach(node -> cheapest.push(node, pairs(node)));
        while (!cheapest.isEmpty() && cheapest.minKey() <= MOST_PAIRS) {
            double known = cheapest.minKey();
            int node = cheapest.pop();
            if (pairs(node) > known) {
                cheapest.push(node, pairs(node));
            } else {
                bypass(node);
            }
        }
        int[] number = new int[graph.nodeCount];
        int count = 0;
        for (int node = gone.nextClearBit(0); node < graph.nodeCount; node = gone.nextClearBit(node + 1)) {
            number[node] = count++;
        }
        Links links = new Links();
        IntStream.range(0, graph.linkCount)
                .filter(graph::hasSite)
                .forEach(link -> links.add(
                        number[graph.from[link]],
                        number[graph.to[link]],
                        graph.site[link],
                        graph.standing[link],
                        graph.twoWay.get(link)));
        for (int node = gone.nextClearBit(0); node < graph.nodeCount; node = gone.nextClearBit(node + 1)) {
            for (int i = 0; i < out[node].size; i++) {
                links.add(number[node], number[out[node].node[i]], ArcGraph.NO_SITE, out[node].weight[i], false);
            }
        }
        return new ArcGraph(
                count,
                graph.siteCount,
                links,
                Arrays.stream(graph.origin).map(node -> number[node]).toArray(),
                Arrays.stream(graph.destination).map(node -> number[node]).toArray());
    }

    private double pairs(int node) {
        return (double) in[node].size * out[node].size;
    }

    private void connect(int tail, int head, double length) {
        out[tail].keepLighter(head, length);
        in[head].keepLighter(tail, length);
    }

    private void bypass(int node) {
        Row before = in[node];
        Row after = out[node];
        gone.set(node);
        double longest = 0;
        for (int j = 0; j < after.size; j++) {
            in[after.node[j]].remove(node);
            longest = Math.max(longest, after.weight[j]);
        }
        for (int i = 0; i < before.size; i++) {
            out[before.node[i]].remove(node);
        }
        for (int i = 0; i < before.size; i++) {
            // Bypassing a node of a chain adds no more arcs than it removes, so it needs no search.
            searchFrom(
                    before.node[i],
                    before.weight[i] + longest,
                    pairs(node) <= before.size + after.size ? 0 : WITNESS_NODES);
            for (int j = 0; j < after.size; j++) {
                if (before.weight[i] + after.weight[j] < distance[after.node[j]]) {
                    connect(before.node[i], after.node[j], before.weight[i] + after.weight[j]);
                }
            }
        }
    }

    private void searchFrom(int start, double horizon, int mostNodes) {
        while (!touched.isEmpty()) {
            distance[touched.pop()] = Double.POSITIVE_INFINITY;
        }
        heap.clear();
        heap.push(start, 0);
        distance[start] = 0;
        touched.add(start);
        for (int settled = 0; settled < mostNodes && !heap.isEmpty(); ) {
            double reached = heap.minKey();
            int node = heap.pop();
            if (reached > distance[node]) {
                continue;
            }
            settled++;
            Row row = out[node];
            for (int i = 0; i < row.size; i++) {
                double through = reached + row.weight[i];
                if (through <= horizon && through < distance[row.node[i]]) {
                    distance[row.node[i]] = through;
                    touched.add(row.node[i]);
                    heap.push(row.node[i], through);
                }
            }
        }
    }
}
