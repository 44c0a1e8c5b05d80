package dev.picket.model.internal;

import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Scenario;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Names a scenario's nodes, sites and targets for people. */
public final class Places {
    private final Scenario scenario;
    private final Network network;

    public Places(Scenario scenario) {
        this.scenario = scenario;
        network = scenario.network();
    }

    /** Returns a node's name, or its id if it has none. */
    public String node(String id) {
        return Objects.requireNonNullElse(network.node(id).name(), id);
    }

    /** Returns a target's id, or its node's name if it is known by its node. */
    public String target(String id) {
        return scenario.nodesOf(scenario.target(id)).equals(List.of(id)) ? node(id) : id;
    }

    /** Says where an edge, a junction or a post is. */
    public String site(String site) {
        return scenario.junctionAt(site)
                .map(junction -> "junction " + node(junction.node()))
                .or(() -> scenario.postAt(site)
                        .map(post -> scenario.ground()
                                .map(ground -> ground.describe(site))
                                .orElse("post " + post.id())))
                .orElseGet(() -> {
                    Edge edge = network.edge(site);
                    return (edge.name() == null ? "" : edge.name() + ": ") + node(edge.from()) + " - "
                            + node(edge.to());
                });
    }

    /** Returns every node at which some target's intruder can enter. */
    public List<String> sources() {
        return Stream.concat(
                        scenario.sources().stream(),
                        scenario.targets().stream().flatMap(target -> scenario.threatTo(target).sources().stream()))
                .distinct()
                .toList();
    }
}
