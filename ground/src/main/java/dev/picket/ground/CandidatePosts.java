package dev.picket.ground;

import dev.picket.model.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Offers posts along barriers and at the corners of buildings. Plans name them, so where each id stands must never change. */
public final class CandidatePosts {
    /** A mast stands this many metres from its wall, so that it sees along that. */
    private static final double STAND_OFF = 1;

    /** A wall must turn by this much, in radians, for a corner to be worth a mast. */
    private static final double CORNER = Math.PI / 4;

    private final Terrain terrain;
    private final double spacing;
    private final Quadtree taken = new Quadtree();
    private final Map<String, Position> masts = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    private CandidatePosts(Terrain terrain, double spacing) {
        this.terrain = terrain;
        this.spacing = spacing;
    }

    /** Returns masts by their ids, about a spacing apart and never within a third of that on the same side of a wall. It stops past the most. */
    public static Map<String, Position> masts(
            Terrain terrain, double spacing, boolean alongBarriers, boolean atCorners, int most) {
        CandidatePosts posts = new CandidatePosts(terrain, spacing);
        terrain.features.stream()
                .filter(feature -> atCorners
                        && feature.traits().opaque()
                        && feature.shape().getDimension() == 2)
                .forEach(posts::addCorners);
        terrain.of(Kind.BARRIER).filter(barrier -> alongBarriers).forEach(barrier -> posts.addAlong(barrier, most));
        return posts.masts;
    }

    private void addCorners(Feature building) {
        Geometry outline = Shapes.widened(terrain.flat(building), STAND_OFF).norm();
        for (Coordinate[] ring : Shapes.linesOf(outline)) {
            for (int i = 1; i < ring.length; i++) {
                // A normalised ring has the building on its right, so a corner that juts out turns clockwise.
                if (Angle.angleBetweenOriented(ring[i - 1], ring[i], ring[i % (ring.length - 1) + 1]) > 0
                        && Angle.angleBetween(ring[i - 1], ring[i], ring[i % (ring.length - 1) + 1])
                                < Math.PI - CORNER) {
                    add(building, ring[i]);
                }
            }
        }
    }

    /** One side does for a barrier that can be seen through. That of a building is its outside. */
    private void addAlong(Feature barrier, int most) {
        Geometry flat = terrain.flat(barrier);
        Predicate<Coordinate> isIndoors =
                flat.getDimension() == 2 && barrier.traits().opaque() ? Shapes.testFor(flat) : at -> false;
        for (Coordinate[] points : Shapes.linesOf(flat)) {
            LengthIndexedLine line = new LengthIndexedLine(Shapes.FACTORY.createLineString(points));
            double inward = points.length > 3 && !Orientation.isCCWArea(points) ? -STAND_OFF : STAND_OFF;
            long count = Math.round(line.getEndIndex() / spacing);
            for (long i = 0; i < count && masts.size() <= most; i++) {
                double along = ((double) i + 0.5) * line.getEndIndex() / (double) count;
                Stream.of(inward, -inward)
                        .limit(barrier.traits().opaque() ? 2 : 1)
                        .map(offset -> line.extractPoint(along, offset))
                        .filter(isIndoors.negate())
                        .forEach(at -> add(barrier, at));
            }
        }
    }

    private void add(Feature beside, Coordinate at) {
        Envelope near = new Envelope(at);
        near.expandBy(spacing / 3);
        List<Coordinate> rivals = new ArrayList<>();
        taken.query(near, other -> rivals.add((Coordinate) other));
        if (terrain.isFree.test(at)
                && rivals.stream()
                        .noneMatch(other -> other.distance(at) < spacing / 3
                                && terrain.walls.near(new Envelope(at, other), 0).stream()
                                        .noneMatch(wall ->
                                                wall.feature().traits().opaque() && wall.meet(at, other) >= 0))) {
            taken.insert(new Envelope(at), at);
            masts.put(beside.id() + "." + counts.merge(beside.id(), 1, Integer::sum), terrain.plane.position(at));
        }
    }
}
