package dev.picket.io.internal;

import dev.picket.model.Sight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * What a sensor sees if nothing is in the way, in metres east and north.
 *
 * @param heading in degrees clockwise from north
 */
public record Sector(Coordinate apex, double heading, Sight sight) {
    /** An outline's arc has a corner at least every so many degrees, which keeps it within 0.1% of the range. */
    private static final double ARC_STEP = 5;

    public boolean holds(double x, double y) {
        double east = x - apex.x;
        double north = y - apex.y;
        double distance = Math.sqrt(east * east + north * north);
        double facing = Math.toRadians(heading);
        return distance <= sight.range()
                && (isAllRound()
                        || east * Math.sin(facing) + north * Math.cos(facing)
                                >= distance * Math.cos(Math.toRadians(sight.fieldOfView() / 2)) - 1e-9);
    }

    private boolean isAllRound() {
        return sight.fieldOfView() >= Sight.ALL_ROUND;
    }

    /** Returns the share of a straight piece that is in view. */
    public double shareOf(Coordinate from, Coordinate to) {
        double x = from.x - apex.x;
        double y = from.y - apex.y;
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double squared = dx * dx + dy * dy;
        if (squared == 0) {
            return holds(from.x, from.y) ? 1 : 0;
        }
        double nearest = -(x * dx + y * dy) / squared;
        double half =
                Math.sqrt(Math.max(0, nearest * nearest + (sight.range() * sight.range() - x * x - y * y) / squared));
        double start = Math.max(0, nearest - half);
        double end = Math.min(1, nearest + half);
        if (end <= start || isAllRound()) {
            return Math.max(0, end - start);
        }
        // Between the points where the piece meets the two sides, it is all in view or all out of it.
        double[] marks = {start, end, nearest, 0, 0};
        for (int side = 0; side < 2; side++) {
            double angle = Math.toRadians(heading + (side - 0.5) * sight.fieldOfView());
            marks[3 + side] =
                    (y * Math.sin(angle) - x * Math.cos(angle)) / (dx * Math.cos(angle) - dy * Math.sin(angle));
        }
        Arrays.setAll(marks, i -> marks[i] > start ? Math.min(end, marks[i]) : start);
        Arrays.sort(marks);
        double share = 0;
        for (int i = 1; i < marks.length; i++) {
            double middle = (marks[i - 1] + marks[i]) / 2;
            share += holds(from.x + middle * dx, from.y + middle * dy) ? marks[i] - marks[i - 1] : 0;
        }
        return share;
    }

    /** Returns the outline as a closed ring, anticlockwise. */
    public List<Coordinate> outline() {
        int steps = (int) Math.ceil(sight.fieldOfView() / ARC_STEP);
        List<Coordinate> ring = new ArrayList<>(isAllRound() ? List.of() : List.of(apex));
        for (int i = isAllRound() ? 1 : 0; i <= steps; i++) {
            double angle = Math.toRadians(heading + (0.5 - (double) i / steps) * sight.fieldOfView());
            ring.add(
                    new Coordinate(apex.x + sight.range() * Math.sin(angle), apex.y + sight.range() * Math.cos(angle)));
        }
        ring.add(ring.get(0));
        return ring;
    }
}
