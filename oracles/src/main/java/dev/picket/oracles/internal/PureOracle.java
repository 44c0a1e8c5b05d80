package dev.picket.oracles.internal;

import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.Placement;
import java.util.List;
import java.util.stream.IntStream;

/** The attacker's exact response to a placement that it sees. Not thread-safe. */
public final class PureOracle {
    private final FlatGame game;
    private final ShortestRoutes search;
    private final double[] weight;

    public PureOracle(FlatGame game) {
        this.game = game;
        search = new ShortestRoutes(game.graph);
        weight = new double[game.graph.edgeCount];
    }

    /** Returns a best route to every target, valued by the product along it. */
    public BestRoutes bestRoutes(Placement placement) {
        // Finite weights leave a route even to a target that perfect sensors cut off.
        for (int action : placement.actions) {
            weight[game.edgeOf[action]] = Math.min(game.weight[action], 1e6);
        }
        search.search(weight);
        for (int action : placement.actions) {
            weight[game.edgeOf[action]] = 0;
        }
        List<FlatRoute> routes =
                IntStream.range(0, game.targetCount).mapToObj(search::routeTo).toList();
        return new BestRoutes(
                routes,
                routes.stream()
                        .mapToDouble(route -> game.nonDetection(placement, route))
                        .toArray());
    }

    /** Starts the pure plan that deploys the placement. */
    public Plan.Builder toPlan(String method, Placement placement, TieBreaking tie) {
        return bestRoutes(placement).toPlan(game, Game.PURE, method, Defence.of(game.toConfiguration(placement)), tie);
    }
}
