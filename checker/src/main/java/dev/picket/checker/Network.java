package dev.picket.checker;

import dev.picket.checker.Graph.Arc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A scenario's edges and junctions as arcs. A junction, which is a node that can hold a sensor, leads from "at:" it to "past:" it. */
final class Network {
    final Graph graph = new Graph();
    final Map<String, Integer> vertices = new HashMap<>();

    /** The edges and junctions by their sites' names, and each one's fields. */
    final Map<String, Integer> places = new LinkedHashMap<>();

    final List<Json> fields = new ArrayList<>();

    /** By the vertex at which each starts. */
    final Map<Integer, Arc> junctions = new HashMap<>();

    private final Map<List<Object>, Integer> terminals = new HashMap<>();

    Network(Json network) {
        network.only("nodes edges crs doubts checked");
        for (Json node : network.get("nodes").items()) {
            String id = node.only("id name x y sensors detectionShift costFactor")
                    .get("id")
                    .text();
            Json sensors = node.get("sensors");
            add(id);
            if (sensors.value() instanceof List
                    ? sensors.size() > 0
                    : !sensors.names().isEmpty()) {
                vertices.put("past:" + id, graph.addVertex());
                Arc through = new Arc(add(id), exit(node.get("id")), place("node:" + id, node), 0, false);
                graph.add(through);
                junctions.put(through.tail(), through);
            }
        }
        for (Json edge : network.get("edges").items()) {
            edge.only("id from to name shape oneWay time baseDetection sensors detectionShift costFactor");
            Json from = edge.get("from");
            Json to = edge.get("to");
            int place = place(edge.get("id").text(), edge);
            if (add(from.text()) != add(to.text())) {
                double time = edge.get("time").amountOr(0);
                boolean isTwoWay = !edge.get("oneWay").flag();
                boolean hasReverse = isTwoWay && exit(from) == entry(from) && exit(to) == entry(to);
                graph.add(new Arc(exit(from), entry(to), place, time, hasReverse));
                if (isTwoWay) {
                    graph.add(new Arc(exit(to), entry(from), place, time, hasReverse));
                }
            }
        }
    }

    private int add(String node) {
        return vertices.computeIfAbsent("at:" + node, name -> graph.addVertex());
    }

    private int place(String site, Json its) {
        its.require(places.put(site, fields.size()) == null, "repeats the site \"" + site + "\"");
        fields.add(its);
        return fields.size() - 1;
    }

    int entry(Json node) {
        return node.in(vertices, "at:" + node.text());
    }

    int exit(Json node) {
        return vertices.getOrDefault("past:" + node.text(), entry(node));
    }

    /** Names one vertex that stands for some starts, or some ends, to which it is joined by free arcs. */
    int terminal(String name, Set<Integer> members, boolean areStarts) {
        int terminal = members.size() == 1
                ? members.iterator().next()
                : terminals.computeIfAbsent(List.of(members, areStarts), key -> {
                    int added = graph.addVertex();
                    members.forEach(member -> graph.add(
                            areStarts ? new Arc(added, member, -1, 0, false) : new Arc(member, added, -1, 0, false)));
                    return added;
                });
        vertices.put(name, terminal);
        return terminal;
    }

    /** Returns the arc from a vertex that a site names, or the free one to a named vertex. */
    Optional<Arc> step(int vertex, String name) {
        int place = places.getOrDefault(name, -1);
        return graph.out.get(vertex).stream()
                .filter(arc -> arc.place() < 0 ? arc.head() == vertices.getOrDefault(name, -1) : arc.place() == place)
                .findFirst();
    }

    /** Follows a walk that a line gives from some item on: a vertex, and then its steps. */
    List<Arc> walk(Json line, int first) {
        List<Arc> arcs = new ArrayList<>();
        for (int i = first + 1, at = line.get(first).in(vertices); i < line.size(); i++) {
            Json step = line.get(i);
            arcs.add(step(at, step.text()).orElseThrow(() -> step.refusal("does not lead on from the step before")));
            at = arcs.get(arcs.size() - 1).head();
        }
        return arcs;
    }
}
