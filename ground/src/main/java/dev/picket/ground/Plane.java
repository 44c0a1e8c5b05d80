package dev.picket.ground;

import dev.picket.model.Position;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Metres on the ground, east and north of an origin. The scales are the metres in a unit of a file's x and y. */
public record Plane(Position origin, double xScale, double yScale) {
    public Coordinate flat(Position at) {
        return new Coordinate(xScale * (at.x() - origin.x()), yScale * (at.y() - origin.y()));
    }

    public Geometry flat(Geometry shape) {
        return AffineTransformation.translationInstance(-origin.x(), -origin.y())
                .scale(xScale, yScale)
                .transform(shape);
    }

    public Position position(Coordinate point) {
        return new Position(origin.x() + point.x / xScale, origin.y() + point.y / yScale);
    }

    /** Returns a shape's lines and rings in the file's coordinates. */
    public List<List<Position>> lines(Geometry flat) {
        return Shapes.linesOf(flat).stream()
                .map(line -> Stream.of(line).map(this::position).toList())
                .toList();
    }
}
