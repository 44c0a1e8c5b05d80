package dev.picket.model;

import dev.picket.model.internal.TooLateZone;
import dev.picket.model.internal.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Finds everything that is wrong with a scenario, in one pass. */
final class ScenarioChecks {

    private final Scenario scenario;
    private final Network network;
    private final List<String> sensorIds;
    private final Faults faults = new Faults();

    private ScenarioChecks(Scenario scenario) {
        this.scenario = scenario;
        this.network = scenario.network();
        this.sensorIds = scenario.sensors().stream().map(Sensor::id).toList();
    }

    static List<Problem> problemsOf(Scenario scenario) {
        ScenarioChecks checks = new ScenarioChecks(scenario);
        boolean catalogueIsSound = checks.checkCatalogue();
        checks.checkNodes();
        checks.checkEdges(catalogueIsSound);
        checks.checkJunctions(catalogueIsSound);
        checks.checkPosts(catalogueIsSound);
        boolean sitesAreSound = checks.faults.count() == 0;
        new TargetChecks(scenario, checks.faults).run();
        if (checks.checkLimits() && sitesAreSound) {
            FixedSensorChecks.run(scenario, checks.faults);
        }
        return checks.faults.problems;
    }

    private boolean checkCatalogue() {
        List<Sensor> sensors = scenario.sensors();
        for (int i = 0; i < sensors.size(); i++) {
            Sensor sensor = sensors.get(i);
            String place = "sensors[" + i + "]";
            if (sensorIds.indexOf(sensor.id()) != i) {
                faults.duplicate(place + ".id", "sensor", sensor.id());
            }
            scenario.sightOf(sensor.id()).ifPresent(sight -> PostChecks.checkSight(place, sight, faults));
            checkFields(
                    place,
                    new SensorOverride(
                            null,
                            null,
                            sensor.detection(),
                            sensor.falseAlarm(),
                            sensor.cost(),
                            sensor.load(),
                            sensor.downgrade()));
        }
        checkDowngrades(sensors, i -> "sensors[" + i + "].downgrade");
        return faults.count() == 0;
    }

    private void checkFields(String place, SensorOverride fields) {
        faults.probability(place + ".detection", fields.detection());
        faults.probability(place + ".falseAlarm", fields.falseAlarm());
        faults.amount(place + ".cost", fields.cost());
        faults.amount(place + ".load", fields.load());
        String downgrade = fields.downgrade();
        if (downgrade != null && !sensorIds.contains(downgrade)) {
            faults.add(place + ".downgrade", Words.unknown("sensor", downgrade, sensorIds));
        }
    }

    private void checkDowngrades(List<Sensor> sensors, IntFunction<String> place) {
        int[] next = EdgeSensors.namedDowngrades(sensors);
        for (int i = 0; i < next.length; i++) {
            if (next[i] < 0) {
                continue;
            }
            String step = "the downgrade from \"" + sensors.get(i).id() + "\" to \""
                    + sensors.get(next[i]).id() + "\"";
            String higher = EdgeSensors.higherField(sensors.get(next[i]), sensors.get(i));
            if (EdgeSensors.leadsTo(next, i, i)) {
                faults.add(place.apply(i), step + " is part of a cycle; remove one downgrade, so that the chain ends");
            } else if (higher != null) {
                faults.add(
                        place.apply(i),
                        step + " raises " + higher
                                + "; name a sensor that is no higher in detection, cost, load and falseAlarm");
            }
        }
    }

    private void checkNodes() {
        for (int i = 0; i < network.nodes().size(); i++) {
            Node node = network.nodes().get(i);
            if (network.indexOfNode(node.id()) != i) {
                faults.duplicate("network.nodes[" + i + "].id", "node", node.id());
            }
            Position at = node.position();
            if (at != null && !(Double.isFinite(at.x()) && Double.isFinite(at.y()))) {
                faults.add(
                        "network.nodes[" + i + "]",
                        "(" + at.x() + ", " + at.y() + ") is no position; use finite numbers");
            }
        }
    }

    private void checkEdges(boolean catalogueIsSound) {
        // Without a response time, a file's "time" column may mean anything.
        boolean timed = TooLateZone.anyIn(scenario);
        for (int i = 0; i < network.edges().size(); i++) {
            Edge edge = network.edges().get(i);
            String place = "network.edges[" + i + "]";
            if (network.indexOfEdge(edge.id()) != i) {
                faults.duplicate(place + ".id", "edge", edge.id());
            }
            faults.time(place + ".time", timed ? edge.time() : 0);
            if (!(edge.baseDetection() >= 0 && edge.baseDetection() < 1)) {
                faults.add(
                        place + ".baseDetection",
                        Words.number(edge.baseDetection()) + " is out of range; use a probability from 0 to below 1");
            }
            checkSensing(place, edge, catalogueIsSound);
        }
    }

    private void checkJunctions(boolean catalogueIsSound) {
        for (Junction junction : scenario.junctions()) {
            int index = network.indexOfNode(junction.node());
            if (index < 0) {
                faults.add(
                        "junctions",
                        Words.unknown(
                                "node",
                                junction.node(),
                                network.nodes().stream().map(Node::id).toList()));
            } else if (network.indexOfEdge(junction.site()) >= 0) {
                faults.add(
                        "network.nodes[" + index + "]",
                        "its site \"" + junction.site() + "\" is also an edge's id; rename that edge");
            } else {
                checkSensing("network.nodes[" + index + "]", junction.asEdge(), catalogueIsSound);
            }
        }
    }

    private void checkPosts(boolean catalogueIsSound) {
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < scenario.posts().size(); i++) {
            Post post = scenario.posts().get(i);
            String place = "posts[" + i + "]";
            if (!ids.add(post.id())) {
                faults.duplicate(place + ".id", "post", post.id());
            }
            checkSensing(place, post.asEdge(scenario.sensors()), catalogueIsSound);
            PostChecks.checkViews(place, post, scenario, faults);
        }
    }

    private void checkSensing(String place, Edge edge, boolean catalogueIsSound) {
        int before = faults.count();
        Map<String, SensorOverride> overrides = edge.sensors();
        if (overrides != null) {
            overrides.forEach((id, override) -> {
                if (!sensorIds.contains(id)) {
                    faults.add(place + ".sensors." + id, Words.unknown("sensor", id, sensorIds));
                }
                checkFields(place + ".sensors." + id, override);
            });
        }
        faults.amount(place + ".costFactor", edge.costFactor());
        if (!Double.isFinite(edge.detectionShift())) {
            faults.add(
                    place + ".detectionShift", edge.detectionShift() + " is not a usable number; use one from -1 to 1");
        }
        // A fault of the catalogue is reported there, not again for every edge.
        if (catalogueIsSound && faults.count() == before) {
            checkResolvedSensors(place, edge);
        }
    }

    private void checkResolvedSensors(String place, Edge edge) {
        List<Sensor> supported = scenario.supportedOn(edge);
        for (Sensor sensor : supported) {
            if (sensor.detection() < 0 || sensor.detection() > 1) {
                faults.add(
                        place + ".detectionShift",
                        Words.number(edge.detectionShift()) + " takes the detection of \"" + sensor.id() + "\" to "
                                + Words.number(sensor.detection()) + "; use a shift that keeps it from 0 to 1");
            }
        }
        if (edge.sensors() != null) {
            checkDowngrades(
                    supported, i -> place + ".sensors." + supported.get(i).id());
        }
    }

    private boolean checkLimits() {
        int before = faults.count();
        Limits limits = scenario.limits();
        faults.amount("limits.budget", limits.budget());
        if (limits.serverCapacity() != Double.POSITIVE_INFINITY) {
            faults.amount("limits.serverCapacity", limits.serverCapacity());
        }
        faults.probability("limits.falseAlarm", limits.falseAlarm());
        scenario.uncertainty().ifPresent(uncertainty -> {
            faults.probability("uncertainty.detection", uncertainty.detection());
            faults.probability("uncertainty.deterrence", uncertainty.deterrence());
        });
        return faults.count() == before;
    }
}
