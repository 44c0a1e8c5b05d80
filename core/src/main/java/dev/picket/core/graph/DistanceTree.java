package dev.picket.core.graph;

import dev.picket.model.internal.NodeHeap;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Distances from one node, or to it, kept exact below a horizon while the weights of sites fall. */
public final class DistanceTree {
    /** An upper bound on each node's distance, which is exact if that is below the horizon. */
    public final double[] distance;

    private final ArcGraph graph;
    private final ArcGraph.Arcs arcs;
    private final boolean forwards;
    private final double[] weight;
    private final int root;
    private final NodeHeap heap = new NodeHeap();
    private final int[] level;

    /** {@code weight} is by site, and is read afresh at each call. */
    public DistanceTree(ArcGraph graph, double[] weight, int root, boolean forwards) {
        this.graph = graph;
        this.weight = weight;
        this.root = root;
        this.forwards = forwards;
        arcs = forwards ? graph.out : graph.in;
        distance = new double[graph.nodeCount];
        level = new int[graph.nodeCount + 1];
    }

    /** Computes the distances from scratch. */
    public void grow(double horizon) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[root] = 0;
        if (horizon > 0) {
            spread(root, horizon, null);
        }
    }

    /** Takes in a site's lower weight, and reports the sites beyond each node that came closer. */
    public void lower(int site, double horizon, IntConsumer moved) {
        for (int slot = 2 * site; slot < 2 * site + 2 && graph.linksOfSite[slot] >= 0; slot++) {
            int link = graph.linksOfSite[slot];
            boolean along = graph.twoWay.get(link) ? distance[graph.from[link]] < distance[graph.to[link]] : forwards;
            int far = along ? graph.to[link] : graph.from[link];
            double through = distance[graph.opposite(link, far)] + (weight[site] + graph.standing[link]);
            if (through < distance[far] && through < horizon) {
                distance[far] = through;
                spread(far, horizon, moved);
            }
        }
    }

    private void spread(int seed, double horizon, @Nullable IntConsumer moved) {
        level[0] = seed;
        int size = 1;
        double reached = distance[seed];
        while (size > 0) {
            int node = level[--size];
            for (int arc = arcs.first[node], end = arcs.first[node + 1]; arc < end; arc++) {
                int head = arcs.far[arc];
                double through = reached + (weight[arcs.site[arc]] + arcs.standing[arc]);
                if (moved != null && arcs.site[arc] < graph.siteCount) {
                    moved.accept(arcs.site[arc]);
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
