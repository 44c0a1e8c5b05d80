package dev.picket.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** What a sensor at a post sees: its sector, less the shadows of what is opaque. Immutable. */
final class View {
    /** A shorter span, as a share of a piece, is round-off between two shadows. */
    private static final double SLIVER = 1e-9;

    /** The outline has a corner this many degrees to each side of a screen's end. */
    private static final double GLANCE = 1e-5;

    final Sector sector;

    /** The opaque sides in the sector, measured from the post and each running anticlockwise round it. */
    private final List<LineSegment> screens = new ArrayList<>();

    View(Sector sector, Walls walls) {
        this.sector = sector;
        Coordinate eye = sector.apex;
        for (Walls.Wall wall : walls.near(new Envelope(eye), sector.range)) {
            // A post on a wall looks along it, and sees both its sides.
            if (wall.feature().traits().opaque()
                    && Math.abs(wall.offset(eye)) > SLIVER
                    && sector.spans(wall.side().p0, wall.side().p1).length > 0) {
                LineSegment screen = new LineSegment(
                        wall.side().p0.x - eye.x,
                        wall.side().p0.y - eye.y,
                        wall.side().p1.x - eye.x,
                        wall.side().p1.y - eye.y);
                if (wall.offset(eye) < 0) {
                    screen.reverse();
                }
                screens.add(screen);
            }
        }
    }

    /** Returns where each part of a straight piece that is seen starts and ends, as shares of it. */
    double[] spans(Coordinate from, Coordinate to) {
        double[] spans = sector.spans(from, to);
        double x = from.x - sector.apex.x;
        double y = from.y - sector.apex.y;
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        for (int i = 0; i < screens.size() && spans.length > 0; i++) {
            Coordinate a = screens.get(i).p0;
            Coordinate b = screens.get(i).p1;
            // A shadow lies between the rays through the screen's ends, and beyond the screen.
            double[] shadow = {0, 1};
            if (clip(shadow, a.x * y - a.y * x, a.x * dy - a.y * dx)
                    && clip(shadow, x * b.y - y * b.x, dx * b.y - dy * b.x)
                    && clip(
                            shadow,
                            (b.y - a.y) * (x - a.x) - (b.x - a.x) * (y - a.y),
                            (b.y - a.y) * dx - (b.x - a.x) * dy)) {
                spans = without(spans, shadow);
            }
        }
        return spans;
    }

    /** Narrows a range of shares to where a linear function is at least 0, and returns whether any is left. */
    private static boolean clip(double[] range, double atStart, double slope) {
        if (slope == 0) {
            return atStart >= 0;
        }
        if (slope > 0) {
            range[0] = Math.max(range[0], -atStart / slope);
        } else {
            range[1] = Math.min(range[1], -atStart / slope);
        }
        return range[0] < range[1];
    }

    private static double[] without(double[] spans, double[] shadow) {
        double[] left = new double[spans.length + 2];
        int size = 0;
        for (int i = 0; i < spans.length; i += 2) {
            if (Math.min(spans[i + 1], shadow[0]) - spans[i] > SLIVER) {
                left[size++] = spans[i];
                left[size++] = Math.min(spans[i + 1], shadow[0]);
            }
            if (spans[i + 1] - Math.max(spans[i], shadow[1]) > SLIVER) {
                left[size++] = Math.max(spans[i], shadow[1]);
                left[size++] = spans[i + 1];
            }
        }
        return Arrays.copyOf(left, size);
    }

    /** Returns the area that is seen, with its arc as straight pieces. */
    Geometry area() {
        DoubleStream bearings = screens.stream()
                .flatMap(screen ->
                        Stream.of(screen.p0, screen.p1, inRange(screen.p0, screen.p1), inRange(screen.p1, screen.p0)))
                .mapToDouble(at -> Math.toDegrees(Math.atan2(at.x, at.y)))
                .distinct()
                .flatMap(bearing -> DoubleStream.of(bearing - GLANCE, bearing + GLANCE));
        return TopologyPreservingSimplifier.simplify(
                Shapes.FACTORY.createPolygon(
                        sector.outline(bearings, this::reach).toArray(Coordinate[]::new)),
                Shapes.HAIR);
    }

    /** Returns the first point of a screen, from one end, that is in range. */
    private Coordinate inRange(Coordinate end, Coordinate other) {
        Coordinate foot = new LineSegment(end, other).project(new Coordinate(0, 0));
        double half = Math.sqrt(Math.max(0, sector.range * sector.range - foot.x * foot.x - foot.y * foot.y));
        return Shapes.between(foot, end, half / Math.max(SLIVER, foot.distance(end)));
    }

    private double reach(Coordinate ray) {
        double reach = sector.range;
        for (LineSegment screen : screens) {
            double fromFirst = screen.p0.x * ray.y - screen.p0.y * ray.x;
            double toSecond = ray.x * screen.p1.y - ray.y * screen.p1.x;
            reach = fromFirst >= 0 && toSecond >= 0
                    ? Math.min(reach, (screen.p0.x * screen.p1.y - screen.p0.y * screen.p1.x) / (fromFirst + toSecond))
                    : reach;
        }
        return reach;
    }
}
