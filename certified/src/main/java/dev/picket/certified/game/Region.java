package dev.picket.certified.game;

import dev.picket.model.Payoff;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatRoute;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A set of Stackelberg plans, described by what the attacker does against them. Immutable.
 *
 * <p>Under multi attacks, level t is target t's best non-detection probability. Under single attacks, the one level is
 * that of the attacked target, less its break-even point.
 */
public final class Region {
    /** What is settled about one target. */
    public enum Fate {
        OPEN,
        DETERRED,
        ATTACKED
    }

    /** The last edges of the attacker's route, in the order of travel, and the edges that do not come just before them. */
    public record Approach(FlatRoute suffix, Set<Integer> banned) {}

    private final Fate[] fate;
    private final double[] lower;
    private final double[] upper;
    private final Map<Integer, Approach> approaches;

    private Region(Fate[] fate, double[] lower, double[] upper, Map<Integer, Approach> approaches) {
        this.fate = fate;
        this.lower = lower;
        this.upper = upper;
        this.approaches = approaches;
    }

    /** Returns regions that cover all plans: one under multi attacks, and under single ones, one for each choice. */
    public static List<Region> all(FlatGame game) {
        int levels = game.single ? 1 : game.targetCount;
        double[] lower =
                DoubleStream.generate(() -> game.single ? -1 : 0).limit(levels).toArray();
        double[] upper = DoubleStream.generate(() -> 1).limit(levels).toArray();
        return IntStream.range(-1, game.single ? game.targetCount : 0)
                .mapToObj(attacked -> new Region(
                        IntStream.range(0, game.targetCount)
                                .mapToObj(target ->
                                        !game.single ? Fate.OPEN : target == attacked ? Fate.ATTACKED : Fate.DETERRED)
                                .toArray(Fate[]::new),
                        lower,
                        upper,
                        Map.of()))
                .toList();
    }

    public Fate fate(int target) {
        return fate[target];
    }

    /** Returns the target that is attacked under single attacks, or -1. */
    public int attacked() {
        return Arrays.asList(fate).indexOf(Fate.ATTACKED);
    }

    public Approach approach(int target) {
        return approaches.getOrDefault(target, new Approach(new FlatRoute(target, new int[0]), Set.of()));
    }

    public Region with(int target, Fate settled) {
        Fate[] changed = fate.clone();
        changed[target] = settled;
        return new Region(changed, lower, upper, approaches);
    }

    public Region with(Approach approach) {
        Map<Integer, Approach> changed = new TreeMap<>(approaches);
        changed.put(approach.suffix.target, approach);
        return new Region(fate, lower, upper, changed);
    }

    /** Returns the part of this region in which a level lies in the given range. */
    public Region within(int level, double from, double to) {
        Region narrower = new Region(fate, lower.clone(), upper.clone(), approaches);
        narrower.lower[level] = Math.max(from, lower[level]);
        narrower.upper[level] = Math.min(to, upper[level]);
        return narrower;
    }

    /** Returns a goal whose least loss is no more than that of any plan here; null if there is no such plan. */
    public @Nullable Goal toGoal(Thresholds thresholds) {
        Goal goal = new Goal(lower.length, fate.length);
        if (thresholds.game.single) {
            return describeSingle(goal, thresholds) ? goal : null;
        }
        for (int target = 0; target < fate.length; target++) {
            if (!describeTarget(goal, target, thresholds)) {
                return null;
            }
        }
        return goal;
    }

    private boolean describeTarget(Goal goal, int target, Thresholds thresholds) {
        Payoff payoff = thresholds.game.defender(target);
        double span = thresholds.game.scenario.defenderSpan();
        double deterredUpTo = thresholds.deterredUpTo(target);
        double attackedFrom = thresholds.attackedFrom(target);
        goal.constant -= thresholds.signChangeAllowance(target) / span;
        if (fate[target] == Fate.DETERRED || (fate[target] == Fate.OPEN && upper[target] < attackedFrom)) {
            goal.upper[target] = Math.min(upper[target], deterredUpTo);
            goal.lower[target] = goal.upper[target];
            return lower[target] <= goal.upper[target];
        }
        double from = Math.max(lower[target], attackedFrom);
        goal.lower[target] = from;
        goal.upper[target] = upper[target];
        // While deterrence is still possible, the value is replaced by the chord that joins it to the far end.
        boolean mayBeDeterred = fate[target] == Fate.OPEN && lower[target] <= deterredUpTo;
        double atStart = mayBeDeterred ? Math.max(0, payoff.expected(from)) : payoff.expected(from);
        double fall = payoff.span() + (atStart - payoff.expected(from)) / Math.max(1e-3, upper[target] - from);
        goal.cost[target] = fall / span;
        goal.constant -= (atStart + fall * from) / span;
        if (approaches.containsKey(target)) {
            goal.floors.add(new Goal.Floor(approach(target).suffix, attackedFrom, 0));
        }
        return from <= upper[target];
    }

    /** Returns how much loss the goal's chord hides at a level, for a target that is attacked there. Multi attacks only. */
    public double chordExcess(Goal goal, Thresholds thresholds, int target, double level) {
        boolean onChord = fate[target] == Fate.OPEN
                && goal.cost[target] > 0
                && level > goal.lower[target] + 1e-9
                && lower[target] <= thresholds.deterredUpTo(target);
        Payoff payoff = thresholds.game.defender(target);
        double claimed = Math.max(0, payoff.expected(goal.lower[target])) / thresholds.game.scenario.defenderSpan()
                - goal.cost[target] * (level - goal.lower[target]);
        return onChord ? claimed - payoff.expected(level) / thresholds.game.scenario.defenderSpan() : 0;
    }

    private boolean describeSingle(Goal goal, Thresholds thresholds) {
        FlatGame game = thresholds.game;
        int attacked = attacked();
        double unit = attacked < 0
                ? game.scenario.attackerSpan()
                : game.attacker(attacked).span();
        for (int target = 0; target < fate.length; target++) {
            Payoff payoff = game.attacker(target);
            goal.offset[target] =
                    payoff.breakEven() + (target == attacked ? 0 : thresholds.allowedRegret() / payoff.span());
            goal.slope[target] = unit / payoff.span();
        }
        if (attacked < 0) {
            return true;
        }
        double breakEven = game.attacker(attacked).breakEven();
        goal.lower[0] = Math.max(lower[0], Math.max(-breakEven, -thresholds.allowedRegret() / unit));
        goal.upper[0] = Math.min(upper[0], 1 - breakEven);
        goal.cost[0] = game.defender(attacked).span() / game.scenario.defenderSpan();
        goal.constant = -game.defender(attacked).expected(breakEven) / game.scenario.defenderSpan();
        if (approaches.containsKey(attacked)) {
            goal.floors.add(new Goal.Floor(approach(attacked).suffix, breakEven, 1));
        }
        return goal.lower[0] <= goal.upper[0];
    }
}
