package dev.picket.ground;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.DistanceOp;

/**
 * Where a route starts or ends.
 *
 * @param entries its points or its outline, a little inside it
 */
record Place(Geometry entries, Predicate<Coordinate> test) {
    /** A polygon is narrowed by a hair, so that one which is drawn on a building's walls lies inside them. */
    static Place of(Geometry flat, UnaryOperator<Coordinate> toFreeGround) {
        Geometry inner = flat.getDimension() < 2 ? flat : Shapes.widened(flat, -3 * Shapes.HAIR);
        if (inner.getDimension() == 2 && !inner.isEmpty()) {
            return new Place(inner.getBoundary(), Shapes.testFor(Shapes.widened(flat, -Shapes.HAIR)));
        }
        Geometry points = Shapes.FACTORY.createMultiPointFromCoords(
                Stream.of((flat.getDimension() == 0 ? flat : flat.getInteriorPoint()).getCoordinates())
                        .map(toFreeGround)
                        .toArray(Coordinate[]::new));
        return new Place(
                points, at -> Stream.of(points.getCoordinates()).anyMatch(point -> point.distance(at) < Shapes.HAIR));
    }

    /** The outline lies a hair outside the boundary, and so outside a fence that is drawn on it. */
    static Place outside(Geometry boundary) {
        return new Place(
                Shapes.widened(boundary, 3 * Shapes.HAIR).getBoundary(),
                Shapes.testFor(boundary).negate());
    }

    boolean holds(Coordinate at) {
        return test.test(at);
    }

    Coordinate nearest(Coordinate to) {
        return DistanceOp.nearestPoints(entries, Shapes.FACTORY.createPoint(to))[0];
    }

    Stream<Coordinate> sample(double spacing) {
        return entries.getDimension() == 0
                ? Stream.of(entries.getCoordinates())
                : Shapes.linesOf(entries).stream().flatMap(line -> Shapes.densified(line, spacing).stream());
    }
}
