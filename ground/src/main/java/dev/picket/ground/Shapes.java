package dev.picket.ground;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.linearref.LinearLocation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** What the classes here need of JTS, in metres. */
final class Shapes {
    /** Routes keep this far from walls, which is far above round-off. A gap of two of these is open. */
    static final double HAIR = 1e-4;

    static final GeometryFactory FACTORY = new GeometryFactory();

    private Shapes() {}

    /** Returns a shape widened by a distance, or narrowed if that is negative, with its corners kept sharp. */
    static Geometry widened(Geometry shape, double distance) {
        return BufferOp.bufferOp(
                shape,
                distance,
                new BufferParameters(
                        1,
                        BufferParameters.CAP_SQUARE,
                        BufferParameters.JOIN_MITRE,
                        BufferParameters.DEFAULT_MITRE_LIMIT));
    }

    static Geometry union(Stream<Geometry> areas) {
        List<Geometry> all = areas.toList();
        return all.isEmpty() ? FACTORY.createPolygon() : OverlayNGRobust.union(all);
    }

    /** Returns a shape's lines and rings, in their order. */
    static List<Coordinate[]> linesOf(Geometry shape) {
        List<?> lines = LinearComponentExtracter.getLines(shape);
        return lines.stream()
                .map(line -> ((LineString) line).getCoordinates())
                .filter(line -> line.length > 1)
                .toList();
    }

    static Stream<LineSegment> sidesOf(Geometry shape) {
        return linesOf(shape).stream()
                .flatMap(line -> IntStream.range(1, line.length).mapToObj(i -> new LineSegment(line[i - 1], line[i])))
                .filter(side -> side.getLength() > 0);
    }

    /** Returns a line with more points, so that none is farther than the spacing from the next. */
    static List<Coordinate> densified(Coordinate[] line, double spacing) {
        return List.of(
                Densifier.densify(FACTORY.createLineString(line), spacing).getCoordinates());
    }

    /** Returns a quick test of whether an area holds a point. */
    static Predicate<Coordinate> testFor(Geometry area) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        return point -> !area.isEmpty() && locator.locate(point) != Location.EXTERIOR;
    }

    static Coordinate between(Coordinate from, Coordinate to, double share) {
        return LinearLocation.pointAlongSegmentByFraction(from, to, share);
    }

    /** Returns the square of a distance, which is much quicker than JTS's {@code distance}. */
    static double squared(Coordinate one, Coordinate other) {
        return (one.x - other.x) * (one.x - other.x) + (one.y - other.y) * (one.y - other.y);
    }
}
