package dev.picket.core.objective;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.graph.CoreRoute;
import dev.picket.model.AttackMode;
import dev.picket.model.TieBreaking;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Turns the route duals of the rescaled zero-sum game into the attacker's probabilities in the real game. */
public final class NashAttack {
    private NashAttack() {}

    /**
     * Returns probabilities in proportion to dual / Δ<sub>D</sub>, which undoes the rescaling.
     *
     * @param duals in shares of the defender's span under multi attacks, and in any unit under single ones
     */
    public static RouteWeights fromDuals(
            CoreGame game, RouteWeights duals, List<CoreRoute> bestRoutes, double[] nonDetection) {
        return fromDuals(game, duals, bestRoutes, nonDetection, target -> true);
    }

    /** The same, but a target that is worth attacking is made certain by its best route only if it {@code mayTopUp}. */
    public static RouteWeights fromDuals(
            CoreGame game,
            RouteWeights duals,
            List<CoreRoute> bestRoutes,
            double[] nonDetection,
            IntPredicate mayTopUp) {
        double span = game.scenario.defenderSpan();
        RouteWeights raw = duals.scaled(target -> span / game.defender(target).span());
        double[] mass = raw.byTarget(game.targetCount);
        if (isSingle(game)) {
            double total = Arrays.stream(mass).sum();
            double gain = new TargetChoice(game.scenario, TieBreaking.STRONG).attackerValue(nonDetection);
            return total > 0 && gain > Tolerances.VIOLATION * game.scenario.attackerSpan()
                    ? raw.scaled(target -> 1 / total)
                    : new RouteWeights();
        }
        // The duals of a target that is worth little to the defender are mostly round-off, so the sums are put right.
        boolean[] worthwhile = new boolean[game.targetCount];
        for (int target = 0; target < mass.length; target++) {
            worthwhile[target] = nonDetection[target] > game.attacker(target).breakEven() + TieBreaking.TOLERANCE;
        }
        RouteWeights attack = raw.scaled(
                target -> mass[target] > (worthwhile[target] ? 1 - Tolerances.VIOLATION : 1) ? 1 / mass[target] : 1);
        for (int target = 0; target < mass.length; target++) {
            if (worthwhile[target] && mayTopUp.test(target) && mass[target] <= 1 - Tolerances.VIOLATION) {
                attack.add(bestRoutes.get(target), 1 - mass[target]);
            }
        }
        return attack;
    }

    /** Returns the factor that takes the duals to the defender's stakes in the attack that was made of them. */
    public static double scale(CoreGame game, double stakes, double duals) {
        return isSingle(game) && duals > 0 ? stakes / duals : game.scenario.defenderSpan();
    }

    private static boolean isSingle(CoreGame game) {
        return game.scenario.attackMode() == AttackMode.SINGLE;
    }
}
