package dev.picket.core.response;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.graph.Reduction;
import dev.picket.core.graph.TimedRoutes;
import dev.picket.model.Deadline;
import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The intruder's best routes against a mixture: a best-first search with labels, from a destination back to its origin, on
 * the graph reduced to the watched sites. The problem is NP-hard, and the labels can be exponentially many.
 *
 * <p>A label holds, for each configuration, its probability times the chance of having passed unseen under it. Its
 * priority bounds the rest of the way by {@link Outlooks}, which never underestimate. So the first label to reach the
 * origin is the best route; {@link LabelSteps} has the arithmetic. A label that an earlier one at its node matches in every configuration is dropped.
 */
final class LabelOracle implements MixedOracle {

    /** A search with this many labels at each node nearly always finds the best route, which then prunes the exact one. */
    private static final int FIRST_BEAM = 4;
    /** Sharper outlooks have this many starts, then so many times more, up to the most. A start costs about as much as this many labels. */
    private static final int FIRST_STARTS = 48;

    private static final int MORE_STARTS = 4;
    private static final int MOST_STARTS = 1000;
    private static final int LABELS_EACH_START = 16;
    /** So many products with sharper outlooks count as one number, so that a limit on numbers also limits time. */
    private static final int PRODUCTS_IN_NUMBER = 32;
    /** What a waiting label takes, in numbers. */
    private static final int LABEL_SIZE = 6;

    /** What a label costs beside its numbers, in numbers. */
    private static final int LABEL_WORK = 60;

    private final LongAdder work = new LongAdder();
    private final CoreGame game;
    private final Mixture mixture;
    private final Reduction reduction;
    private final ArcGraph graph;
    /** By kept site and configuration. The last row, of ones, is for links with no site. */
    private final double[][] survival;
    /** By link, the chance of passing its standing weight. */
    private final double[] base;

    private final Outlooks outlooks;
    /** By origin, worked out on first use. */
    private final Map<Integer, List<List<double[]>>> plain = new HashMap<>();

    private static final class Label {
        final @Nullable Label parent;
        final int link;
        final int node;
        final int hops;
        final double priority;
        double[] unseen;

        /** A label shares its parent's vector until it is taken from the queue. */
        Label(@Nullable Label parent, int link, int node, double priority, double[] unseen) {
            this.parent = parent;
            hops = parent == null ? 0 : parent.hops + 1;
            this.link = link;
            this.node = node;
            this.priority = priority;
            this.unseen = unseen;
        }
    }

    LabelOracle(CoreGame game, Mixture mixture) {
        this.game = game;
        this.mixture = mixture;
        int[] watched = mixture.watchedSites(game).stream().toArray();
        reduction = new Reduction(game.graph, watched);
        graph = reduction.graph;
        survival = mixture.survivalBySite(game, watched);
        base = Arrays.stream(graph.standing)
                .map(weight -> weight == 0 ? 1 : Math.exp(-weight))
                .toArray();
        outlooks = new Outlooks(graph, mixture.probability, survival, base);
    }

    @Override
    public long steps() {
        return work.sum() + (long) graph.linkCount * (mixture.size() + LABEL_WORK) + game.graph.linkCount;
    }

    private synchronized List<List<double[]>> plainOutlooks(int target) {
        return plain.computeIfAbsent(graph.origin[target], outlooks::plain);
    }

    @Override
    public Optional<BestRoutes> bestRoutes(Deadline deadline, long mostNumbers) {
        return bestLabels(deadline, mostNumbers)
                .map(ends -> BestRoutes.against(
                        game,
                        mixture,
                        IntStream.range(0, ends.size())
                                .mapToObj(target -> toRoute(target, ends.get(target)))
                                .toList()));
    }

    @Override
    public Optional<double[]> nonDetection(Deadline deadline) {
        return bestLabels(deadline, MOST_NUMBERS)
                .map(ends -> ends.stream()
                        .mapToDouble(end -> Math.min(1, end.priority))
                        .toArray());
    }

    private Optional<List<Label>> bestLabels(Deadline deadline, long mostNumbers) {
        List<Label> ends = new ArrayList<>();
        for (int target = 0; target < game.targetCount; target++) {
            List<Label> guess = search(target, plainOutlooks(target), FIRST_BEAM, -1, 1, deadline, MOST_NUMBERS);
            List<Label> better = guess == null
                    ? null
                    : best(target, guess.get(0).priority + Tolerances.ROUND_OFF, deadline, mostNumbers);
            if (guess == null || better == null) {
                return Optional.empty();
            }
            ends.add((better.isEmpty() ? guess : better).get(0));
        }
        return Optional.of(ends);
    }

    /** Returns the best route if it is above a chance. Each time the labels grow too many, it starts again with sharper outlooks. */
    private @Nullable List<Label> best(int target, double above, Deadline deadline, long mostNumbers) {
        List<List<double[]>> ahead = plainOutlooks(target);
        long room = mostNumbers / ((long) graph.nodeCount * mixture.size());
        for (int starts = FIRST_STARTS; ; starts *= MORE_STARTS) {
            boolean last = starts > Math.min(MOST_STARTS, room) || deadline.expired();
            long numbers = last ? mostNumbers : (long) LABELS_EACH_START * starts * (mixture.size() + LABEL_SIZE);
            List<Label> found =
                    search(target, ahead, Integer.MAX_VALUE, above, 1, deadline, Math.min(mostNumbers, numbers));
            if (found != null || last) {
                return found;
            }
            // A start that fails may still do for a route that is late, so with a timing none is given up.
            ahead = outlooks.sharp(target, graph.timing == null ? above : -1, starts);
        }
    }

    @Override
    public List<CoreRoute> goodRoutes(int target, double above, int count, int width, Deadline deadline) {
        List<Label> found = search(target, plainOutlooks(target), width, above, count, deadline, MOST_NUMBERS);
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
            int target,
            List<List<double[]>> ahead,
            int width,
            double above,
            int count,
            Deadline deadline,
            long mostNumbers) {
        int origin = graph.origin[target];
        List<SettledLabels> settled =
                Stream.generate(SettledLabels::new).limit(graph.nodeCount).toList();
        PriorityQueue<Label> queue = new PriorityQueue<>(
                graph.timing == null
                        ? (a, b) -> Double.compare(b.priority, a.priority)
                        : Comparator.comparingDouble(label -> TimedRoutes.HOP * label.hops - label.priority));
        List<Label> found = new ArrayList<>();
        LabelSteps arithmetic =
                new LabelSteps(graph, target, mixture.probability, survival, base, plainOutlooks(target));
        if (above < 1) {
            queue.add(new Label(null, -1, graph.destination[target], 1, arithmetic.atDestination()));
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
            label.unseen = label.parent == null ? label.unseen : arithmetic.before(label.link, label.unseen);
            if (!rivals.addUnlessDominated(label.unseen)) {
                continue;
            }
            numbers += label.unseen.length;
            work.add((long) label.unseen.length + LABEL_WORK);
            if (arrived) {
                found.add(label);
                continue;
            }
            for (int arc = graph.in.first[label.node]; arc < graph.in.first[label.node + 1]; arc++) {
                int tail = graph.in.far[arc];
                if (!ahead.get(tail).isEmpty()
                        && (settled.get(tail).size() < width || tail == origin)
                        && !visits(label, tail)) {
                    double priority = arithmetic.priority(graph.in.link[arc], tail, label.unseen, ahead.get(tail));
                    numbers += (long) (ahead.get(tail).size() - 1) * label.unseen.length / PRODUCTS_IN_NUMBER;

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
}
