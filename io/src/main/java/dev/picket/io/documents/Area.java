package dev.picket.io.documents;

import dev.picket.ground.Plane;
import dev.picket.io.drawing.Shapes;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Unit;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;

/** A polygon or a circle that a scenario draws on its network, or everything outside one. */
final class Area {
    /** With this many sides to a quarter, a circle's outline is within 0.01% of its radius. */
    private static final int SIDES_IN_QUARTER = 64;

    /** A node that was cut into an edge is this near the outline, in metres, after round-off. */
    static final double ON_OUTLINE = 1e-3;

    final Plane plane;
    final Geometry outline;
    private final Predicate<Position> isWithin;
    private final boolean isOutside;

    private Area(Plane plane, Geometry outline, Predicate<Position> isWithin, boolean isOutside) {
        this.plane = plane;
        this.outline = outline;
        this.isWithin = isWithin;
        this.isOutside = isOutside;
    }

    /** Returns whether a source or a target is given as an area. */
    static boolean isGivenBy(Field field) {
        return Stream.of("polygon", "circle", "outside")
                .anyMatch(way -> field.get(way).isPresent());
    }

    /** Reads the "polygon", "circle" or "outside" of a field. It is empty after a fault, which is recorded there. */
    static Optional<Area> of(Field field, Network network) {
        boolean isOutside = field.get("outside").isPresent();
        Field holder = isOutside ? field.get("outside").object("polygon", "circle") : field;
        Field shape = shapeIn(holder);
        Ground ground = Ground.of(network).orElse(null);
        if (ground == null) {
            shape.reject("needs the nodes' positions, and the network has none; list the area's \"nodes\" instead");
            return Optional.empty();
        }
        return holder.get("polygon").isPresent() || !shape.isPresent()
                ? polygon(shape, ground, isOutside)
                : Optional.of(circle(shape, ground, isOutside));
    }

    static Field shapeIn(Field holder) {
        return holder.get(
                holder.get("polygon").isPresent() || !holder.get("circle").isPresent() ? "polygon" : "circle");
    }

    private static Area circle(Field field, Ground ground, boolean isOutside) {
        field.object("x", "y", "lon", "lat", "radius");
        Position centre = NodeFinder.position(field, ground);
        double radius = field.get("radius").quantity(Unit.Dimension.LENGTH);
        return new Area(
                ground.planeAt(centre),
                new GeometryFactory()
                        .createPoint(new Coordinate(0, 0))
                        .buffer(Math.min(radius, 1e100), SIDES_IN_QUARTER)
                        .getBoundary(),
                at -> ground.distance(at, centre) <= radius,
                isOutside);
    }

    private static Optional<Area> polygon(Field field, Ground ground, boolean isOutside) {
        List<Position> corners = field.items().stream()
                .map(corner -> corner.isObject()
                        ? NodeFinder.position(corner.object("x", "y", "lon", "lat"), ground)
                        : NetworkSection.position(corner))
                .toList();
        if (corners.size() < 3) {
            field.reject("has fewer than three corners; give [[x, y], [x, y], [x, y], ...]");
            return Optional.empty();
        }
        Plane plane = ground.planeAt(corners.get(0));
        IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(Shapes.area(
                corners.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new)));
        return Optional.of(new Area(
                plane,
                Shapes.area(corners.stream().map(plane::flat).toArray(Coordinate[]::new))
                        .getBoundary(),
                at -> inside.locate(new Coordinate(at.x(), at.y())) != Location.EXTERIOR,
                isOutside));
    }

    boolean holds(Position at) {
        return isWithin.test(at) != isOutside;
    }

    /** A node without a position lies beyond the download, and so outside every shape. */
    boolean holds(Node node) {
        return node.position() == null
                ? isOutside
                : holds(node.position()) || (node.id().startsWith(AreaCuts.NODE) && touches(node));
    }

    /** Returns whether a node lies on the outline. */
    boolean touches(Node node) {
        return node.position() != null
                && outline.isWithinDistance(outline.getFactory().createPoint(plane.flat(node.position())), ON_OUTLINE);
    }

    List<String> nodesIn(Network network) {
        return network.nodes().stream().filter(this::holds).map(Node::id).toList();
    }

    /** Returns the nodes at which an intruder leaves the area. Starting deeper inside gains it nothing. */
    List<String> frontier(Network network) {
        Set<String> inside = network.nodes().stream()
                .filter(node -> holds(node) || touches(node))
                .map(Node::id)
                .collect(Collectors.toSet());
        return network.edges().stream()
                .filter(edge -> !inside.contains(edge.from()) || !inside.contains(edge.to()) || leaves(network, edge))
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .filter(inside::contains)
                .distinct()
                .toList();
    }

    private boolean leaves(Network network, Edge edge) {
        if (Ground.placedCourse(network, edge).size() < 2) {
            return false;
        }
        MeasuredEdge measured = new MeasuredEdge(network, edge, plane);
        return !holds(measured.positionAt(measured.length() / 2));
    }
}
