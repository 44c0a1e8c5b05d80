package dev.picket.radar.internal;

import dev.picket.model.internal.FlatGraph;
import dev.picket.oracles.internal.NodeHeap;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Distances from a set of roots, kept exact below a horizon while edge weights fall. */
public final class DistanceTree {
    /** An upper bound on each node's distance, which is exact if that is below the horizon. */
    public final double[] distance;

    private final FlatGraph graph;
    private final double[] weight;
    private final int[] roots;
    private final NodeHeap heap = new NodeHeap();
    private final int[] level;

    public DistanceTree(FlatGraph graph, double[] weight, int... roots) {
        this.graph = graph;
        this.weight = weight;
        this.roots = roots;
        distance = new double[graph.nodeCount];
        level = new int[graph.nodeCount + roots.length];
    }

    /** Computes the distances from scratch. */
    public void grow(double horizon) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        for (int i = 0; i < roots.length; i++) {
            distance[roots[i]] = 0;
            level[i] = roots[i];
        }
        if (horizon > 0) {
            spread(roots.length, 0, horizon, null);
        }
    }

    /** Takes in an edge's lower weight, and reports the edges at each node that came closer. */
    void lower(int edge, double horizon, IntConsumer moved) {
        int a = graph.from[edge];
        int b = graph.to[edge];
        int far = distance[a] < distance[b] ? b : a;
        double through = distance[a ^ b ^ far] + weight[edge];
        if (through < distance[far] && through < horizon) {
            distance[far] = through;
            level[0] = far;
            spread(1, through, horizon, moved);
        }
    }

    private void spread(int seeds, double start, double horizon, @Nullable IntConsumer moved) {
        int size = seeds;
        double reached = start;
        while (size > 0) {
            int node = level[--size];
            for (int arc = graph.firstArc[node], end = graph.firstArc[node + 1]; arc < end; arc++) {
                int head = graph.arcHead[arc];
                double through = reached + weight[graph.arcEdge[arc]];
                if (moved != null) {
                    moved.accept(graph.arcEdge[arc]);
                }
                if (through < distance[head] && through < horizon) {
                    distance[head] = through;
                    if (through == reached) {
                        level[size++] = head;
                    } else {
                        heap.push(head, through);
                    }
                }
            }
            while (size == 0 && !heap.isEmpty()) {
                reached = heap.minKey();
                level[0] = heap.pop();
                size = distance[level[0]] == reached ? 1 : 0;
            }
        }
    }
}
