package dev.picket.checker;

import java.util.function.Function;

/** The guarantee against a single attack, which is minus the loss at the worst target. */
record WorstTarget(Scenario scenario) implements Worth {
    /** Returns the most chance that a target has at some loss. */
    private Interval cap(Target target, Interval loss) {
        return Worth.harmlessUpTo(scenario, target).max(target.chanceAtLoss(loss));
    }

    @Override
    public void tighten(Case part) {
        int loss = scenario.targets.size();
        part.narrow(loss, 0, -least(part::chance));
        for (Target target : scenario.targets) {
            if (part.lowest[target.index] > Worth.harmlessUpTo(scenario, target).hi()) {
                part.narrow(loss, -target.defender(part.chance(target)).hi(), Double.MAX_VALUE);
            }
            part.narrow(
                    target.index,
                    0,
                    cap(target, Interval.of(part.highest[loss])).hi());
        }
    }

    @Override
    public double most(Case at, Weighing weighing) {
        return Worth.atEnds(
                new Interval(at.lowest[scenario.targets.size()], at.highest[scenario.targets.size()]),
                loss -> scenario.targets.stream()
                        .map(target ->
                                weighing.credit(target, Interval.ZERO).max(weighing.credit(target, cap(target, loss))))
                        .reduce(loss.negated(), Interval::plus));
    }

    @Override
    public double least(Function<Target, Interval> chance) {
        return scenario.targets.stream()
                .mapToDouble(target -> Worth.leastGuaranteed(scenario, target, chance.apply(target)))
                .min()
                .orElseThrow();
    }
}
