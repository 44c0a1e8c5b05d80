package dev.picket.report;

import static dev.picket.io.internal.JsonText.object;

import dev.picket.io.internal.JsonText;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Plan;
import dev.picket.model.Position;
import dev.picket.model.Post;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import dev.picket.model.internal.Extent;
import dev.picket.report.internal.BestWays;
import dev.picket.report.internal.PlanFacts;
import dev.picket.report.internal.Scene;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as GeoJSON features. */
final class PlanFeatures {
    private final Scenario scenario;
    private final Plan plan;
    private final Network network;
    private final UnaryOperator<Position> convert;
    private final PlanFacts facts;
    private final Scene scene;
    private final List<Object> features = new ArrayList<>();

    /** {@code convert} turns the scenario's positions into those to write. */
    PlanFeatures(Scenario scenario, Plan plan, UnaryOperator<Position> convert) {
        plan.requireMadeFor(scenario);
        this.scenario = scenario;
        this.plan = plan;
        this.convert = convert;
        network = scenario.network();
        if (Extent.of(network).isEmpty()) {
            throw new InvalidInputException(
                    "", "the network has no positions, which GeoJSON needs; add a nodesFile, or export the map as SVG");
        }
        facts = new PlanFacts(scenario, plan);
        scene = Scene.of(scenario);
    }

    String toJson() {
        Stream.concat(facts.watches().stream(), facts.installed().stream()).forEach(this::addSensor);
        BestWays ways = BestWays.of(scenario, plan);
        for (Route route : ways.routes()) {
            add(
                    "MultiLineString",
                    ways.linesOf(route, UnaryOperator.identity(), scene::courseOf).stream()
                            .map(this::line)
                            .filter(line -> !line.isEmpty())
                            .toList(),
                    object(
                            "kind",
                            "route",
                            "node",
                            route.target(),
                            "detection",
                            plan.detection().get(route.target()),
                            "probability",
                            plan.attack().probabilityOf(route.target())));
        }
        for (String node : scene.sources()) {
            add(
                    "Point",
                    point(network.node(node).position()),
                    object("kind", "source", "node", node, "name", facts.places.node(node)));
        }
        scenario.targets().forEach(this::addTarget);
        return JsonText.write(object("type", "FeatureCollection", "features", features));
    }

    private void addSensor(PlanFacts.Watch watch) {
        Sensor sensor = watch.sensor();
        Post post = scenario.postAt(watch.site()).orElse(null);
        Node node = post != null
                ? new Node(
                        post.id(),
                        scenario.ground()
                                .map(ground -> ground.describe(watch.site()))
                                .orElse(post.id()),
                        post.position().orElse(null))
                : scenario.junctionAt(watch.site())
                        .map(junction -> network.node(junction.node()))
                        .orElse(null);
        Function<String, Map<String, Object>> properties = kind -> object(
                "kind",
                kind,
                "edge",
                watch.site(),
                "name",
                node == null ? network.edge(watch.site()).name() : node.name(),
                "sensor",
                sensor.id(),
                "type",
                sensor.type(),
                "mode",
                sensor.mode(),
                "detection",
                sensor.detection(),
                "probability",
                watch.share(),
                "heading",
                post == null ? null : post.heading());
        List<Position> course = scene.courseOf(watch.site());
        add(
                node == null || !course.isEmpty() ? "LineString" : "Point",
                node == null || !course.isEmpty() ? line(course) : point(node.position()),
                properties.apply(scenario.installed().containsKey(watch.site()) ? "installed" : "sensor"));
        List<List<Position>> view = scene.viewOf(watch.site(), sensor.id());
        if (!view.isEmpty()) {
            add("Polygon", view.stream().map(this::line).toList(), properties.apply("view"));
        }
    }

    private void addTarget(Target target) {
        String id = target.id();
        List<List<Double>> points = scenario.nodesOf(target).stream()
                .map(node -> point(network.node(node).position()))
                .filter(at -> !at.isEmpty())
                .toList();
        add(
                points.size() == 1 ? "Point" : "MultiPoint",
                points.size() == 1 ? points.get(0) : points,
                object(
                        "kind",
                        "target",
                        "node",
                        id,
                        "name",
                        facts.places.target(id),
                        "detection",
                        plan.detection().get(id),
                        "probability",
                        plan.attack().probabilityOf(id)));
    }

    /** A feature with no known position has a null geometry, as GeoJSON allows. */
    private void add(String type, List<?> coordinates, Map<String, Object> properties) {
        Map<String, @Nullable Object> feature =
                new LinkedHashMap<>(object("type", "Feature", "properties", properties));
        feature.put("geometry", coordinates.isEmpty() ? null : object("type", type, "coordinates", coordinates));
        features.add(feature);
    }

    private List<Double> point(@Nullable Position at) {
        return Optional.ofNullable(at)
                .map(convert)
                .map(placed -> List.of(placed.x(), placed.y()))
                .orElse(List.of());
    }

    private List<List<Double>> line(List<Position> course) {
        return course.stream().map(this::point).toList();
    }
}
