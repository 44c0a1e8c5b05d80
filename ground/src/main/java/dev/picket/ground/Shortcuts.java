package dev.picket.ground;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/** The ways through openings and passages. Each leads from one point of the ground to another. */
final class Shortcuts {
    /** An opening is on a barrier within this many metres, which allows for a door that is drawn by eye. */
    static final double ON_BARRIER = 0.5;

    /** A saved route uses a way if it passes within this many metres of its ends, wherever a later release puts them. */
    private static final double SAME_END = 0.05;

    /** In a wedge sharper than this sine of half its angle, the door's step would lie far from the door. */
    private static final double SHARPEST = 0.01;

    private final Map<String, List<Way>> byFeature = new LinkedHashMap<>();

    record Way(Coordinate from, Coordinate to, Feature feature) {
        Leg leg() {
            return new Leg(
                    from,
                    feature.kind() == Kind.PASSAGE ? to : from,
                    feature.traits().seconds(),
                    feature,
                    "post:" + feature.id());
        }
    }

    /** Leads from each side of the nearest barrier to each other. At a corner or a joint, the sides are the wedges between its walls. */
    void addOpening(Feature opening, Coordinate near, Walls walls, Predicate<Coordinate> isFree) {
        walls.within(near, ON_BARRIER).filter(Walls.Wall::isBarrier).findFirst().ifPresent(wall -> {
            Coordinate at = Stream.of(wall.side().p0, wall.side().p1)
                    .filter(end -> end.distance(wall.side().closestPoint(near)) < SAME_END)
                    .findFirst()
                    .orElseGet(() -> wall.side().closestPoint(near));
            double[] angles = walls.within(at, Shapes.HAIR)
                    .flatMap(other -> Stream.of(other.side().p0, other.side().p1))
                    .filter(end -> end.distance(at) > 2 * Shapes.HAIR)
                    .mapToDouble(end -> Angle.angle(at, end))
                    .sorted()
                    .toArray();
            List<Coordinate> sides = IntStream.range(0, angles.length)
                    .mapToObj(i -> {
                        double half =
                                ((i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI) - angles[i]) / 2;
                        double sine = Math.sin(Math.min(Math.PI / 2, half));
                        return sine < SHARPEST
                                ? Optional.<Coordinate>empty()
                                : Optional.of(new Coordinate(
                                        at.x + 3 * Shapes.HAIR / sine * Math.cos(angles[i] + half),
                                        at.y + 3 * Shapes.HAIR / sine * Math.sin(angles[i] + half)));
                    })
                    .flatMap(Optional::stream)
                    .filter(isFree)
                    .toList();
            byFeature.put(
                    opening.id(),
                    sides.stream()
                            .flatMap(from -> sides.stream()
                                    .filter(to -> !to.equals(from))
                                    .map(to -> new Way(from, to, opening)))
                            .toList());
        });
    }

    void addPassage(Feature passage, Coordinate from, Coordinate to) {
        byFeature.put(
                passage.id(),
                passage.traits().oneWay()
                        ? List.of(new Way(from, to, passage))
                        : List.of(new Way(from, to, passage), new Way(to, from, passage)));
    }

    /** Returns whether an opening is on a barrier, or both ends of a passage are on the ground. */
    boolean has(Feature feature) {
        return byFeature.containsKey(feature.id());
    }

    Stream<Way> all() {
        return byFeature.values().stream().flatMap(List::stream);
    }

    /** Returns the way of a feature that leads between two points. */
    Optional<Leg> between(String feature, Coordinate from, Coordinate to) {
        return byFeature.getOrDefault(feature, List.of()).stream()
                .filter(way -> way.from.distance(from) < SAME_END && way.to.distance(to) < SAME_END)
                .findFirst()
                .map(way -> new Way(from, to, way.feature).leg());
    }
}
