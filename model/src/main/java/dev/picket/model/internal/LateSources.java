package dev.picket.model.internal;

import dev.picket.model.Network;
import dev.picket.model.Scenario;
import java.util.List;
import java.util.Set;

/** Finds the sources that lie inside a too-late zone, where no sensor can help. */
public final class LateSources {
    private LateSources() {}

    public static List<String> warnings(Scenario scenario) {
        if (!TooLateZone.anyIn(scenario)) {
            return List.of();
        }
        Network network = scenario.network();
        Adjacency graph = Adjacency.of(network);
        return scenario.targets().stream()
                .flatMap(target -> {
                    Set<Integer> zone = new TooLateZone(scenario, graph, target).nodes();
                    List<String> inside = scenario.sourcesOf(target).stream()
                            .filter(source -> zone.contains(network.indexOfNode(source)))
                            .toList();
                    return inside.stream()
                            .limit(1)
                            .map(source -> "the source \"" + source + "\""
                                    + (inside.size() > 1 ? ", with " + (inside.size() - 1) + " more," : "")
                                    + " is inside the too-late zone of \"" + target.id()
                                    + "\": the way from there takes less than the response time of "
                                    + Words.number(scenario.responseTimeOf(target))
                                    + ", so "
                                    + (scenario.responseSpreadOf(target) > 0
                                            ? "most alarms there are too late"
                                            : "no sensor can help there")
                                    + "; add a delay, or respond faster");
                })
                .toList();
    }
}
