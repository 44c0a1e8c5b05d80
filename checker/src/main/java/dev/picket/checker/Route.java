package dev.picket.checker;

import dev.picket.checker.Graph.Arc;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of a route at which an alarm counts. It may start on the way, at a vertex that is reached unseen with some chance. */
final class Route {
    final Target target;
    final int start;
    final double startChance;
    final int[] places;

    /** By step, the chance that an alarm there stops the intruder; null if that is the same at each. */
    private final Interval @Nullable [] stopping;

    Route(Target target, int start, double startChance, List<Arc> arcs) {
        this.target = target;
        this.start = start;
        this.startChance = startChance;
        List<Arc> steps = arcs.stream().filter(arc -> arc.place() >= 0).toList();
        places = steps.stream().mapToInt(Arc::place).toArray();
        stopping = target.spread == 0 ? null : new Interval[places.length];
        Interval remaining = Interval.ZERO;
        for (int step = places.length - 1; stopping != null && step >= 0; step--) {
            remaining = remaining.plus(Interval.of(steps.get(step).time()));
            stopping[step] = target.stopping(remaining);
        }
    }

    /** Reads the rule "route". What follows its entry into a too-late zone is left out, which only raises its chance. */
    static Route read(Json line, Scenario scenario) {
        Target target = line.get(1).in(scenario.targetById);
        int start = line.get(3).in(scenario.network.vertices);
        List<Arc> arcs = scenario.network.walk(line, 3);
        List<Arc> counted = arcs.stream()
                .takeWhile(arc -> !target.hasZone || !target.ends.contains(arc.tail()))
                .toList();
        line.require(
                (arcs.isEmpty() ? start : arcs.get(arcs.size() - 1).head()) == target.destination,
                "does not end at its target");
        return new Route(target, start, line.get(2).number(0, 1), counted);
    }

    /** Returns F at a step: 1 before the first, and 0 after the last. */
    Interval stopping(int step) {
        return step < 0
                ? Interval.ONE
                : step == places.length
                        ? Interval.ZERO
                        : stopping == null ? target.stopping(Interval.ZERO) : stopping[step];
    }

    /** Returns whether F may fall after a step. */
    boolean endsPrefix(int step) {
        return stopping != null || step < 0 || step == places.length - 1;
    }

    /** Returns what two routes share if they have the same chance under every plan. */
    List<Object> key() {
        return List.of(target, Arrays.stream(places).boxed().toList());
    }
}
