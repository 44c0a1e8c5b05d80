package dev.picket.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one target is attacked, where that differs from the rest of its scenario.
 *
 * @param nodes the nodes at any of which it is reached; none for the node that has its id
 * @param sources where its intruder can enter; none for the scenario's sources
 * @param responseTime null for the scenario's
 */
public record Threat(
        List<String> nodes, List<String> sources, @Nullable Double responseTime) {
    /** Nothing differs. */
    public static final Threat USUAL = new Threat(List.of(), List.of(), null);

    public Threat {
        nodes = List.copyOf(nodes);
        sources = List.copyOf(sources);
    }

    public Threat withNodes(List<String> area) {
        return new Threat(area, sources, responseTime);
    }

    public Threat withSources(List<String> entrances) {
        return new Threat(nodes, entrances, responseTime);
    }

    public Threat withResponseTime(double time) {
        return new Threat(nodes, sources, time);
    }
}
