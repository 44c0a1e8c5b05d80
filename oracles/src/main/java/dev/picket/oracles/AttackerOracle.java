package dev.picket.oracles;

import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.Mixture;
import dev.picket.oracles.internal.MixedOracle;
import dev.picket.oracles.internal.PureOracle;
import java.util.Optional;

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

    /**
     * Answers a randomised defence whose odds the attacker knows. This is NP-hard, and quick for a few hundred
     * configurations on a real network. Returns empty if the search could not finish.
     */
    public Optional<Response> respond(Defence defence, TieBreaking tie, Deadline deadline) {
        return new MixedOracle(game, Mixture.of(game, defence))
                .bestRoutes(deadline)
                .map(routes -> routes.respond(game, tie));
    }
}
