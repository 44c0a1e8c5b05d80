package dev.picket.ground;

import static java.util.Objects.requireNonNull;

import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Chooses the points of a mesh. Those along the walls keep every alley open, however narrow. */
final class MeshPoints {
    /** A point that runs beside a view keeps this share of the range from it, since the view's arc is drawn as chords. */
    private static final double BESIDE_VIEW = 1.5e-3;

    /** An unseen part of a barrier that is shorter than this many metres is round-off between two views. */
    private static final double SHORTEST_HOLE = 1e-3;

    final List<Coordinate> points = new ArrayList<>();

    /** Pairs of points to join in any case: along a line, or across a barrier. */
    final IntList joined = new IntList();

    final double spacing;
    private final Terrain terrain;
    private final Map<Coordinate, Integer> numbers = new HashMap<>();

    /** Has about so many points on open ground, and crosses each barrier wherever the sensors of a watch leave it least seen. */
    MeshPoints(Terrain terrain, int count, Watch watch) {
        this.terrain = terrain;
        Envelope box = terrain.boundary.getEnvelopeInternal();
        // The second term bounds the points that are tried in a long, thin site.
        spacing = Math.sqrt(Math.max(terrain.boundary.getArea(), box.getArea() / 100) / count);
        Shapes.linesOf(terrain.free).forEach(ring -> addLine(ring, at -> true));
        for (double x = box.getMinX() + spacing / 2; x < box.getMaxX(); x += spacing) {
            for (double y = box.getMinY() + spacing / 2; y < box.getMaxY(); y += spacing) {
                addIfFree(new Coordinate(x, y));
            }
        }
        terrain.places().flatMap(place -> place.sample(spacing)).forEach(this::addIfFree);
        terrain.places()
                .filter(place -> place.entries().getDimension() == 0)
                .flatMap(place -> place.sample(spacing))
                .filter(terrain::isOnGround)
                .forEach(this::add);
        terrain.of(Kind.SURFACE).forEach(surface -> addOutline(Shapes.widened(terrain.flat(surface), Shapes.HAIR)));
        terrain.shortcuts.all().forEach(way -> {
            add(way.from());
            add(way.to());
        });
        terrain.walls.near(box, 1).stream().filter(Walls.Wall::isBarrier).forEach(wall -> addCrossings(wall, watch));
    }

    /** Adds points round a view, so that a lane between two is open however narrow it is. */
    void addBeside(View view) {
        addOutline(Shapes.widened(view.area(), BESIDE_VIEW * view.sector.range));
    }

    private void addOutline(Geometry area) {
        Shapes.linesOf(area).forEach(ring -> addLine(ring, terrain.isFree));
    }

    private void addLine(Coordinate[] line, Predicate<Coordinate> isFree) {
        int last = -1;
        for (Coordinate at : Shapes.densified(line, spacing)) {
            int next = isFree.test(at) ? add(at) : -1;
            join(last, next);
            last = next;
        }
    }

    private void join(int first, int second) {
        if (first >= 0 && second >= 0 && first != second) {
            joined.add(first);
            joined.add(second);
        }
    }

    private int addIfFree(Coordinate at) {
        return terrain.isFree.test(at) ? add(at) : -1;
    }

    int add(Coordinate at) {
        return numbers.computeIfAbsent(at, key -> {
            points.add(at);
            return points.size() - 1;
        });
    }

    /** Any hole that some of the sensors leave holds a part that starts where one view ends, and ends where the next view starts. */
    private void addCrossings(Walls.Wall wall, Watch watch) {
        LineSegment side = wall.side();
        int count = (int) Math.ceil(wall.length() / spacing);
        DoubleStream.Builder shares = DoubleStream.builder();
        IntStream.range(0, count).forEach(i -> shares.add((i + 0.5) / count));
        for (double offset : new double[] {-Shapes.HAIR, Shapes.HAIR}) {
            TreeMap<Double, Boolean> startsView = new TreeMap<>(Map.of(0.0, false, 1.0, true));
            Leg beside = new Leg(side.pointAlongOffset(1, offset), side.pointAlongOffset(0, offset), 1, null, null);
            watch.follow(List.of(beside), 1, (unit, last, first, exposure) -> {
                startsView.put(first, true);
                startsView.put(last, false);
            });
            TreeSet<Double> ends = new TreeSet<>(startsView.keySet());
            DoubleStream.iterate(
                            wall.stretch() - wall.start() % wall.stretch(),
                            along -> along < wall.length(),
                            along -> along + wall.stretch())
                    .forEach(along -> ends.add(along / wall.length()));
            for (double from : ends.headSet(1.0)) {
                double to = requireNonNull(ends.higher(from));
                if (!startsView.getOrDefault(from, false)
                        && startsView.getOrDefault(to, true)
                        && (to - from) * wall.length() > SHORTEST_HOLE) {
                    shares.add((from + to) / 2);
                }
            }
        }
        shares.build()
                .distinct()
                .forEach(share -> join(
                        addIfFree(side.pointAlongOffset(share, -2 * Shapes.HAIR)),
                        addIfFree(side.pointAlongOffset(share, 2 * Shapes.HAIR))));
    }
}
