package dev.picket.core.objective;

import dev.picket.model.Scenario;
import java.util.stream.IntStream;

/**
 * The guarantee under multi attacks. A target is worth 0 while it is safe or the defender's payoff is positive, and that
 * payoff beyond. This is the shape of a costly target with a later flip, so it has the same goals, and none is a lure.
 */
final class SummedGuarantee extends SeparateAttacks {
    private final double deterrence;
    private final double[] harmlessUpTo;

    SummedGuarantee(Scenario scenario, Aim aim, double deterrence) {
        super(scenario, aim);
        this.deterrence = deterrence;
        harmlessUpTo = IntStream.range(0, targets)
                .mapToDouble(target -> Math.max(
                        attacker(target).breakEven() - deterrence + aim.tolerance(),
                        defender(target).breakEven()))
                .toArray();
    }

    @Override
    SummedGuarantee aimedAt(Aim other) {
        return new SummedGuarantee(scenario, other, deterrence);
    }

    double worth(int target, double nonDetection) {
        return nonDetection <= harmlessUpTo[target]
                ? 0
                : Math.min(0, defender(target).expected(nonDetection));
    }

    @Override
    public double value(double[] nonDetection) {
        double sum = 0;
        for (int target = 0; target < targets; target++) {
            sum += worth(target, nonDetection[target]);
        }
        return sum;
    }

    @Override
    public double ignoredBelow(int target) {
        return harmlessUpTo[target];
    }

    @Override
    public double ceiling(double[] lowest, double[] highest) {
        return value(lowest);
    }

    @Override
    public boolean isLure(int target) {
        return false;
    }

    @Override
    double deterredUpTo(int target) {
        return harmlessUpTo[target];
    }

    @Override
    double signChangeAllowance(int target) {
        return 0;
    }
}
