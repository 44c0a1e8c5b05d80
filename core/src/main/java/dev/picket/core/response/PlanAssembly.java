package dev.picket.core.response;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Attack;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.Uncertainty;
import dev.picket.model.internal.Journey;
import dev.picket.model.internal.Watchfulness;
import java.util.Optional;

/** Maps a defence and the intruder's answer from the compiled game back to a plan, and verifies it by the definitions. */
public final class PlanAssembly {
    private PlanAssembly() {}

    /** Starts the plan that deploys a placement of a game that was compiled for the pure game. */
    public static Plan.Builder pure(CoreGame game, String method, Placement placement, TieBreaking tie) {
        return stackelberg(
                game, Game.PURE, method, Mixture.of(placement), new PureOracle(game).bestRoutes(placement), tie);
    }

    /** Starts a Stackelberg plan. Under uncertainty {@code best} gives the guarantee, and the attack is found anew for the stated numbers. */
    public static Plan.Builder stackelberg(
            CoreGame game, Game kind, String method, Mixture mixture, BestRoutes best, TieBreaking tie) {
        Scenario scenario = game.scenario;
        Defence defence = mixture.toDefence(game);
        Uncertainty uncertainty = scenario.uncertainty().orElse(null);
        if (uncertainty == null) {
            return answered(game, kind, method, defence, best, tie);
        }
        verify(game, defence, best, 1 - uncertainty.detection());
        CoreGame stated = CoreGame.forValuing(scenario, defence);
        BestRoutes response = uncertainty.detection() == 0
                ? null
                : MixedOracle.of(stated, Mixture.of(stated, defence))
                        .bestRoutes(Deadline.never())
                        .orElseThrow(
                                () -> new IllegalStateException(
                                        "the intruder's exact response to the plan does not fit in memory; use fewer configurations"));
        return (response == null
                        ? answered(game, kind, method, defence, best, tie)
                        : answered(stated, kind, method, defence, response, tie))
                .guarantee(
                        uncertainty, Valuation.guarantee(scenario, uncertainty).value(best.nonDetection));
    }

    /** Starts the plan in which the intruder answers a defence with the best of the given routes. */
    public static Plan.Builder answered(
            CoreGame game, Game kind, String method, Defence defence, BestRoutes best, TieBreaking tie) {
        verify(game, defence, best, 1);
        Attack attack = best.attack(game, tie).toAttack(game);
        return Plan.builder(kind, method, defence, attack, game.scenario.utilities(defence, attack))
                .tieBreaking(tie)
                .detection(game.detectionByTarget(best.nonDetection));
    }

    /** Adds the guarantee to a plan that did not aim at one, if the scenario has an uncertainty. */
    public static Plan withGuarantee(Scenario scenario, Plan plan, Deadline deadline) {
        Uncertainty uncertainty = scenario.uncertainty().orElse(null);
        if (uncertainty == null || plan.guarantee().isPresent()) {
            return plan;
        }
        return guarantee(scenario, uncertainty, plan.defence(), deadline)
                .map(least -> plan.toBuilder().guarantee(uncertainty, least))
                .orElseGet(() -> plan.toBuilder().note("There was no time to work out the plan's guarantee."))
                .build();
    }

    /** Returns a defence's guarantee; empty if the time ran out. */
    public static Optional<Double> guarantee(
            Scenario scenario, Uncertainty uncertainty, Defence defence, Deadline deadline) {
        CoreGame weakest = CoreGame.forValuing(scenario, defence).weakened(1 - uncertainty.detection());
        return MixedOracle.of(weakest, Mixture.of(weakest, defence))
                .nonDetection(deadline)
                .map(Valuation.guarantee(scenario, uncertainty)::value);
    }

    /** Walks each best route on the scenario itself, which must give the probability that the compiled game claims. */
    public static void verify(CoreGame game, Defence defence, BestRoutes best, double strength) {
        Watchfulness watch = new Watchfulness(game.scenario, defence, strength);
        for (CoreRoute found : best.routes) {
            Route route = game.toRoute(found);
            double walked = watch.along(Journey.of(game.scenario, route).steps());
            if (!(Math.abs(walked - best.nonDetection[found.target]) <= Tolerances.CONTRADICTION)) {
                throw new IllegalStateException("The compiled game and the scenario disagree on the route to \""
                        + route.target() + "\", so no plan is given; please report this scenario");
            }
        }
    }
}
