package dev.picket.core.objective;

import dev.picket.core.Tolerances;
import dev.picket.model.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A Stackelberg intruder who picks at most one target. There is a region for each choice. Its one level is the chosen
 * target's probability less its break-even point, and it caps every other target at the same payoff to the intruder.
 */
final class SingleAttack extends Valuation {
    private final TargetChoice choice;

    SingleAttack(Scenario scenario, Aim aim) {
        super(scenario, aim);
        choice = new TargetChoice(scenario, aim.tie());
    }

    @Override
    Valuation aimedAt(Aim other) {
        return new SingleAttack(scenario, other);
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
        double best = Double.NEGATIVE_INFINITY;
        boolean allDeterrable = true;
        for (int target = 0; target < targets; target++) {
            double from = Math.max(lowest[target], ignoredBelow(target));
            best = from <= highest[target] ? Math.max(best, defender(target).expected(from)) : best;
            allDeterrable &= lowest[target] <= 2 * attacker(target).breakEven() - ignoredBelow(target);
        }
        return allDeterrable ? Math.max(0, best) : best;
    }

    @Override
    public OptionalDouble urgency(int target, double nonDetection) {
        return OptionalDouble.of(attacker(target).expected(nonDetection));
    }

    @Override
    public List<Region> regions() {
        return IntStream.range(-1, targets).mapToObj(this::regionAttacking).toList();
    }

    private Region regionAttacking(int chosen) {
        return Region.of(1, targets, target -> target == chosen ? Region.Fate.ATTACKED : Region.Fate.DETERRED);
    }

    private int chosenIn(Region region) {
        return IntStream.range(0, targets)
                .filter(target -> region.fate(target) == Region.Fate.ATTACKED)
                .findFirst()
                .orElse(-1);
    }

    @Override
    public Region regionOf(double[] nonDetection) {
        return regionAttacking(
                Arrays.stream(choice.attacked(nonDetection)).findFirst().orElse(-1));
    }

    @Override
    public Region narrow(Region region, double[] lowest, double[] highest) {
        int chosen = chosenIn(region);
        return chosen < 0
                ? region
                : region.within(
                        0,
                        lowest[chosen] - attacker(chosen).breakEven(),
                        highest[chosen] - attacker(chosen).breakEven());
    }

    @Override
    public @Nullable Goal goal(Region region) {
        Goal goal = new Goal(1, targets);
        int chosen = chosenIn(region);
        double unit = chosen < 0 ? scenario.attackerSpan() : attacker(chosen).span();
        // By this much of the intruder's payoff, another choice may beat the one that is made.
        double regret = (aim.tolerance() - aim.margin()) * scenario.attackerSpan();
        for (int target = 0; target < targets; target++) {
            goal.offset[target] = attacker(target).breakEven()
                    + (target == chosen ? 0 : regret / attacker(target).span());
            goal.slope[target] = unit / attacker(target).span();
        }
        if (chosen < 0) {
            return goal;
        }
        double breakEven = attacker(chosen).breakEven();
        double lowest = Math.max(region.lower(0), Math.max(-breakEven, -regret / unit));
        goal.lower[0] = Math.max(lowest, aim.attainable().up(breakEven + lowest) - breakEven - Tolerances.ROUND_OFF);
        goal.upper[0] = Math.min(region.upper(0), 1 - breakEven);
        goal.cost[0] = defender(chosen).span() / span;
        goal.constant = -defender(chosen).expected(breakEven) / span;
        if (region.hasApproach(chosen)) {
            goal.floors.add(new Goal.Floor(region.approach(chosen).suffix(), breakEven, 1));
        }
        return goal.lower[0] <= goal.upper[0] ? goal : null;
    }

    @Override
    public double mustAttain(Region region, Goal goal, int target, double[] levels) {
        return region.fate(target) == Region.Fate.ATTACKED ? goal.cap(target, levels) : 0;
    }
}
