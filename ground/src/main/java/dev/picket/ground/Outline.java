package dev.picket.ground;

import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Post;
import dev.picket.model.SensorOverride;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The network that stands in a ground's scenario: its sources and targets, joined by the fastest attacks, and the doubts about those. */
public final class Outline {
    /** The walls keep every way open at any number of points, and these give times within a few percent. */
    private static final int POINTS = 1500;

    private final Terrain terrain;
    private final Mesh mesh;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();

    public Outline(Terrain terrain) {
        this.terrain = terrain;
        mesh = new Mesh(terrain, new MeshPoints(terrain, POINTS, Watch.NONE));
        // These two have no place of their own. At opposite corners they give the network the ground's extent.
        Envelope box = terrain.boundary.getEnvelopeInternal();
        nodes.put(
                Terrain.OUTSIDE,
                new Node(Terrain.OUTSIDE, null, terrain.plane.position(new Coordinate(box.getMinX(), box.getMinY()))));
        nodes.put(
                FlatScenario.NOWHERE,
                new Node(
                        FlatScenario.NOWHERE,
                        null,
                        terrain.plane.position(new Coordinate(box.getMaxX(), box.getMaxY()))));
        edges.add(FlatScenario.LOOP);
    }

    /** Adds a target, whose sources must have been added, and returns what is wrong with it, if anything. */
    public Optional<String> addTarget(String id, String node, List<String> sources) {
        addNode(node);
        Place place = terrain.place(node);
        MeshSearch search = MeshSearch.fastest(mesh, place, link -> false);
        ToDoubleBiFunction<MeshSearch, String> time =
                (done, source) -> Arrays.stream(mesh.pointsIn(terrain.place(source)))
                        .mapToDouble(point -> done.remaining[point])
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
        double fastest = sources.stream()
                .mapToDouble(source -> time.applyAsDouble(search, source))
                .min()
                .orElseThrow();
        sources.stream()
                .filter(source -> time.applyAsDouble(search, source) < Double.POSITIVE_INFINITY)
                .forEach(source -> edges.add(Edge.of(source + ">" + node, source, node)
                        .withSensors(Map.of())
                        .withOneWay(true)
                        .withTime(time.applyAsDouble(search, source))));
        if (fastest == 0 || fastest == Double.POSITIVE_INFINITY) {
            return Optional.of(
                    fastest == 0
                            ? "touches a source, so an intruder would start there; move it, or widen the boundary"
                            : mesh.pointsIn(place).length == 0
                                    ? "lies in an obstacle or beyond the boundary; move it, or make that obstacle a barrier with a delay"
                                    : "is shut in by obstacles; leave a way to it, or make one of them a barrier with a delay");
        }
        if (sources.contains(Terrain.OUTSIDE)
                && terrain.of(Kind.BARRIER).findAny().isPresent()) {
            MeshSearch.fastest(mesh, place, Mesh.Link::isOneWay)
                    .best(mesh.pointsIn(terrain.place(Terrain.OUTSIDE)))
                    .ifPresent(stops -> doubtUnbarred(id, stops));
        }
        return Optional.empty();
    }

    /** The way in is likeliest to be unintended where it comes nearest to a barrier. */
    private void doubtUnbarred(String target, List<Walk.Stop> stops) {
        Coordinate at = stops.stream()
                .map(Walk.Stop::at)
                .min(Comparator.comparingDouble(point -> terrain.walls
                        .within(point, mesh.spacing)
                        .filter(Walls.Wall::isBarrier)
                        .mapToDouble(wall -> wall.side().distance(point))
                        .findFirst()
                        .orElse(mesh.spacing)))
                .orElseThrow();
        doubts.add(Review.doubt(
                terrain,
                "unbarred",
                target,
                at,
                "the target \"" + target + "\" can be reached across no barrier, by way of %s",
                "if it is enclosed, close the gap in the drawing"));
    }

    /** Adds the node of a place, if it is not the outside. */
    public void addNode(String node) {
        Terrain.placeOf(node)
                .flatMap(id -> terrain.of(Kind.PLACE)
                        .filter(place -> place.id().equals(id))
                        .findFirst())
                .ifPresent(place -> nodes.put(
                        node,
                        new Node(
                                node,
                                place.label(),
                                terrain.plane.position(
                                        terrain.flat(place).getInteriorPoint().getCoordinate()))));
    }

    public Network network() {
        return Network.of(List.copyOf(nodes.values()), edges).withDoubts(doubts);
    }

    /** Returns the sites that support some sensor. A post takes those with a range unless it lists its own, and the other sites the rest. */
    public List<Post> posts(List<String> catalogue, Set<String> withRange) {
        List<Post> posts = new ArrayList<>();
        for (Mount mount : terrain.mounts.values()) {
            Feature feature = mount.feature();
            Map<String, SensorOverride> sensors = new LinkedHashMap<>();
            Optional.ofNullable(feature.sensing().sensors())
                    .ifPresentOrElse(
                            sensors::putAll,
                            () -> catalogue.stream()
                                    .filter(sensor -> withRange.contains(sensor) == (feature.kind() == Kind.POST))
                                    .forEach(sensor -> sensors.put(sensor, SensorOverride.NONE)));
            if (!sensors.isEmpty()) {
                posts.add(Post.of(mount.id(), Map.of(FlatScenario.NOWHERE, 1.0))
                        .withSensors(sensors)
                        .withDetectionShift(feature.sensing().detectionShift())
                        .withCostFactor(feature.sensing().costFactor())
                        .at(terrain.plane.position(mount.at()), feature.traits().heading()));
            }
        }
        return posts;
    }
}
