package dev.picket.report;

import static dev.picket.io.internal.JsonText.object;

import dev.picket.io.internal.JsonText;
import dev.picket.model.Configuration;
import dev.picket.model.Edge;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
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
                Edge edge = scenario.network().edge(placed.getKey());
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
        plan.requireMadeFor(scenario);
        Network network = scenario.network();
        if (Extent.of(network).isEmpty()) {
            throw new InvalidInputException(
                    "", "the network has no positions, which GeoJSON needs; add a nodesFile, or export the map as SVG");
        }
        PlanFacts facts = new PlanFacts(scenario, plan);
        List<Object> features = new ArrayList<>();
        for (PlanFacts.Watch watch : facts.watches()) {
            Sensor sensor = watch.sensor();
            features.add(feature(
                    "LineString",
                    line(network, watch.edge()),
                    object(
                            "kind",
                            "sensor",
                            "edge",
                            watch.edge().id(),
                            "name",
                            watch.edge().name(),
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
        scenario.sources()
                .forEach(node -> features.add(feature(
                        "Point",
                        point(network.node(node).position()),
                        object("kind", "source", "node", node, "name", facts.label(node)))));
        scenario.targets().stream()
                .map(Target::node)
                .forEach(node -> features.add(feature(
                        "Point",
                        point(network.node(node).position()),
                        object(
                                "kind",
                                "target",
                                "node",
                                node,
                                "name",
                                facts.label(node),
                                "detection",
                                plan.detection().get(node),
                                "probability",
                                plan.attack().probabilityOf(node)))));
        return JsonText.write(object("type", "FeatureCollection", "features", features));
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
        List<List<Double>> points = Stream.of(
                        Stream.of(point(network.node(edge.from()).position())),
                        edge.shape().stream().map(PlanExports::point),
                        Stream.of(point(network.node(edge.to()).position())))
                .flatMap(part -> part)
                .toList();
        return points.contains(List.<Double>of()) ? List.of() : points;
    }

    /** Returns the map as a picture, with its legend. */
    public static String svg(Scenario scenario, Plan plan) {
        plan.requireMadeFor(scenario);
        return new MapPicture(scenario, plan).render();
    }
}
