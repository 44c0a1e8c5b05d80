package dev.picket.core.graph;

import dev.picket.core.Tolerances;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Dinic's method, in O(V²·E) at worst and a few searches in practice. It searches from the sinks, where cutsets here tend to be. */
public final class MinimumCutset {
    /** Before a run, the capacity of each link from its first end (2e) and from its second (2e + 1). */
    public final double[] residual;
    /** The arcs looked at so far. */
    public long steps;

    private final Adjacency graph;
    /** By arc of the graph, its place in {@link #residual}. */
    private final int[] outward;

    private final double[] demand;
    /** By node, the hops to a sink that still has demand, or -1. */
    private final int[] hops;

    private final int[] nextArc;
    private final int[] stack;

    public MinimumCutset(Adjacency graph) {
        this.graph = graph;
        residual = new double[2 * graph.edgeCount];
        outward = IntStream.range(0, graph.arcEdge.length)
                .map(arc -> 2 * graph.arcEdge[arc] + (graph.from[graph.arcEdge[arc]] == graph.arcHead[arc] ? 1 : 0))
                .toArray();
        demand = new double[graph.nodeCount];
        hops = new int[graph.nodeCount];
        nextArc = new int[graph.nodeCount];
        stack = new int[graph.nodeCount];
    }

    /** Returns whether the source can be cutset from the sinks for at most {@code limit}, which is finite. */
    public boolean run(int source, IntList sinks, double limit) {
        return run(source, sinks, i -> Double.POSITIVE_INFINITY, limit);
    }

    /** The same where the i-th sink may be left on the source's side, at the cost of its prize. */
    public boolean run(int source, IntList sinks, IntToDoubleFunction prize, double limit) {
        Arrays.fill(demand, 0);
        for (int i = 0; i < sinks.size(); i++) {
            demand[sinks.get(i)] += prize.applyAsDouble(i);
        }
        for (double flow = 0; flow <= limit; flow += blockingFlow(source, limit - flow)) {
            if (!reaches(source, sinks)) {
                return true;
            }
        }
        return false;
    }

    public boolean isOnSinkSide(int node) {
        return hops[node] >= 0;
    }

    private boolean reaches(int source, IntList sinks) {
        Arrays.fill(hops, -1);
        int size = 0;
        for (int i = 0; i < sinks.size(); i++) {
            if (hops[sinks.get(i)] < 0 && demand[sinks.get(i)] > Tolerances.WEIGHT_ERROR) {
                hops[sinks.get(i)] = 0;
                stack[size++] = sinks.get(i);
            }
        }
        // The search goes on past the source, so that longer routes are used in the same phase.
        for (int i = 0; i < size; i++) {
            int node = stack[i];
            nextArc[node] = graph.firstArc[node];
            for (int arc = graph.firstArc[node]; node != source && arc < graph.firstArc[node + 1]; arc++) {
                int tail = graph.arcHead[arc];
                if (hops[tail] < 0 && residual[outward[arc] ^ 1] > Tolerances.WEIGHT_ERROR) {
                    hops[tail] = hops[node] + 1;
                    stack[size++] = tail;
                }
            }
            steps += graph.firstArc[node + 1] - graph.firstArc[node];
        }
        return hops[source] >= 0;
    }

    private double blockingFlow(int source, double enough) {
        double flow = 0;
        stack[0] = source;
        for (int depth = 0; depth >= 0 && flow <= enough; steps++) {
            int node = stack[depth];
            if (demand[node] > Tolerances.WEIGHT_ERROR) {
                flow += augment(depth);
                depth = 0;
            } else if (nextArc[node] == graph.firstArc[node + 1]) {
                hops[node] = -1;
                depth--;
            } else {
                int below = hops[graph.arcHead[nextArc[node]]];
                if (below >= 0
                        && (depth == 0 || below < hops[node])
                        && graph.arcHead[nextArc[node]] != source
                        && residual[outward[nextArc[node]]] > Tolerances.WEIGHT_ERROR) {
                    stack[++depth] = graph.arcHead[nextArc[node]];
                } else {
                    nextArc[node]++;
                }
            }
        }
        return flow;
    }

    private double augment(int depth) {
        double amount = demand[stack[depth]];
        for (int i = 0; i < depth; i++) {
            amount = Math.min(amount, residual[outward[nextArc[stack[i]]]]);
        }
        for (int i = 0; i < depth && amount < Double.POSITIVE_INFINITY; i++) {
            residual[outward[nextArc[stack[i]]]] -= amount;
            residual[outward[nextArc[stack[i]]] ^ 1] += amount;
        }
        demand[stack[depth]] -= amount;
        return amount;
    }
}
