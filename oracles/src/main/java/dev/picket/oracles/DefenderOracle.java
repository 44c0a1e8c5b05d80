package dev.picket.oracles;

import dev.picket.model.Attack;
import dev.picket.model.Deadline;
import dev.picket.model.Scenario;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.Placement;
import dev.picket.model.internal.RouteWeights;
import dev.picket.oracles.internal.DefenderBranching;
import dev.picket.oracles.internal.DefenderLocalSearch;
import java.util.SplittableRandom;

/** The defender's exact best response to a mixed attack. This is NP-hard, so it works by branch and bound. */
public final class DefenderOracle {
    private static final int WARM_UP_MOVES = 300;

    private final FlatGame game;

    public DefenderOracle(Scenario scenario) {
        game = new FlatGame(scenario);
    }

    /** Returns the best configuration found by the deadline, with a bound that holds however early that is. */
    public DefenderResponse respond(Attack attack, Deadline deadline) {
        RouteWeights probabilities = new RouteWeights();
        attack.routes().forEach(route -> probabilities.add(game.toFlatRoute(route.value()), route.probability()));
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
