package dev.picket.core.objective;

import dev.picket.core.Tolerances;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A Stackelberg intruder who weighs each target on its own. Level t is target t's probability. A target is worth 0 up
 * to its break-even point (τ), and the defender's payoff φ(Q) beyond. It is a <em>lure</em> if φ(τ) is above 0.
 */
class SeparateAttacks extends Valuation {
    /** A chord over a shorter range is drawn as if it were this long. That only raises it, and keeps its slope fit for an LP. */
    private static final double SHORTEST_CHORD = 1e-3;
    /** Ranks a fate that is in doubt above chords that hide next to nothing, even if its own jump is 0. */
    private static final double DOUBT_BONUS = 1e-3;

    private final TargetChoice choice;

    SeparateAttacks(Scenario scenario, Aim aim) {
        super(scenario, aim);
        choice = new TargetChoice(scenario, aim.tie());
    }

    @Override
    Valuation aimedAt(Aim other) {
        return new SeparateAttacks(scenario, other);
    }

    @Override
    public double value(double[] nonDetection) {
        return choice.defenderValue(nonDetection);
    }

    @Override
    public double ignoredBelow(int target) {
        return choice.ignoredBelow(target);
    }

    @Override
    public double ceiling(double[] lowest, double[] highest) {
        double total = 0;
        for (int target = 0; target < targets; target++) {
            double from = Math.max(lowest[target], ignoredBelow(target));
            double attacked = from <= highest[target] ? defender(target).expected(from) : Double.NEGATIVE_INFINITY;
            total += lowest[target] <= attacker(target).breakEven() + TieBreaking.TOLERANCE
                    ? Math.max(0, attacked)
                    : attacked;
        }
        return total;
    }

    @Override
    public boolean isLure(int target) {
        return defender(target).expected(attacker(target).breakEven()) > 0;
    }

    /** Returns the most non-detection at which the defender gets 0. */
    double deterredUpTo(int target) {
        double breakEven = attacker(target).breakEven();
        return aim.margin() > 0
                ? Math.max(0, breakEven - aim.margin())
                : breakEven + (isLure(target) == (aim.tie() == TieBreaking.STRONG) ? -1 : 1) * aim.tolerance();
    }

    /** Returns the least non-detection at which the defender gets the payoff of an attack. */
    private double attackedFrom(int target) {
        return aim.margin() > 0 && isLure(target)
                ? Math.min(1, attacker(target).breakEven() + aim.margin())
                : deterredUpTo(target);
    }

    /** Returns how much a bound must allow for a defender's payoff that changes sign within the tolerance. */
    double signChangeAllowance(int target) {
        double band = TieBreaking.TOLERANCE * defender(target).span();
        return Math.abs(defender(target).expected(attacker(target).breakEven())) <= band ? 2 * band * aim.share() : 0;
    }

    @Override
    public List<Region> regions() {
        return List.of(Region.of(targets, targets, target -> Region.Fate.OPEN).within(level -> 0, level -> 1));
    }

    @Override
    public Region narrow(Region region, double[] lowest, double[] highest) {
        return region.within(target -> lowest[target], target -> highest[target]);
    }

    @Override
    public Region regionOf(double[] nonDetection) {
        return Region.of(
                        targets,
                        targets,
                        target -> nonDetection[target] > deterredUpTo(target)
                                ? Region.Fate.ATTACKED
                                : Region.Fate.DETERRED)
                .within(level -> 0, level -> 1);
    }

    @Override
    public double leastIn(Region region, int target) {
        return Math.max(region.lower(target), region.fate(target) == Region.Fate.ATTACKED ? deterredUpTo(target) : 0);
    }

    @Override
    public boolean hasLevelForEachTarget() {
        return true;
    }

    @Override
    public @Nullable Goal goal(Region region) {
        Goal goal = new Goal(targets, targets);
        return IntStream.range(0, targets).allMatch(target -> describe(goal, region, target)) ? goal : null;
    }

    /** Fills in one target's part of a goal, and returns false if the region leaves it no probability. */
    private boolean describe(Goal goal, Region region, int target) {
        Payoff payoff = defender(target);
        Region.Fate fate = region.fate(target);
        double upper = aim.attainable().down(region.upper(target));
        double from = Math.max(region.lower(target), attackedFrom(target));
        // A costly target's chord must start where deterrence does.
        from = isLure(target) || !mayBeDeterred(region, target)
                ? aim.attainable().up(from)
                : from;
        goal.constant -= signChangeAllowance(target) / span;
        if (fate == Region.Fate.DETERRED || (fate == Region.Fate.OPEN && upper < from)) {
            goal.upper[target] = aim.attainable().down(Math.min(upper, deterredUpTo(target)));
            goal.lower[target] = goal.upper[target];
            return region.lower(target) <= goal.upper[target];
        }
        goal.lower[target] = from;
        goal.upper[target] = upper;
        // While deterrence is still possible, the value is replaced by the chord that joins it to the far end.
        double atStart = mayBeDeterred(region, target) ? Math.max(0, payoff.expected(from)) : payoff.expected(from);
        double fall = payoff.span() + (atStart - payoff.expected(from)) / Math.max(SHORTEST_CHORD, upper - from);
        goal.cost[target] = fall / span;
        goal.constant -= (atStart + fall * from) / span;
        if (region.hasApproach(target)) {
            goal.floors.add(new Goal.Floor(region.approach(target).suffix(), attackedFrom(target), 0));
        }
        return from <= upper;
    }

    private boolean mayBeDeterred(Region region, int target) {
        return region.fate(target) == Region.Fate.OPEN && region.lower(target) <= deterredUpTo(target);
    }

    @Override
    public double hiddenLoss(Region region, Goal goal, int target, double level) {
        if (!mayBeDeterred(region, target)
                || goal.cost[target] == 0
                || level <= goal.lower[target] + Tolerances.VIOLATION) {
            return 0;
        }
        double claimed = Math.max(0, defender(target).expected(goal.lower[target])) / span
                - goal.cost[target] * (level - goal.lower[target]);
        return claimed - defender(target).expected(level) / span;
    }

    /** A lure may be deterred after all, and a costly target may only seem so, or be valued on the chord. */
    @Override
    public double fateInDoubt(Region region, Goal goal, int target, double relaxed, double certain) {
        double start = goal.lower[target];
        boolean inDoubt = mayBeDeterred(region, target)
                && (defender(target).expected(start) > 0
                        ? certain < start
                        : certain > start && relaxed < start + Tolerances.PROGRESS);
        return inDoubt
                ? Math.abs(defender(target).expected(start)) / span + DOUBT_BONUS
                : hiddenLoss(region, goal, target, relaxed);
    }

    @Override
    public double mustAttain(Region region, Goal goal, int target, double[] levels) {
        return isLure(target) && goal.cost[target] > 0 ? attackedFrom(target) : 0;
    }
}
