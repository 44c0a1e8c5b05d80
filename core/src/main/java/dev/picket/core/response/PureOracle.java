package dev.picket.core.response;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.graph.ShortestRoutes;
import java.util.stream.IntStream;

/** The intruder's exact response to a placement that it sees: one shortest-path search from each origin. Not thread-safe. */
public final class PureOracle {
    private final CoreGame game;
    private final ShortestRoutes search;
    private final double[] weight;

    public PureOracle(CoreGame game) {
        this.game = game;
        search = new ShortestRoutes(game.graph);
        weight = game.graph.newWeights();
    }

    /** Returns a best route to every target, valued by the product along it. */
    public BestRoutes bestRoutes(Placement placement) {
        // Finite weights leave a route even to a target that perfect sensors cut off.
        for (int action : placement.actions) {
            weight[game.siteOf[action]] = Math.min(game.weight[action], Tolerances.OPAQUE);
        }
        search.search(weight);
        for (int action : placement.actions) {
            weight[game.siteOf[action]] = 0;
        }
        return BestRoutes.against(
                game,
                Mixture.of(placement),
                IntStream.range(0, game.targetCount).mapToObj(search::routeTo).toList());
    }
}
