package dev.picket.core.objective;

import dev.picket.model.AttackMode;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What the equilibrium defences minimise. Under multi attacks it is the exposure, Σ Δ·max(τ, Q), and under single ones
 * the intruder's best payoff. One goal states it exactly.
 */
final class NashExposure extends Valuation {
    private final boolean single;
    private final Goal goal;

    NashExposure(Scenario scenario) {
        super(scenario, Aim.exact(TieBreaking.STRONG));
        single = scenario.attackMode() == AttackMode.SINGLE;
        goal = new Goal(single ? 1 : targets, targets);
        Arrays.fill(goal.upper, 1);
        for (int target = 0; target < targets; target++) {
            if (single) {
                goal.cost[0] = 1;
                goal.offset[target] = attacker(target).breakEven();
                goal.slope[target] = scenario.attackerSpan() / attacker(target).span();
            } else {
                goal.cost[target] = defender(target).span() / span;
                goal.lower[target] = attacker(target).breakEven();
            }
        }
    }

    @Override
    Valuation aimedAt(Aim other) {
        return this;
    }

    @Override
    public List<Valuation> aims(double pessimisticMargin) {
        return List.of(this);
    }

    @Override
    public double value(double[] nonDetection) {
        return -span * goal.lossAt(nonDetection);
    }

    @Override
    public double ignoredBelow(int target) {
        return attacker(target).breakEven();
    }

    @Override
    public OptionalDouble urgency(int target, double nonDetection) {
        return single ? OptionalDouble.of(attacker(target).expected(nonDetection)) : OptionalDouble.empty();
    }

    @Override
    public List<Region> regions() {
        return List.of(Region.of(goal.cost.length, targets, target -> Region.Fate.ATTACKED));
    }

    @Override
    public Region regionOf(double[] nonDetection) {
        return regions().get(0);
    }

    /** The regrets are proven from the routes' multipliers alone, so the bound may lean on nothing else. */
    @Override
    public Region narrow(Region region, double[] lowest, double[] highest) {
        return region;
    }

    @Override
    public Goal goal(Region region) {
        return goal;
    }
}
