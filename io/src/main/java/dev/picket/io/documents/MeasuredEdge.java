package dev.picket.io.documents;

import dev.picket.ground.Plane;
import dev.picket.io.importing.EdgeParts;
import dev.picket.io.internal.Ground;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Position;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** An edge's course in metres from an origin, along which it can be cut. An end that has no position is left off. */
final class MeasuredEdge {
    final Edge edge;
    final LineString course;
    private final LengthIndexedLine index;
    private final Plane plane;
    private final boolean hasStart;
    private final boolean hasEnd;

    /** The edge needs two points with positions. */
    MeasuredEdge(Network network, Edge edge, Plane plane) {
        this.edge = edge;
        this.plane = plane;
        hasStart = network.node(edge.from()).position() != null;
        hasEnd = network.node(edge.to()).position() != null;
        course = new GeometryFactory()
                .createLineString(Ground.placedCourse(network, edge).stream()
                        .map(plane::flat)
                        .toArray(Coordinate[]::new));
        index = new LengthIndexedLine(course);
    }

    double length() {
        return index.getEndIndex();
    }

    /** Returns how far along the edge it comes nearest to a point. */
    double along(Coordinate point) {
        return index.project(point);
    }

    Coordinate pointAt(double along) {
        return index.extractPoint(along);
    }

    Position positionAt(double along) {
        return plane.position(pointAt(along));
    }

    /** Returns the piece between two distances along the edge, with its share of the time and the base detection. */
    Edge piece(String id, String from, String to, double start, double end) {
        Coordinate[] part = index.extractLine(start, end).getCoordinates();
        List<Position> bends = Arrays.stream(
                        part, start == 0 && !hasStart ? 0 : 1, part.length - (end == length() && !hasEnd ? 0 : 1))
                .map(plane::position)
                .toList();
        return EdgeParts.share(EdgeParts.between(edge, id, from, to, bends), end / length() - start / length());
    }
}
