package dev.picket.checker;

import static dev.picket.checker.Interval.down;

import dev.picket.checker.Sensors.Action;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the installed and required sensors leave of the budget, the server and the false alarms, which add up as −log(1 − p). */
final class Limits {
    static final int COUNT = 3;

    /** Shares are multiples of this, so that their sums are exact. */
    private static final double GRID = 0x1p-50;

    /** Null for a limit that does not bind. */
    private final @Nullable Interval[] left = new Interval[COUNT];

    Limits(Json limits, List<Action> fixed) {
        limits.only("budget serverCapacity falseAlarm");
        Function<String, Interval> loosened =
                name -> Interval.of(limits.get(name).amount()).times(Interval.ONE.plus(Interval.of(Scenario.SLACK)));
        left[0] = loosened.apply("budget");
        left[1] = limits.get("serverCapacity").isPresent() ? loosened.apply("serverCapacity") : null;
        if (limits.get("falseAlarm").isPresent() && loosened.apply("falseAlarm").hi() < 1) {
            Interval chance = loosened.apply("falseAlarm").max(Interval.ZERO);
            left[2] = new Interval(
                    Interval.weightOf(chance.lo()).lo(),
                    Interval.weightOf(chance.hi()).hi());
        }
        limits.require(allow(fixed), "are exceeded by the installed and required sensors");
        Arrays.setAll(left, limit -> left[limit] == null ? null : left[limit].minus(total(fixed, limit)));
    }

    private static Interval total(List<Action> actions, int limit) {
        return actions.stream()
                .map(action -> action.use[limit])
                .filter(use -> use.hi() > 0)
                .reduce(Interval::plus)
                .orElse(Interval.ZERO);
    }

    /** Returns whether some more actions are surely within the limits. */
    boolean allow(List<Action> actions) {
        return IntStream.range(0, COUNT)
                .allMatch(limit -> left[limit] == null || total(actions, limit).hi() <= Math.max(0, left[limit].lo()));
    }

    /** Returns at most the share that an action uses of each. */
    double[] shares(Action action) {
        return IntStream.range(0, COUNT)
                .mapToDouble(limit -> left[limit] == null
                        ? 0
                        : GRID
                                * Math.floor(Math.max(0, Math.min(2, down(action.use[limit].lo() / left[limit].hi())))
                                        / GRID))
                .toArray();
    }
}
