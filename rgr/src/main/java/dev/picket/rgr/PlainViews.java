package dev.picket.rgr;

import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Network;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.Threat;
import dev.picket.model.Weighted;
import dev.picket.model.internal.Adjacency;
import dev.picket.oracles.RouteGenerator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Lets a route generator that knows only nodes as targets, one set of sources and sensors on edges work on any scenario. */
final class PlainViews {
    private PlainViews() {}

    static RouteGenerator.Proposer prepare(RouteGenerator generator, Scenario scenario) {
        if (generator.knowsRealSites()
                || (scenario.junctions().isEmpty()
                        && scenario.targets().stream()
                                .allMatch(target -> scenario.threatTo(target).equals(Threat.USUAL)))) {
            return generator.prepare(scenario);
        }
        List<RouteGenerator.Proposer> parts = scenario.targets().stream()
                .collect(Collectors.groupingBy(scenario::sourcesOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(targets -> view(generator, scenario, targets))
                .toList();
        return (defence, candidates, deadline) -> {
            Defence onEdges = new Defence(defence.configurations().stream()
                    .map(entry -> new Weighted<>(entry.probability(), withoutJunctions(scenario, entry.value())))
                    .toList());
            return parts.stream()
                    .flatMap(part -> part.propose(onEdges, candidates, deadline).stream())
                    .toList();
        };
    }

    private static Configuration withoutJunctions(Scenario scenario, Configuration configuration) {
        Map<String, String> sensors = new LinkedHashMap<>(configuration.sensors());
        sensors.keySet().removeIf(site -> scenario.junctionAt(site).isPresent());
        return new Configuration(sensors);
    }

    /** Shows the generator each node of some targets with the same sources as a target of its own. */
    private static RouteGenerator.Proposer view(RouteGenerator generator, Scenario scenario, List<Target> targets) {
        List<String> sources = scenario.sourcesOf(targets.get(0));
        Network network = scenario.network();
        Adjacency graph = Adjacency.of(network);
        int[] hops = graph.hopsFrom(
                sources.stream().mapToInt(network::indexOfNode),
                (tail, edge) ->
                        graph.from[edge] == tail || !network.edges().get(edge).oneWay());
        Map<String, List<Target>> byNode = new LinkedHashMap<>();
        targets.forEach(target -> scenario.nodesOf(target).stream()
                .filter(node -> hops[network.indexOfNode(node)] >= 0)
                .forEach(node ->
                        byNode.computeIfAbsent(node, key -> new ArrayList<>()).add(target)));
        Scenario.Builder plain = Scenario.builder(network)
                .sensors(scenario.sensors())
                .sources(sources)
                .limits(scenario.limits());
        byNode.forEach((node, there) ->
                plain.target(node, there.get(0).defender(), there.get(0).attacker()));
        RouteGenerator.Proposer proposer = generator.prepare(plain.build());
        return (defence, candidates, deadline) -> proposer.propose(defence, candidates, deadline).stream()
                .flatMap(route -> byNode.getOrDefault(route.target(), List.of()).stream()
                        .map(target -> new Route(target.id(), route.edges())))
                .toList();
    }
}
