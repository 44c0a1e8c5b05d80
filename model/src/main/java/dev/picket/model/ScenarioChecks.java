package dev.picket.model;

import dev.picket.model.internal.LookAlikes;
import dev.picket.model.internal.Partition;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Finds everything that is wrong with a scenario, in one pass. */
final class ScenarioChecks {
    /** Sums of amounts below this cannot overflow. */
    private static final double LARGEST_AMOUNT = 1e100;

    private final Scenario scenario;
    private final Network network;
    private final List<String> sensorIds;
    private final List<Problem> problems = new ArrayList<>();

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
        checks.checkSourcesAndTargets();
        checks.checkLimits();
        return checks.problems;
    }

    private boolean checkCatalogue() {
        List<Sensor> sensors = scenario.sensors();
        for (int i = 0; i < sensors.size(); i++) {
            Sensor sensor = sensors.get(i);
            String place = "sensors[" + i + "]";
            if (sensorIds.indexOf(sensor.id()) != i) {
                duplicate(place + ".id", "sensor", sensor.id());
            }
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
        return problems.isEmpty();
    }

    private void checkFields(String place, SensorOverride fields) {
        probability(place + ".detection", fields.detection());
        probability(place + ".falseAlarm", fields.falseAlarm());
        amount(place + ".cost", fields.cost());
        amount(place + ".load", fields.load());
        String downgrade = fields.downgrade();
        if (downgrade != null && !sensorIds.contains(downgrade)) {
            add(place + ".downgrade", Words.unknown("sensor", downgrade, sensorIds));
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
                add(place.apply(i), step + " is part of a cycle; remove one downgrade, so that the chain ends");
            } else if (higher != null) {
                add(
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
                duplicate("network.nodes[" + i + "].id", "node", node.id());
            }
            Position at = node.position();
            if (at != null && !(Double.isFinite(at.x()) && Double.isFinite(at.y()))) {
                add("network.nodes[" + i + "]", "(" + at.x() + ", " + at.y() + ") is no position; use finite numbers");
            }
        }
    }

    private void checkEdges(boolean catalogueIsSound) {
        for (int i = 0; i < network.edges().size(); i++) {
            Edge edge = network.edges().get(i);
            String place = "network.edges[" + i + "]";
            if (network.indexOfEdge(edge.id()) != i) {
                duplicate(place + ".id", "edge", edge.id());
            }
            int before = problems.size();
            Map<String, SensorOverride> overrides = edge.sensors();
            if (overrides != null) {
                overrides.forEach((id, override) -> {
                    if (!sensorIds.contains(id)) {
                        add(place + ".sensors." + id, Words.unknown("sensor", id, sensorIds));
                    }
                    checkFields(place + ".sensors." + id, override);
                });
            }
            amount(place + ".costFactor", edge.costFactor());
            if (!Double.isFinite(edge.detectionShift())) {
                add(place + ".detectionShift", edge.detectionShift() + " is not a usable number; use one from -1 to 1");
            }
            // A fault of the catalogue is reported there, not again for every edge.
            if (catalogueIsSound && problems.size() == before) {
                checkResolvedSensors(place, edge);
            }
        }
    }

    private void checkResolvedSensors(String place, Edge edge) {
        List<Sensor> supported = EdgeSensors.supported(scenario.sensors(), edge);
        for (Sensor sensor : supported) {
            if (sensor.detection() < 0 || sensor.detection() > 1) {
                add(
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

    private void checkSourcesAndTargets() {
        Partition parts = Partition.of(network);
        Set<Integer> entered = new HashSet<>();
        Set<String> sources = new HashSet<>();
        boolean sourcesKnown = !scenario.sources().isEmpty();
        for (int i = 0; i < scenario.sources().size(); i++) {
            String source = scenario.sources().get(i);
            if (!sources.add(source)) {
                add("sources[" + i + "]", "\"" + source + "\" is a duplicate; list each source once");
            }
            if (isNode("sources[" + i + "]", source)) {
                entered.add(parts.find(network.indexOfNode(source)));
            } else {
                sourcesKnown = false;
            }
        }
        if (sources.isEmpty()) {
            add("sources", "is empty; list at least one node where an intruder can enter");
        }
        if (scenario.targets().isEmpty()) {
            add("targets", "is empty; list at least one node to protect");
        }
        Set<String> targets = new HashSet<>();
        for (int i = 0; i < scenario.targets().size(); i++) {
            Target target = scenario.targets().get(i);
            String place = "targets[" + i + "]";
            String quoted = "\"" + target.node() + "\"";
            if (!targets.add(target.node())) {
                add(place + ".node", quoted + " is a duplicate; list each target once");
            } else if (sources.contains(target.node())) {
                add(place + ".node", quoted + " is both a source and a target; remove it from one of the lists");
            } else if (isNode(place + ".node", target.node())
                    && sourcesKnown
                    && !entered.contains(parts.find(network.indexOfNode(target.node())))) {
                add(place + ".node", quoted + " is unreachable from every source; " + whyCutOff(parts, target.node()));
            }
            payoff(place + ".defender.detected", target.defender().detected(), 1, "the defender gains by a detection");
            payoff(place + ".defender.undetected", target.defender().undetected(), -1, "the defender loses by a miss");
            payoff(place + ".attacker.detected", target.attacker().detected(), -1, "the attacker loses by a detection");
            payoff(place + ".attacker.undetected", target.attacker().undetected(), 1, "the attacker gains by a miss");
        }
    }

    /** Names a look-alike id or a reader's doubt that may be the cause, before it blames a missing edge. */
    private String whyCutOff(Partition parts, String target) {
        ToIntFunction<String> part = id -> parts.find(network.indexOfNode(id));
        return LookAlikes.pairs(network.nodes()).stream()
                .filter(pair -> pair.stream()
                                .filter(id -> part.applyAsInt(id) == part.applyAsInt(target))
                                .count()
                        == 1)
                .findFirst()
                .map(pair -> "\"" + pair.get(0) + "\" and \"" + pair.get(1)
                        + "\" look alike but are different nodes, so spell them alike if they are one place")
                .orElseGet(() -> "add the missing edge or remove the target"
                        + network.doubts().stream()
                                .findFirst()
                                .map(doubt -> "; the cause may be that " + doubt.finding())
                                .orElse(""));
    }

    private void checkLimits() {
        Limits limits = scenario.limits();
        amount("limits.budget", limits.budget());
        if (limits.serverCapacity() != Double.POSITIVE_INFINITY) {
            amount("limits.serverCapacity", limits.serverCapacity());
        }
        probability("limits.falseAlarm", limits.falseAlarm());
    }

    private boolean isNode(String place, String id) {
        boolean known = network.indexOfNode(id) >= 0;
        if (!known) {
            add(
                    place,
                    Words.unknown(
                            "node", id, network.nodes().stream().map(Node::id).toList()));
        }
        return known;
    }

    private void payoff(String place, double value, int sign, String reason) {
        if (!(Math.abs(value) <= LARGEST_AMOUNT)) {
            add(place, value + " is not a usable number; use one no larger than 1e100");
        } else if (value * sign <= 0) {
            add(
                    place,
                    Words.number(value) + " has the wrong sign; use a " + (sign > 0 ? "positive" : "negative")
                            + " number, since " + reason);
        }
    }

    private void probability(String place, @Nullable Double value) {
        if (value != null && !(value >= 0 && value <= 1)) {
            add(
                    place,
                    Words.number(value) + " is not a probability; use a number from 0 to 1"
                            + (value >= 2 && value <= 100 ? ", such as " + Words.number(value / 100) : ""));
        }
    }

    private void amount(String place, @Nullable Double value) {
        if (value != null && !(value >= 0 && value <= LARGEST_AMOUNT)) {
            add(place, Words.number(value) + " is out of range; use a number from 0 to 1e100");
        }
    }

    private void duplicate(String place, String kind, String id) {
        add(place, "\"" + id + "\" is a duplicate id; give each " + kind + " its own");
    }

    private void add(String place, String message) {
        problems.add(new Problem(place, message));
    }
}
