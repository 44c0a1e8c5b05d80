package dev.picket.ground;

import dev.picket.model.Position;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Areas and lines of a ground, for maps and exports, in the coordinates of its file. Not thread-safe. */
public final class Pictures {
    /** A shaded zone is drawn from this many points, which is a few pixels apart on a page. */
    private static final int POINTS = 6000;

    private final Scenario scenario;
    private final Terrain terrain;
    private final Map<Place, double[]> fastest = new HashMap<>();
    private @Nullable Mesh mesh;

    public Pictures(Scenario ground) {
        scenario = ground;
        terrain = Terrain.of(ground).orElseThrow();
    }

    /** Returns the lines or rings of a feature, as far as they are within the boundary. */
    public static List<List<Position>> linesOf(Terrain terrain, Feature feature) {
        Geometry flat = terrain.flat(feature);
        Geometry shape = feature.kind() == Kind.BARRIER
                        && flat.getDimension() == 2
                        && !feature.traits().opaque()
                ? flat.getBoundary()
                : flat;
        return terrain.plane.lines(OverlayNGRobust.overlay(
                shape, Shapes.widened(terrain.boundary, Shortcuts.ON_BARRIER), OverlayNG.INTERSECTION));
    }

    /** Returns all the lines or rings of a shape. A point is a line with no length. */
    public static List<List<Position>> linesOf(Geometry shape) {
        return shape.getDimension() > 0
                ? new Plane(new Position(0, 0), 1, 1).lines(shape)
                : Stream.of(shape.getCoordinates())
                        .map(at -> Collections.nCopies(2, new Position(at.x, at.y)))
                        .toList();
    }

    /** Returns the ring of what a sensor at a post sees, with its shadows; nothing for another site. */
    public List<List<Position>> viewOf(String site, String sensor) {
        return terrain.view(scenario, site, sensor)
                .map(view -> terrain.plane.lines(view.area()))
                .orElse(List.of());
    }

    /** Returns the outline of a node's place; nothing if that is a point. */
    public List<Position> outlineOf(String node) {
        return terrain.of(Kind.PLACE)
                .filter(place -> Terrain.placeOf(node).equals(Optional.of(place.id())))
                .flatMap(place -> linesOf(terrain, place).stream())
                .findFirst()
                .orElse(List.of());
    }

    /** Returns the line of a barrier's stretch or of a passage; nothing for another site. */
    public List<List<Position>> linesOf(String site) {
        return Optional.ofNullable(terrain.mounts.get(site))
                .map(mount -> terrain.plane.lines(mount.shape()))
                .orElse(List.of());
    }

    /** Returns about the area from which a target can be reached within a time. */
    public List<List<Position>> within(Target target, double time) {
        Mesh fine = mesh != null ? mesh : new Mesh(terrain, new MeshPoints(terrain, POINTS, Watch.NONE));
        mesh = fine;
        double[] remaining = fastest.computeIfAbsent(
                terrain.place(scenario.nodesOf(target).get(0)),
                place -> MeshSearch.fastest(fine, place, link -> false).remaining);
        Coordinate[] inside = IntStream.range(0, remaining.length)
                .filter(point -> remaining[point] < time)
                .mapToObj(fine.points::get)
                .toArray(Coordinate[]::new);
        List<Geometry> parts = new ArrayList<>();
        // The zone ends at a wall, so each enclosure is shaded from its own points.
        for (int i = 0; i < terrain.free.getNumGeometries(); i++) {
            Geometry enclosure = terrain.free.getGeometryN(i);
            Predicate<Coordinate> holds = Shapes.testFor(enclosure);
            Geometry points = Shapes.FACTORY.createMultiPointFromCoords(Stream.of(inside)
                    .filter(at -> enclosure.getEnvelopeInternal().contains(at) && holds.test(at))
                    .toArray(Coordinate[]::new));
            if (!points.isEmpty()) {
                parts.add(OverlayNGRobust.overlay(
                        ConcaveHull.concaveHullByLength(points, 2 * fine.spacing, true)
                                .buffer(fine.spacing / 2, 2),
                        enclosure,
                        OverlayNG.INTERSECTION));
            }
        }
        return parts.stream()
                .flatMap(part -> terrain.plane.lines(part).stream())
                .toList();
    }
}
