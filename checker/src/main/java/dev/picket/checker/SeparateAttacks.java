package dev.picket.checker;

import static dev.picket.checker.Interval.down;
import static dev.picket.checker.Interval.up;

import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Each target is worth 0 up to its <em>flip</em>, and the defender's payoff beyond. */
final class SeparateAttacks implements Worth {
    private final Scenario scenario;
    private final boolean isStrong;
    private final boolean isGuarantee;
    private final Interval[] flip;

    /** The flip is at one end of the band in which the intruder is indifferent. This is the most that the tie rule adds within it. */
    private final Interval[] allowance;

    SeparateAttacks(Scenario scenario, boolean isStrong, boolean isGuarantee) {
        this.scenario = scenario;
        this.isStrong = isStrong;
        this.isGuarantee = isGuarantee;
        flip = new Interval[scenario.targets.size()];
        allowance = new Interval[flip.length];
        for (Target target : scenario.targets) {
            boolean flipsEarly = target.isLure() == isStrong;
            Interval payoff = target.defender(
                    new Interval(band(target, -1).lo(), band(target, 1).hi()));
            flip[target.index] = isGuarantee ? Worth.harmlessUpTo(scenario, target) : band(target, flipsEarly ? -1 : 1);
            allowance[target.index] = isGuarantee || !isStrong
                    ? Interval.ZERO
                    : Interval.of(Math.max(0, flipsEarly ? -payoff.lo() : payoff.hi()));
        }
    }

    private static Interval band(Target target, int end) {
        return target.chanceAtGain(Interval.ZERO).plus(Scenario.TIE.times(Interval.of(end)));
    }

    @Override
    public void tighten(Case part) {
        for (int target = 0; target < flip.length; target++) {
            part.narrow(
                    target, part.spared[target] ? 0 : flip[target].lo(), part.attacked[target] ? 1 : flip[target].hi());
            part.isEmpty |= !part.spared[target] && !part.attacked[target];
        }
    }

    @Override
    public double most(Case at, Weighing weighing) {
        return scenario.targets.stream()
                .mapToDouble(target -> most(at, target, at.chance(target), chance -> weighing.credit(target, chance)))
                .reduce(0, (sum, part) -> up(sum + part));
    }

    /** Returns at least one target's worth plus its credit, within a range of its chance. */
    double most(Case at, Target target, Interval range, UnaryOperator<Interval> credit) {
        int t = target.index;
        double spared = Worth.atEnds(
                at.sums.attainable(range.lo(), at.spared[t] ? Math.min(range.hi(), flip[t].hi()) : -1), credit);
        double attacked = Worth.atEnds(
                at.sums.attainable(Math.max(range.lo(), flip[t].lo()), at.attacked[t] ? range.hi() : -1),
                chance -> target.defender(chance).plus(credit.apply(chance)));
        return up(Math.max(spared, attacked) + allowance[t].hi());
    }

    @Override
    public double least(Function<Target, Interval> chance) {
        return scenario.targets.stream()
                .mapToDouble(target -> isGuarantee
                        ? Worth.leastGuaranteed(scenario, target, chance.apply(target))
                        : least(target, chance.apply(target)))
                .reduce(0, (sum, part) -> down(sum + part));
    }

    private double least(Target target, Interval chance) {
        double attacked = target.defender(chance).lo();
        boolean mustAttack = chance.lo() > band(target, 1).hi();
        boolean mayAttack = chance.hi() >= band(target, -1).lo();
        boolean attacksIfThatHelps = isStrong && chance.lo() >= band(target, -1).hi();
        boolean sparesIfThatHelps = isStrong && chance.hi() <= band(target, 1).lo();
        double least = mustAttack ? attacked : mayAttack ? Math.min(0, attacked) : 0;
        return Math.max(attacksIfThatHelps ? Math.max(least, attacked) : least, sparesIfThatHelps ? 0 : least);
    }
}
