package dev.picket.ground;

import dev.picket.model.Sight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** What a sensor sees if nothing is in the way, in metres east and north. */
public final class Sector {
    /** An outline's arc has a corner at least every so many degrees, which keeps it within 0.1% of the range. */
    private static final double ARC_STEP = 5;

    static final double[] NOTHING = {};

    public final Coordinate apex;
    final double range;
    private final double heading;
    private final double field;
    private final Coordinate facing;
    private final double leastCosine;
    private final List<Coordinate> sides;

    /** The heading is in degrees clockwise from north. */
    public Sector(Coordinate apex, double heading, Sight sight) {
        this.apex = apex;
        this.heading = heading;
        range = sight.range();
        field = sight.fieldOfView();
        facing = towards(heading);
        leastCosine = Math.cos(Math.toRadians(field / 2));
        sides = List.of(towards(heading - field / 2), towards(heading + field / 2));
    }

    static Coordinate towards(double bearing) {
        return new Coordinate(Math.sin(Math.toRadians(bearing)), Math.cos(Math.toRadians(bearing)));
    }

    private boolean holds(double east, double north) {
        double distance = Math.sqrt(east * east + north * north);
        return distance <= range
                && (isAllRound() || east * facing.x + north * facing.y >= distance * leastCosine - 1e-9);
    }

    boolean isAllRound() {
        return field >= Sight.ALL_ROUND;
    }

    /** Returns the share of a straight piece that is in view. */
    public double shareOf(Coordinate from, Coordinate to) {
        return lengthOf(spans(from, to));
    }

    static double lengthOf(double[] spans) {
        double sum = 0;
        for (int i = 0; i < spans.length; i += 2) {
            sum += spans[i + 1] - spans[i];
        }
        return sum;
    }

    /** Returns where each part of a straight piece that is in view starts and ends, as shares of it. */
    double[] spans(Coordinate from, Coordinate to) {
        double x = from.x - apex.x;
        double y = from.y - apex.y;
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double squared = dx * dx + dy * dy;
        if (squared == 0) {
            return holds(x, y) ? new double[] {0, 1} : NOTHING;
        }
        double nearest = -(x * dx + y * dy) / squared;
        double half = Math.sqrt(Math.max(0, nearest * nearest + (range * range - x * x - y * y) / squared));
        double start = Math.max(0, nearest - half);
        double end = Math.min(1, nearest + half);
        if (end <= start || isAllRound()) {
            return end <= start ? NOTHING : new double[] {start, end};
        }
        // Between the points where the piece meets the two sides, it is all in view or all out of it.
        double[] marks = {start, end, nearest, 0, 0};
        for (int i = 0; i < 2; i++) {
            Coordinate side = sides.get(i);
            marks[3 + i] = (y * side.x - x * side.y) / (dx * side.y - dy * side.x);
        }
        for (int i = 0; i < marks.length; i++) {
            marks[i] = marks[i] > start ? Math.min(end, marks[i]) : start;
        }
        Arrays.sort(marks);
        double[] spans = new double[2 * marks.length];
        int size = 0;
        for (int i = 1; i < marks.length; i++) {
            double middle = (marks[i - 1] + marks[i]) / 2;
            if (marks[i] > marks[i - 1] && holds(x + middle * dx, y + middle * dy)) {
                if (size == 0 || spans[size - 1] < marks[i - 1]) {
                    spans[size] = marks[i - 1];
                    size += 2;
                }
                spans[size - 1] = marks[i];
            }
        }
        return size == 0 ? NOTHING : Arrays.copyOf(spans, size);
    }

    /** Returns the outline as a closed ring, anticlockwise. */
    public List<Coordinate> outline() {
        return outline(DoubleStream.empty(), ray -> range);
    }

    /** Returns the outline with more corners at some bearings, where each ray reaches as far as is given for its direction. */
    List<Coordinate> outline(DoubleStream bearings, ToDoubleFunction<Coordinate> reach) {
        int steps = (int) Math.ceil(field / ARC_STEP);
        double first = heading - field / 2;
        List<Coordinate> ring = new ArrayList<>(isAllRound() ? List.of() : List.of(apex));
        DoubleStream.concat(
                        IntStream.rangeClosed(isAllRound() ? 1 : 0, steps).mapToDouble(i -> field * i / steps),
                        bearings.map(bearing -> bearing
                                        - first
                                        - Sight.ALL_ROUND * Math.floor((bearing - first) / Sight.ALL_ROUND))
                                .filter(turn -> turn < field))
                .map(turn -> -turn)
                .sorted()
                .mapToObj(turn -> towards(first - turn))
                .forEach(ray -> {
                    double length = reach.applyAsDouble(ray);
                    ring.add(new Coordinate(apex.x + length * ray.x, apex.y + length * ray.y));
                });
        ring.add(ring.get(0));
        return ring;
    }
}
