package dev.picket.ground;

import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** A site of the ground: a post, an opening, a passage, or one stretch of a barrier. */
record Mount(String id, Feature feature, Geometry shape) {
    static Stream<Mount> allOf(Feature feature, Geometry flat) {
        if (feature.kind() != Kind.BARRIER) {
            return Stream.of(new Mount(feature.id(), feature, flat))
                    .filter(mount ->
                            Set.of(Kind.POST, Kind.OPENING, Kind.PASSAGE).contains(feature.kind()));
        }
        int count = Walls.stretchesOf(feature, flat);
        double length = flat.getLength() / count;
        LengthIndexedLine line =
                new LengthIndexedLine(Shapes.FACTORY.createMultiLineString(Shapes.linesOf(flat).stream()
                        .map(Shapes.FACTORY::createLineString)
                        .toArray(LineString[]::new)));
        return IntStream.range(0, count)
                .mapToObj(i -> new Mount(
                        feature.id() + ":" + (i + 1), feature, line.extractLine(i * length, (i + 1) * length)));
    }

    String site() {
        return "post:" + id;
    }

    /** Returns its point, or the middle of its line. */
    Coordinate at() {
        return shape.getDimension() == 0
                ? shape.getCoordinate()
                : new LengthIndexedLine(shape).extractPoint(shape.getLength() / 2);
    }

    String describe() {
        return switch (feature.kind()) {
            case BARRIER ->
                feature.label() + ", stretch " + id.substring(feature.id().length() + 1);
            case POST -> feature.name() == null ? "post " + id : feature.label();
            default -> feature.label();
        };
    }
}
