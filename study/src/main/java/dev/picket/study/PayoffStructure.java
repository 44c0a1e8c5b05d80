package dev.picket.study;

import dev.picket.model.AttackMode;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import java.util.EnumSet;
import java.util.Set;

/** A special form of a scenario's payoffs, under which more of the paper's relations hold. */
public enum PayoffStructure {
    /** The attacker takes at most one route. */
    SINGLE_ROUTE,
    /** The ratio (λ) of the defender's stake to the attacker's is the same at every target. */
    COMMON_RATIO,
    /** The defender's payoffs are -λ times the attacker's. */
    WEIGHTED_ZERO_SUM;

    private static final double TOLERANCE = 1e-9;

    /** Returns the forms that a scenario has. */
    public static Set<PayoffStructure> of(Scenario scenario) {
        Set<PayoffStructure> found = EnumSet.noneOf(PayoffStructure.class);
        double ratio = ratio(scenario);
        if (scenario.attackMode() == AttackMode.SINGLE || scenario.targets().size() == 1) {
            found.add(SINGLE_ROUTE);
        }
        if (scenario.targets().stream()
                .allMatch(target -> Math.abs(target.defender().span()
                                - ratio * target.attacker().span())
                        <= TOLERANCE * target.defender().span())) {
            found.add(COMMON_RATIO);
            if (scenario.targets().stream()
                    .allMatch(target -> Math.abs(constant(target, ratio))
                            <= TOLERANCE * target.defender().span())) {
                found.add(WEIGHTED_ZERO_SUM);
            }
        }
        return found;
    }

    static double ratio(Scenario scenario) {
        return scenario.targets().get(0).defender().span()
                / scenario.targets().get(0).attacker().span();
    }

    /** Returns c<sub>t</sub>, the part of the defender's payoff that no sensor changes. */
    static double constant(Target target, double ratio) {
        return target.defender().undetected() + ratio * target.attacker().undetected();
    }
}
