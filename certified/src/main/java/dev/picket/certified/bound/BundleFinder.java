package dev.picket.certified.bound;

import dev.picket.certified.search.Effort;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.CoreRoute;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.NodeHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds routes of least length that share as few links as they can, where most arcs have length 0.
 *
 * <p>A single route would invite the LP to watch any one of its sites, and the next route would just step round that
 * site. A spread bundle is concentrated only on real bottlenecks. The search is A* with an inflated estimate, since the
 * spreading need not be optimal. It costs one breadth-first search, and little more than its length for each route.
 */
final class BundleFinder {
    /** A site that pricing chose is avoided by this many hops more each time, up to three times that. */
    private static final int HEAT = 4;

    /** The search for a bundle's route overestimates the hops that remain by this factor, since it need not be the shortest. */
    private static final double BUNDLE_HASTE = 2.5;

    /** A detour of this many hops is worth taking to avoid a link that the bundle already uses. */
    private static final double BUNDLE_DETOUR = 7;

    /** And one of this many to avoid a site that the last multipliers fill, where a new bundle would add nothing. */
    private static final double FULL_SITE_DETOUR = 15;

    /** After this many nodes without getting nearer, the search is at a bottleneck and pushes through. */
    private static final int BUNDLE_PATIENCE = 150;

    private final ArcGraph graph;
    private final byte[] uses;
    private final byte[] heat;
    private final int[] hops;
    private final int[] queue;
    private final int[] seenAt;
    private final int[] expandedAt;
    private final int[] arrival;
    private final double[] cost;
    private final NodeHeap byCost = new NodeHeap();
    private final NodeHeap byHops = new NodeHeap();
    /** The {@link Pricing#crowding}, as it changes. */
    private final float[] crowding;

    private int search;
    private int salt;
    long steps;

    BundleFinder(ArcGraph graph, float[] crowding) {
        this.crowding = crowding;
        this.graph = graph;
        uses = new byte[graph.siteCount + 1];
        heat = new byte[graph.siteCount + 1];
        hops = new int[graph.nodeCount];
        queue = new int[graph.nodeCount];
        seenAt = new int[graph.nodeCount];
        expandedAt = new int[graph.nodeCount];
        arrival = new int[graph.nodeCount];
        cost = new double[graph.nodeCount];
    }

    /** Notes that earlier bundles crowded a site, so that later ones avoid it where they can. */
    void avoid(int site) {
        heat[site] = (byte) Math.min(3 * HEAT, heat[site] + HEAT);
    }

    List<CoreRoute> find(int target, Metric metric) {
        countHops(graph.destination[target], metric);
        List<CoreRoute> routes = new ArrayList<>();
        salt++;
        for (int i = 0; i < Effort.BUNDLE_ROUTES; i++) {
            routes.add(graph.route(target, path(graph.origin[target], graph.destination[target], metric)));
            for (int site : routes.get(i).sites) {
                uses[site]++;
            }
        }
        routes.forEach(route -> Arrays.stream(route.sites).forEach(site -> uses[site] = 0));
        return routes;
    }

    private void countHops(int destination, Metric metric) {
        Arrays.fill(hops, -1);
        queue[0] = destination;
        hops[destination] = 0;
        ArcGraph.Arcs in = graph.in;
        for (int i = 0, size = 1; i < size; i++) {
            int node = queue[i];
            for (int arc = in.first[node]; arc < in.first[node + 1]; arc++) {
                if (hops[in.far[arc]] < 0 && metric.isTight(in.far[arc], in, arc, node)) {
                    hops[in.far[arc]] = hops[node] + 1;
                    queue[size++] = in.far[arc];
                }
            }
        }
        steps += graph.nodeCount / 4;
    }

    private int[] path(int origin, int destination, Metric metric) {
        search++;
        byCost.clear();
        byHops.clear();
        reach(origin, -1, 0, 0);
        ArcGraph.Arcs out = graph.out;
        int nearest = Integer.MAX_VALUE;
        int stalled = 0;
        while (expandedAt[destination] != search) {
            // At a bottleneck the penalty cannot be avoided, and waiting for it to pay would flood the network.
            boolean forced = stalled > BUNDLE_PATIENCE;
            double level = byCost.minKey();
            int node = forced ? byHops.pop() : byCost.pop();
            if (expandedAt[node] == search) {
                continue;
            }
            expandedAt[node] = search;
            steps++;
            if (forced) {
                cost[node] = level - BUNDLE_HASTE * hops[node] - 2 * BUNDLE_DETOUR * Effort.BUNDLE_ROUTES;
            }
            stalled = forced || hops[node] < nearest ? 0 : stalled + 1;
            nearest = Math.min(nearest, hops[node]);
            for (int arc = out.first[node]; arc < out.first[node + 1]; arc++) {
                int head = out.far[arc];
                double penalty = BUNDLE_DETOUR * uses[out.site[arc]]
                        + heat[out.site[arc]]
                        + FULL_SITE_DETOUR * crowding[out.site[arc]];
                // A hash of the link breaks ties, differently for each bundle.
                double through = cost[node] + 1 + penalty + (((out.link[arc] + 31 * salt) * 0x9E3779B1) >>> 24) / 256.0;
                boolean closer = seenAt[head] != search || (expandedAt[head] != search && through < cost[head]);
                if (closer && hops[head] >= 0 && metric.isTight(node, out, arc, head)) {
                    reach(head, out.link[arc], through, penalty);
                }
            }
        }
        IntList links = new IntList();
        for (int node = destination; arrival[node] >= 0; node = graph.opposite(arrival[node], node)) {
            links.add(arrival[node]);
        }
        return links.toReversedArray();
    }

    private void reach(int node, int link, double through, double penalty) {
        seenAt[node] = search;
        arrival[node] = link;
        cost[node] = through;
        byCost.push(node, through + BUNDLE_HASTE * hops[node]);
        byHops.push(node, hops[node] + penalty / 2);
    }
}
