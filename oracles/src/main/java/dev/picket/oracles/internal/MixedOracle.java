package dev.picket.oracles.internal;

import dev.picket.model.Deadline;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Mixture;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The attacker's best routes against a mixture: a best-first search between zones, from a target back to the sources.
 *
 * <p>A label holds, for each configuration, its probability times the chance of having passed unseen under it. Its
 * priority assumes that the rest of the way could be chosen separately for each configuration, which never
 * underestimates. So the first label to reach a source is the best route. A label that an earlier one in its zone
 * matches in every configuration is dropped.
 */
public final class MixedOracle {
    /** Keeps the labels of one search within about 200 MB. */
    private static final long MOST_NUMBERS = 25_000_000;

    private static final int FIRST_BEAM = 4;

    private final FlatGame game;
    private final Mixture mixture;
    private final Zones zones;
    private final FlatGraph graph;

    /** By kept edge and configuration. */
    private final double[][] survival;

    /** By zone and configuration, the best chance of getting there unseen from a source. */
    private final double[][] outlook;

    private static final class Label {
        final @Nullable Label parent;
        final int edge;
        final int zone;
        final double priority;
        double[] unseen;

        /** A label shares its parent's vector until it is taken from the queue. */
        Label(@Nullable Label parent, int edge, int zone, double priority, double[] unseen) {
            this.parent = parent;
            this.edge = edge;
            this.zone = zone;
            this.priority = priority;
            this.unseen = unseen;
        }
    }

    public MixedOracle(FlatGame game, Mixture mixture) {
        this.game = game;
        this.mixture = mixture;
        zones = new Zones(game.graph, mixture.watchedEdges(game));
        graph = zones.graph;
        survival = new double[graph.edgeCount][mixture.size()];
        Arrays.stream(survival).forEach(row -> Arrays.fill(row, 1));
        outlook = new double[graph.nodeCount][mixture.size()];
        for (int k = 0; k < mixture.size(); k++) {
            for (int action : mixture.placements.get(k).actions) {
                survival[zones.localEdge(game.edgeOf[action])][k] = game.survival[action];
            }
        }
        lookAhead();
    }

    /** Relaxes all configurations at once until nothing changes, which beats a Dijkstra run for each. */
    private void lookAhead() {
        Arrays.fill(outlook[graph.sources[0]], 1);
        ArrayDeque<Integer> changed = new ArrayDeque<>(List.of(graph.sources[0]));
        boolean[] queued = new boolean[graph.nodeCount];
        while (!changed.isEmpty()) {
            int zone = changed.poll();
            queued[zone] = false;
            for (int arc = graph.firstArc[zone]; arc < graph.firstArc[zone + 1]; arc++) {
                int head = graph.arcHead[arc];
                if (raise(outlook[head], outlook[zone], survival[graph.arcEdge[arc]]) && !queued[head]) {
                    queued[head] = true;
                    changed.add(head);
                }
            }
        }
    }

    private static boolean raise(double[] far, double[] near, double[] factor) {
        boolean raised = false;
        for (int k = 0; k < far.length; k++) {
            if (near[k] * factor[k] > far[k]) {
                far[k] = near[k] * factor[k];
                raised = true;
            }
        }
        return raised;
    }

    /** Returns the exact best route to every target, or empty if the time or the memory ran out. */
    public Optional<BestRoutes> bestRoutes(Deadline deadline) {
        List<FlatRoute> routes = new ArrayList<>();
        for (int target = 0; target < game.targetCount; target++) {
            List<Label> guess = search(target, FIRST_BEAM, -1, 1, deadline);
            List<Label> better = guess == null
                    ? null
                    : search(target, Integer.MAX_VALUE, guess.get(0).priority + 1e-13, 1, deadline);
            if (guess == null || better == null) {
                return Optional.empty();
            }
            routes.add(toRoute(target, (better.isEmpty() ? guess : better).get(0)));
        }
        return Optional.of(BestRoutes.against(game, mixture, routes));
    }

    /** Returns up to {@code count} routes above a non-detection probability, keeping {@code width} labels in each zone. */
    public List<FlatRoute> goodRoutes(int target, double above, int count, int width, Deadline deadline) {
        List<Label> found = search(target, width, above, count, deadline);
        return found == null
                ? List.of()
                : found.stream().map(label -> toRoute(target, label)).toList();
    }

    private FlatRoute toRoute(int target, Label end) {
        IntList edges = new IntList();
        for (Label label = end; label.parent != null; label = label.parent) {
            edges.add(label.edge);
        }
        return zones.lift(target, edges.toArray());
    }

    private @Nullable List<Label> search(int target, int width, double above, int count, Deadline deadline) {
        List<List<double[]>> settled = Stream.<List<double[]>>generate(ArrayList::new)
                .limit(graph.nodeCount)
                .toList();
        PriorityQueue<Label> queue = new PriorityQueue<>((a, b) -> Double.compare(b.priority, a.priority));
        List<Label> found = new ArrayList<>();
        if (above < 1) {
            queue.add(new Label(null, -1, graph.targets[target], 1, mixture.probability));
        }
        long numbers = 0;
        for (int steps = 1; !queue.isEmpty() && found.size() < count; steps++) {
            if (steps % 64 == 0 && (deadline.expired() || numbers + 6L * queue.size() > MOST_NUMBERS)) {
                return null;
            }
            Label label = queue.poll();
            List<double[]> rivals = settled.get(label.zone);
            boolean arrived = label.zone == graph.sources[0];
            if (rivals.size() >= width && !arrived) {
                continue;
            }
            label.unseen = label.parent == null ? label.unseen : product(label.unseen, survival[label.edge]);
            if (isDominated(label.unseen, rivals)) {
                continue;
            }
            rivals.add(label.unseen);
            numbers += label.unseen.length;
            if (arrived) {
                found.add(label);
                continue;
            }
            for (int arc = graph.firstArc[label.zone]; arc < graph.firstArc[label.zone + 1]; arc++) {
                int head = graph.arcHead[arc];
                if (!visits(label, head) && (settled.get(head).size() < width || head == graph.sources[0])) {
                    double priority = dot(label.unseen, survival[graph.arcEdge[arc]], outlook[head]);
                    if (priority > above) {
                        queue.add(new Label(label, graph.arcEdge[arc], head, priority, label.unseen));
                    }
                }
            }
        }
        return found;
    }

    private static boolean visits(Label end, int zone) {
        for (Label label = end; label != null; label = label.parent) {
            if (label.zone == zone) {
                return true;
            }
        }
        return false;
    }

    private static boolean isDominated(double[] unseen, List<double[]> rivals) {
        for (double[] rival : rivals) {
            int k = 0;
            while (k < unseen.length && rival[k] >= unseen[k]) {
                k++;
            }
            if (k == unseen.length) {
                return true;
            }
        }
        return false;
    }

    private static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int k = 0; k < a.length; k++) {
            product[k] = a[k] * b[k];
        }
        return product;
    }

    private static double dot(double[] a, double[] b, double[] c) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k] * c[k];
        }
        return sum;
    }
}
