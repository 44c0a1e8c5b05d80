package dev.picket.report;

import static dev.picket.io.internal.JsonText.object;

import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Configuration;
import dev.picket.model.Edge;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Plan;
import dev.picket.model.Position;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import dev.picket.model.Weighted;
import dev.picket.model.internal.Extent;
import dev.picket.model.internal.PlanFacts;
import dev.picket.report.internal.Csv;
import dev.picket.report.internal.Overlay;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan for other programs. Each method refuses a plan that belongs to another scenario. */
public final class PlanExports {
    private PlanExports() {}

    /** Returns a row for each sensor of each configuration. Text that a spreadsheet would run gets an apostrophe. */
    public static String csv(Scenario scenario, Plan plan) {
        plan.requireMadeFor(scenario);
        StringBuilder csv = new StringBuilder(Csv.row(
                "configuration",
                "probability",
                "edge",
                "name",
                "from",
                "to",
                "sensor",
                "type",
                "mode",
                "detection",
                "falseAlarm",
                "cost",
                "load"));
        List<Weighted<Configuration>> all = plan.defence().configurations();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).value().sensors().isEmpty()) {
                csv.append(Csv.row(i + 1, all.get(i).probability(), "", "", "", "", "", "", "", "", "", "", ""));
            }
            for (Map.Entry<String, String> placed : all.get(i).value().sensors().entrySet()) {
                // A junction is written as an edge from its node to itself.
                Edge edge = scenario.junctionAt(placed.getKey())
                        .map(junction -> Edge.of(junction.site(), junction.node(), junction.node())
                                .withName(
                                        scenario.network().node(junction.node()).name()))
                        .orElseGet(() -> scenario.network().edge(placed.getKey()));
                Sensor sensor = scenario.sensorOn(edge.id(), placed.getValue());
                csv.append(Csv.row(
                        i + 1,
                        all.get(i).probability(),
                        edge.id(),
                        Objects.requireNonNullElse(edge.name(), ""),
                        edge.from(),
                        edge.to(),
                        sensor.id(),
                        sensor.type(),
                        sensor.mode(),
                        sensor.detection(),
                        sensor.falseAlarm(),
                        sensor.cost(),
                        sensor.serverLoad()));
            }
        }
        return csv.toString();
    }

    /** Returns the sensors, best routes, sources and targets as features, in the network file's own coordinates. */
    public static String geoJson(Scenario scenario, Plan plan) {
        return geoJson(scenario, plan, scenario.network());
    }

    /**
     * Returns the same features in longitude and latitude, as RFC 7946 asks.
     *
     * @throws InvalidInputException if the network's coordinate system is not known
     */
    public static String geoJsonInWgs84(Scenario scenario, Plan plan) {
        Network own = scenario.network();
        UnaryOperator<Position> toWgs84 = Ground.of(own)
                .map(
                        ground -> ground.toWgs84()
                                .orElseThrow(
                                        () -> new InvalidInputException(
                                                "",
                                                "the network's coordinate system is not known; set its \"crs\" option to a code such as EPSG:25832")))
                .orElse(UnaryOperator.identity());
        UnaryOperator<Position> convert = at -> {
            Position converted = toWgs84.apply(at);
            if (!(Math.abs(converted.y()) <= 90)) {
                throw new InvalidInputException(
                        "",
                        Ground.describe(at) + " is outside the network's coordinate system; check its \"crs\" option");
            }
            return Ground.rounded(converted.x(), converted.y());
        };
        return geoJson(
                scenario,
                plan,
                Network.of(
                        own.nodes().stream()
                                .map(node -> new Node(
                                        node.id(),
                                        node.name(),
                                        node.position() == null ? null : convert.apply(node.position())))
                                .toList(),
                        own.edges().stream()
                                .map(edge -> edge.withShape(
                                        edge.shape().stream().map(convert).toList()))
                                .toList()));
    }

    /** {@code network} is the scenario's, with the positions to write. */
    private static String geoJson(Scenario scenario, Plan plan, Network network) {
        plan.requireMadeFor(scenario);
        if (Extent.of(network).isEmpty()) {
            throw new InvalidInputException(
                    "", "the network has no positions, which GeoJSON needs; add a nodesFile, or export the map as SVG");
        }
        PlanFacts facts = new PlanFacts(scenario, plan);
        List<Object> features = new ArrayList<>();
        for (PlanFacts.Watch watch : Stream.concat(facts.watches().stream(), facts.installed().stream())
                .toList()) {
            Sensor sensor = watch.sensor();
            Node node = scenario.junctionAt(watch.site())
                    .map(junction -> network.node(junction.node()))
                    .orElse(null);
            features.add(feature(
                    node == null ? "LineString" : "Point",
                    node == null ? line(network, network.edge(watch.site())) : point(node.position()),
                    object(
                            "kind",
                            scenario.installed().containsKey(watch.site()) ? "installed" : "sensor",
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
                            watch.share())));
        }
        for (Route route : Overlay.bestRoutes(scenario, plan)) {
            features.add(feature(
                    "MultiLineString",
                    route.edges().stream()
                            .map(edge -> line(network, network.edge(edge)))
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
                            plan.attack().probabilityOf(route.target()))));
        }
        facts.places
                .sources()
                .forEach(node -> features.add(feature(
                        "Point",
                        point(network.node(node).position()),
                        object("kind", "source", "node", node, "name", facts.places.node(node)))));
        scenario.targets().stream()
                .map(Target::id)
                .forEach(node -> features.add(area(
                        network,
                        scenario.nodesOf(scenario.target(node)),
                        object(
                                "kind",
                                "target",
                                "node",
                                node,
                                "name",
                                facts.places.target(node),
                                "detection",
                                plan.detection().get(node),
                                "probability",
                                plan.attack().probabilityOf(node)))));
        return JsonText.write(object("type", "FeatureCollection", "features", features));
    }

    private static Object area(Network network, List<String> nodes, Map<String, Object> properties) {
        List<List<Double>> points = nodes.stream()
                .map(node -> point(network.node(node).position()))
                .filter(at -> !at.isEmpty())
                .toList();
        return points.size() == 1
                ? feature("Point", points.get(0), properties)
                : feature("MultiPoint", points, properties);
    }

    /** A feature with no known position has a null geometry, as GeoJSON allows. */
    private static Object feature(String type, List<?> coordinates, Map<String, Object> properties) {
        Map<String, @Nullable Object> feature =
                new LinkedHashMap<>(object("type", "Feature", "properties", properties));
        feature.put("geometry", coordinates.isEmpty() ? null : object("type", type, "coordinates", coordinates));
        return feature;
    }

    private static List<Double> point(@Nullable Position at) {
        return at == null ? List.of() : List.of(at.x(), at.y());
    }

    private static List<List<Double>> line(Network network, Edge edge) {
        return Ground.course(network, edge).stream().map(PlanExports::point).toList();
    }

    /** Returns the map as a picture, with its legend. */
    public static String svg(Scenario scenario, Plan plan) {
        plan.requireMadeFor(scenario);
        return new MapPicture(scenario, plan).render();
    }
}
