package dev.picket.ground;

import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Straight links between points of the ground, each of which is a real way. A point is joined to the nearest that it can
 * walk to in each of sixteen directions (Yao's graph), so a route is at most about 3% longer than a straight one.
 */
final class Mesh {
    private static final int DIRECTIONS = 16;

    /** Links reach this many spacings, which takes in a knight's move on the lattice. */
    private static final double REACH = 2.3;

    final List<Coordinate> points;
    final List<Link> links = new ArrayList<>();
    final Adjacency graph;
    final double spacing;

    /** By link, for the searches' inner loop: its time, the weight of its base detection, and its head if it is one-way or else -1. */
    final double[] time;

    final double[] standing;
    final int[] onlyTo;

    private final Terrain terrain;
    private final Map<Watch.Unit, Exposures> exposures = new ConcurrentHashMap<>();
    private final Map<Place, int[]> pointsIn = new ConcurrentHashMap<>();

    /**
     * A link is walked either way unless it has legs.
     *
     * @param legs those of crossing barriers, or of an opening or a passage
     */
    record Link(
            int from,
            int to,
            double time,
            List<Leg> legs,
            @Nullable String through) {
        boolean isOneWay() {
            return !legs.isEmpty();
        }
    }

    /** The links that a unit sees, with the exposure on each. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Exposures(int[] links, double[] amounts) {}

    Mesh(Terrain terrain, MeshPoints chosen) {
        this.terrain = terrain;
        points = chosen.points;
        spacing = chosen.spacing;
        Map<Long, IntList> cells = new HashMap<>();
        IntStream.range(0, points.size())
                .forEach(point -> cells.computeIfAbsent(cellOf(points.get(point), 0, 0), cell -> new IntList())
                        .add(point));
        LongStream asked = IntStream.range(0, chosen.joined.size() / 2)
                .mapToLong(i -> pair(chosen.joined.get(2 * i), chosen.joined.get(2 * i + 1)));
        long[] clear = IntStream.range(0, points.size())
                .boxed()
                .flatMapToLong(point -> Arrays.stream(neighbours(point, cells))
                        .filter(other -> other >= 0)
                        .mapToLong(other -> pair(point, other)))
                .sorted()
                .toArray();
        IntStream.range(0, clear.length)
                .filter(i -> i == 0 || clear[i] != clear[i - 1])
                .forEach(i -> addWalk((int) (clear[i] >> Integer.SIZE), (int) clear[i]));
        asked.filter(pair -> Arrays.binarySearch(clear, pair) < 0)
                .distinct()
                .forEach(pair -> addAsked((int) (pair >> Integer.SIZE), (int) pair));
        terrain.shortcuts
                .all()
                .forEach(way -> links.add(new Link(
                        chosen.add(way.from()),
                        chosen.add(way.to()),
                        way.leg().time(),
                        List.of(way.leg()),
                        way.feature().id())));
        graph = new Adjacency(
                points.size(),
                links.stream().mapToInt(Link::from).toArray(),
                links.stream().mapToInt(Link::to).toArray());
        time = links.stream().mapToDouble(Link::time).toArray();
        standing = links.stream()
                .mapToDouble(
                        link -> link.legs.stream().mapToDouble(Leg::standing).sum())
                .toArray();
        onlyTo = links.stream().mapToInt(link -> link.isOneWay() ? link.to : -1).toArray();
    }

    private static long pair(int one, int other) {
        return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
    }

    private long cellOf(Coordinate at, int east, int north) {
        return ((long) Math.floor(at.x / (REACH * spacing)) + east) * Integer.MAX_VALUE
                + (long) Math.floor(at.y / (REACH * spacing))
                + north;
    }

    /** Returns the nearest point in each direction that no wall is in the way of, or -1. */
    private int[] neighbours(int point, Map<Long, IntList> cells) {
        Coordinate from = points.get(point);
        List<Walls.Wall> walls = terrain.walls.near(new Envelope(from), REACH * spacing);
        int[] nearest = new int[DIRECTIONS];
        double[] squared = new double[DIRECTIONS];
        Arrays.fill(nearest, -1);
        Arrays.fill(squared, REACH * spacing * REACH * spacing);
        for (int cell = 0; cell < 9; cell++) {
            IntList members = cells.get(cellOf(from, (cell + 1) % 3 - 1, (cell / 3 + 1) % 3 - 1));
            for (int i = 0; members != null && i < members.size(); i++) {
                Coordinate to = points.get(members.get(i));
                double distance = Shapes.squared(from, to);
                int direction = distance > REACH * spacing * REACH * spacing
                        ? 0
                        : (int) (Math.atan2(to.y - from.y, to.x - from.x) / (2 * Math.PI) * DIRECTIONS
                                        + DIRECTIONS
                                        + 0.5)
                                % DIRECTIONS;
                if (distance > 0 && distance < squared[direction] && isClear(from, to, walls)) {
                    nearest[direction] = members.get(i);
                    squared[direction] = distance;
                }
            }
        }
        return nearest;
    }

    private static boolean isClear(Coordinate from, Coordinate to, List<Walls.Wall> walls) {
        for (Walls.Wall wall : walls) {
            if (wall.meet(from, to) != Walls.Wall.MISSED) {
                return false;
            }
        }
        return true;
    }

    private void addWalk(int from, int to) {
        List<Leg> legs = new ArrayList<>();
        terrain.cross(points.get(from), points.get(to), legs);
        links.add(new Link(from, to, timeOf(legs), List.of(), null));
    }

    private void addAsked(int one, int other) {
        for (int[] ends : new int[][] {{one, other}, {other, one}}) {
            List<Leg> legs = new ArrayList<>();
            if (terrain.walk(points.get(ends[0]), points.get(ends[1]), legs)) {
                if (legs.stream().allMatch(leg -> leg.site() == null)) {
                    addWalk(one, other);
                    return;
                }
                links.add(new Link(ends[0], ends[1], timeOf(legs), legs, null));
            }
        }
    }

    private static double timeOf(List<Leg> legs) {
        return legs.size() == 1
                ? legs.get(0).time()
                : legs.stream().mapToDouble(Leg::time).sum();
    }

    int[] pointsIn(Place place) {
        return pointsIn.computeIfAbsent(
                place,
                key -> IntStream.range(0, points.size())
                        .filter(point -> place.holds(points.get(point)))
                        .toArray());
    }

    Exposures exposuresTo(Watch.Unit unit) {
        return exposures.computeIfAbsent(unit, key -> {
            IntList seen = new IntList();
            DoubleStream.Builder amounts = DoubleStream.builder();
            for (int i = 0; i < links.size(); i++) {
                double amount = exposure(links.get(i), unit);
                if (amount > 0) {
                    seen.add(i);
                    amounts.add(amount);
                }
            }
            return new Exposures(seen.toArray(), amounts.build().toArray());
        });
    }

    private double exposure(Link link, Watch.Unit unit) {
        View view = unit.view();
        if (view == null) {
            return link.isOneWay()
                    ? (double) link.legs.stream()
                            .filter(leg -> unit.site().equals(leg.site()))
                            .count()
                    : 0;
        }
        double reach = view.sector.range + REACH * spacing;
        if (Shapes.squared(points.get(link.from), view.sector.apex) > reach * reach) {
            return 0;
        }
        return (link.isOneWay()
                        ? link.legs.stream()
                                .filter(Leg::canBeSeen)
                                .mapToDouble(leg -> leg.time() * Sector.lengthOf(view.spans(leg.from(), leg.to())))
                                .sum()
                        : link.time * Sector.lengthOf(view.spans(points.get(link.from), points.get(link.to))))
                / unit.dwell();
    }
}
