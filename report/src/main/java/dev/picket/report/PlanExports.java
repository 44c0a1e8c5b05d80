package dev.picket.report;

import dev.picket.io.internal.Ground;
import dev.picket.model.Configuration;
import dev.picket.model.Edge;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Position;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Weighted;
import dev.picket.report.internal.Csv;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A plan for other programs. Each method refuses a plan that belongs to another scenario. */
public final class PlanExports {
    private PlanExports() {}

    /** Returns a row for each sensor of each configuration. Text that a spreadsheet would run gets an apostrophe. */
    public static String csv(Scenario scenario, Plan plan) {
        plan.requireMadeFor(scenario);
        List<String> header = Stream.concat(
                        Stream.of(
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
                                "load"),
                        Stream.of("x", "y", "heading")
                                .filter(column -> !scenario.posts().isEmpty()))
                .toList();
        StringBuilder csv = new StringBuilder(Csv.row(header.toArray()));
        List<Weighted<Configuration>> all = plan.defence().configurations();
        for (int i = 0; i < all.size(); i++) {
            List<List<Object>> rows = all.get(i).value().sensors().entrySet().stream()
                    .map(placed -> cells(scenario, placed.getKey(), placed.getValue()))
                    .toList();
            for (List<Object> cells : rows.isEmpty() ? List.of(List.of()) : rows) {
                csv.append(Csv.row(Stream.of(
                                List.<Object>of(i + 1, all.get(i).probability()),
                                cells,
                                Collections.<Object>nCopies(header.size(), ""))
                        .flatMap(List::stream)
                        .limit(header.size())
                        .toArray()));
            }
        }
        return csv.toString();
    }

    /** A junction is written as an edge from its node to itself, and a post as one with no ends. */
    private static List<Object> cells(Scenario scenario, String site, String sensorId) {
        Edge edge = scenario.junctionAt(site)
                .map(junction -> Edge.of(site, junction.node(), junction.node())
                        .withName(scenario.network().node(junction.node()).name()))
                .or(() -> scenario.postAt(site)
                        .map(post -> Edge.of(site, "", "")
                                .withName(scenario.ground()
                                        .map(ground -> ground.describe(site))
                                        .orElse(post.id()))))
                .orElseGet(() -> scenario.network().edge(site));
        Sensor sensor = scenario.sensorOn(site, sensorId);
        List<Object> cells = new ArrayList<>(List.of(
                site,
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
        scenario.postAt(site)
                .ifPresent(post ->
                        post.position().ifPresent(at -> cells.addAll(List.of(at.x(), at.y(), post.heading()))));
        return cells;
    }

    /** Returns the sensors with their views, the best routes, sources and targets as features, in the network file's own coordinates. */
    public static String geoJson(Scenario scenario, Plan plan) {
        return new PlanFeatures(scenario, plan, UnaryOperator.identity()).toJson();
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
        return new PlanFeatures(scenario, plan, convert).toJson();
    }

    /** Returns the map as a picture, with its legend. */
    public static String svg(Scenario scenario, Plan plan) {
        plan.requireMadeFor(scenario);
        return new MapPicture(scenario, plan).render();
    }
}
