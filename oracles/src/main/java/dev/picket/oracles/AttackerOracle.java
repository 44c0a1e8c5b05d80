package dev.picket.oracles;

import dev.picket.model.Configuration;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.oracles.internal.PureOracle;

/** Exact best responses of the attacker in one scenario. Not thread-safe. */
public final class AttackerOracle {
    private final FlatGame game;
    private final PureOracle pure;

    public AttackerOracle(Scenario scenario) {
        game = new FlatGame(scenario);
        pure = new PureOracle(game);
    }

    /**
     * Answers a configuration that the attacker sees, feasible or not. The best route is a shortest path under the
     * weights -log(1 - p), so this takes one run of Dijkstra's algorithm.
     */
    public Response respond(Configuration configuration, TieBreaking tie) {
        return pure.bestRoutes(game.toPlacement(configuration)).respond(game, tie);
    }
}
