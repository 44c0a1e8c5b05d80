package dev.picket.core.response;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.graph.NodeHeap;
import dev.picket.core.graph.Reduction;
import dev.picket.model.Deadline;
import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The intruder's best routes against a mixture: a best-first search with labels, from a goal back to its origin, on
 * the graph reduced to the watched sites. The problem is NP-hard, and the labels can be exponentially many.
 *
 * <p>A label holds, for each configuration, its probability times the chance of having passed unseen under it. Its
 * priority assumes that the rest of the way could be chosen separately for each configuration, which never
 * underestimates. So the first label to reach the origin is the best route. A label that an earlier one at its node
 * matches in every configuration is dropped.
 */
public final class MixedOracle {
    /** Keeps the labels of one search within about 200 MB. */
    public static final long MOST_NUMBERS = 25_000_000;
    /** A search with this many labels at each node nearly always finds the best route, which then prunes the exact one. */
    private static final int FIRST_BEAM = 4;
    /** What a waiting label takes, in numbers. */
    private static final int LABEL_SIZE = 6;

    private final CoreGame game;
    private final Mixture mixture;
    private final Reduction reduction;
    private final ArcGraph graph;
    /** By kept site and configuration. The last row, of ones, is for links with no site. */
    private final double[][] survival;
    /** By link, the chance of passing its standing weight. */
    private final double[] base;
    /** By origin, node and configuration, the best chance of getting there unseen. It is worked out on first use. */
    private final double[][][] outlooks;

    private static final class Label {
        final @Nullable Label parent;
        final int link;
        final int node;
        final double priority;
        double[] unseen;

        /** A label shares its parent's vector until it is taken from the queue. */
        Label(@Nullable Label parent, int link, int node, double priority, double[] unseen) {
            this.parent = parent;
            this.link = link;
            this.node = node;
            this.priority = priority;
            this.unseen = unseen;
        }
    }

    public MixedOracle(CoreGame game, Mixture mixture) {
        this.game = game;
        this.mixture = mixture;
        int[] watched = mixture.watchedSites(game).stream().toArray();
        reduction = new Reduction(game.graph, watched);
        graph = reduction.graph;
        survival = mixture.survivalBySite(game, watched);
        base = Arrays.stream(graph.standing)
                .map(weight -> weight == 0 ? 1 : Math.exp(-weight))
                .toArray();
        outlooks = new double[graph.origins.length][0][];
    }

    /** Relaxes all configurations at once until nothing changes, which beats a Dijkstra run for each. */
    private synchronized double[][] outlook(int group) {
        if (outlooks[group].length > 0) {
            return outlooks[group];
        }
        double[][] outlook = new double[graph.nodeCount][mixture.size()];
        // A negative chance marks a node as not reached, since one behind perfect sensors has a chance of 0.
        Arrays.stream(outlook).forEach(row -> Arrays.fill(row, -1));
        Arrays.fill(outlook[graph.origins[group]], 1);
        NodeHeap changed = new NodeHeap();
        changed.push(graph.origins[group], 0);
        boolean[] queued = new boolean[graph.nodeCount];
        while (!changed.isEmpty()) {
            int node = changed.pop();
            queued[node] = false;
            for (int arc = graph.out.first[node]; arc < graph.out.first[node + 1]; arc++) {
                int head = graph.out.far[arc];
                if (raise(outlook[head], outlook[node], survival[graph.out.site[arc]], base[graph.out.link[arc]])
                        && !queued[head]) {
                    queued[head] = true;
                    changed.push(head, -dot(mixture.probability, outlook[head], survival[graph.siteCount]));
                }
            }
        }
        outlooks[group] = outlook;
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

    /** Returns the exact best route to every target, or empty if the time or the memory ran out. */
    public Optional<BestRoutes> bestRoutes(Deadline deadline) {
        return bestRoutes(deadline, MOST_NUMBERS);
    }

    /** As {@link #bestRoutes(Deadline)}, but gives up on a target whose labels take more than the given count of numbers. */
    public Optional<BestRoutes> bestRoutes(Deadline deadline, long mostNumbers) {
        return bestLabels(deadline, mostNumbers)
                .map(ends -> BestRoutes.against(
                        game,
                        mixture,
                        IntStream.range(0, ends.size())
                                .mapToObj(target -> toRoute(target, ends.get(target)))
                                .toList()));
    }

    /** Returns each target's best non-detection probability, without the cost of tracing the routes. */
    public Optional<double[]> nonDetection(Deadline deadline) {
        return bestLabels(deadline, MOST_NUMBERS)
                .map(ends -> ends.stream()
                        .mapToDouble(end -> Math.min(1, end.priority))
                        .toArray());
    }

    private Optional<List<Label>> bestLabels(Deadline deadline, long mostNumbers) {
        List<Label> ends = new ArrayList<>();
        for (int target = 0; target < game.targetCount; target++) {
            List<Label> guess = search(target, FIRST_BEAM, -1, 1, deadline, MOST_NUMBERS);
            List<Label> better = guess == null
                    ? null
                    : search(
                            target,
                            Integer.MAX_VALUE,
                            guess.get(0).priority + Tolerances.ROUND_OFF,
                            1,
                            deadline,
                            mostNumbers);
            if (guess == null || better == null) {
                return Optional.empty();
            }
            ends.add((better.isEmpty() ? guess : better).get(0));
        }
        return Optional.of(ends);
    }

    /** Returns up to {@code count} routes above a non-detection probability, keeping {@code width} labels at each node. Thread-safe. */
    public List<CoreRoute> goodRoutes(int target, double above, int count, int width, Deadline deadline) {
        List<Label> found = search(target, width, above, count, deadline, MOST_NUMBERS);
        return found == null
                ? List.of()
                : found.stream().map(label -> toRoute(target, label)).toList();
    }

    private CoreRoute toRoute(int target, Label end) {
        IntList links = new IntList();
        for (Label label = end; label.parent != null; label = label.parent) {
            links.add(label.link);
        }
        return reduction.lift(graph.route(target, links.toArray()));
    }

    private @Nullable List<Label> search(
            int target, int width, double above, int count, Deadline deadline, long mostNumbers) {
        double[][] outlook = outlook(graph.groupOf[target]);
        int origin = graph.origin[target];
        List<SettledLabels> settled =
                Stream.generate(SettledLabels::new).limit(graph.nodeCount).toList();
        PriorityQueue<Label> queue = new PriorityQueue<>((a, b) -> Double.compare(b.priority, a.priority));
        List<Label> found = new ArrayList<>();
        if (above < 1) {
            queue.add(new Label(null, -1, graph.goal[target], 1, mixture.probability));
        }
        long numbers = 0;
        for (int steps = 1; !queue.isEmpty() && found.size() < count; steps++) {
            if (steps % 64 == 0 && (deadline.expired() || numbers + (long) LABEL_SIZE * queue.size() > mostNumbers)) {
                return null;
            }
            Label label = queue.poll();
            SettledLabels rivals = settled.get(label.node);
            boolean arrived = label.node == origin;
            if (rivals.size() >= width && !arrived) {
                continue;
            }
            label.unseen = label.parent == null
                    ? label.unseen
                    : product(label.unseen, survival[graph.site[label.link]], base[label.link]);
            if (!rivals.addUnlessDominated(label.unseen)) {
                continue;
            }
            numbers += label.unseen.length;
            if (arrived) {
                found.add(label);
                continue;
            }
            for (int arc = graph.in.first[label.node]; arc < graph.in.first[label.node + 1]; arc++) {
                int tail = graph.in.far[arc];
                if (outlook[tail][0] >= 0
                        && (settled.get(tail).size() < width || tail == origin)
                        && !visits(label, tail)) {
                    double priority =
                            base[graph.in.link[arc]] * dot(label.unseen, survival[graph.in.site[arc]], outlook[tail]);
                    if (priority > above) {
                        queue.add(new Label(label, graph.in.link[arc], tail, priority, label.unseen));
                    }
                }
            }
        }
        return found;
    }

    private static boolean visits(Label end, int node) {
        for (Label label = end; label != null; label = label.parent) {
            if (label.node == node) {
                return true;
            }
        }
        return false;
    }

    private static double[] product(double[] a, double[] b, double scale) {
        double[] product = new double[a.length];
        for (int k = 0; k < a.length; k++) {
            product[k] = a[k] * b[k] * scale;
        }
        return product;
    }

    /** Four sums, because the compiler may not reorder one, and each addition would wait for the last. */
    private static double dot(double[] a, double[] b, double[] c) {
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
