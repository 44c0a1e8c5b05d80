package dev.picket.io.documents;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.picket.io.importing.Correction;
import dev.picket.io.importing.EdgeIds;
import dev.picket.io.importing.EdgeParts;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Unit;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Applies a scenario's own changes to its network, so that a planner need not edit a file that someone else keeps. */
final class NetworkEdits {
    /** Lines this much farther away than the second nearest, in metres or the file's units, meet at the same place. */
    private static final double SAME_PLACE = 1e-3;

    /** A line that is farther from the position, in metres or as a share of the network's width, was not meant. */
    private static final double FARTHEST = 25;

    private static final double FARTHEST_SHARE = 0.02;

    private final Network original;
    private final Map<String, Edge> edges = new LinkedHashMap<>();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final EdgeIds ids = new EdgeIds();

    private final List<String> untimed = new ArrayList<>();
    private boolean timedAnAddedLink;

    private NetworkEdits(Network original) {
        this.original = original;
        original.nodes().forEach(node -> nodes.put(node.id(), node));
        original.edges().forEach(edge -> {
            edges.put(edge.id(), edge);
            ids.reserve(edge.id());
        });
    }

    /** Joins, adds, directs, times and removes, in this order, so that each step can name what an earlier one made. */
    static LocatedNetwork apply(Field networkSection, LocatedNetwork located, Consumer<String> warnings) {
        Field section = networkSection.get("edits");
        if (!section.isPresent()
                || !located.complete()
                || located.network().edges().stream().map(Edge::id).distinct().count()
                        < located.network().edges().size()) {
            return located;
        }
        section.object("join", "add", "oneWay", "time", "remove");
        NetworkEdits edits = new NetworkEdits(located.network());
        section.get("join").itemsIfPresent().forEach(edits::join);
        section.get("add").itemsIfPresent().forEach(link -> edits.add(link, networkSection.get("speed")));
        section.get("oneWay")
                .names()
                .forEach(id -> edits.direct(id, section.get("oneWay").get(id)));
        section.get("time")
                .names()
                .forEach(id -> edits.time(id, section.get("time").get(id)));
        section.get("remove").oneOrMore().stream()
                .filter(field -> edits.knows(field.text(), field))
                .toList()
                .forEach(field -> edits.edges.remove(field.text()));
        if (located.network().edges().stream().anyMatch(edge -> edge.time() > 0)) {
            edits.untimed.stream()
                    .filter(id -> edits.edges.containsKey(id)
                            && !section.get("time").get(id).isPresent())
                    .forEach(id -> warnings.accept(
                            section.file() + ": the added link \"" + id + "\" takes no time; give it one"));
        }
        return located.withChanges(
                edits.timedAnAddedLink ? Correction.ADDED_LINKS.addTo(edits.network()) : edits.network(), section);
    }

    private Network network() {
        return original.withContents(List.copyOf(nodes.values()), List.copyOf(edges.values()));
    }

    private boolean knows(String id, Field field) {
        if (!edges.containsKey(id)) {
            field.reject(Words.unknown("edge", id, edges.keySet()));
        }
        return edges.containsKey(id);
    }

    private void add(Field field, Field speed) {
        Edge edge = NetworkSection.edge(field, ids);
        Stream.of("from", "to")
                .filter(end -> !nodes.containsKey(field.get(end).text()))
                .forEach(end -> field.get(end)
                        .reject(Words.unknown("node", field.get(end).text(), nodes.keySet())));
        if (edges.putIfAbsent(edge.id(), edge) != null) {
            field.get("id").reject("\"" + edge.id() + "\" is taken; choose another id");
        }
        ids.reserve(edge.id());
        if (!field.get("time").isPresent()) {
            timeByLength(edge, speed);
        }
    }

    private void timeByLength(Edge edge, Field speed) {
        List<Position> course = Ground.course(network(), edge);
        if (course.isEmpty() || !speed.isPresent()) {
            untimed.add(edge.id());
        } else {
            double metres = Ground.of(original).orElseThrow().length(course);
            edges.put(edge.id(), edge.withTime(metres / NetworkSection.speed(speed)));
            timedAnAddedLink = true;
        }
    }

    private void time(String id, Field field) {
        if (knows(id, field)) {
            edges.put(
                    id,
                    requireNonNull(edges.get(id))
                            .withTime(requireNonNullElse(NetworkSection.amount(field, Unit.Dimension.TIME), 0.0)));
        }
    }

    private void direct(String id, Field field) {
        String way = field.text();
        if (!Set.of("forward", "backward", "both").contains(way)) {
            field.reject(Words.unknown("direction", way, List.of("forward", "backward", "both")));
        } else if (knows(id, field)) {
            Edge edge = requireNonNull(edges.get(id));

            edges.put(id, (way.equals("backward") ? EdgeParts.turned(edge) : edge).withOneWay(!way.equals("both")));
        }
    }

    /** Where an edge comes nearest to a position. */
    private record Approach(MeasuredEdge line, double along, double distance) {
        Edge edge() {
            return line.edge;
        }
    }

    /** Links the line that is nearest to a position with the next that does not already meet it there. The link can hold no sensor. */
    private void join(Field field) {
        Position at = NetworkSection.position(field);
        Ground ground = Ground.of(original).orElse(null);
        if (ground == null) {
            field.reject("needs the nodes' positions, and the network has none; add an edge instead");
            return;
        }
        Network now = network();
        List<Approach> near = edges.values().stream()
                .filter(edge -> Ground.course(now, edge).size() > 1)
                .map(edge -> {
                    MeasuredEdge line = new MeasuredEdge(now, edge, ground.planeAt(at));
                    double along = line.along(new Coordinate(0, 0));
                    return new Approach(line, along, line.pointAt(along).distance(new Coordinate(0, 0)));
                })
                .sorted(Comparator.comparingDouble(Approach::distance))
                .toList();

        Set<String> anchors = new LinkedHashSet<>();
        Extent extent = Extent.of(original).orElseThrow();
        double reach = ground.isKnown
                ? FARTHEST
                : FARTHEST_SHARE * Math.hypot(extent.east() - extent.west(), extent.north() - extent.south());
        for (int i = 0; i < near.size() && near.get(i).distance <= reach; i++) {
            Approach next = near.get(i);
            boolean leadsOn = next.distance > near.get(0).distance + SAME_PLACE
                    && Stream.of(next.edge().from(), next.edge().to())
                            .anyMatch(List.of(
                                    near.get(0).edge().from(),
                                    near.get(0).edge().to())::contains)
                    && endOf(next) != null;
            if (!leadsOn
                    && anchors.add(Objects.requireNonNullElseGet(endOf(next), () -> split(next)))
                    && anchors.size() == 2) {
                reach = next.distance + SAME_PLACE;
            }
        }
        if (anchors.size() < 2) {
            field.reject("has no two separate lines near it; check the position, or remove it");
        }
        for (String anchor : anchors.stream().skip(1).toList()) {
            String first = anchors.iterator().next();
            Edge link = Edge.of(ids.between(first, anchor), first, anchor).withSensors(Map.of());
            edges.put(link.id(), link);
        }
    }

    private static @Nullable String endOf(Approach approach) {
        return approach.along <= SAME_PLACE
                ? approach.edge().from()
                : approach.along >= approach.line.length() - SAME_PLACE
                        ? approach.edge().to()
                        : null;
    }

    /** The first part keeps the edge's id. Returns the new node. */
    private String split(Approach approach) {
        Edge edge = approach.edge();
        String rest = ids.like(edge.id());
        String node = "join:" + rest;
        nodes.put(node, new Node(node, null, approach.line.positionAt(approach.along)));
        edges.put(edge.id(), approach.line.piece(edge.id(), edge.from(), node, 0, approach.along));
        edges.put(rest, approach.line.piece(rest, node, edge.to(), approach.along, approach.line.length()));
        return node;
    }
}
