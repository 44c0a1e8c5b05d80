package dev.picket.ground;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** The sides of barriers, of obstacles and of the boundary, in an index. Thread-safe. */
final class Walls {
    /** A route that comes nearer than this to a wall touches it. */
    private static final double TOUCH = Shapes.HAIR / 4;

    private final STRtree index = new STRtree();

    /**
     * One straight side.
     *
     * @param start how far along its feature it begins
     * @param stretch the length of each of a barrier's stretches
     */
    record Wall(LineSegment side, Feature feature, double start, double stretch) {
        static final double MISSED = -1;
        static final double TOUCHED = -2;

        boolean isBarrier() {
            return feature.kind() == Kind.BARRIER;
        }

        /** Returns the signed distance of a point from its line. */
        double offset(Coordinate at) {
            return ((side.p1.x - side.p0.x) * (at.y - side.p0.y) - (side.p1.y - side.p0.y) * (at.x - side.p0.x))
                    / length();
        }

        double length() {
            return Math.sqrt(Shapes.squared(side.p0, side.p1));
        }

        /** Returns the share of a piece at which it crosses cleanly, or else whether it misses or touches. A route may not touch, so none slips past a corner. */
        double meet(Coordinate from, Coordinate to) {
            double before = offset(from);
            double after = offset(to);
            if (Math.min(before, after) > TOUCH || Math.max(before, after) < -TOUCH) {
                return MISSED;
            }
            double enters = before == after ? 0 : along(Shapes.between(from, to, (before - TOUCH) / (before - after)));
            double leaves = before == after ? 0 : along(Shapes.between(from, to, (before + TOUCH) / (before - after)));
            double first = before == after ? Math.min(along(from), along(to)) : Math.min(enters, leaves);
            double last = before == after ? Math.max(along(from), along(to)) : Math.max(enters, leaves);
            if (last < -TOUCH || first > length() + TOUCH) {
                return MISSED;
            }
            return Math.min(Math.abs(before), Math.abs(after)) > TOUCH && first > TOUCH && last < length() - TOUCH
                    ? before / (before - after)
                    : TOUCHED;
        }

        double along(Coordinate at) {
            return side.projectionFactor(at) * length();
        }

        /** Returns the site of the stretch at a point. */
        String siteAt(Coordinate at) {
            return "post:" + feature.id() + ":" + (1 + (int) ((start + along(at)) / stretch));
        }
    }

    void add(Feature feature, Geometry flat) {
        double stretch = flat.getLength() / stretchesOf(feature, flat);
        double start = 0;
        for (LineSegment side : Shapes.sidesOf(flat).toList()) {
            index.insert(new Envelope(side.p0, side.p1), new Wall(side, feature, start, stretch));
            start += side.getLength();
        }
    }

    /** Round-off must not add a stretch to a barrier whose length is a multiple of the longest. */
    static int stretchesOf(Feature barrier, Geometry flat) {
        return (int) Math.max(1, Math.ceil(flat.getLength() / barrier.traits().stretch() - 1e-9));
    }

    /** Returns at least the walls within a distance of a box. */
    List<Wall> near(Envelope box, double distance) {
        Envelope wider = box.copy();
        wider.expandBy(distance);
        List<Wall> found = new ArrayList<>();
        index.query(wider, wall -> found.add((Wall) wall));
        return found;
    }

    /** Returns the walls within a distance of a point, the nearest first. */
    Stream<Wall> within(Coordinate at, double distance) {
        return near(new Envelope(at), distance).stream()
                .filter(wall -> wall.side.distance(at) <= distance)
                .sorted(Comparator.comparingDouble(wall -> wall.side.distance(at)));
    }
}
