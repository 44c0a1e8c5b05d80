package dev.picket.io.documents;

import dev.picket.io.internal.Field;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.Threat;
import java.util.List;
import java.util.stream.Stream;

/** Reads a scenario's sources, its targets and their response times. */
final class TargetsSection {
    private final LocatedNetwork network;
    private final NodeFinder finder;
    private final Scenario.Builder builder;

    TargetsSection(LocatedNetwork network, NodeFinder finder, Scenario.Builder builder) {
        this.network = network;
        this.finder = finder;
        this.builder = builder;
    }

    void read(Field root) {
        builder.sources(nodes(root.get("sources")))
                .responseTime(root.get("responseTime").number(0));
        root.get("targets").items().forEach(this::readTarget);
    }

    private String node(Field field) {
        return network.complete() ? finder.find(field) : "?" + field.place();
    }

    private List<String> nodes(Field field) {
        return field.oneOrMore().stream().map(this::node).toList();
    }

    private void readTarget(Field field) {
        field.object("id", "node", "nodes", "polygon", "circle", "sources", "responseTime", "defender", "attacker");
        List<String> ways = Stream.of("node", "nodes", "polygon", "circle")
                .filter(way -> field.get(way).isPresent())
                .toList();
        if (ways.size() > 1) {
            field.get(ways.get(1)).reject("stands beside \"" + ways.get(0) + "\"; give the target's place in one way");
        }
        String way = ways.isEmpty() ? "node" : ways.get(0);
        List<String> nodes =
                switch (way) {
                    case "node" -> List.of(node(field.get(way)));
                    case "nodes" -> nodes(field.get(way));
                    default ->
                        network.complete()
                                ? Areas.nodesIn(field.get(way), way.equals("circle"), network.network())
                                : List.of();
                };
        for (String list : List.of("nodes", "sources")) {
            if (field.get(list).isList() && field.get(list).items().isEmpty()) {
                field.get(list).reject("is empty; list at least one node");
            }
        }
        if (!way.equals("node") && field.get("id").textOrNull() == null) {
            field.get("id").reject("is missing; an area needs an id, by which plans name it");
        }
        String id = field.get("id").text(way.equals("node") ? nodes.get(0) : "?" + field.place());
        builder.target(id, payoff(field.get("defender")), payoff(field.get("attacker")));
        List<String> area = nodes.isEmpty() ? List.of("?" + field.place()) : nodes;
        Threat threat = new Threat(
                area.equals(List.of(id)) ? List.of() : area,
                nodes(field.get("sources")),
                field.get("responseTime").numberOrNull());
        if (!threat.equals(Threat.USUAL)) {
            builder.threat(id, threat);
        }
    }

    private static Payoff payoff(Field field) {
        field.object("detected", "undetected");
        return new Payoff(
                field.get("detected").number(), field.get("undetected").number());
    }
}
