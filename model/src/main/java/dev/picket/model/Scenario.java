package dev.picket.model;

import static java.util.Objects.requireNonNullElse;

import dev.picket.model.internal.Watchfulness;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole game: the network, the sensor catalogue, the attacker's options, the payoffs and the limits. Always valid. */
public final class Scenario {
    private final @Nullable String name;
    private final Particulars particulars;
    private final Network network;
    private final List<Sensor> sensors;
    private final List<String> sources;
    private final List<Target> targets;
    private final AttackMode attackMode;
    private final Limits limits;

    private final Map<String, Threat> threats;
    private final Map<String, Junction> junctionsBySite = new LinkedHashMap<>();
    private final Map<String, String> installed;
    private final Map<String, String> required;
    private final Set<String> forbidden;
    private final double responseTime;
    private final double responseSpread;
    private final double communication;
    private final Map<String, Double> ownSpreads;
    private final Map<String, Double> ownCommunications;
    private final List<Post> posts;
    private final Map<String, Post> postsBySite = new HashMap<>();
    private final Map<String, Sight> sights;
    private final List<Sensor> rangeless;
    private final @Nullable Uncertainty uncertainty;
    private final @Nullable OpenGround ground;
    private final Map<String, Target> targetsById = new HashMap<>();

    private Scenario(Builder builder, Limits limits) {
        builder.targets.forEach(target -> targetsById.putIfAbsent(target.id(), target));
        builder.junctions.values().forEach(junction -> junctionsBySite.put(junction.site(), junction));
        this.threats = Map.copyOf(builder.threats);
        this.installed = Collections.unmodifiableMap(new LinkedHashMap<>(builder.installed));
        this.required = Collections.unmodifiableMap(new LinkedHashMap<>(builder.required));
        this.forbidden = Collections.unmodifiableSet(new LinkedHashSet<>(builder.forbidden));
        this.responseTime = builder.responseTime;
        responseSpread = builder.responseSpread;
        communication = builder.communication;
        ownSpreads = Map.copyOf(builder.ownSpreads);
        ownCommunications = Map.copyOf(builder.ownCommunications);
        posts = List.copyOf(builder.posts);
        posts.forEach(post -> postsBySite.putIfAbsent(post.site(), post));
        sights = Map.copyOf(builder.sights);
        rangeless = builder.sensors.stream()
                .filter(sensor -> !sights.containsKey(sensor.id()))
                .toList();
        this.uncertainty = builder.uncertainty;
        ground = builder.ground;
        this.name = builder.name;
        particulars = builder.particulars;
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
        Builder builder = builder(network);
        threats.forEach(builder::threat);
        junctions().forEach(builder::junction);
        ownSpreads.forEach(builder::responseSpread);
        ownCommunications.forEach(builder::communication);
        sights.forEach(builder::sight);
        return builder.installed(installed)
                .required(required)
                .forbidden(forbidden)
                .responseSpread(responseSpread)
                .communication(communication)
                .posts(posts)
                .responseTime(responseTime)
                .uncertainty(uncertainty)
                .ground(ground)
                .name(name)
                .particulars(particulars)
                .sensors(sensors)
                .sources(sources)
                .targets(targets)
                .attackMode(attackMode)
                .limits(limits);
    }

    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    public Particulars particulars() {
        return particulars;
    }

    public Network network() {
        return network;
    }

    /** Returns the open ground, if the intruder is not bound to the network. */
    public Optional<OpenGround> ground() {
        return Optional.ofNullable(ground);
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

    /** Returns the target with the given id, which by default is its node. */
    public Target target(String id) {
        Target target = targetsById.get(id);
        if (target == null) {
            throw new InvalidInputException("", Words.unknown("target", id, targetsById.keySet()));
        }
        return target;
    }

    /** Returns what sets a target apart from the rest of the scenario. */
    public Threat threatTo(Target target) {
        return threats.getOrDefault(target.id(), Threat.USUAL);
    }

    /** Returns the nodes at any of which a target is reached. */
    public List<String> nodesOf(Target target) {
        return threatTo(target).nodes().isEmpty()
                ? List.of(target.node())
                : threatTo(target).nodes();
    }

    /** Returns where a target's intruder can enter. */
    public List<String> sourcesOf(Target target) {
        return threatTo(target).sources().isEmpty() ? sources : threatTo(target).sources();
    }

    /** Returns the response time of the targets that have none of their own. */
    public double responseTime() {
        return responseTime;
    }

    /** Returns how long the rest of a route to a target must take for a detection to count. */
    public double responseTimeOf(Target target) {
        return requireNonNullElse(threatTo(target).responseTime(), responseTime);
    }

    /** Returns the standard deviation of the response time, for the targets that have none of their own. */
    public double responseSpread() {
        return responseSpread;
    }

    public double responseSpreadOf(Target target) {
        return ownSpreads.getOrDefault(target.id(), responseSpread);
    }

    /** Returns the chance that an alarm reaches the response, for the targets that have none of their own. */
    public double communication() {
        return communication;
    }

    public double communicationOf(Target target) {
        return ownCommunications.getOrDefault(target.id(), communication);
    }

    public List<Post> posts() {
        return posts;
    }

    /** Returns the post that has a site's name; empty for an edge or a junction. */
    public Optional<Post> postAt(String site) {
        return Optional.ofNullable(postsBySite.get(site));
    }

    /** Returns how far a catalogue sensor sees; empty if it has no range. */
    public Optional<Sight> sightOf(String sensor) {
        return Optional.ofNullable(sights.get(sensor));
    }

    /** Returns whether an edge, a junction or a post has this name. */
    public boolean hasSite(String site) {
        return network.indexOfEdge(site) >= 0 || junctionsBySite.containsKey(site) || postsBySite.containsKey(site);
    }

    /** Returns the nodes that can hold a sensor. */
    public List<Junction> junctions() {
        return List.copyOf(junctionsBySite.values());
    }

    /** Returns the junction that has a site's name; empty for an edge. */
    public Optional<Junction> junctionAt(String site) {
        return Optional.ofNullable(junctionsBySite.get(site));
    }

    /** Returns, by site, the sensors that are already there. They cost no budget and are not listed in a configuration. */
    public Map<String, String> installed() {
        return installed;
    }

    /** Returns, by site, the sensors that every configuration must list and pay for. */
    public Map<String, String> required() {
        return required;
    }

    /** Returns the sites that no configuration may use. */
    public Set<String> forbidden() {
        return forbidden;
    }

    /** Returns how wrong the numbers may be. If this is present, the Stackelberg games maximise the guarantee. */
    public Optional<Uncertainty> uncertainty() {
        return Optional.ofNullable(uncertainty);
    }

    /** Returns the sensors that a site supports, in catalogue order, with its figures and its downgrades. */
    public List<Sensor> sensorsOn(String site) {
        return EdgeSensors.withDowngrades(supportedOn(junctionAt(site)
                .map(Junction::asEdge)
                .or(() -> postAt(site).map(post -> post.asEdge(sensors)))
                .orElseGet(() -> edgeAt(site))));
    }

    /** A sensor with a range is supported only where it is named. */
    List<Sensor> supportedOn(Edge edge) {
        return EdgeSensors.supported(edge.sensors() == null ? rangeless : sensors, edge);
    }

    private Edge edgeAt(String site) {
        if (site.startsWith("node:")
                && network.indexOfEdge(site) < 0
                && network.indexOfNode(site.substring("node:".length())) >= 0) {
            throw new InvalidInputException(
                    "", "\"" + site + "\" can hold no sensor; give that node \"sensors\", or set \"junctions\"");
        }
        if (site.startsWith("post:") && network.indexOfEdge(site) < 0) {
            throw new InvalidInputException("", Words.unknown("post", site, postsBySite.keySet()));
        }
        return network.edge(site);
    }

    /** Returns a sensor as it is at a site, which must support it. */
    public Sensor sensorOn(String site, String sensor) {
        List<Sensor> supported = sensorsOn(site);
        for (Sensor candidate : supported) {
            if (candidate.id().equals(sensor)) {
                return candidate;
            }
        }
        throw new InvalidInputException(
                (network.indexOfEdge(site) < 0 ? "site \"" : "edge \"") + site + "\"",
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

    /** Returns what a configuration uses of each limit. Installed sensors count towards the load and the false alarms. */
    public ResourceUse resourceUse(Configuration configuration) {
        List<Sensor> placed = resolved(configuration.sensors());
        List<Sensor> running =
                Stream.concat(placed.stream(), resolved(installed).stream()).toList();
        double logQuiet = running.stream()
                .mapToDouble(sensor -> Math.log1p(-sensor.falseAlarm()))
                .sum();
        return new ResourceUse(
                placed.stream().mapToDouble(Sensor::cost).sum(),
                running.stream().mapToDouble(Sensor::serverLoad).sum(),
                Math.abs(Math.expm1(logQuiet)));
    }

    private List<Sensor> resolved(Map<String, String> bySite) {
        return bySite.entrySet().stream()
                .map(entry -> sensorOn(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Returns whether a configuration is within all three limits, has the required sensors, and uses only free sites. */
    public boolean isFeasible(Configuration configuration) {
        return limits.allow(resourceUse(configuration))
                && configuration.sensors().entrySet().containsAll(required.entrySet())
                && configuration.sensors().keySet().stream()
                        .noneMatch(site -> forbidden.contains(site) || installed.containsKey(site));
    }

    /** Returns the chance (q) that an intruder on the route is not detected in time. */
    public double nonDetection(Configuration configuration, Route route) {
        return nonDetection(Defence.of(configuration), route);
    }

    /** Returns the route's non-detection probability, averaged over the defence's draw. */
    public double nonDetection(Defence defence, Route route) {
        return new Watchfulness(this, defence, 1).nonDetection(route);
    }

    /** Returns both players' expected payoffs. */
    public Utilities utilities(Defence defence, Attack attack) {
        Watchfulness watch = new Watchfulness(this, defence, 1);
        double defender = 0;
        double attacker = 0;
        for (Weighted<Route> route : attack.routes()) {
            Target target = target(route.value().target());
            double unseen = watch.nonDetection(route.value());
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
        private final Map<String, Threat> threats = new HashMap<>();
        private final Map<String, Junction> junctions = new LinkedHashMap<>();
        private Map<String, String> installed = Map.of();
        private Map<String, String> required = Map.of();
        private Collection<String> forbidden = List.of();
        private double responseTime;
        private double responseSpread;
        private double communication = 1;
        private final Map<String, Double> ownSpreads = new HashMap<>();
        private final Map<String, Double> ownCommunications = new HashMap<>();
        private List<Post> posts = new ArrayList<>();
        private final Map<String, Sight> sights = new HashMap<>();
        private @Nullable Uncertainty uncertainty;
        private Network network;
        private @Nullable String name;
        private Particulars particulars = Particulars.NONE;
        private List<Sensor> sensors = new ArrayList<>();
        private List<String> sources = new ArrayList<>();
        private List<Target> targets = new ArrayList<>();
        private AttackMode attackMode = AttackMode.MULTI;
        private @Nullable Limits limits;
        private @Nullable OpenGround ground;

        private Builder(Network network) {
            this.network = network;
        }

        public Builder name(@Nullable String name) {
            this.name = name;
            return this;
        }

        public Builder particulars(Particulars stated) {
            particulars = stated;
            return this;
        }

        /** Replaces the network and keeps all else. */
        public Builder network(Network changed) {
            network = changed;
            return this;
        }

        /** Says how the target with this id is attacked. It stays in force when the targets are replaced. */
        public Builder threat(String target, Threat threat) {
            threats.put(target, threat);
            return this;
        }

        /** Lets a node hold a sensor. */
        public Builder junction(Junction junction) {
            junctions.put(junction.node(), junction);
            return this;
        }

        /** Replaces the installed sensors, by site. */
        public Builder installed(Map<String, String> bySite) {
            installed = new LinkedHashMap<>(bySite);
            return this;
        }

        /** Replaces the required sensors, by site. */
        public Builder required(Map<String, String> bySite) {
            required = new LinkedHashMap<>(bySite);
            return this;
        }

        /** Replaces the forbidden sites. */
        public Builder forbidden(Collection<String> sites) {
            forbidden = List.copyOf(sites);
            return this;
        }

        public Builder responseTime(double time) {
            responseTime = time;
            return this;
        }

        /** Makes the response time normal, with this standard deviation. */
        public Builder responseSpread(double deviation) {
            responseSpread = deviation;
            return this;
        }

        /** Gives the target with this id a spread of its own. */
        public Builder responseSpread(String target, double deviation) {
            ownSpreads.put(target, deviation);
            return this;
        }

        /** Sets the chance that an alarm reaches the response. */
        public Builder communication(double chance) {
            communication = chance;
            return this;
        }

        /** Gives the target with this id a chance of its own. */
        public Builder communication(String target, double chance) {
            ownCommunications.put(target, chance);
            return this;
        }

        /** Adds a post. */
        public Builder post(Post post) {
            posts.add(post);
            return this;
        }

        /** Replaces the posts. */
        public Builder posts(List<Post> all) {
            posts = new ArrayList<>(all);
            return this;
        }

        /** Gives the catalogue sensor with this id a range. It stays in force when the catalogue is replaced. */
        public Builder sight(String sensor, Sight sight) {
            sights.put(sensor, sight);
            return this;
        }

        public Builder uncertainty(@Nullable Uncertainty uncertainty) {
            this.uncertainty = uncertainty;
            return this;
        }

        /** Sets the open ground that the network outlines. Null leaves the network alone as the game. */
        public Builder ground(@Nullable OpenGround drawing) {
            ground = drawing;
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
