package dev.picket.model.internal;

import dev.picket.model.Network;
import dev.picket.model.Scenario;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the sources from which no target can be reached. Such a way in is often cut off only in the file. */
public final class StrandedSources {
    private StrandedSources() {}

    public static List<String> of(Scenario scenario) {
        Network network = scenario.network();
        Adjacency graph = Adjacency.of(network);
        Set<String> stranded = new LinkedHashSet<>(new Places(scenario).sources());
        scenario.targets().stream()
                .collect(Collectors.groupingBy(scenario::sourcesOf))
                .forEach((sources, targets) -> {
                    int[] hops = graph.hopsFrom(
                            targets.stream()
                                    .flatMap(target -> scenario.nodesOf(target).stream())
                                    .mapToInt(network::indexOfNode),
                            (head, edge) -> graph.to[edge] == head
                                    || !network.edges().get(edge).oneWay());
                    sources.stream()
                            .filter(source -> hops[network.indexOfNode(source)] >= 0)
                            .forEach(stranded::remove);
                });
        return List.copyOf(stranded);
    }

    public static Optional<String> warning(Scenario scenario) {
        List<String> stranded = of(scenario);
        return stranded.stream()
                .findFirst()
                .map(
                        first -> "the source \"" + first + "\""
                                + (stranded.size() > 1 ? ", with " + (stranded.size() - 1) + " more," : "")
                                + " can reach no target, so the plan ignores it; if it is a real way in, add the link that is missing");
    }
}
