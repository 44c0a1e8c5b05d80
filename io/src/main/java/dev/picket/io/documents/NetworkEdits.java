package dev.picket.io.documents;

import dev.picket.io.importing.EdgeIds;
import static java.util.Objects.requireNonNull;

import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;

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

    private NetworkEdits(Network original) {
        this.original = original;
        original.nodes().forEach(node -> nodes.put(node.id(), node));
        original.edges().forEach(edge -> {
            edges.put(edge.id(), edge);
            ids.reserve(edge.id());
        });
    }

    /** Joins, adds, directs and removes, in this order, so that each step can name what an earlier one made. */
    static LocatedNetwork apply(Field section, LocatedNetwork located) {
        if (!section.isPresent()
                || !located.complete()
                || located.network().edges().stream().map(Edge::id).distinct().count()
                        < located.network().edges().size()) {
            return located;
        }
        section.object("join", "add", "oneWay", "remove");
        NetworkEdits edits = new NetworkEdits(located.network());
        section.get("join").itemsIfPresent().forEach(edits::join);
        section.get("add").itemsIfPresent().forEach(edits::add);
        section.get("oneWay")
                .names()
                .forEach(id -> edits.direct(id, section.get("oneWay").get(id)));
        section.get("remove").oneOrMore().stream()
                .filter(field -> edits.knows(field.text(), field))
                .toList()
                .forEach(field -> edits.edges.remove(field.text()));
        Network edited = edits.network()
                .withCoordinateSystem(located.network().coordinateSystem().orElse(null))
                .withDoubts(located.network().doubts());
        IntFunction<String> places = located.placeOfEdge();
        IntUnaryOperator before =
                edge -> located.network().indexOfEdge(edited.edges().get(edge).id());
        return new LocatedNetwork(
                edited,
                edge -> before.applyAsInt(edge) < 0 || places == null
                        ? section.file() + ": edge \""
                                + edited.edges().get(edge).id() + "\""
                        : places.apply(before.applyAsInt(edge)),
                true,
                located.attributes());
    }

    private Network network() {
        return Network.of(List.copyOf(nodes.values()), List.copyOf(edges.values()));
    }

    private boolean knows(String id, Field field) {
        if (!edges.containsKey(id)) {
            field.reject(Words.unknown("edge", id, edges.keySet()));
        }
        return edges.containsKey(id);
    }

    private void add(Field field) {
        Edge edge = NetworkSection.edge(field, ids);
        Stream.of("from", "to")
                .filter(end -> !nodes.containsKey(field.get(end).text()))
                .forEach(end -> field.get(end)
                        .reject(Words.unknown("node", field.get(end).text(), nodes.keySet())));
        if (edges.putIfAbsent(edge.id(), edge) != null) {
            field.get("id").reject("\"" + edge.id() + "\" is taken; choose another id");
        }
        ids.reserve(edge.id());
    }

    private void direct(String id, Field field) {
        String way = field.text();
        if (!Set.of("forward", "backward", "both").contains(way)) {
            field.reject(Words.unknown("direction", way, List.of("forward", "backward", "both")));
        } else if (knows(id, field)) {
            Edge edge = requireNonNull(edges.get(id));
            List<Position> bends = new ArrayList<>(edge.shape());
            Collections.reverse(bends);
            edges.put(
                    id,
                    (way.equals("backward") ? between(edge, id, edge.to(), edge.from(), bends, 1) : edge)
                            .withOneWay(!way.equals("both")));
        }
    }

    /** Returns a share of an edge, between other ends. */
    private static Edge between(Edge edge, String id, String from, String to, List<Position> bends, double share) {
        return new Edge(
                        id,
                        from,
                        to,
                        edge.name(),
                        edge.detectionShift(),
                        edge.sensors(),
                        edge.costFactor(),
                        List.copyOf(bends))
                .withOneWay(edge.oneWay())
                .withTime(share * edge.time())
                .withBaseDetection(share == 1 ? edge.baseDetection() : 1 - Math.pow(1 - edge.baseDetection(), share));
    }

    /** Where an edge comes nearest to a position. */
    private record Approach(Edge edge, LengthIndexedLine line, double along, double distance) {}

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
                    LengthIndexedLine line = new LengthIndexedLine(new GeometryFactory()
                            .createLineString(Ground.course(now, edge).stream()
                                    .map(point -> new Coordinate(
                                            ground.xScale * (point.x() - at.x()), ground.yScale * (point.y() - at.y())))
                                    .toArray(Coordinate[]::new)));
                    double along = line.project(new Coordinate(0, 0));
                    return new Approach(
                            edge, line, along, line.extractPoint(along).distance(new Coordinate(0, 0)));
                })
                .sorted(Comparator.comparingDouble(Approach::distance))
                .toList();
        Function<Coordinate, Position> back =
                point -> new Position(at.x() + point.x / ground.xScale, at.y() + point.y / ground.yScale);
        Set<String> anchors = new LinkedHashSet<>();
        Extent extent = Extent.of(original).orElseThrow();
        double reach = ground.isKnown
                ? FARTHEST
                : FARTHEST_SHARE * Math.hypot(extent.east() - extent.west(), extent.north() - extent.south());
        for (int i = 0; i < near.size() && near.get(i).distance <= reach; i++) {
            Approach next = near.get(i);
            boolean leadsOn = next.distance > near.get(0).distance + SAME_PLACE
                    && Stream.of(next.edge.from(), next.edge.to())
                            .anyMatch(List.of(
                                    near.get(0).edge.from(), near.get(0).edge.to())::contains)
                    && endOf(next) != null;
            if (!leadsOn
                    && anchors.add(Objects.requireNonNullElseGet(endOf(next), () -> split(next, back)))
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
                ? approach.edge.from()
                : approach.along >= approach.line.getEndIndex() - SAME_PLACE ? approach.edge.to() : null;
    }

    /** The first part keeps the edge's id. Returns the new node. */
    private String split(Approach approach, Function<Coordinate, Position> back) {
        Edge edge = approach.edge;
        String rest = ids.like(edge.id());
        String node = "join:" + rest;
        double length = approach.line.getEndIndex();
        BiFunction<Double, Double, List<Position>> bends = (from, to) -> {
            Coordinate[] part = approach.line.extractLine(from, to).getCoordinates();
            return Arrays.stream(part, 1, part.length - 1).map(back).toList();
        };
        nodes.put(node, new Node(node, null, back.apply(approach.line.extractPoint(approach.along))));
        edges.put(
                edge.id(),
                between(edge, edge.id(), edge.from(), node, bends.apply(0.0, approach.along), approach.along / length));
        edges.put(
                rest,
                between(edge, rest, node, edge.to(), bends.apply(approach.along, length), 1 - approach.along / length));
        return node;
    }
}
