package dev.picket.ground;

import dev.picket.model.Attack;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Weighted;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plan with its routes as edges, so that they can be followed step by step.
 *
 * @param scenario for open ground, one whose network has just the plan's routes
 * @param weakest for open ground, the best route to each target that the plan lists one for
 */
public record Traced(Scenario scenario, Attack attack, List<Route> weakest) {
    /**
     * Traces a plan. That of a network stays as it is.
     *
     * @throws InvalidInputException if a route of open ground is missing or blocked
     */
    public static Traced of(Scenario scenario, Plan plan) {
        if (scenario.ground().isEmpty()) {
            return new Traced(scenario, plan.attack(), List.of());
        }
        List<Weighted<Walk>> attack = attackOf(scenario, plan);
        List<Walk> weakest = weakestOf(scenario, plan);
        WalkNetwork network = WalkNetwork.forValuing(
                scenario,
                plan.defence(),
                Stream.concat(attack.stream().map(Weighted::value), weakest.stream()),
                List.of());
        return new Traced(
                network.scenario,
                network.attackOn(attack),
                weakest.stream().map(network::routeOf).toList());
    }

    public static List<Weighted<Walk>> attackOf(Scenario ground, Plan plan) {
        List<Weighted<Route>> routes = plan.attack().routes();
        if (routes.size() != plan.attackTrails().size()) {
            throw new InvalidInputException(
                    "attack",
                    "has a route with no \"path\", which one on open ground needs; solve again, or evaluate the defence alone");
        }
        return IntStream.range(0, routes.size())
                .mapToObj(i -> new Weighted<>(
                        routes.get(i).probability(),
                        Walk.of(ground, plan.attackTrails().get(i))))
                .toList();
    }

    public static List<Walk> weakestOf(Scenario ground, Plan plan) {
        return plan.weakestTrails().stream()
                .map(trail -> Walk.of(ground, trail))
                .toList();
    }
}
