package dev.picket.core.graph;

import dev.picket.core.Tolerances;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.IntList;
import java.util.Arrays;

/** Edmonds and Karp's method, in O(V·E²) at worst. It searches from the sinks, where cuts here tend to be. */
public final class MinimumCut {
    /** Before a run, the capacity of each link from its first end (2e) and from its second (2e + 1). */
    public final double[] residual;

    private final Adjacency graph;
    private final int[] onward;
    private final int[] queue;
    private final boolean[] sinkSide;

    public MinimumCut(Adjacency graph) {
        this.graph = graph;
        residual = new double[2 * graph.edgeCount];
        onward = new int[graph.nodeCount];
        queue = new int[graph.nodeCount];
        sinkSide = new boolean[graph.nodeCount];
    }

    /** Returns whether the source can be cut from the sinks for at most {@code limit}, which is finite. */
    public boolean run(int source, IntList sinks, double limit) {
        for (double flow = 0; flow <= limit; flow += augment(source)) {
            if (!reaches(source, sinks)) {
                return true;
            }
        }
        return false;
    }

    public boolean isOnSinkSide(int node) {
        return sinkSide[node];
    }

    private boolean reaches(int source, IntList sinks) {
        Arrays.fill(sinkSide, false);
        int size = 0;
        for (int i = 0; i < sinks.size(); i++) {
            int sink = sinks.get(i);
            if (!sinkSide[sink]) {
                sinkSide[sink] = true;
                onward[sink] = -1;
                queue[size++] = sink;
            }
        }
        for (int i = 0; i < size && !sinkSide[source]; i++) {
            int node = queue[i];
            for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
                int tail = graph.arcHead[arc];
                int inward = 2 * graph.arcEdge[arc] + (graph.from[graph.arcEdge[arc]] == tail ? 0 : 1);
                if (!sinkSide[tail] && residual[inward] > Tolerances.WEIGHT_ERROR) {
                    sinkSide[tail] = true;
                    onward[tail] = inward;
                    queue[size++] = tail;
                }
            }
        }
        return sinkSide[source];
    }

    private double augment(int source) {
        double amount = Double.POSITIVE_INFINITY;
        for (int node = source; onward[node] >= 0; node = graph.opposite(onward[node] / 2, node)) {
            amount = Math.min(amount, residual[onward[node]]);
        }
        for (int node = source;
                onward[node] >= 0 && amount < Double.POSITIVE_INFINITY;
                node = graph.opposite(onward[node] / 2, node)) {
            residual[onward[node]] -= amount;
            residual[onward[node] ^ 1] += amount;
        }
        return amount;
    }
}
