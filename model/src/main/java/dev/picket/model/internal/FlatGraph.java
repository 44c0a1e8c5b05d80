package dev.picket.model.internal;

import dev.picket.model.Edge;
import dev.picket.model.Network;
import java.util.Arrays;

/** An undirected multigraph with sources and targets, on arrays that callers must not change. */
public final class FlatGraph {
    public final int nodeCount;
    public final int edgeCount;
    public final int[] from;
    public final int[] to;
    public final int[] sources;
    public final int[] targets;

    /** The arcs that leave node v are those from firstArc[v] up to firstArc[v + 1]. A self-loop has none. */
    public final int[] firstArc;

    public final int[] arcHead;
    public final int[] arcEdge;

    public FlatGraph(int nodeCount, int[] from, int[] to, int[] sources, int[] targets) {
        this.nodeCount = nodeCount;
        this.edgeCount = from.length;
        this.from = from;
        this.to = to;
        this.sources = sources;
        this.targets = targets;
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

    /** Returns a network's graph, with its nodes and edges in their order. */
    public static FlatGraph of(Network network, int[] sources, int[] targets) {
        return new FlatGraph(
                network.nodes().size(),
                network.edges().stream()
                        .map(Edge::from)
                        .mapToInt(network::indexOfNode)
                        .toArray(),
                network.edges().stream()
                        .map(Edge::to)
                        .mapToInt(network::indexOfNode)
                        .toArray(),
                sources,
                targets);
    }

    /** Returns the end of the edge that is not the given node. */
    public int opposite(int edge, int node) {
        return from[edge] ^ to[edge] ^ node;
    }

    /** Contracts every edge but the given ones. The sources become one node, edge i is kept[i], and targets keep their order. */
    public FlatGraph keepOnly(int[] kept) {
        return contract(zonesBetween(kept), kept);
    }

    /** Returns the node that each node becomes in {@link #keepOnly}. */
    public int[] zonesBetween(int[] kept) {
        boolean[] isKept = new boolean[edgeCount];
        for (int edge : kept) {
            isKept[edge] = true;
        }
        Partition zones = new Partition(nodeCount);
        for (int edge = 0; edge < edgeCount; edge++) {
            if (!isKept[edge]) {
                zones.join(from[edge], to[edge]);
            }
        }
        for (int source : sources) {
            zones.join(sources[0], source);
        }
        return zones.labels();
    }

    /** Returns the graph of the given zones and the kept edges between them. */
    public FlatGraph contract(int[] zone, int[] kept) {
        return new FlatGraph(
                Arrays.stream(zone).max().orElseThrow() + 1,
                lookUp(zone, lookUp(from, kept)),
                lookUp(zone, lookUp(to, kept)),
                new int[] {zone[sources[0]]},
                lookUp(zone, targets));
    }

    /** Which arcs may be used. */
    public interface Arcs {
        boolean allows(int tail, int edge, int head);
    }

    /** Returns the fewest allowed arcs from each node to the given one, or -1 where there is no way. */
    public int[] hopsTo(int start, Arcs arcs) {
        int[] hops = new int[nodeCount];
        Arrays.fill(hops, -1);
        int[] queue = new int[nodeCount];
        queue[0] = start;
        hops[start] = 0;
        for (int i = 0, size = 1; i < size; i++) {
            for (int arc = firstArc[queue[i]]; arc < firstArc[queue[i] + 1]; arc++) {
                if (hops[arcHead[arc]] < 0 && arcs.allows(arcHead[arc], arcEdge[arc], queue[i])) {
                    hops[arcHead[arc]] = hops[queue[i]] + 1;
                    queue[size++] = arcHead[arc];
                }
            }
        }
        return hops;
    }

    private static int[] lookUp(int[] table, int[] keys) {
        int[] values = new int[keys.length];
        Arrays.setAll(values, i -> table[keys[i]]);
        return values;
    }
}
