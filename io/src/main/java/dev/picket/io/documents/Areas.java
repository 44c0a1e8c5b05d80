package dev.picket.io.documents;

import dev.picket.io.drawing.Shapes;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** Finds the nodes inside a target that is given as a polygon or a circle. */
final class Areas {
    private Areas() {}

    /** A fault is recorded at the field. */
    static List<String> nodesIn(Field field, boolean isCircle, Network network) {
        Ground ground = Ground.of(network).orElse(null);
        if (ground == null) {
            field.reject("needs the nodes' positions, and the network has none; list the area's \"nodes\" instead");
            return List.of();
        }
        Predicate<Position> inside = isCircle ? circle(field, ground) : polygon(field);
        List<String> nodes = network.nodes().stream()
                .filter(node -> node.position() != null && inside.test(node.position()))
                .map(Node::id)
                .toList();
        if (nodes.isEmpty()) {
            field.reject("has no node inside it; make it larger, and give x or the longitude first");
        }
        return nodes;
    }

    private static Predicate<Position> circle(Field field, Ground ground) {
        field.object("x", "y", "lon", "lat", "radius");
        Position centre = NodeFinder.position(field);
        double radius = field.get("radius").number();
        return at -> ground.distance(at, centre) <= radius;
    }

    private static Predicate<Position> polygon(Field field) {
        Coordinate[] corners = field.items().stream()
                .map(NetworkSection::position)
                .map(at -> new Coordinate(at.x(), at.y()))
                .toArray(Coordinate[]::new);
        if (corners.length < 3) {
            field.reject("has fewer than three corners; give [[x, y], [x, y], [x, y], ...]");
            return at -> false;
        }
        IndexedPointInAreaLocator area = new IndexedPointInAreaLocator(Shapes.area(corners));
        return at -> area.locate(new Coordinate(at.x(), at.y())) != Location.EXTERIOR;
    }
}
