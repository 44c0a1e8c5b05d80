package dev.picket.checker;

import static dev.picket.checker.Interval.down;
import static dev.picket.checker.Interval.up;

import dev.picket.checker.Graph.Arc;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The intruder's exact response, by a best-first search from a destination back. A label has the time that remains and, for each configuration, at
 * least the chance of success from there. Its priority lets the way there differ by configuration, so the first label to reach the origin is the best.
 */
final class Attacker {
    /** The stated limits on the numbers that are held, and that are handled for all targets together. */
    private static final long MOST_HELD = 40_000_000;

    private static final long MOST_HANDLED = 1_000_000_000;

    /** Labels this close count as equal, since round-off parts those that pass the same sensors in another order. The result allows for it. */
    private static final double SAME = 0x1p-48;

    private final Sensors sensors;
    private final List<Map<Integer, Interval>> passing;
    private final List<Interval> odds;

    /** The graph of <em>zones</em>, within which the intruder moves unseen and no time counts; and each vertex's. */
    private final Graph zones = new Graph();

    private final int[] zoneOf;

    /** By place, at least the chance of passing it under each configuration; null where that is 1. */
    private final double[] @Nullable [] passes;

    private final Map<Integer, double[][]> outlooks = new HashMap<>();
    private long handled;

    private static final class Label {
        final @Nullable Label onward;
        final @Nullable Arc arc;
        final int zone;
        final double time;
        double late;
        double priority = 1;
        double[] success;

        Label(@Nullable Label onward, @Nullable Arc arc, int zone, double time, double[] success) {
            this.onward = onward;
            this.arc = arc;
            this.zone = zone;
            this.time = time;
            this.success = success;
        }
    }

    /** Each configuration is given by {@link Sensors#passing(List)}. */
    Attacker(Scenario scenario, Sensors sensors, List<Map<Integer, Interval>> passing, List<Interval> odds) {
        this.sensors = sensors;
        this.passing = passing;
        this.odds = odds;
        BitSet seen = new BitSet();
        passing.forEach(chances -> chances.keySet().forEach(seen::set));
        passes = new double[sensors.passing.length][];
        Arrays.setAll(
                passes,
                place -> seen.get(place) || sensors.passing[place].lo() < 1
                        ? passing.stream()
                                .mapToDouble(chances -> chances.getOrDefault(place, sensors.passing[place])
                                        .hi())
                                .toArray()
                        : null);
        boolean timeCounts = scenario.targets.stream().anyMatch(target -> target.spread > 0);
        Graph graph = scenario.network.graph;
        zoneOf = new int[graph.out.size()];
        Arrays.fill(zoneOf, -1);
        Deque<Integer> pending = new ArrayDeque<>();
        for (int start = 0; start < zoneOf.length; start++) {
            if (zoneOf[start] < 0) {
                zoneOf[start] = zones.addVertex();
                pending.push(start);
            }
            while (!pending.isEmpty()) {
                for (Arc arc : graph.out.get(pending.pop())) {
                    if (zoneOf[arc.head()] < 0
                            && passes(arc) == null
                            && !(timeCounts && arc.time() > 0)
                            && arc.hasReverse()) {
                        zoneOf[arc.head()] = zoneOf[start];
                        pending.push(arc.head());
                    }
                }
            }
        }
        graph.out.forEach(arcs -> arcs.stream()
                .filter(arc -> zoneOf[arc.tail()] != zoneOf[arc.head()])
                .forEach(arc -> zones.add(
                        new Arc(zoneOf[arc.tail()], zoneOf[arc.head()], arc.place(), arc.time(), arc.hasReverse()))));
    }

    private double @Nullable [] passes(Arc arc) {
        return arc.place() < 0 ? null : passes[arc.place()];
    }

    /** Returns, by configuration and zone, at least the chance of getting there unseen from a target's origin. */
    private double[][] outlook(Target target) {
        return outlooks.computeIfAbsent(
                zoneOf[target.origin],
                origin -> IntStream.range(0, odds.size())
                        .mapToObj(k -> zones.best(List.of(origin), 1, true, (chance, arc) -> {
                            double[] here = passes(arc);
                            return here == null ? chance : Math.min(chance, up(chance * here[k]));
                        }))
                        .toArray(double[][]::new));
    }

    /** Returns at least a target's best chance against one configuration. */
    double mostChance(Target target) {
        return target.isPlain()
                ? outlook(target)[0][zoneOf[target.destination]]
                : bestChance(target).map(Interval::hi).orElse(1.0);
    }

    /** Returns a target's best chance; nothing if that is out of reach. */
    Optional<Interval> bestChance(Target target) {
        long held = (outlooks.size() + 1L) * zones.out.size() * odds.size();
        if (held > MOST_HELD) {
            return Optional.empty();
        }
        double[][] outlook = outlook(target);
        double same = odds.size() == 1 ? 0 : SAME;
        Map<Integer, List<Label>> settled = new HashMap<>();
        PriorityQueue<Label> queue = new PriorityQueue<>(
                Comparator.comparingDouble((Label label) -> -label.priority).thenComparingDouble(label -> label.time));
        queue.add(new Label(
                null,
                null,
                zoneOf[target.destination],
                0,
                odds.stream().mapToDouble(any -> 1).toArray()));
        while (held < MOST_HELD && handled < MOST_HANDLED) {
            Label label = queue.remove();
            if (label.zone == zoneOf[target.origin]) {
                return Optional.of(
                        new Interval(chanceAlong(label, target).lo(), up(label.priority + same * settled.size())));
            }
            label.success = successFrom(label);
            List<Label> rivals = settled.computeIfAbsent(label.zone, zone -> new ArrayList<>());
            if (rivals.stream().noneMatch(rival -> beats(rival, label, same))) {
                rivals.add(label);
                zones.in.get(label.zone).stream()
                        .filter(arc -> outlook[0][arc.tail()] >= 0)
                        .forEach(arc -> queue.add(before(label, arc, target, outlook)));
                held += odds.size() + 8L * zones.in.get(label.zone).size();
            }
        }
        return Optional.empty();
    }

    /** It shares the chances of the label that it leads to, until it is taken from the queue. */
    private Label before(Label onward, Arc arc, Target target, double[][] outlook) {
        Label label = new Label(
                onward,
                arc,
                arc.tail(),
                Math.min(target.ample(), Math.max(onward.time, down(onward.time + arc.time()))),
                onward.success);
        label.late = target.isPlain()
                ? 0
                : up(1 - target.stopping(Interval.of(label.time)).lo());
        double[] success = successFrom(label);
        label.priority = 0;
        for (int k = 0; k < success.length; k++) {
            double hope = up(label.late + up(outlook[k][label.zone] * Math.max(0, up(success[k] - label.late))));
            label.priority = up(label.priority + up(odds.get(k).hi() * hope));
        }
        handled += 8L * success.length;
        return label;
    }

    /** A step that is passed with the chance s takes U to (1 − F) + s · (U − (1 − F)). */
    private double[] successFrom(Label label) {
        double[] here = label.arc == null ? null : passes(label.arc);
        double[] success = here == null ? label.success : new double[here.length];
        for (int k = 0; here != null && k < here.length; k++) {
            success[k] = Math.min(
                    label.success[k], up(label.late + up(here[k] * Math.max(0, up(label.success[k] - label.late)))));
        }
        return success;
    }

    private boolean beats(Label rival, Label label, double same) {
        int k = 0;
        while (rival.time <= label.time && k < odds.size() && label.success[k] - rival.success[k] <= same / 2) {
            k++;
        }
        handled += k + 8;
        return k == odds.size();
    }

    private Interval chanceAlong(Label first, Target target) {
        List<Arc> arcs = Stream.iterate(first, Objects::nonNull, label -> label.onward)
                .map(label -> label.arc)
                .filter(Objects::nonNull)
                .toList();
        return chance(new Route(target, target.origin, 1, arcs));
    }

    Interval chance(Route route) {
        return IntStream.range(0, odds.size())
                .mapToObj(k -> odds.get(k).times(new Prefixes(route, sensors, passing.get(k)).chance))
                .reduce(Interval.ZERO, Interval::plus);
    }
}
