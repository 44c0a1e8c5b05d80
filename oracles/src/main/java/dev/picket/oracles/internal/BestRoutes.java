package dev.picket.oracles.internal;

import dev.picket.model.Attack;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.TieBreaking;
import dev.picket.model.Utilities;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.Mixture;
import dev.picket.oracles.Response;
import java.util.ArrayList;
import java.util.List;

/** The attacker's best route to each target, with its non-detection probability. */
public final class BestRoutes {
    public final List<FlatRoute> routes;
    public final double[] nonDetection;

    public BestRoutes(List<FlatRoute> routes, double[] nonDetection) {
        this.routes = routes;
        this.nonDetection = nonDetection;
    }

    /** Values routes that are known to be the best against a mixture. */
    public static BestRoutes against(FlatGame game, Mixture mixture, List<FlatRoute> routes) {
        return new BestRoutes(
                routes,
                routes.stream()
                        .mapToDouble(route -> mixture.nonDetection(game, route))
                        .toArray());
    }

    /** Returns the attacker's choice among these routes. */
    public Response respond(FlatGame game, TieBreaking tie) {
        List<Route> taken = new ArrayList<>();
        double defender = 0;
        double attacker = 0;
        for (int target : new TargetChoice(game, tie).attacked(nonDetection)) {
            taken.add(game.toRoute(routes.get(target)));
            defender += game.defender(target).expected(nonDetection[target]);
            attacker += game.attacker(target).expected(nonDetection[target]);
        }
        return new Response(
                Attack.of(taken),
                new Utilities(defender, attacker),
                routes.stream().map(game::toRoute).toList(),
                game.detectionByTarget(nonDetection));
    }

    /** Starts the Stackelberg plan in which the attacker answers the defence with these routes. */
    public Plan.Builder toPlan(FlatGame game, Game kind, String method, Defence defence, TieBreaking tie) {
        Response response = respond(game, tie);
        return Plan.builder(kind, method, defence, response.attack(), response.utilities())
                .tieBreaking(tie)
                .detection(response.detection());
    }
}
