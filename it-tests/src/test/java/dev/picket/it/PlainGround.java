package dev.picket.it;

import dev.picket.model.Trail;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Open ground by its definition, with JTS's own predicates and a plain visibility graph. It is a square, crossed at 1 m/s. */
record PlainGround(double side, List<Polygon> obstacles, List<LineSegment> barriers, double delay) {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** The graph's nodes stand this far from each corner, which fits the narrowest gap that the tests draw. */
    private static final double CLEARANCE = 5e-4;

    /** Returns the time of going straight; infinite through an obstacle. Touching a barrier counts as crossing it. */
    double time(Coordinate from, Coordinate to) {
        LineSegment piece = new LineSegment(from, to);
        return obstacles.stream().anyMatch(obstacle -> obstacle.intersects(piece.toGeometry(FACTORY)))
                ? Double.POSITIVE_INFINITY
                : piece.getLength()
                        + delay
                                * (double) barriers.stream()
                                        .filter(barrier -> barrier.intersection(piece) != null)
                                        .count();
    }

    double time(Trail trail) {
        List<Coordinate> points = trail.points().stream()
                .map(point -> new Coordinate(point.at().x(), point.at().y()))
                .toList();
        return IntStream.range(1, points.size())
                .mapToDouble(i -> time(points.get(i - 1), points.get(i)))
                .sum();
    }

    /** Returns the time of the best way from the square's outline that bends only beside corners and crossings. */
    double fastestTo(Coordinate target) {
        List<LineSegment> sides = Stream.concat(
                        barriers.stream(),
                        obstacles.stream()
                                .map(Polygon::getCoordinates)
                                .flatMap(ring -> IntStream.range(1, ring.length)
                                        .mapToObj(i -> new LineSegment(ring[i - 1], ring[i]))))
                .toList();
        List<Coordinate> nodes = Stream.concat(
                        Stream.of(target),
                        sides.stream()
                                .flatMap(one -> Stream.concat(
                                        Stream.of(one.p0, one.p1),
                                        sides.stream().map(one::intersection).filter(Objects::nonNull)))
                                .distinct()
                                .flatMap(corner -> IntStream.range(0, 6)
                                        .mapToObj(i -> new Coordinate(
                                                corner.x + CLEARANCE * Math.cos(0.2 + i * Math.PI / 3),
                                                corner.y + CLEARANCE * Math.sin(0.2 + i * Math.PI / 3)))))
                .toList();
        double[] best = nodes.stream()
                .mapToDouble(at -> Stream.of(
                                new Coordinate(0, at.y),
                                new Coordinate(side, at.y),
                                new Coordinate(at.x, 0),
                                new Coordinate(at.x, side))
                        .mapToDouble(start -> time(start, at))
                        .min()
                        .orElseThrow())
                .toArray();
        Set<Integer> open = IntStream.range(0, best.length).boxed().collect(Collectors.toCollection(TreeSet::new));
        while (open.contains(0)) {
            int next = Collections.min(open, Comparator.comparingDouble(node -> best[node]));
            open.remove(next);
            open.stream()
                    .filter(node -> best[next] + nodes.get(next).distance(nodes.get(node)) < best[node])
                    .forEach(node ->
                            best[node] = Math.min(best[node], best[next] + time(nodes.get(next), nodes.get(node))));
        }
        return best[0];
    }

    String toScenario(Coordinate target) {
        return Stream.of(
                                Stream.of(
                                        "kind: boundary, wkt: '" + FACTORY.toGeometry(new Envelope(0, side, 0, side))
                                                + "'",
                                        "kind: place, id: safe, wkt: '" + FACTORY.createPoint(target) + "'"),
                                obstacles.stream().map(obstacle -> "kind: obstacle, wkt: '" + obstacle + "'"),
                                barriers.stream()
                                        .map(barrier -> "kind: barrier, delay: " + delay + ", wkt: '"
                                                + barrier.toGeometry(FACTORY) + "'"))
                        .flatMap(features -> features)
                        .collect(Collectors.joining("}, {", "ground: {speed: 1, crs: m, features: [{", "}]}\n"))
                + """
   sensors: [{id: cable, detection: 0.5, cost: 1}]
   targets: [{place: safe, defender: {detected: 1, undetected: -9}, attacker: {detected: -1, undetected: 9}}]
   limits: {budget: 0}
   """;
    }
}
