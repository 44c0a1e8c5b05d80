package dev.picket.io.documents;

import static dev.picket.io.internal.JsonText.object;

import dev.picket.ground.Terrain;
import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.Node;
import dev.picket.model.Payoff;
import dev.picket.model.Position;
import dev.picket.model.Post;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.SensorOverride;
import dev.picket.model.Sight;
import dev.picket.model.Target;
import dev.picket.model.Threat;
import dev.picket.model.internal.LookAlikes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a scenario into a document. */
public final class ScenarioWriter {
    private ScenarioWriter() {}

    public static Map<String, Object> toTree(Scenario scenario) {
        Limits limits = scenario.limits();
        Terrain terrain = Terrain.of(scenario).orElse(null);
        List<Doubt> doubts = scenario.network().doubts();
        // Look-alike ids are found again on reading, so the file must say which are settled.
        Set<Doubt> open = Set.copyOf(doubts);
        List<String> checked = LookAlikes.doubts(scenario.network().nodes()).stream()
                .filter(doubt -> !open.contains(doubt))
                .map(Doubt::id)
                .toList();
        Map<String, Object> tree = object(
                "format",
                "picket-scenario/1",
                "name",
                scenario.name().orElse(null),
                "ground",
                terrain == null ? null : GroundWriter.toTree(scenario, terrain),
                "network",
                terrain != null
                        ? null
                        : object(
                                "nodes",
                                scenario.network().nodes().stream()
                                        .map(node -> node(node, scenario))
                                        .toList(),
                                "edges",
                                scenario.network().edges().stream()
                                        .map(ScenarioWriter::edge)
                                        .toList(),
                                "crs",
                                scenario.network().coordinateSystem().orElse(null),
                                "doubts",
                                doubts.isEmpty()
                                        ? null
                                        : doubts.stream()
                                                .map(ScenarioWriter::doubt)
                                                .toList(),
                                "checked",
                                checked.isEmpty() ? null : checked),
                "sensors",
                scenario.sensors().stream()
                        .map(sensor -> sensor(sensor, scenario))
                        .toList(),
                "posts",
                scenario.posts().isEmpty() || terrain != null
                        ? null
                        : scenario.posts().stream()
                                .map(post -> post(post, scenario))
                                .toList(),
                "sources",
                sources(scenario.sources(), scenario),
                "targets",
                scenario.targets().stream()
                        .map(target -> target(target, scenario))
                        .toList(),
                "responseTime",
                unless(0, scenario.responseTime()),
                "responseSpread",
                unless(0, scenario.responseSpread()),
                "communication",
                unless(1, scenario.communication()),
                "installed",
                scenario.installed().isEmpty() ? null : scenario.installed(),
                "required",
                scenario.required().isEmpty() ? null : scenario.required(),
                "forbidden",
                scenario.forbidden().isEmpty() ? null : scenario.forbidden(),
                "uncertainty",
                scenario.uncertainty().map(PlanWriter::uncertainty).orElse(null),
                "attack",
                scenario.attackMode(),
                "limits",
                object(
                        "budget",
                        limits.budget(),
                        "serverCapacity",
                        unless(Double.POSITIVE_INFINITY, limits.serverCapacity()),
                        "falseAlarm",
                        unless(1, limits.falseAlarm())));
        tree.putAll(ParticularsSection.toTree(scenario.particulars()));
        return tree;
    }

    static Object doubt(Doubt doubt) {
        Position at = doubt.position();
        return object(
                "kind",
                doubt.kind(),
                "subject",
                doubt.subject(),
                "position",
                at == null ? null : List.of(at.x(), at.y()),
                "finding",
                doubt.finding(),
                "remedy",
                doubt.remedy());
    }

    private static Object node(Node node, Scenario scenario) {
        Position at = node.position();
        Map<String, Object> fields = object(
                "id", node.id(), "name", node.name(), "x", at == null ? null : at.x(), "y", at == null ? null : at.y());
        scenario.junctionAt("node:" + node.id())
                .ifPresent(junction -> fields.putAll(object(
                        "sensors",
                        junction.sensors() == null
                                ? scenario.sensorsOn(junction.site()).stream()
                                        .map(Sensor::id)
                                        .toList()
                                : supported(junction.sensors()),
                        "detectionShift",
                        unless(0, junction.detectionShift()),
                        "costFactor",
                        unless(1, junction.costFactor()))));
        return fields;
    }

    static Map<String, Object> supported(Map<String, SensorOverride> overrides) {
        Map<String, Object> sensors = new LinkedHashMap<>();
        overrides.forEach((id, override) -> sensors.put(id, fields(override)));
        return sensors;
    }

    private static Object edge(Edge edge) {
        Map<String, Object> fields = object(
                "id",
                edge.id(),
                "from",
                edge.from(),
                "to",
                edge.to(),
                "name",
                edge.name(),
                "detectionShift",
                unless(0, edge.detectionShift()),
                "costFactor",
                unless(1, edge.costFactor()),
                "oneWay",
                edge.oneWay() ? true : null,
                "time",
                edge.time() > 0 ? edge.time() : null,
                "baseDetection",
                unless(0, edge.baseDetection()),
                "shape",
                edge.shape().isEmpty()
                        ? null
                        : edge.shape().stream()
                                .map(bend -> List.of(bend.x(), bend.y()))
                                .toList());
        if (edge.sensors() != null) {
            fields.put("sensors", supported(edge.sensors()));
        }
        return fields;
    }

    private static Object sensor(Sensor sensor, Scenario scenario) {
        Map<String, Object> fields = object("id", sensor.id());
        fields.putAll(fields(new SensorOverride(
                sensor.type(),
                sensor.mode(),
                sensor.detection(),
                sensor.falseAlarm(),
                sensor.cost(),
                unless(0, sensor.load()),
                sensor.downgrade())));
        scenario.sightOf(sensor.id())
                .ifPresent(sight -> fields.putAll(object(
                        "range",
                        sight.range(),
                        "fieldOfView",
                        unless(Sight.ALL_ROUND, sight.fieldOfView()),
                        "dwell",
                        sight.dwell())));
        return fields;
    }

    private static Object post(Post post, Scenario scenario) {
        Position at = post.position().orElse(null);
        Map<String, Object> sensors = new LinkedHashMap<>();
        for (Sensor sensor : scenario.sensorsOn(post.site())) {
            Map<String, Object> own =
                    fields(post.sensors().map(named -> named.get(sensor.id())).orElse(SensorOverride.NONE));
            own.putAll(object(
                    "watches", post.watches(sensor.id()).equals(post.watches()) ? null : post.watches(sensor.id())));
            sensors.put(sensor.id(), own);
        }
        return object(
                "id",
                post.id(),
                "x",
                at == null ? null : at.x(),
                "y",
                at == null ? null : at.y(),
                "heading",
                unless(0, post.heading()),
                "watches",
                post.watches().isEmpty() ? null : post.watches(),
                "sensors",
                post.sensors().isEmpty() && sensors.values().stream().allMatch(Map.of()::equals) ? null : sensors,
                "detectionShift",
                unless(0, post.detectionShift()),
                "costFactor",
                unless(1, post.costFactor()));
    }

    private static Map<String, Object> fields(SensorOverride sensor) {
        return object(
                "type",
                sensor.type(),
                "mode",
                sensor.mode(),
                "detection",
                sensor.detection(),
                "falseAlarm",
                sensor.falseAlarm(),
                "cost",
                sensor.cost(),
                "load",
                sensor.load(),
                "downgrade",
                sensor.downgrade());
    }

    private static Object target(Target target, Scenario scenario) {
        Threat threat = scenario.threatTo(target);
        List<String> nodes = threat.nodes();
        return object(
                "id",
                nodes.isEmpty() ? null : target.id(),
                "place",
                scenario.ground()
                        .flatMap(ground -> Terrain.placeOf(nodes.get(0)))
                        .orElse(null),
                "node",
                scenario.ground().isPresent()
                        ? null
                        : nodes.isEmpty() ? target.node() : nodes.size() == 1 ? nodes.get(0) : null,
                "nodes",
                nodes.size() > 1 ? nodes : null,
                "sources",
                sources(threat.sources(), scenario),
                "responseTime",
                threat.responseTime(),
                "responseSpread",
                unless(scenario.responseSpread(), scenario.responseSpreadOf(target)),
                "communication",
                unless(scenario.communication(), scenario.communicationOf(target)),
                "defender",
                payoff(target.defender()),
                "attacker",
                payoff(target.attacker()));
    }

    private static Object payoff(Payoff payoff) {
        return object("detected", payoff.detected(), "undetected", payoff.undetected());
    }

    static @Nullable Double unless(double byDefault, double value) {
        return value == byDefault ? null : value;
    }

    private static @Nullable List<?> sources(List<String> nodes, Scenario scenario) {
        return nodes.isEmpty() ? null : scenario.ground().isPresent() ? GroundWriter.sources(nodes) : nodes;
    }
}
