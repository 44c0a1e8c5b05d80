package dev.picket.oracles;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.response.DefenderBranching;
import dev.picket.core.response.DefenderLocalSearch;
import dev.picket.model.Attack;
import dev.picket.model.Deadline;
import dev.picket.model.Scenario;
import java.util.SplittableRandom;

/** The defender's exact best response to a mixed attack. This is NP-hard, so it works by branch and bound. */
public final class DefenderOracle {
    /** Enough for local search to hand the exact search a plan that is nearly the best. */
    private static final int WARM_UP_MOVES = 300;

    private final CoreGame game;

    public DefenderOracle(Scenario scenario) {
        game = CoreGame.of(scenario);
    }

    /** Returns the best configuration found by the deadline, with a bound that holds however early that is. */
    public DefenderResponse respond(Attack attack, Deadline deadline) {
        RouteWeights probabilities = new RouteWeights();
        attack.routes().forEach(route -> probabilities.add(game.toCoreRoute(route.value()), route.probability()));
        double span = game.scenario.defenderSpan();
        RouteWeights stakes =
                probabilities.scaled(target -> game.defender(target).span() / span);
        Placement start =
                new DefenderLocalSearch(game, stakes, new SplittableRandom(0)).improve(Placement.EMPTY, WARM_UP_MOVES);
        DefenderBranching.Result result = new DefenderBranching(game, stakes).minimise(start, Long.MAX_VALUE, deadline);
        double ifAllDetected =
                probabilities.sum(route -> game.defender(route.target).detected());
        return new DefenderResponse(
                game.toConfiguration(result.placement()),
                ifAllDetected - span * result.value(),
                ifAllDetected - span * result.lowerBound());
    }
}
