package dev.picket.io.documents;

import dev.picket.io.internal.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds sources and targets on a network: by id, by name, by position or by area. */
final class NetworkPlaces implements Whereabouts {
    private final LocatedNetwork network;
    private final NodeFinder finder;

    NetworkPlaces(LocatedNetwork network, NodeFinder finder) {
        this.network = network;
        this.finder = finder;
    }

    @Override
    public List<String> fields() {
        return List.of("node", "nodes", "polygon", "circle");
    }

    @Override
    public Located locate(Field field, Field itsSources) {
        List<String> ways =
                fields().stream().filter(way -> field.get(way).isPresent()).toList();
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
        requireApart(id, nodes, itsSources);
        return new Located(id, nodes.isEmpty() ? List.of("?" + field.place()) : nodes);
    }

    /** Areas may overlap each other and the listed nodes. */
    @Override
    public List<String> sources(Field list) {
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
}
