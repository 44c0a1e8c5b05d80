package dev.picket.io.documents;

import static java.util.Objects.requireNonNull;

import dev.picket.ground.Plane;
import dev.picket.io.importing.EdgeIds;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Unit;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Adds a drawing's nodes and links to a network. A drawn link joins whatever it touches or crosses, so that no way is lost. */
final class DrawnLinks {
    /** Things touch within this many metres, or this share of the network's width, to which the map rounds its positions. */
    private static final double TOUCHING = 0.01;

    private static final double TOUCHING_SHARE = 2e-6;
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Map<String, Edge> edges = new LinkedHashMap<>();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final EdgeIds ids = new EdgeIds();
    private final Plane plane;
    private final double reach;
    private final Field speed;

    private DrawnLinks(Network network, Extent extent, Field speed) {
        this.speed = speed;
        network.nodes().forEach(node -> nodes.put(node.id(), node));
        network.edges().forEach(edge -> edges.put(edge.id(), edge));
        edges.keySet().forEach(ids::reserve);
        plane = Ground.of(network.coordinateSystem().orElse(null), extent)
                .planeAt(new Position(extent.west(), extent.south()));
        reach = Math.max(
                TOUCHING,
                TOUCHING_SHARE
                        * plane.flat(new Position(extent.east(), extent.north()))
                                .distance(new Coordinate(0, 0)));
    }

    static LocatedNetwork apply(DrawingSection drawing, Field section, LocatedNetwork located) {
        Network network = located.network();
        List<FeatureSettings> drawn =
                drawing.features.stream().filter(DrawnLinks::isSound).toList();
        LocatedNetwork result = located;
        if (!drawn.isEmpty()
                && located.complete()
                && network.edges().stream().map(Edge::id).distinct().count()
                        == network.edges().size()) {
            DrawnLinks links = new DrawnLinks(
                    network,
                    Extent.around(Stream.concat(
                                    network.nodes().stream().map(Node::position).filter(Objects::nonNull),
                                    drawn.stream().flatMap(feature -> positions(feature.figure.shape()).stream()))
                            .toList()),
                    section.get("speed"));
            drawn.stream()
                    .filter(feature -> feature.figure.shape().getDimension() == 0)
                    .forEach(links::addNode);
            drawn.stream()
                    .filter(feature -> feature.figure.shape().getDimension() == 1)
                    .forEach(links::addLink);
            result = located.withChanges(
                    network.withContents(List.copyOf(links.nodes.values()), List.copyOf(links.edges.values())),
                    section);
        }
        drawing.finish(network.coordinateSystem().orElse(null));
        return result;
    }

    private static boolean isSound(FeatureSettings feature) {
        Geometry shape = feature.figure.shape();
        String kind = feature.get("kind").text("");
        boolean fits = kind.equals("node")
                ? shape.getNumPoints() == 1
                : kind.equals("link") && shape instanceof LineString && shape.getLength() > 0;
        if (!fits && !shape.isEmpty()) {
            feature.own.reject(
                    "is neither a point of the kind node nor one line of the kind link, which a network's drawing holds; change its kind, or remove it");
        }
        return fits;
    }

    private static List<Position> positions(Geometry shape) {
        return Stream.of(shape.getCoordinates())
                .map(at -> new Position(at.x, at.y))
                .toList();
    }

    private void addNode(FeatureSettings feature) {
        String id = feature.get("id").text();
        Position at = positions(feature.figure.shape()).get(0);
        if (nodes.containsKey(id)) {
            feature.get("id").reject("\"" + id + "\" is taken; choose another id");
            return;
        }
        String name = feature.get("name").textOrNull();
        Node node = nodeAt(plane.flat(at), id);
        nodes.put(node.id(), new Node(node.id(), name == null ? node.name() : name, node.position()));
    }

    private void addLink(FeatureSettings feature) {
        String id = feature.get("id").text();
        if (edges.containsKey(id)) {
            feature.get("id").reject("\"" + id + "\" is taken; choose another id");
            return;
        }
        ids.reserve(id);
        List<Position> course = positions(feature.figure.shape());
        Geometry line = plane.flat(feature.figure.shape());
        Node from = nodeAt(plane.flat(course.get(0)), id + ":start");
        Node to = nodeAt(plane.flat(course.get(course.size() - 1)), id + ":end");
        Double stated = NetworkSection.amount(feature.get("time"), Unit.Dimension.TIME);
        Edge link = Edge.of(id, from.id(), to.id())
                .withName(feature.get("name").textOrNull())
                .withShape(course.subList(1, course.size() - 1))
                .withOneWay(feature.get("oneWay").flag())
                .withTime(
                        stated != null
                                ? stated
                                : speed.isPresent() ? line.getLength() / NetworkSection.speed(speed) : 0);
        List<MeasuredEdge> crossed = near(line);
        edges.put(id, link);
        crossed.forEach(other -> Stream.of(other.course.intersection(line).getCoordinates())
                .forEach(at -> nodeAt(at, id + ":" + other.edge.id())));
        Envelope box = line.getEnvelopeInternal();
        box.expandBy(reach);
        List.copyOf(nodes.values())
                .forEach(node -> Optional.ofNullable(node.position())
                        .map(plane::flat)
                        .filter(at -> box.contains(at) && line.isWithinDistance(FACTORY.createPoint(at), reach))
                        .ifPresent(at -> cutAt(node, at)));
    }

    /** Returns the node at a point, which it makes if there is none, and cuts the edges that pass there. */
    private Node nodeAt(Coordinate at, String wanted) {
        Node node = nodes.values().stream()
                .filter(each -> Optional.ofNullable(each.position())
                        .filter(own -> plane.flat(own).distance(at) <= reach)
                        .isPresent())
                .findFirst()
                .orElseGet(() -> new Node(
                        Stream.iterate(wanted, id -> id + "+")
                                .filter(id -> !nodes.containsKey(id))
                                .findFirst()
                                .orElseThrow(),
                        null,
                        plane.position(at)));
        nodes.put(node.id(), node);
        cutAt(node, at);
        return node;
    }

    private void cutAt(Node node, Coordinate at) {
        for (MeasuredEdge line : near(FACTORY.createPoint(at))) {
            Edge edge = line.edge;
            double along = line.along(at);
            if (!edge.from().equals(node.id()) && !edge.to().equals(node.id())) {
                String rest = ids.like(edge.id());
                edges.put(edge.id(), line.piece(edge.id(), edge.from(), node.id(), 0, along));
                edges.put(rest, line.piece(rest, node.id(), edge.to(), along, line.length()));
            }
        }
    }

    private List<MeasuredEdge> near(Geometry flat) {
        Envelope box = flat.getEnvelopeInternal();
        box.expandBy(reach);
        List<MeasuredEdge> found = new ArrayList<>();
        for (Edge edge : edges.values()) {
            List<Node> ends = Stream.of(edge.from(), edge.to())
                    .distinct()
                    .map(id -> requireNonNull(nodes.get(id)))
                    .toList();
            Envelope own = new Envelope();
            Stream.concat(ends.stream().map(Node::position).filter(Objects::nonNull), edge.shape().stream())
                    .map(plane::flat)
                    .forEach(own::expandToInclude);
            if (own.maxExtent() > 0 && own.intersects(box)) {
                found.add(new MeasuredEdge(Network.of(ends, List.of(edge)), edge, plane));
            }
        }
        found.removeIf(line -> !line.course.isWithinDistance(flat, reach));
        return found;
    }
}
