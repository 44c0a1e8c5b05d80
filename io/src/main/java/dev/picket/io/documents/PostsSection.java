package dev.picket.io.documents;

import static java.util.Objects.requireNonNull;

import dev.picket.ground.Plane;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Unit;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Post;
import dev.picket.model.Scenario;
import dev.picket.model.SensorOverride;
import dev.picket.model.Sight;
import dev.picket.model.internal.Extent;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sensors' ranges and the posts, and works out the views that are not listed. */
final class PostsSection {
    /** The exposures that posts may have in all. They take about 100 bytes each. */
    private static final int MOST_EXPOSURES = 5_000_000;

    /** Headings closer than 5 degrees would only multiply the posts. */
    private static final int MOST_HEADINGS = 72;

    private final Field root;
    private final LocatedNetwork located;
    private final Network network;
    private final Consumer<String> warnings;
    private final Map<String, Field> ranged = new LinkedHashMap<>();
    private final Map<String, Sight> sights = new LinkedHashMap<>();
    private final List<Post> listed = new ArrayList<>();
    private final List<Post> atJunctions = new ArrayList<>();
    private @Nullable EdgeViews views;
    private long exposures;

    private PostsSection(Field root, LocatedNetwork located, Consumer<String> warnings) {
        this.root = root;
        this.located = located;
        this.warnings = warnings;
        network = located.network();
    }

    static void read(Field root, LocatedNetwork located, Consumer<String> warnings, Scenario.Builder builder) {
        PostsSection section = new PostsSection(root, located, warnings);
        root.get("sensors")
                .itemsIfPresent()
                .forEach(sensor -> sightOf(sensor).ifPresent(sight -> {
                    section.ranged.put(sensor.get("id").text(), sensor);
                    section.sights.put(sensor.get("id").text(), sight);
                }));
        section.sights.forEach(builder::sight);
        if (located.complete()) {
            root.get("posts").itemsIfPresent().forEach(section::readPost);
            root.get("junctionPosts").oneOrMore().forEach(section::readJunctionPosts);
            builder.posts(Stream.concat(section.listed.stream(), section.atJunctions.stream())
                    .toList());
        }
    }

    static Optional<Sight> sightOf(Field sensor) {
        if (!sensor.get("range").isPresent()
                && (sensor.get("fieldOfView").isPresent() || sensor.get("dwell").isPresent())) {
            sensor.get("range").reject("is missing; a sensor with a fieldOfView or a dwell needs one, in metres");
        }
        return Optional.ofNullable(sensor.get("range").quantityOrNull(Unit.Dimension.LENGTH))
                .map(range -> new Sight(
                        range,
                        sensor.get("fieldOfView").number(Sight.ALL_ROUND),
                        sensor.get("dwell").quantityOrNull(Unit.Dimension.TIME)));
    }

    /** Returns whether a view can be worked out from a sensor's sight, and else records why not. */
    static boolean canSee(Field sensor, Sight sight) {
        Double dwell = sight.dwell();
        if (dwell == null || dwell <= 0) {
            sensor.get("dwell")
                    .reject("is " + (dwell == null ? "missing" : Words.number(dwell))
                            + "; give the time in view to which the detection refers, such as 10 s");
        }
        if (sight.range() <= 0) {
            sensor.get("range").reject(Words.number(sight.range()) + " is no range; use a distance above 0, in metres");
        }
        return dwell != null && dwell > 0 && sight.range() > 0;
    }

    private void readPost(Field field) {
        field.object("id", "watches", "sensors", "detectionShift", "costFactor", "x", "y", "lon", "lat", "heading");
        Post post = sensing(Post.of(field.get("id").text(), watches(field.get("watches"))), field);
        for (String sensor :
                field.get("sensors").isObject() ? field.get("sensors").names() : Set.<String>of()) {
            Field own = field.get("sensors").get(sensor).get("watches");
            post = own.isPresent() ? post.withWatches(sensor, watches(own)) : post;
        }
        if (Stream.of("x", "y", "lon", "lat").anyMatch(axis -> field.get(axis).isPresent())) {
            boolean inDegrees = field.get("lon").isPresent() || field.get("lat").isPresent();
            post = post.at(
                    NodeFinder.position(field, inDegrees ? Ground.of(network).orElse(null) : null),
                    field.get("heading").number(0));
            if (!field.get("watches").isPresent() && !sights.isEmpty()) {
                boolean wantsSensors = !post.sensors().map(Map::isEmpty).orElse(false);
                post = withViews(post, sight -> true, field);
                if (wantsSensors && post.sensors().orElseThrow().isEmpty()) {
                    field.reject(
                            "the post \"" + post.id()
                                    + "\" watches nothing, since no edge with a time is in view; move it, turn it or remove it, and give x or the longitude first");
                }
            }
        }
        listed.add(post);
    }

    private static Post sensing(Post post, Field field) {
        return post.withSensors(NetworkSection.supported(field.get("sensors"), "watches"))
                .withDetectionShift(field.get("detectionShift").number(0))
                .withCostFactor(field.get("costFactor").number(1));
    }

    /** The pieces of an edge that an area has cut share its exposure. */
    private Map<String, Double> watches(Field field) {
        Map<String, Double> view = new LinkedHashMap<>();
        field.map(Field::number).forEach((edge, exposure) -> {
            List<String> pieces = located.withItsPieces(edge).toList();
            ToDoubleFunction<String> size = piece -> pieces.size() == 1
                    ? 1
                    : Ground.of(network).orElseThrow().length(Ground.placedCourse(network, network.edge(piece)));
            double whole = pieces.stream().mapToDouble(size).sum();
            pieces.forEach(piece -> view.merge(piece, exposure * size.applyAsDouble(piece) / whole, Double::sum));
        });
        return view;
    }

    /** Each junction gets one post for the sensors that see all round, and one for each heading for the others. */
    private void readJunctionPosts(Field group) {
        if (group.isObject()) {
            group.object("nodes", "headings", "sensors", "detectionShift", "costFactor");
        } else if (!group.flag()) {
            return;
        }
        if (sights.isEmpty()) {
            group.reject("needs a sensor with a range; give one a \"range\" and a \"dwell\"");
            return;
        }
        List<Double> headings = headings(group.get("headings"));
        for (String node : SitesSection.nodesOf(group, network)) {
            if (network.indexOfNode(node) < 0) {
                group.get("nodes")
                        .reject(Words.unknown(
                                "node",
                                node,
                                network.nodes().stream().map(Node::id).toList()));
            } else if (viewsFor(group) != null) {
                Optional.ofNullable(network.node(node).position())
                        .ifPresent(at -> Stream.concat(
                                        Stream.of(withViews(
                                                sensing(Post.of(node, Map.of()), group)
                                                        .at(at, 0),
                                                sight -> sight.fieldOfView() >= Sight.ALL_ROUND,
                                                group)),
                                        headings.stream()
                                                .map(heading -> withViews(
                                                        sensing(
                                                                        Post.of(
                                                                                node + "@" + Words.number(heading),
                                                                                Map.of()),
                                                                        group)
                                                                .at(at, heading),
                                                        sight -> sight.fieldOfView() < Sight.ALL_ROUND,
                                                        group)))
                                .filter(post -> !post.sensors().orElseThrow().isEmpty())
                                .forEach(atJunctions::add));
            }
        }
    }

    /** Reads a list of headings, or how many are spread evenly from north; by default the four of the compass. */
    static List<Double> headings(Field field) {
        long count = field.isList() ? field.items().size() : field.isPresent() ? field.whole() : 4;
        if (count < 1 || count > MOST_HEADINGS) {
            field.reject("gives " + count + " headings; give from 1 to " + MOST_HEADINGS
                    + ", or list them in degrees, as in [0, 90]");
            return List.of();
        }
        return field.isList()
                ? field.items().stream().map(Field::number).distinct().toList()
                : LongStream.range(0, count)
                        .mapToObj(i -> Sight.ALL_ROUND * (double) i / (double) count)
                        .toList();
    }

    /** Gives a placed post the view of each wanted sensor with a range, and leaves out those that see nothing. */
    private Post withViews(Post placed, Predicate<Sight> isWanted, Field field) {
        Map<String, SensorOverride> supported = new LinkedHashMap<>();
        placed.sensors()
                .ifPresentOrElse(
                        supported::putAll,
                        () -> sights.keySet().forEach(sensor -> supported.put(sensor, SensorOverride.NONE)));
        Post post = placed;
        for (Map.Entry<String, Sight> sensor : sights.entrySet()) {
            if (supported.containsKey(sensor.getKey())
                    && placed.watches(sensor.getKey()).isEmpty()) {
                Map<String, Double> view = isWanted.test(sensor.getValue())
                        ? view(placed, sensor.getKey(), sensor.getValue(), field)
                        : Map.of();
                if (view.isEmpty()) {
                    supported.remove(sensor.getKey());
                } else {
                    post = post.withWatches(sensor.getKey(), view);
                }
            }
        }
        return post.withSensors(supported);
    }

    private Map<String, Double> view(Post post, String sensor, Sight sight, Field field) {
        EdgeViews edges = viewsFor(field);
        if (!canSee(requireNonNull(ranged.get(sensor)), sight) || edges == null) {
            throw root.problems().toException();
        }
        Map<String, Double> view =
                edges.from(post.position().orElseThrow(), post.heading(), sight, requireNonNull(sight.dwell()));
        exposures += view.size();
        if (exposures > MOST_EXPOSURES) {
            field.reject("takes the posts' views past " + Words.count(MOST_EXPOSURES, "edge")
                    + " in all, which is the limit; use fewer posts or headings, or shorter ranges");
            throw root.problems().toException();
        }
        return view;
    }

    /** Returns null after a fault, which is recorded at the field. */
    private @Nullable EdgeViews viewsFor(Field field) {
        if (views != null) {
            return views;
        }
        Plane plane = Ground.planeOf(network).orElse(null);
        if (plane == null) {
            field.reject(
                    "needs the nodes' positions to work out what is in range, and the network has none; add them, or list what the post \"watches\"");
        } else if (network.edges().stream().noneMatch(edge -> edge.time() > 0)) {
            field.reject(
                    "needs travel times to work out how long an intruder is in range, and no edge has one; give the edges a \"time\", or the network file a \"speed\"");
        } else {
            if (!Ground.forViews(
                                    network.coordinateSystem().orElse(null),
                                    Extent.of(network).orElseThrow())
                            .isKnown
                    && located.placeOfEdge() != null) {
                warnings.accept(
                        root.file()
                                + ": the unit of the network's positions is not known, so ranges take it as a metre; if it is not, set the \"crs\" option");
            }
            views = new EdgeViews(network, plane);
        }
        return views;
    }
}
