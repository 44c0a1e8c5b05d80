package dev.picket.core.response;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.game.Subgame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.TargetChoice;
import dev.picket.model.TieBreaking;
import java.util.Arrays;
import java.util.List;

/** The attacker's best route to each target, with its non-detection probability. */
public final class BestRoutes {
    public final List<CoreRoute> routes;
    public final double[] nonDetection;

    public BestRoutes(List<CoreRoute> routes, double[] nonDetection) {
        this.routes = routes;
        this.nonDetection = nonDetection;
    }

    /** Values routes that are known to be the best against a mixture. */
    public static BestRoutes against(CoreGame game, Mixture mixture, List<CoreRoute> routes) {
        return new BestRoutes(
                routes, routes.stream().mapToDouble(mixture.against(game)).toArray());
    }

    /** Returns the intruder's choice among these routes. */
    public RouteWeights attack(CoreGame game, TieBreaking tie) {
        RouteWeights attack = new RouteWeights();
        Arrays.stream(new TargetChoice(game.scenario, tie).attacked(nonDetection))
                .forEach(target -> attack.add(routes.get(target), 1));
        return attack;
    }

    /** Returns the same response as routes of the game that a subgame was made from. */
    public BestRoutes inWhole(Subgame subgame) {
        return new BestRoutes(routes.stream().map(subgame::toWhole).toList(), nonDetection);
    }
}
