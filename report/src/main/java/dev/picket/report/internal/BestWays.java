package dev.picket.report.internal;

import dev.picket.ground.Glimpse;
import dev.picket.ground.Traced;
import dev.picket.model.Deadline;
import dev.picket.model.Plan;
import dev.picket.model.Position;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Trail;
import dev.picket.model.Weighted;
import dev.picket.oracles.AttackerOracle;
import dev.picket.oracles.Response;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The intruder's best route to each target.
 *
 * @param scenario the one whose edges the routes take. For open ground, its network has just the plan's routes
 * @param routes by target; one has no edges if none is known
 * @param trails for open ground, each route's points by the id of its target
 */
public record BestWays(Scenario scenario, List<Route> routes, Map<String, List<Position>> trails) {
    private static final Duration RESPONSE_TIME = Duration.ofSeconds(10);

    /** Returns the exact best routes or, on open ground and if that takes too long, those that the plan lists. */
    public static BestWays of(Scenario scenario, Plan plan) {
        return of(scenario, plan, () -> new AttackerOracle(scenario));
    }

    /** Takes an oracle that is kept for the scenario, which only a network needs. */
    public static BestWays of(Scenario scenario, Plan plan, Supplier<AttackerOracle> intruder) {
        if (scenario.ground().isPresent()) {
            Traced traced = Traced.of(scenario, plan);
            return new BestWays(
                    traced.scenario(),
                    firstToEach(scenario, traced.weakest()),
                    pointsOf(plan.weakestTrails().stream()));
        }
        return new BestWays(
                scenario,
                intruder.get()
                        .respond(plan.defence(), plan.tieBreaking(), Deadline.after(RESPONSE_TIME))
                        .map(Response::bestRoutes)
                        .orElseGet(() -> firstToEach(
                                scenario,
                                plan.attack().routes().stream()
                                        .map(Weighted::value)
                                        .toList())),
                Map.of());
    }

    public static BestWays of(Scenario scenario, Glimpse glimpse) {
        return new BestWays(
                glimpse.network().scenario,
                glimpse.walks().stream().map(glimpse.network()::routeOf).toList(),
                pointsOf(glimpse.walks().stream().map(walk -> walk.toTrail(scenario))));
    }

    private static Map<String, List<Position>> pointsOf(Stream<Trail> trails) {
        return trails.collect(Collectors.toMap(
                Trail::target,
                trail -> trail.points().stream().map(Trail.Waypoint::at).toList(),
                (first, later) -> first));
    }

    public static BestWays unknown(Scenario scenario) {
        return new BestWays(scenario, firstToEach(scenario, List.of()), Map.of());
    }

    private static List<Route> firstToEach(Scenario scenario, List<Route> routes) {
        return scenario.targets().stream()
                .map(target -> routes.stream()
                        .filter(route -> route.target().equals(target.id()))
                        .findFirst()
                        .orElse(new Route(target.id(), List.of())))
                .toList();
    }

    /** Returns a route's lines: its trail with each point converted, or else those of its edges. */
    public List<List<Position>> linesOf(
            Route route, UnaryOperator<Position> convert, Function<String, List<Position>> lineOfEdge) {
        List<Position> trail = trails.get(route.target());
        return trail == null
                ? route.edges().stream().map(lineOfEdge).toList()
                : List.of(trail.stream().map(convert).toList());
    }
}
