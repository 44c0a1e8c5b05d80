package dev.picket.io.documents;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.internal.Field;
import dev.picket.io.internal.Unit;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.Threat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
        builder.sources(sources(root.get("sources")))
                .responseTime(responseTime(root))
                .responseSpread(requireNonNullElse(root.get("responseSpread").quantityOrNull(Unit.Dimension.TIME), 0.0))
                .communication(root.get("communication").number(1));
        root.get("targets").items().forEach(target -> readTarget(target, root.get("sources")));
    }

    /** Returns the response time of a scenario or a target; 0 if it has none. */
    static double responseTime(Field holder) {
        return requireNonNullElse(holder.get("responseTime").quantityOrNull(Unit.Dimension.TIME), 0.0);
    }

    /** Areas may overlap each other and the listed nodes. */
    private List<String> sources(Field list) {
        List<String> sources = new ArrayList<>(list.oneOrMore().stream()
                .filter(source -> !Area.isGivenBy(source))
                .map(this::node)
                .toList());
        Set<String> known = new HashSet<>(sources);
        for (Field source : list.oneOrMore().stream().filter(Area::isGivenBy).toList()) {
            List<String> frontier = area(source.object("polygon", "circle", "outside"))
                    .map(area -> area.frontier(network.network()))
                    .orElse(List.of());
            if (frontier.isEmpty() && network.complete()) {
                source.reject("has an outline that no link crosses; move it, and give x or the longitude first");
            }
            (frontier.isEmpty() ? List.of("?" + source.place()) : frontier)
                    .stream().filter(known::add).forEach(sources::add);
        }
        return sources;
    }

    private Optional<Area> area(Field field) {
        return network.complete() ? Area.of(field, network.network()) : Optional.empty();
    }

    private List<String> nodesInArea(Field target) {
        Optional<List<String>> nodes = area(target).map(area -> area.nodesIn(network.network()));
        if (nodes.filter(List::isEmpty).isPresent()) {
            Area.shapeIn(target)
                    .reject(
                            "has no node inside it and no link through it; make it larger, and give x or the longitude first");
        }
        return nodes.orElse(List.of());
    }

    /** Only an area's frontier is among the sources, so the model cannot see that a target lies deeper inside. */
    private void requireApart(String target, List<String> nodes, Field sources) {
        for (Field source : sources.oneOrMore().stream().filter(Area::isGivenBy).toList()) {
            if (area(source)
                    .filter(area -> nodes.stream()
                            .filter(node -> network.network().indexOfNode(node) >= 0)
                            .map(network.network()::node)
                            .anyMatch(area::holds))
                    .isPresent()) {
                source.reject("holds the target \"" + target
                        + "\", so an intruder would start there; move the area, or give that target its own sources");
            }
        }
    }

    private String node(Field field) {
        return network.complete() ? finder.find(field) : "?" + field.place();
    }

    private List<String> nodes(Field field) {
        return field.oneOrMore().stream().map(this::node).toList();
    }

    private void readTarget(Field field, Field sharedSources) {
        field.object(
                "id",
                "node",
                "nodes",
                "polygon",
                "circle",
                "sources",
                "responseTime",
                "responseSpread",
                "communication",
                "defender",
                "attacker");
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
                    default -> nodesInArea(field);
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
        Optional.ofNullable(field.get("responseSpread").quantityOrNull(Unit.Dimension.TIME))
                .ifPresent(spread -> builder.responseSpread(id, spread));
        Optional.ofNullable(field.get("communication").numberOrNull())
                .ifPresent(chance -> builder.communication(id, chance));
        List<String> area = nodes.isEmpty() ? List.of("?" + field.place()) : nodes;
        Threat threat = new Threat(
                area.equals(List.of(id)) ? List.of() : area,
                sources(field.get("sources")),
                field.get("responseTime").quantityOrNull(Unit.Dimension.TIME));
        requireApart(id, nodes, field.get("sources").isPresent() ? field.get("sources") : sharedSources);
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
