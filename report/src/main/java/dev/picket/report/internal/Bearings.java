package dev.picket.report.internal;

import static java.util.Objects.requireNonNullElse;

import dev.picket.ground.Feature;
import dev.picket.ground.Kind;
import dev.picket.ground.Plane;
import dev.picket.ground.Terrain;
import dev.picket.io.internal.Ground;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Places;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.GeometryItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Says where a site is in words, by what has a name nearby. */
final class Bearings {
    /** Within this many metres a sensor is at a thing, and not some way from it. */
    private static final double BESIDE = 3;

    /** So many of the nearest are looked at, since the pieces of the site's own street are among them. */
    private static final int NEAREST = 12;

    private static final List<String> POINTS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Scenario scenario;
    private final Network network;
    private final Drawing drawing;
    final Scene scene;
    private final Places places;
    private final Optional<Plane> plane;
    private final Optional<Terrain> terrain;
    private final STRtree named = new STRtree();

    Bearings(Scenario scenario, Drawing drawing) {
        this.drawing = drawing;
        scene = Scene.of(scenario);
        this.scenario = scenario;
        network = scenario.network();
        places = new Places(scenario);
        terrain = Terrain.of(scenario);
        plane = terrain.map(ground -> ground.plane)
                .or(() ->
                        Ground.of(network).filter(ground -> ground.isKnown).flatMap(ground -> Ground.planeOf(network)));
        drawing.scenery.backdrop().forEach(landmark -> add(landmark.name(), landmark.shape()));
        terrain.ifPresentOrElse(
                ground -> ground.features.stream()
                        .filter(feature -> feature.kind() != Kind.POST
                                && feature.kind() != Kind.BOUNDARY
                                && feature.kind() != Kind.OPENING)
                        .forEach(feature ->
                                add(feature.kind() == Kind.PLACE ? feature.label() : feature.name(), feature.shape())),
                () -> {
                    network.nodes()
                            .forEach(node -> add(
                                    node.name(),
                                    Stream.ofNullable(node.position()).toList()));
                    network.edges().forEach(edge -> add(edge.name(), Ground.placedCourse(network, edge)));
                    scenario.targets()
                            .forEach(target -> add(
                                    places.target(target.id()),
                                    Stream.ofNullable(network.node(scenario.nodesOf(target)
                                                            .get(0))
                                                    .position())
                                            .toList()));
                });
    }

    private void add(@Nullable String name, List<Position> course) {
        if (name != null && !course.isEmpty()) {
            Coordinate[] points =
                    course.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
            add(name, points.length == 1 ? FACTORY.createPoint(points[0]) : FACTORY.createLineString(points));
        }
    }

    private void add(@Nullable String name, Geometry shape) {
        if (name != null && plane.isPresent()) {
            // A site inside a fence is where it is along that fence, and not everywhere within it.
            Geometry flat = plane.get().flat(shape.getDimension() == 2 ? shape.getBoundary() : shape);
            flat.setUserData(name);
            named.insert(flat.getEnvelopeInternal(), flat);
        }
    }

    static String pointOfCompass(double heading) {
        return POINTS.get(Math.floorMod(Math.round(heading * POINTS.size() / 360), POINTS.size()));
    }

    /** Returns a site's position in the file's coordinates; null if there are none. */
    @Nullable
    Position positionOf(String site) {
        return drawing.isAutomatic ? null : drawing.unproject(scene.placeOf(site, 0.5, drawing));
    }

    String ofNode(String id) {
        Node node = network.node(id);
        return Optional.ofNullable(node.position())
                .filter(at -> node.name() == null && terrain.isEmpty())
                .flatMap(at -> plane.flatMap(flat -> from(FACTORY.createPoint(flat.flat(at)), "", false)))
                .map(where -> "a point " + where)
                .orElseGet(() -> places.node(id));
    }

    String of(String site) {
        Position at = positionOf(site);
        Edge edge = network.indexOfEdge(site) < 0 ? null : network.edge(site);
        if (at == null
                || (edge != null
                        && network.node(edge.from()).name() != null
                        && network.node(edge.to()).name() != null)) {
            return places.site(site);
        }
        String own = edge != null
                ? requireNonNullElse(edge.name(), "Link")
                : scenario.junctionAt(site)
                        .map(junction ->
                                requireNonNullElse(network.node(junction.node()).name(), "Junction"))
                        .orElseGet(() -> terrain.flatMap(ground -> ground.featureAt(site))
                                .map(Bearings::nameOf)
                                .orElse("Post"));
        return plane.flatMap(flat -> from(FACTORY.createPoint(flat.flat(at)), own, terrain.isPresent()))
                .map(where -> own + ", " + where)
                .orElseGet(() -> places.site(site));
    }

    static String nameOf(Feature feature) {
        return requireNonNullElse(
                feature.name(),
                switch (feature.kind()) {
                    case BARRIER -> feature.traits().opaque() ? "Wall" : "Fence";
                    case OPENING -> "Door or gate";
                    case PASSAGE -> "Passage";
                    default -> "Mast";
                });
    }

    /** On open ground a fence's own name will do, since its side says where. */
    private Optional<String> from(Point site, String own, boolean ownWillDo) {
        return (named.isEmpty()
                        ? Stream.empty()
                        : Stream.of(named.nearestNeighbour(
                                site.getEnvelopeInternal(), site, new GeometryItemDistance(), NEAREST)))
                .map(Geometry.class::cast)
                .filter(other -> ownWillDo || !own.equals(other.getUserData()))
                .min(Comparator.comparingDouble(site::distance))
                .map(other -> {
                    double metres = site.distance(other);
                    if (metres > BESIDE) {
                        return Math.round(metres) + " m " + direction(DistanceOp.nearestPoints(other, site)[0], site)
                                + " of " + other.getUserData();
                    }
                    Coordinate middle = other.getCentroid().getCoordinate();
                    String side = middle.distance(site.getCoordinate()) > BESIDE
                            ? direction(middle, site)
                                    + (other instanceof Point || (other instanceof LineString line && !line.isClosed())
                                            ? " part"
                                            : " side")
                            : "middle";
                    return own.equals(other.getUserData())
                            ? side
                            : side.equals("middle")
                                    ? "at " + other.getUserData()
                                    : "at the " + side + " of " + other.getUserData();
                });
    }

    private static String direction(Coordinate from, Point to) {
        return pointOfCompass(Math.toDegrees(Math.atan2(to.getX() - from.x, to.getY() - from.y)));
    }
}
