package dev.picket.core.response;

import dev.picket.core.graph.ArcGraph;
import dev.picket.model.internal.NodeHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Bounds the start of a route against a mixture. An <em>outlook</em> at a node holds, for each configuration, at least
 * the chance of getting there unseen. The plain one lets the whole way differ by configuration, which is loose where
 * each leaves another hole in a cut. Sharper ones each fix the first links of the way.
 */
final class Outlooks {
    /** Keeps the chances between nodes within about 100 MB. */
    private static final long KNOWN_NUMBERS = 12_000_000;

    private final Map<Integer, double[][]> known = new HashMap<>();
    private final ArcGraph graph;
    private final double[] probability;
    private final double[][] survival;
    private final double[] base;

    /** The first links of a route: where they end, their chance by configuration, and the most that any route on from there has. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Start(int node, double[] unseen, double promise) {}

    /** {@code survival} is by site and configuration, with a last row of ones, and {@code base} by link. */
    Outlooks(ArcGraph graph, double[] probability, double[][] survival, double[] base) {
        this.graph = graph;
        this.probability = probability;
        this.survival = survival;
        this.base = base;
    }

    /** Returns by node the plain outlook, or none if no route from an origin gets there. */
    List<List<double[]>> plain(int origin) {
        return Arrays.stream(spread(origin, graph.out))
                .map(outlook -> outlook[0] < 0 ? List.<double[]>of() : List.of(outlook))
                .toList();
    }

    /**
     * Returns outlooks by node. If a target's best route is above a chance, there is a best one for which each node has
     * an outlook that bounds the way so far. The most promising starts are extended until there are some number of them.
     */
    List<List<double[]>> sharp(int target, double above, int count) {
        double[] ones = survival[graph.siteCount];
        double[][] onward = spread(graph.destination[target], graph.in);
        List<List<double[]>> byNode = Stream.<List<double[]>>generate(ArrayList::new)
                .limit(graph.nodeCount)
                .toList();
        List<SettledLabels> settled =
                Stream.generate(SettledLabels::new).limit(graph.nodeCount).toList();
        PriorityQueue<Start> open = new PriorityQueue<>(Comparator.comparingDouble(start -> -start.promise));
        open.add(new Start(graph.origin[target], ones, 1));
        for (int extended = 0; extended < count && !open.isEmpty() && open.size() < count; extended++) {
            Start start = open.remove();
            if (!settled.get(start.node).addUnlessDominated(start.unseen)) {
                continue;
            }
            byNode.get(start.node).add(start.unseen);
            for (int arc = graph.out.first[start.node];
                    start.node != graph.destination[target] && arc < graph.out.first[start.node + 1];
                    arc++) {
                int head = graph.out.far[arc];
                double[] unseen = product(start.unseen, survival[graph.out.site[arc]], base[graph.out.link[arc]]);
                double promise = dot(probability, unseen, onward[head]);
                if (onward[head][0] >= 0
                        && promise > above
                        && !settled.get(head).dominates(unseen)) {
                    open.add(new Start(head, unseen, promise));
                }
            }
        }
        while (!open.isEmpty()) {
            Start start = open.remove();
            double[][] between = from(start.node);
            double[] weighted = product(probability, start.unseen, 1);
            for (int node = 0; node < between.length; node++) {
                if (between[node][0] >= 0
                        && onward[node][0] >= 0
                        && dot(weighted, between[node], onward[node]) > above) {
                    double[] outlook = product(start.unseen, between[node], 1);
                    if (settled.get(node).addUnlessDominated(outlook)) {
                        byNode.get(node).add(outlook);
                    }
                }
            }
        }
        return byNode;
    }

    /** Returns the best chances from a node to each other. Many starts end at the same node, whatever their target. */
    private synchronized double[][] from(int node) {
        double[][] between = known.get(node);
        if (between == null) {
            between = spread(node, graph.out);
            if ((long) known.size() * graph.nodeCount * probability.length < KNOWN_NUMBERS) {
                known.put(node, between);
            }
        }
        return between;
    }

    /** Relaxes all configurations at once until nothing changes, which beats a Dijkstra run for each. A node that is not reached gets -1. */
    private double[][] spread(int start, ArcGraph.Arcs arcs) {
        double[][] outlook = new double[graph.nodeCount][probability.length];
        Arrays.stream(outlook).forEach(row -> Arrays.fill(row, -1));
        Arrays.fill(outlook[start], 1);
        NodeHeap changed = new NodeHeap();
        changed.push(start, 0);
        boolean[] queued = new boolean[graph.nodeCount];
        while (!changed.isEmpty()) {
            int node = changed.pop();
            queued[node] = false;
            for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
                int head = arcs.far[arc];
                if (raise(outlook[head], outlook[node], survival[arcs.site[arc]], base[arcs.link[arc]])
                        && !queued[head]) {
                    queued[head] = true;
                    changed.push(head, -dot(probability, outlook[head], survival[graph.siteCount]));
                }
            }
        }
        return outlook;
    }

    private static boolean raise(double[] far, double[] near, double[] factor, double scale) {
        boolean raised = false;
        for (int k = 0; k < far.length; k++) {
            if (near[k] * factor[k] * scale > far[k]) {
                far[k] = near[k] * factor[k] * scale;
                raised = true;
            }
        }
        return raised;
    }

    static double[] product(double[] a, double[] b, double scale) {
        double[] product = new double[a.length];
        for (int k = 0; k < a.length; k++) {
            product[k] = a[k] * b[k] * scale;
        }
        return product;
    }

    /** Four sums, because the compiler may not reorder one, and each addition would wait for the last. */
    static double dot(double[] a, double[] b, double[] c) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = 0;
        for (; k + 3 < a.length; k += 4) {
            first += a[k] * b[k] * c[k];
            second += a[k + 1] * b[k + 1] * c[k + 1];
            third += a[k + 2] * b[k + 2] * c[k + 2];
            fourth += a[k + 3] * b[k + 3] * c[k + 3];
        }
        for (; k < a.length; k++) {
            first += a[k] * b[k] * c[k];
        }
        return first + second + (third + fourth);
    }
}
