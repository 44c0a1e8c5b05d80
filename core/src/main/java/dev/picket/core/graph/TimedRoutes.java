package dev.picket.core.graph;

import static java.util.Objects.requireNonNull;

import dev.picket.model.internal.IntList;
import dev.picket.model.internal.NodeHeap;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The best route under fixed weights where alarms count in part, by a best-first search from the destination back. A label has the
 * time that remains and the chance of success from there, and less time with more chance dominates. The labels can be
 * exponentially many, and are few on real networks. Not thread-safe.
 */
public final class TimedRoutes {
    /** Each link lowers a priority by this much, so that of equal routes a direct one comes first. */
    public static final double HOP = 1e-15;

    /** The arcs and rival labels looked at so far. */
    public long steps;

    private final ArcGraph graph;
    private final Timing timing;
    private final ShortestRoutes ahead;
    private final double[] reach;
    private final int[] lastSettled;
    private final int[] settledCount;
    private final NodeHeap heap = new NodeHeap();

    /** By label. Those that are settled at one node form a chain. */
    private final IntList parent = new IntList();

    private final IntList link = new IntList();
    private final IntList node = new IntList();
    private final IntList hops = new IntList();
    private final IntList earlierSettled = new IntList();
    private double[] remaining = new double[16];
    private double[] success = new double[16];

    /** The graph must have a timing. */
    public TimedRoutes(ArcGraph graph) {
        this.graph = graph;
        timing = requireNonNull(graph.timing);
        ahead = new ShortestRoutes(graph);
        reach = new double[graph.nodeCount];
        lastSettled = new int[graph.nodeCount];
        settledCount = new int[graph.nodeCount];
    }

    /** The weights are by site, and finite. With a limit on the labels at each node, the route is good but may not be the best. */
    public CoreRoute best(int target, double[] weight, int width) {
        ahead.searchPast(target, weight, 1, Double.POSITIVE_INFINITY);
        double[] distance = ahead.distancesFor(target);
        Arrays.setAll(
                reach,
                at -> distance[at] == 0 ? 1 : distance[at] == Double.POSITIVE_INFINITY ? -1 : Math.exp(-distance[at]));
        steps += 2L * graph.linkCount;
        Timing.Lateness lateness = timing.lateness(graph, target, at -> reach[at]);
        Arrays.fill(lastSettled, -1);
        Arrays.fill(settledCount, 0);
        Stream.of(parent, link, node, hops, earlierSettled).forEach(IntList::clear);
        heap.clear();
        heap.push(add(-1, -1, graph.destination[target], 0, 1), 0);
        while (true) {
            int label = heap.pop();
            int at = node.get(label);
            if (at == graph.origin[target]) {
                return trace(target, label);
            }
            if (settledCount[at] < width && !isDominated(at, remaining[label], success[label])) {
                earlierSettled.set(label, lastSettled[at]);
                lastSettled[at] = label;
                settledCount[at]++;
                extend(target, label, weight, width, lateness);
            }
        }
    }

    private void extend(int target, int label, double[] weight, int width, Timing.Lateness lateness) {
        ArcGraph.Arcs in = graph.in;
        for (int arc = in.first[node.get(label)]; arc < in.first[node.get(label) + 1]; arc++) {
            int tail = in.far[arc];
            double time = timing.before(target, in.link[arc], remaining[label]);
            steps++;
            if (reach[tail] >= 0 && settledCount[tail] < width && !isDominated(tail, time, success[label])) {
                double stopping = timing.stopping(target, time);
                double length = weight[in.site[arc]] + in.standing[arc];
                double chance = success[label]
                        + (length == 0 ? 0 : Math.expm1(-length) * Math.max(0, success[label] - (1 - stopping)));
                double priority = tail == graph.origin[target]
                        ? chance
                        : lateness.bound(time, stopping) + reach[tail] * (chance - (1 - stopping));
                heap.push(add(label, in.link[arc], tail, time, chance), HOP * hops.get(label) - priority);
                steps += 4;
            }
        }
    }

    private boolean isDominated(int at, double time, double chance) {
        int rival = lastSettled[at];
        while (rival >= 0 && (remaining[rival] > time || success[rival] < chance)) {
            rival = earlierSettled.get(rival);
            steps++;
        }
        return rival >= 0;
    }

    private int add(int from, int along, int at, double time, double chance) {
        int label = node.size();
        if (label == remaining.length) {
            remaining = Arrays.copyOf(remaining, 2 * label);
            success = Arrays.copyOf(success, 2 * label);
        }
        parent.add(from);
        link.add(along);
        node.add(at);
        hops.add(from < 0 ? 0 : hops.get(from) + 1);
        earlierSettled.add(-1);
        remaining[label] = time;
        success[label] = chance;
        return label;
    }

    private CoreRoute trace(int target, int start) {
        return graph.route(
                target,
                IntStream.iterate(start, label -> parent.get(label) >= 0, parent::get)
                        .map(link::get)
                        .toArray());
    }
}
