package dev.picket.model.internal;

import dev.picket.model.Edge;
import dev.picket.model.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An undirected multigraph, on arrays that callers must not change. */
public final class Adjacency {
    public final int nodeCount;
    public final int edgeCount;
    public final int[] from;
    public final int[] to;
    /** The arcs that leave node v are those from firstArc[v] up to firstArc[v + 1]. A self-loop has none. */
    public final int[] firstArc;

    public final int[] arcHead;
    public final int[] arcEdge;

    public Adjacency(int nodeCount, int[] from, int[] to) {
        this.nodeCount = nodeCount;
        this.edgeCount = from.length;
        this.from = from;
        this.to = to;
        firstArc = new int[nodeCount + 1];
        for (int edge = 0; edge < edgeCount; edge++) {
            if (from[edge] != to[edge]) {
                firstArc[from[edge] + 1]++;
                firstArc[to[edge] + 1]++;
            }
        }
        for (int node = 0; node < nodeCount; node++) {
            firstArc[node + 1] += firstArc[node];
        }
        arcHead = new int[firstArc[nodeCount]];
        arcEdge = new int[arcHead.length];
        int[] next = firstArc.clone();
        for (int edge = 0; edge < edgeCount; edge++) {
            if (from[edge] != to[edge]) {
                arcHead[next[from[edge]]] = to[edge];
                arcEdge[next[from[edge]]++] = edge;
                arcHead[next[to[edge]]] = from[edge];
                arcEdge[next[to[edge]]++] = edge;
            }
        }
    }

    /** Returns a network's graph, with its nodes and edges in their order, and without its directions. */
    public static Adjacency of(Network network) {
        return new Adjacency(
                network.nodes().size(),
                network.edges().stream()
                        .map(Edge::from)
                        .mapToInt(network::indexOfNode)
                        .toArray(),
                network.edges().stream()
                        .map(Edge::to)
                        .mapToInt(network::indexOfNode)
                        .toArray());
    }

    /** Returns the end of the edge that is not the given node. */
    public int opposite(int edge, int node) {
        return from[edge] ^ to[edge] ^ node;
    }

    public int degree(int node) {
        return firstArc[node + 1] - firstArc[node];
    }

    public IntStream edgesAt(int node) {
        return Arrays.stream(arcEdge, firstArc[node], firstArc[node + 1]);
    }

    /** Which edges may be taken from which end. */
    public interface Ways {
        boolean allow(int tail, int edge);
    }

    /** Returns the fewest allowed edges from any of the starts to each node, or -1 where there is no way. */
    public int[] hopsFrom(IntStream starts, Ways ways) {
        int[] hops = new int[nodeCount];
        Arrays.fill(hops, -1);
        IntList queue = new IntList();
        starts.distinct().forEach(start -> {
            hops[start] = 0;
            queue.add(start);
        });
        for (int i = 0; i < queue.size(); i++) {
            int node = queue.get(i);
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                if (hops[arcHead[arc]] < 0 && ways.allow(node, arcEdge[arc])) {
                    hops[arcHead[arc]] = hops[node] + 1;
                    queue.add(arcHead[arc]);
                }
            }
        }
        return hops;
    }

    /** Returns the connected parts. */
    public Partition parts() {
        Partition parts = new Partition(nodeCount);
        for (int edge = 0; edge < edgeCount; edge++) {
            parts.join(from[edge], to[edge]);
        }
        return parts;
    }
}
