package dev.picket.oracles.internal;

import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.RouteWeights;
import java.util.Arrays;

/** Turns the route duals of the rescaled zero-sum game into the attacker's probabilities in the real game. */
public final class NashAttack {
    private NashAttack() {}

    /**
     * Returns probabilities in proportion to dual / Δ<sub>D</sub>, which undoes the rescaling.
     *
     * @param duals in shares of the defender's span under multi attacks, and in any unit under single ones
     */
    public static RouteWeights fromDuals(FlatGame game, RouteWeights duals, BestRoutes best) {
        double span = game.scenario.defenderSpan();
        RouteWeights raw = duals.scaled(target -> span / game.defender(target).span());
        double[] mass = raw.byTarget(game.targetCount);
        if (game.single) {
            double total = Arrays.stream(mass).sum();
            double gain = new TargetChoice(game, TieBreaking.STRONG).attackerValue(best.nonDetection);
            return total > 0 && gain > 1e-9 * game.scenario.attackerSpan()
                    ? raw.scaled(target -> 1 / total)
                    : new RouteWeights();
        }
        // The duals of a target that is worth little to the defender are mostly round-off, so the sums are put right.
        boolean[] worthwhile = new boolean[game.targetCount];
        for (int target = 0; target < mass.length; target++) {
            worthwhile[target] =
                    best.nonDetection[target] > game.attacker(target).breakEven() + TieBreaking.TOLERANCE;
        }
        RouteWeights attack =
                raw.scaled(target -> mass[target] > (worthwhile[target] ? 1 - 1e-9 : 1) ? 1 / mass[target] : 1);
        for (int target = 0; target < mass.length; target++) {
            if (worthwhile[target] && mass[target] <= 1 - 1e-9) {
                attack.add(best.routes.get(target), 1 - mass[target]);
            }
        }
        return attack;
    }
}
