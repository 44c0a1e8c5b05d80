package dev.picket.ground;

import dev.picket.model.Doubt;
import dev.picket.model.Position;
import dev.picket.model.internal.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Finds what in a drawing is probably not meant as it is drawn. */
public final class Review {
    /** A barrier that ends within this many metres of a wall was probably meant to meet it. A wider gap is a gateway. */
    private static final double NEAR_MISS = 1;

    private Review() {}

    public static List<Doubt> doubts(Terrain terrain) {
        List<Doubt> doubts = new ArrayList<>();
        Map<Feature, Predicate<Coordinate>> obstacles = new LinkedHashMap<>();
        terrain.of(Kind.OBSTACLE)
                .forEach(obstacle ->
                        obstacles.put(obstacle, Shapes.testFor(Shapes.widened(terrain.flat(obstacle), -Shapes.HAIR))));
        for (Feature feature : terrain.features) {
            Coordinate at = terrain.flat(feature).getCoordinate();
            String name = "the " + Words.of(feature.kind()) + " \"" + feature.id() + "\"";
            switch (feature.kind()) {
                case BARRIER ->
                    ends(terrain, feature)
                            .forEach(end -> nearMiss(terrain, feature, end, NEAR_MISS)
                                    .ifPresent(other -> doubts.add(doubt(
                                            terrain,
                                            "gap",
                                            feature.id() + (end.equals(at) ? "" : "@end"),
                                            end,
                                            name + " stops " + Words.amount(end.distance(other))
                                                    + " m short of a wall at %s, so an intruder can slip past",
                                            "to close such gaps, set the ground's \"snap\" option"))));
                case OPENING -> {
                    if (!terrain.shortcuts.has(feature)) {
                        doubts.add(doubt(
                                terrain,
                                "stray-opening",
                                feature.id(),
                                at,
                                name + " at %s is on no barrier, and is left out",
                                "move it onto its barrier, or draw that barrier"));
                    }
                }
                case PASSAGE -> {
                    if (!terrain.shortcuts.has(feature)) {
                        doubts.add(doubt(
                                terrain,
                                "stray-passage",
                                feature.id(),
                                at,
                                name + " from %s ends in an obstacle, and is left out",
                                "draw it from open ground to open ground"));
                    }
                }
                case POST -> {
                    if (!terrain.isFree.test(at) && obstacles.values().stream().anyMatch(inside -> inside.test(at))) {
                        doubts.add(doubt(
                                terrain,
                                "buried-post",
                                feature.id(),
                                at,
                                name + " at %s is inside an obstacle, and sees nothing beyond it if that is opaque",
                                "move it just outside"));
                    }
                }
                case BOUNDARY, OBSTACLE, SURFACE, PLACE -> {}
            }
        }
        return doubts;
    }

    /** The finding has %s where the position goes. */
    static Doubt doubt(Terrain terrain, String kind, String subject, Coordinate point, String finding, String remedy) {
        Position at = terrain.plane.position(point);
        int decimals = 2 + (int) Math.round(Math.log10(terrain.plane.yScale()));
        return new Doubt(
                kind,
                subject,
                at,
                finding.replace(
                        "%s",
                        Stream.of(at.x(), at.y())
                                .map(number -> BigDecimal.valueOf(number)
                                        .setScale(decimals, RoundingMode.HALF_EVEN)
                                        .stripTrailingZeros()
                                        .toPlainString())
                                .collect(Collectors.joining(", ", "(", ")"))),
                remedy);
    }

    private static Stream<Coordinate> ends(Terrain terrain, Feature barrier) {
        return Shapes.linesOf(terrain.flat(barrier)).stream()
                .filter(line -> !line[0].equals(line[line.length - 1]))
                .flatMap(line -> Stream.of(line[0], line[line.length - 1]));
    }

    /** Returns the nearest point of a wall that a barrier's end neither touches nor has crossed, if that is within a distance. */
    private static Optional<Coordinate> nearMiss(Terrain terrain, Feature barrier, Coordinate end, double distance) {
        List<Walls.Wall> near = terrain.walls
                .within(end, distance)
                .filter(wall -> wall.feature().kind() != Kind.BOUNDARY)
                .toList();
        Walls.Wall own = near.stream()
                .filter(wall -> wall.feature().equals(barrier))
                .findFirst()
                .orElseThrow();
        // A barrier's own sides count only where it has come back round.
        List<Walls.Wall> others = near.stream()
                .filter(wall -> !wall.feature().equals(barrier)
                        || Math.abs(wall.start()
                                        + wall.along(wall.side().closestPoint(end))
                                        - own.start()
                                        - own.along(end))
                                > 4 * distance)
                .toList();
        return others.stream().anyMatch(wall -> wall.side().distance(own.side()) <= 2 * Shapes.HAIR)
                        || terrain.place(Terrain.OUTSIDE).holds(end)
                ? Optional.empty()
                : others.stream().findFirst().map(wall -> wall.side().closestPoint(end));
    }

    /** Returns the features with each barrier drawn on to a wall that it ends within some metres of. */
    public static List<Feature> snapped(Terrain terrain, double distance) {
        return terrain.features.stream()
                .map(feature -> feature.kind() != Kind.BARRIER
                                || feature.shape().getDimension() != 1
                        ? feature
                        : feature.withShape(Shapes.FACTORY.buildGeometry(Shapes.linesOf(feature.shape()).stream()
                                .map(line -> Shapes.FACTORY.createLineString(Stream.of(
                                                joint(terrain, feature, line, 0, distance),
                                                Stream.of(line),
                                                joint(terrain, feature, line, line.length - 1, distance))
                                        .flatMap(points -> points)
                                        .toArray(Coordinate[]::new)))
                                .toList())))
                .toList();
    }

    private static Stream<Coordinate> joint(
            Terrain terrain, Feature barrier, Coordinate[] line, int end, double distance) {
        return nearMiss(terrain, barrier, terrain.plane.flat(new Position(line[end].x, line[end].y)), distance)
                .filter(at -> !line[0].equals(line[line.length - 1]))
                .map(terrain.plane::position)
                .map(at -> new Coordinate(at.x(), at.y()))
                .stream();
    }
}
