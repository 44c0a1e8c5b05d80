package dev.picket.model;

import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A whole game: the network, the sensor catalogue, the attacker's options, the payoffs and the limits. Always valid. */
public final class Scenario {
    private final @Nullable String name;
    private final Network network;
    private final List<Sensor> sensors;
    private final List<String> sources;
    private final List<Target> targets;
    private final AttackMode attackMode;
    private final Limits limits;

    private Scenario(Builder builder, Limits limits) {
        this.name = builder.name;
        this.network = builder.network;
        this.sensors = List.copyOf(builder.sensors);
        this.sources = List.copyOf(builder.sources);
        this.targets = List.copyOf(builder.targets);
        this.attackMode = builder.attackMode;
        this.limits = limits;
    }

    public static Builder builder(Network network) {
        return new Builder(network);
    }

    /** Returns a builder that holds everything in this scenario. */
    public Builder toBuilder() {
        return builder(network)
                .name(name)
                .sensors(sensors)
                .sources(sources)
                .targets(targets)
                .attackMode(attackMode)
                .limits(limits);
    }

    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    public Network network() {
        return network;
    }

    /** Returns the catalogue. */
    public List<Sensor> sensors() {
        return sensors;
    }

    public List<String> sources() {
        return sources;
    }

    public List<Target> targets() {
        return targets;
    }

    public AttackMode attackMode() {
        return attackMode;
    }

    public Limits limits() {
        return limits;
    }

    /** Returns the target at the given node, which must be one. */
    public Target target(String node) {
        for (Target target : targets) {
            if (target.node().equals(node)) {
                return target;
            }
        }
        throw new InvalidInputException(
                "",
                Words.unknown("target", node, targets.stream().map(Target::node).toList()));
    }

    /** Returns the sensors that an edge supports, in catalogue order, with its figures and its downgrades. */
    public List<Sensor> sensorsOn(String edge) {
        return EdgeSensors.withDowngrades(EdgeSensors.supported(sensors, network.edge(edge)));
    }

    /** Returns a sensor as it is on an edge, which must support it. */
    public Sensor sensorOn(String edge, String sensor) {
        List<Sensor> supported = sensorsOn(edge);
        for (Sensor candidate : supported) {
            if (candidate.id().equals(sensor)) {
                return candidate;
            }
        }
        throw new InvalidInputException(
                "edge \"" + edge + "\"",
                Words.unknown(
                        "supported sensor",
                        sensor,
                        supported.stream().map(Sensor::id).toList()));
    }

    /** Returns the scale of the defender's payoffs, against which gaps are measured. */
    public double defenderSpan() {
        return span(Target::defender);
    }

    /** Returns the scale of the attacker's payoffs, against which gaps are measured. */
    public double attackerSpan() {
        return span(Target::attacker);
    }

    private double span(Function<Target, Payoff> player) {
        DoubleStream spans = targets.stream().map(player).mapToDouble(Payoff::span);
        return attackMode == AttackMode.MULTI ? spans.sum() : spans.max().orElseThrow();
    }

    /** Returns what a configuration uses of each limit. */
    public ResourceUse resourceUse(Configuration configuration) {
        List<Sensor> placed = configuration.sensors().entrySet().stream()
                .map(entry -> sensorOn(entry.getKey(), entry.getValue()))
                .toList();
        double logQuiet = placed.stream()
                .mapToDouble(sensor -> Math.log1p(-sensor.falseAlarm()))
                .sum();
        return new ResourceUse(
                placed.stream().mapToDouble(Sensor::cost).sum(),
                placed.stream().mapToDouble(Sensor::serverLoad).sum(),
                Math.abs(Math.expm1(logQuiet)));
    }

    /** Returns whether a configuration is within all three limits. */
    public boolean isFeasible(Configuration configuration) {
        return limits.allow(resourceUse(configuration));
    }

    /** Returns the chance (q) that an intruder on the route passes every sensor unseen. */
    public double nonDetection(Configuration configuration, Route route) {
        double product = 1;
        for (String edge : route.edges()) {
            String sensor = configuration.sensors().get(edge);
            if (sensor != null) {
                product *= 1 - sensorOn(edge, sensor).detection();
            }
        }
        return product;
    }

    /** Returns the route's non-detection probability, averaged over the defence's draw. */
    public double nonDetection(Defence defence, Route route) {
        return defence.configurations().stream()
                .mapToDouble(entry -> entry.probability() * nonDetection(entry.value(), route))
                .sum();
    }

    /** Returns both players' expected payoffs. */
    public Utilities utilities(Defence defence, Attack attack) {
        double defender = 0;
        double attacker = 0;
        for (Weighted<Route> route : attack.routes()) {
            Target target = target(route.value().target());
            double unseen = nonDetection(defence, route.value());
            defender += route.probability() * target.defender().expected(unseen);
            attacker += route.probability() * target.attacker().expected(unseen);
        }
        return new Utilities(defender, attacker);
    }

    /** Returns a SHA-256 digest of all that affects the game. Names, positions and file layout do not. */
    public String digest() {
        return ScenarioDigest.of(this);
    }

    /** Collects the parts of a scenario. Only the network, a source, a target and the limits are required. */
    public static final class Builder {
        private final Network network;
        private @Nullable String name;
        private List<Sensor> sensors = new ArrayList<>();
        private List<String> sources = new ArrayList<>();
        private List<Target> targets = new ArrayList<>();
        private AttackMode attackMode = AttackMode.MULTI;
        private @Nullable Limits limits;

        private Builder(Network network) {
            this.network = network;
        }

        public Builder name(@Nullable String name) {
            this.name = name;
            return this;
        }

        /** Adds a sensor to the catalogue. */
        public Builder sensor(Sensor sensor) {
            sensors.add(sensor);
            return this;
        }

        /** Replaces the catalogue. */
        public Builder sensors(List<Sensor> catalogue) {
            sensors = new ArrayList<>(catalogue);
            return this;
        }

        /** Adds a source. */
        public Builder source(String node) {
            sources.add(node);
            return this;
        }

        /** Replaces the sources. */
        public Builder sources(List<String> nodes) {
            sources = new ArrayList<>(nodes);
            return this;
        }

        /** Adds a target. */
        public Builder target(String node, Payoff defender, Payoff attacker) {
            targets.add(new Target(node, defender, attacker));
            return this;
        }

        /** Replaces the targets. */
        public Builder targets(List<Target> all) {
            targets = new ArrayList<>(all);
            return this;
        }

        public Builder attackMode(AttackMode attackMode) {
            this.attackMode = attackMode;
            return this;
        }

        public Builder limits(Limits limits) {
            this.limits = limits;
            return this;
        }

        /**
         * Checks and returns the scenario.
         *
         * @throws InvalidInputException with every problem, each placed by its field's path in a scenario file
         */
        public Scenario build() {
            Scenario scenario = new Scenario(this, Objects.requireNonNullElse(limits, Limits.ofBudget(0)));
            List<Problem> problems = ScenarioChecks.problemsOf(scenario);
            if (limits == null) {
                problems.add(new Problem("limits", "is missing; give at least a budget"));
            }
            if (!problems.isEmpty()) {
                throw new InvalidInputException(problems);
            }
            return scenario;
        }
    }
}
