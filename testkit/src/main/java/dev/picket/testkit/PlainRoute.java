package dev.picket.testkit;

import dev.picket.model.Configuration;
import dev.picket.model.Edge;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A whole route, to which the definitions of a real site are applied one step at a time. */
public record PlainRoute(Scenario scenario, Target target, List<String> nodes, List<Edge> edges) {
    /** Lists every simple path from one of the target's sources to one of its nodes, also those that pass another on the way. */
    public static List<PlainRoute> all(Scenario scenario, Target target) {
        List<PlainRoute> found = new ArrayList<>();
        scenario.sourcesOf(target)
                .forEach(source -> new PlainRoute(scenario, target, List.of(source), List.of()).extend(found));
        return found;
    }

    private void extend(List<PlainRoute> found) {
        String at = nodes.get(nodes.size() - 1);
        if (scenario.nodesOf(target).contains(at)) {
            found.add(this);
        }
        if (nodes.containsAll(scenario.nodesOf(target))) {
            return;
        }
        for (Edge edge : scenario.network().edges()) {
            String next =
                    edge.from().equals(at) ? edge.to() : edge.to().equals(at) && !edge.oneWay() ? edge.from() : at;
            if (!nodes.contains(next)) {
                new PlainRoute(scenario, target, BruteForce.plus(nodes, next), BruteForce.plus(edges, edge))
                        .extend(found);
            }
        }
    }

    public Route toRoute() {
        return new Route(target.id(), edges.stream().map(Edge::id).toList());
    }

    /** Returns the chance of not being stopped, where each site's sensor has a share of its stated detection. */
    public double nonDetection(Configuration configuration, ToDoubleFunction<String> strength) {
        ToDoubleFunction<String> past = passing(scenario, configuration, strength);
        double success = 1;
        double remaining = 0;
        for (int i = edges.size(); i >= 0; i--) {
            double step = past.applyAsDouble("node:" + nodes.get(i));
            if (i < edges.size()) {
                remaining += edges.get(i).time();
                step *= (1 - edges.get(i).baseDetection())
                        * past.applyAsDouble(edges.get(i).id());
            }
            success = step * success + (1 - step) * (1 - stopping(scenario, target, remaining));
        }
        return success;
    }

    /** Returns, by edge or junction, the chance of passing all the sensors that watch it. */
    static ToDoubleFunction<String> passing(
            Scenario scenario, Configuration configuration, ToDoubleFunction<String> strength) {
        Map<String, Double> past = new HashMap<>();
        Stream.of(scenario.installed(), configuration.sensors())
                .forEach(sensors -> sensors.forEach((site, sensor) -> {
                    double miss = 1
                            - strength.applyAsDouble(site)
                                    * scenario.sensorOn(site, sensor).detection();
                    scenario.postAt(site)
                            .map(post -> post.watches(sensor))
                            .orElse(Map.of(site, 1.0))
                            .forEach((place, exposure) -> past.merge(place, Math.pow(miss, exposure), (a, b) -> a * b));
                }));
        return place -> past.getOrDefault(place, 1.0);
    }

    /** Returns the chance that a detection stops the intruder. The normal distribution comes from its Taylor series. */
    static double stopping(Scenario scenario, Target target, double remaining) {
        double mean = scenario.responseTimeOf(target);
        double spread = scenario.responseSpreadOf(target);
        if (spread == 0) {
            return remaining >= mean * (1 - 1e-9) ? scenario.communicationOf(target) : 0;
        }
        double z = Math.max(-8, Math.min(8, (remaining - mean) / spread));
        double sum = 0;
        double term = z;
        for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
            sum += term;
            term *= z * z / odd;
        }
        return scenario.communicationOf(target) * (0.5 + sum * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI));
    }
}
