package dev.picket.ground;

import dev.picket.model.Edge;
import dev.picket.model.Node;
import dev.picket.model.Post;
import dev.picket.model.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects a network that stands for some of a ground's routes, with what each sensor sees of it, and makes the scenario on that. */
final class FlatScenario {
    /** A post that sees none of the routes watches this loop, since it must watch something. No route can take a loop. */
    static final String NOWHERE = "nowhere";

    static final Edge LOOP = Edge.of(NOWHERE, NOWHERE, NOWHERE).withSensors(Map.of());

    /** A smaller exposure is round-off where a view only touches a route. */
    private static final double LEAST_EXPOSURE = 1e-12;

    final List<Node> nodes;
    private final List<Edge> edges = new ArrayList<>(List.of(LOOP));
    private final Scenario scenario;
    private final Map<Map.Entry<String, String>, Map<String, Double>> views = new HashMap<>();

    FlatScenario(Scenario scenario) {
        this.scenario = scenario;
        nodes = new ArrayList<>(scenario.network().nodes());
    }

    /** Adds an edge that holds no sensor itself, with the weight of its base detection. */
    void add(Edge edge, double standing) {
        edges.add(edge.withSensors(Map.of()).withBaseDetection(Math.min(Math.nextDown(1.0), -Math.expm1(-standing))));
    }

    void expose(Watch.Unit unit, String edge, double exposure) {
        if (exposure > LEAST_EXPOSURE) {
            views.computeIfAbsent(Map.entry(unit.site(), unit.sensor()), key -> new LinkedHashMap<>())
                    .put(edge, exposure);
        }
    }

    Scenario build() {
        List<Post> posts = new ArrayList<>();
        for (Post blind : scenario.posts()) {
            Post post = blind;
            for (String sensor : blind.sensors().orElseThrow().keySet()) {
                Map<String, Double> view = views.get(Map.entry(blind.site(), sensor));
                post = view == null ? post : post.withWatches(sensor, view);
            }
            posts.add(post);
        }
        return scenario.toBuilder()
                .ground(null)
                .network(scenario.network().withContents(nodes, edges))
                .posts(posts)
                .build();
    }
}
