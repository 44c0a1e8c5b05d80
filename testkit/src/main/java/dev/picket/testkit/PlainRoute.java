package dev.picket.testkit;

import dev.picket.model.Configuration;
import dev.picket.model.Edge;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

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

    /** Returns the chance of not being detected in time, where each site's sensor has a share of its stated detection. */
    public double nonDetection(Configuration configuration, ToDoubleFunction<String> strength) {
        ToDoubleFunction<String> past = site -> {
            String sensor = configuration
                    .sensors()
                    .getOrDefault(site, scenario.installed().get(site));
            return sensor == null
                    ? 1
                    : 1
                            - strength.applyAsDouble(site)
                                    * scenario.sensorOn(site, sensor).detection();
        };
        double unseen = 1;
        double remaining = 0;
        for (int i = edges.size(); i >= 0; i--) {
            double step = past.applyAsDouble("node:" + nodes.get(i));
            if (i < edges.size()) {
                remaining += edges.get(i).time();
                step *= (1 - edges.get(i).baseDetection())
                        * past.applyAsDouble(edges.get(i).id());
            }
            unseen *= remaining >= scenario.responseTimeOf(target) * (1 - 1e-9) ? step : 1;
        }
        return unseen;
    }
}
