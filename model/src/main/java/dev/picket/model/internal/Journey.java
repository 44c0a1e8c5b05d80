package dev.picket.model.internal;

import dev.picket.model.Edge;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Limits;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A route followed step by step on the scenario itself, by the definitions. It knows nothing of the compiled game. */
public record Journey(List<Step> steps) {
    private static final String WRONG_WAY = "\" the wrong way";

    /** Returns whether a route was refused for going against a one-way edge. */
    public static boolean isWrongWay(InvalidInputException refusal) {
        return refusal.problems().get(0).message().endsWith(WRONG_WAY);
    }

    /**
     * Passing one edge, or one node that can hold a sensor.
     *
     * @param node where the step starts
     * @param edge null for a node
     * @param remaining how long the rest of the route takes from the start of the step
     * @param stopping the chance that a detection here stops the intruder
     */
    public record Step(String site, String node, @Nullable Edge edge, double remaining, double stopping) {}

    /** Returns whether this much time is enough for a response. */
    public static boolean isInTime(double remaining, double responseTime) {
        return responseTime == 0 || remaining >= responseTime * (1 - Limits.TOLERANCE);
    }

    /**
     * Follows a route.
     *
     * @throws InvalidInputException unless it is a simple path from one of its target's sources, along the permitted directions
     */
    public static Journey of(Scenario scenario, Route route) {
        Target target = scenario.target(route.target());
        List<Edge> edges = route.edges().stream().map(scenario.network()::edge).toList();
        List<String> ends = edges.isEmpty()
                ? List.of()
                : scenario.nodesOf(target).stream()
                        .filter(List.of(
                                edges.get(edges.size() - 1).from(),
                                edges.get(edges.size() - 1).to())::contains)
                        .toList();
        try {
            return backFrom(ends.isEmpty() ? scenario.nodesOf(target).get(0) : ends.get(0), scenario, target, edges);
        } catch (InvalidInputException e) {
            if (ends.size() < 2) {
                throw e;
            }
            return backFrom(ends.get(1), scenario, target, edges);
        }
    }

    private static Journey backFrom(String end, Scenario scenario, Target target, List<Edge> edges) {
        String place = "the route to \"" + target.id() + "\"";
        Interruption response = Interruption.of(scenario, target);
        ArrayDeque<Step> steps = new ArrayDeque<>();
        Set<String> visited = new HashSet<>(List.of(end));
        String at = end;
        double remaining = 0;
        for (int i = edges.size(); i >= 0; i--) {
            if (i < edges.size()) {
                Edge edge = edges.get(i);
                boolean joins = edge.from().equals(at) || edge.to().equals(at);
                at = edge.to().equals(at) ? edge.from() : edge.to();
                if (!joins || !visited.add(at)) {
                    throw new InvalidInputException(
                            place,
                            (joins ? "revisits a node" : "breaks") + " at edge \"" + edge.id()
                                    + "\"; list a simple path, from the source to the target");
                }
                if (edge.oneWay() && !edge.from().equals(at)) {
                    throw new InvalidInputException(place, "takes the one-way edge \"" + edge.id() + WRONG_WAY);
                }
                remaining += edge.time();
                steps.push(new Step(edge.id(), at, edge, remaining, response.chance(remaining)));
            }
            if (scenario.junctionAt("node:" + at).isPresent()) {
                steps.push(new Step("node:" + at, at, null, remaining, response.chance(remaining)));
            }
        }
        if (!scenario.sourcesOf(target).contains(at)) {
            throw new InvalidInputException(place, "starts at \"" + at + "\"; start it at a source");
        }
        return new Journey(List.copyOf(steps));
    }
}
