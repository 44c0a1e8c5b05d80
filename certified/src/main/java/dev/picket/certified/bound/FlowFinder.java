package dev.picket.certified.bound;

import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.IntList;
import dev.picket.oracles.internal.NodeHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds routes of least length that share as few edges as they can.
 *
 * <p>A single route would invite the LP to watch any one of its edges, and the next route would just step round that
 * edge. A spread flow is concentrated only on real bottlenecks. The search is A* with an inflated estimate, since the
 * spreading need not be optimal.
 */
final class FlowFinder {
    private static final int ROUTES = 6;
    private static final double HASTE = 2.5;
    private static final double REUSE_PENALTY = 7;
    private static final int PATIENCE = 150;

    private final FlatGraph graph;

    private final boolean keepRoutes;
    private final byte[] uses;
    private final byte[] heat;
    private final int[] seenAt;
    private final int[] expandedAt;
    private final int[] arrivalEdge;
    private final double[] cost;
    private final NodeHeap byCost = new NodeHeap();
    private final NodeHeap byHops = new NodeHeap();
    private int search;
    private int salt;
    long work;

    FlowFinder(FlatGraph graph, boolean keepRoutes) {
        this.graph = graph;
        this.keepRoutes = keepRoutes;

        uses = new byte[graph.edgeCount];
        heat = new byte[graph.edgeCount];
        seenAt = new int[graph.nodeCount];
        expandedAt = new int[graph.nodeCount];
        arrivalEdge = new int[graph.nodeCount];
        cost = new double[graph.nodeCount];
    }

    /** Notes that earlier flows crowded an edge, so that later ones avoid it where they can. */
    void avoid(int edge) {
        heat[edge] = (byte) Math.min(12, heat[edge] + 4);
    }

    /** The arcs are those on some route of least length. */
    Flow find(int target, FlatGraph.Arcs arcs) {
        int[] hops = graph.hopsTo(graph.targets[target], arcs);
        work += graph.nodeCount / 6;
        List<int[]> paths = new ArrayList<>();
        salt++;
        for (int i = 0; i < ROUTES; i++) {
            int[] path = path(graph.targets[target], hops, arcs);
            for (int edge : path) {
                uses[edge]++;
            }
            paths.add(path);
        }
        paths.forEach(path -> Arrays.stream(path).forEach(edge -> uses[edge] = 0));
        return new Flow(target, paths, keepRoutes);
    }

    private int[] path(int goal, int[] hops, FlatGraph.Arcs arcs) {
        search++;
        byCost.clear();
        byHops.clear();
        for (int source : graph.sources) {
            if (hops[source] >= 0) {
                reach(source, -1, 0, 0, hops);
            }
        }
        int nearest = Integer.MAX_VALUE;
        int stalled = 0;
        while (expandedAt[goal] != search) {
            // At a bottleneck the penalty cannot be avoided, and waiting for it to pay would flood the network.
            boolean forced = stalled > PATIENCE;
            double level = byCost.minKey();
            int node = forced ? byHops.pop() : byCost.pop();
            if (expandedAt[node] == search) {
                continue;
            }
            expandedAt[node] = search;
            work++;
            if (forced) {
                cost[node] = level - HASTE * hops[node] - 2 * REUSE_PENALTY * ROUTES;
            }
            stalled = forced || hops[node] < nearest ? 0 : stalled + 1;
            nearest = Math.min(nearest, hops[node]);
            for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
                int head = graph.arcHead[arc];
                int edge = graph.arcEdge[arc];
                double penalty = REUSE_PENALTY * uses[edge] + heat[edge];
                double through = cost[node] + 1 + penalty + (((edge + 31 * salt) * 0x9E3779B1) >>> 24) / 256.0;
                boolean closer = seenAt[head] != search
                        || (expandedAt[head] != search && arrivalEdge[head] >= 0 && through < cost[head]);
                if (closer && hops[head] >= 0 && arcs.allows(node, edge, head)) {
                    reach(head, edge, through, penalty, hops);
                }
            }
        }
        IntList edges = new IntList();
        for (int node = goal; arrivalEdge[node] >= 0; node = graph.opposite(arrivalEdge[node], node)) {
            edges.add(arrivalEdge[node]);
        }
        return edges.toReversedArray();
    }

    private void reach(int node, int edge, double through, double penalty, int[] hops) {
        seenAt[node] = search;
        arrivalEdge[node] = edge;
        cost[node] = through;
        byCost.push(node, through + HASTE * hops[node]);
        byHops.push(node, hops[node] + penalty / 2);
    }
}
