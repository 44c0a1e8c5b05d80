package dev.picket.ground;

import dev.picket.model.AttackMode;
import dev.picket.model.Game;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.TieBreaking;
import java.util.function.UnaryOperator;

/**
 * The payoffs for which a ground's known routes are planned. More routes only raise a target's chance, so a bound on some of
 * them holds for the ground if a higher chance is never better for the defender. A lure and a single attack break that, and
 * are bounded by a game in which it holds.
 */
public final class Stakes {
    private final Scenario scenario;
    private final boolean isMonotone;

    public Stakes(Scenario scenario, Game game) {
        this.scenario = scenario;
        isMonotone = game == Game.NASH || scenario.uncertainty().isPresent();
    }

    /** Returns what an attack that only just pays is worth to the defender, if anything. */
    private static double lure(Target target) {
        return Math.max(0, target.defender().expected(target.attacker().breakEven()));
    }

    /** Returns the game to bound: a deterred lure is worth as much as one that is just attacked, and under a single attack the defender minimises the intruder's gain. */
    public Scenario bounding(Scenario flat) {
        return isMonotone
                ? flat
                : with(
                        flat,
                        target -> new Target(
                                target.id(),
                                scenario.attackMode() == AttackMode.SINGLE
                                        ? new Payoff(
                                                -target.attacker().detected(),
                                                -target.attacker().undetected())
                                        : new Payoff(
                                                target.defender().detected() - lure(target),
                                                target.defender().undetected() - lure(target)),
                                target.attacker()));
    }

    /** Returns the most that a plan is worth on the ground if it has at most some value in the game to bound. */
    public double onGround(double value) {
        if (isMonotone || scenario.attackMode() == AttackMode.MULTI) {
            return value
                    + (isMonotone
                            ? 0
                            : scenario.targets().stream()
                                    .mapToDouble(Stakes::lure)
                                    .sum());
        }
        double gain = -value - 2 * TieBreaking.TOLERANCE * scenario.attackerSpan();
        return scenario.targets().stream()
                .filter(target -> target.attacker().undetected() >= gain)
                .mapToDouble(target -> target.defender()
                        .expected(target.attacker().breakEven()
                                + gain / target.attacker().span()))
                .reduce(gain <= 0 ? 0 : Double.NEGATIVE_INFINITY, Math::max);
    }

    /** Returns the true game with each target harder to deter by a chance, since a route that is not yet known would undo a bare deterrence. */
    public Scenario aiming(Scenario flat, double allowance) {
        return with(flat, target -> {
            double shift = lure(target) > 0
                    ? 0
                    : Math.min(allowance, target.attacker().breakEven() / 2)
                            * target.attacker().span();
            return new Target(
                    target.id(),
                    target.defender(),
                    new Payoff(
                            target.attacker().detected() + shift,
                            target.attacker().undetected() + shift));
        });
    }

    private static Scenario with(Scenario flat, UnaryOperator<Target> change) {
        return flat.toBuilder()
                .targets(flat.targets().stream().map(change).toList())
                .build();
    }
}
