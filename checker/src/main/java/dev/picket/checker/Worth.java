package dev.picket.checker;

import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What it is worth to the defender that the targets have some best chances. */
sealed interface Worth permits SeparateAttacks, SingleAttack, WorstTarget {
    /** Narrows a case by what the intruder does in it. */
    void tighten(Case part);

    /** Returns at least the worth plus the credits, for each plan of a case. Both together are convex on each piece, so its two ends decide. */
    double most(Case at, Weighing weighing);

    /** Returns at least the worth of each plan of a case, by what the credits cannot see. */
    default double ceiling(Case at) {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns at most the worth of any chances in some ranges. */
    double least(Function<Target, Interval> chance);

    /** Returns the higher value of a function at the two ends of a range; −∞ if that is empty. */
    static double atEnds(Interval range, UnaryOperator<Interval> function) {
        return range.lo() > range.hi()
                ? Double.NEGATIVE_INFINITY
                : Math.max(
                        function.apply(Interval.of(range.lo())).hi(),
                        function.apply(Interval.of(range.hi())).hi());
    }

    /** Returns the chance up to which a target adds nothing to the guarantee. */
    static Interval harmlessUpTo(Scenario scenario, Target target) {
        Interval margin = Interval.of(scenario.uncertainty.get("deterrence").amountOr(0));
        return target.chanceAtGain(Interval.ZERO)
                .minus(margin)
                .plus(Scenario.TIE)
                .max(target.chanceAtLoss(Interval.ZERO));
    }

    /** Returns at most what a target adds to the guarantee. */
    static double leastGuaranteed(Scenario scenario, Target target, Interval chance) {
        return chance.hi() <= harmlessUpTo(scenario, target).lo()
                ? 0
                : Math.min(0, target.defender(chance).lo());
    }
}
