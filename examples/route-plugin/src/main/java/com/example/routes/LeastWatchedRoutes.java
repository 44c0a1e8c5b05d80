package com.example.routes;

import dev.picket.model.Defence;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.oracles.RouteGenerator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;

/** Proposes, from each source to each target, the route that meets the fewest sensors on average. */
public final class LeastWatchedRoutes implements RouteGenerator {
    @Override
    public String name() {
        return "least-watched";
    }

    @Override
    public String description() {
        return "the routes that meet the fewest sensors";
    }

    @Override
    public Proposer prepare(Scenario scenario) {
        Graph<String, String> graph = scenario.network().toGraph();
        return (defence, candidates, deadline) -> propose(scenario, graph, defence);
    }

    private static List<Route> propose(Scenario scenario, Graph<String, String> graph, Defence defence) {
        Map<String, Double> watched = new HashMap<>();
        for (var entry : defence.configurations()) {
            entry.value().sensors().keySet().forEach(edge -> watched.merge(edge, entry.probability(), Double::sum));
        }
        var search = new DijkstraShortestPath<>(
                new AsWeightedGraph<>(graph, edge -> watched.getOrDefault(edge, 0.0), false, false));
        List<Route> routes = new ArrayList<>();
        for (String source : scenario.sources()) {
            var paths = search.getPaths(source);
            for (var target : scenario.targets()) {
                var path = paths.getPath(target.node());
                if (path != null) {
                    routes.add(new Route(target.node(), path.getEdgeList()));
                }
            }
        }
        return routes;
    }
}
