package dev.picket.oracles;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.MixedOracle;
import dev.picket.core.response.PureOracle;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import java.util.Optional;

/** Exact best responses of the attacker in one scenario. Not thread-safe. */
public final class AttackerOracle {
    private final CoreGame game;
    private final PureOracle pure;

    public AttackerOracle(Scenario scenario) {
        game = CoreGame.forValuing(scenario);
        pure = new PureOracle(game);
    }

    /**
     * Answers a configuration that the attacker sees, feasible or not. The best route is a shortest path under the
     * weights -log(1 - p), so this takes one run of Dijkstra's algorithm.
     */
    public Response respond(Configuration configuration, TieBreaking tie) {
        Placement placement = game.toPlacement(configuration);
        return toResponse(pure.bestRoutes(placement), Mixture.of(placement), tie);
    }

    /**
     * Answers a randomised defence whose odds the attacker knows. This is NP-hard, and quick for a few hundred
     * configurations on a real network. Returns empty if the search could not finish.
     */
    public Optional<Response> respond(Defence defence, TieBreaking tie, Deadline deadline) {
        Mixture mixture = Mixture.of(game, defence);
        return MixedOracle.of(game, mixture).bestRoutes(deadline).map(routes -> toResponse(routes, mixture, tie));
    }

    private Response toResponse(BestRoutes best, Mixture defence, TieBreaking tie) {
        RouteWeights attack = best.attack(game, tie);
        return new Response(
                attack.toAttack(game),
                attack.utilities(game, defence),
                best.routes.stream().map(game::toRoute).toList(),
                game.detectionByTarget(best.nonDetection));
    }
}
