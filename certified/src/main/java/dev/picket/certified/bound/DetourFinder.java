package dev.picket.certified.bound;

import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.CoreRoute;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.NodeHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Spreads a bundle where standing weights leave no ties, over routes that are a little longer than the shortest. Each is
 * found by Dijkstra's algorithm from the destination back, on the arcs' excess plus a charge for each earlier use. The excess
 * is 0 along the shortest routes, so a search visits only a narrow band round them.
 */
final class DetourFinder {
    /** The first charge would add up to this many times the allowed excess along a whole route, since much of one cannot be avoided cheaply. */
    private static final double BOLDNESS = 4;

    private final ArcGraph graph;
    private final byte[] uses;
    private final int[] seenAt;
    private final int[] onward;
    private final double[] cost;
    private final double[] excess;
    private final NodeHeap heap = new NodeHeap();
    private int search;
    long steps;

    DetourFinder(ArcGraph graph) {
        this.graph = graph;
        uses = new byte[graph.siteCount + 1];
        seenAt = new int[graph.nodeCount];
        onward = new int[graph.nodeCount];
        cost = new double[graph.nodeCount];
        excess = new double[graph.nodeCount];
    }

    /** Returns up to {@code count} routes whose mean excess is at most {@code allowed}. The first is a shortest one. */
    List<CoreRoute> find(int target, Metric metric, int count, double allowed) {
        List<CoreRoute> routes = new ArrayList<>();
        double charge = 0;
        double spent = 0;
        for (int tries = 0; routes.size() < count && tries < 2 * count; tries++) {
            CoreRoute route = cheapest(target, metric, charge);
            double longer = excess[graph.origin[target]];
            if (routes.isEmpty() || spent + longer <= allowed * (routes.size() + 1)) {
                charge = routes.isEmpty() ? BOLDNESS * allowed / Math.max(1, route.sites.length) : charge;
                spent += longer;
                routes.add(route);
                for (int site : route.sites) {
                    uses[site]++;
                }
            } else {
                charge /= 2;
            }
        }
        routes.forEach(route -> Arrays.stream(route.sites).forEach(site -> uses[site] = 0));
        return routes;
    }

    private CoreRoute cheapest(int target, Metric metric, double charge) {
        int destination = graph.destination[target];
        ArcGraph.Arcs in = graph.in;
        search++;
        heap.clear();
        reach(destination, -1, 0, 0);
        while (true) {
            double reached = heap.minKey();
            int node = heap.pop();
            if (node == graph.origin[target]) {
                break;
            }
            for (int arc = in.first[node]; reached == cost[node] && arc < in.first[node + 1]; arc++) {
                int tail = in.far[arc];
                double longer = Math.max(0, metric.excess(tail, in, arc, node));
                double through = reached + longer + charge * uses[in.site[arc]];
                if (through < (seenAt[tail] == search ? cost[tail] : Double.POSITIVE_INFINITY)) {
                    reach(tail, in.link[arc], through, excess[node] + longer);
                }
            }
            steps++;
        }
        IntList links = new IntList();
        for (int node = graph.origin[target]; node != destination; node = graph.opposite(onward[node], node)) {
            links.add(onward[node]);
        }
        return graph.route(target, links.toArray());
    }

    private void reach(int node, int link, double through, double longer) {
        seenAt[node] = search;
        onward[node] = link;
        cost[node] = through;
        excess[node] = longer;
        heap.push(node, through);
    }
}
