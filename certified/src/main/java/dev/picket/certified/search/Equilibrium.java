package dev.picket.certified.search;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.objective.NashAttack;
import dev.picket.core.objective.TargetChoice;
import dev.picket.core.response.BestRoutes;
import dev.picket.model.Certificate;
import dev.picket.model.TieBreaking;
import dev.picket.model.Utilities;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * An attack for a Nash plan, the payoffs against it, and both players' proven regrets.
 *
 * @param scale takes the duals to the defender's stakes in the attack
 */
public record Equilibrium(RouteWeights attack, Utilities utilities, Certificate.Nash certificate, double scale) {
    /** Multipliers on routes, with the least that the weighted routes can come to under any placement. */
    public record Duals(RouteWeights routes, double least) {
        static final Duals NONE = new Duals(new RouteWeights(), 0);
    }

    /** Takes the attack from the duals, unless a best response or no attack at all proves clearly more. */
    public static Equilibrium of(CoreGame game, Mixture defence, BestRoutes response, Duals duals, double targetGap) {
        Function<RouteWeights, Equilibrium> against = attack -> withRegrets(game, defence, response, duals, attack);
        // Topping a target up spares the intruder a regret, but the duals prove nothing about the added route.
        IntPredicate paysToTopUp =
                target -> game.attacker(target).expected(response.nonDetection[target]) / game.scenario.attackerSpan()
                        > game.defender(target).span() * response.nonDetection[target] / game.scenario.defenderSpan();
        Equilibrium priced = Stream.of(target -> true, paysToTopUp)
                .map(mayTopUp -> against.apply(
                        NashAttack.fromDuals(game, duals.routes, response.routes, response.nonDetection, mayTopUp)))
                .min(Comparator.comparingDouble(Equilibrium::gap))
                .orElseThrow();
        Equilibrium simple = Stream.of(new RouteWeights(), response.attack(game, TieBreaking.STRONG))
                .map(against)
                .min(Comparator.comparingDouble(Equilibrium::gap))
                .orElseThrow();
        // "No attack" can have the smaller regrets and still say little about the equilibrium.
        return simple.gap() < priced.gap() / 2 || (simple.gap() <= targetGap && priced.gap() > targetGap)
                ? simple
                : priced;
    }

    public double gap() {
        return certificate.gap();
    }

    /** Bounds the defender's regret by comparing the attack's stakes with the duals, route by route. */
    private static Equilibrium withRegrets(
            CoreGame game, Mixture defence, BestRoutes response, Duals duals, RouteWeights attack) {
        RouteWeights stakes = attack.scaled(target -> game.defender(target).span());
        double dualMass = duals.routes.sum(route -> 1);
        double scale = NashAttack.scale(game, stakes.sum(route -> 1), dualMass);
        RouteWeights uncovered = duals.routes.scaled(target -> scale);
        stakes.forEach((route, stake) -> uncovered.add(route, -stake));
        double least = scale * (duals.least - Tolerances.SAFETY * dualMass)
                - Arrays.stream(uncovered.masses()).filter(excess -> excess > 0).sum();
        Utilities utilities = attack.utilities(game, defence);
        double ifAllDetected = attack.sum(route -> game.defender(route.target).detected());
        return new Equilibrium(
                attack,
                utilities,
                Certificate.Nash.of(
                        game.scenario,
                        ifAllDetected - Math.max(0, least) - utilities.defender(),
                        new TargetChoice(game.scenario, TieBreaking.STRONG).attackerValue(response.nonDetection)
                                - utilities.attacker()),
                scale);
    }
}
