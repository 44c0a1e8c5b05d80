package dev.picket.io.drawing;

import dev.picket.io.DrawnLine;
import dev.picket.io.importing.Sketch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Gathers the parts of a file's features into whole shapes. */
public final class Figures {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Map<List<Integer>, List<DrawnLine>> parts = new LinkedHashMap<>();

    Figures() {}

    /** Adds a point, a line or a ring, by the dimension of what it is part of. */
    void add(int feature, int dimension, DrawnLine part) {
        parts.computeIfAbsent(List.of(feature, dimension), key -> new ArrayList<>())
                .add(part);
    }

    int size() {
        return parts.size();
    }

    List<Sketch.Figure> toList() {
        return parts.entrySet().stream()
                .map(entry -> {
                    List<DrawnLine> all = entry.getValue();
                    DrawnLine first = all.get(0);
                    List<Coordinate[]> lines = all.stream()
                            .map(part -> IntStream.range(0, part.points().size())
                                    .mapToObj(i -> new Coordinate(
                                            part.points().get(i).x(),
                                            part.points().get(i).y(),
                                            part.heights().size()
                                                            == part.points().size()
                                                    ? part.heights().get(i)
                                                    : Double.NaN))
                                    .toArray(Coordinate[]::new))
                            .toList();
                    return new Sketch.Figure(
                            first.id() != null && all.size() > 1 ? first.id().replaceFirst("\\.1$", "") : first.id(),
                            shapeOf(entry.getKey().get(1), lines),
                            first.attributes(),
                            first.line());
                })
                .toList();
    }

    /** Returns points, lines or an area. Rings that lie in an odd number of others are holes. */
    public static Geometry shapeOf(int dimension, List<Coordinate[]> parts) {
        if (dimension == 0 || parts.stream().anyMatch(part -> part.length < 2)) {
            return FACTORY.buildGeometry(
                    parts.stream().map(part -> FACTORY.createPoint(part[0])).toList());
        }
        if (dimension == 1) {
            return FACTORY.buildGeometry(
                    parts.stream().map(FACTORY::createLineString).toList());
        }
        List<Polygon> rings =
                parts.stream().map(ring -> (Polygon) Shapes.area(ring)).toList();
        BiPredicate<Polygon, Polygon> holds = (outer, inner) -> outer.getEnvelopeInternal()
                        .covers(inner.getEnvelopeInternal())
                && outer.getArea() > inner.getArea()
                && Stream.of(inner.getCoordinates()).allMatch(at -> PointLocation.isInRing(at, outer.getCoordinates()));
        long[] depth = rings.stream()
                .mapToLong(ring ->
                        rings.stream().filter(other -> holds.test(other, ring)).count())
                .toArray();
        return FACTORY.buildGeometry(IntStream.range(0, depth.length)
                .filter(shell -> depth[shell] % 2 == 0)
                .mapToObj(shell -> FACTORY.createPolygon(
                        rings.get(shell).getExteriorRing(),
                        IntStream.range(0, depth.length)
                                .filter(hole -> depth[hole] == depth[shell] + 1
                                        && holds.test(rings.get(shell), rings.get(hole)))
                                .mapToObj(hole -> rings.get(hole).getExteriorRing())
                                .toArray(LinearRing[]::new)))
                .toList());
    }
}
