package dev.picket.core.game;

import dev.picket.core.Tolerances;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.CoreRoute;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Limits;
import dev.picket.model.Payoff;
import dev.picket.model.ResourceUse;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Uncertainty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as every solver sees it, on arrays that callers must not change. An <em>action</em> is one sensor at one
 * site; actions are numbered in the order of their sites.
 */
public final class CoreGame {
    /** No action: an unwatched site. */
    public static final int NONE = -1;
    /** Cost, server load and false alarms, in this order. */
    public static final int RESOURCES = 3;
    /** Stands in for the infinite weight of a certain false alarm; 1 - exp(-50) is 1 in doubles. */
    private static final double CERTAIN_ALARM = 50;

    public final Scenario scenario;
    public final ArcGraph graph;
    public final int targetCount;
    public final int actionCount;
    /** The actions at site s are those from firstAction[s] up to firstAction[s + 1]. */
    public final int[] firstAction;

    public final int[] siteOf;
    /** An action's index in the catalogue. */
    public final int[] sensorOf;

    public final int[] downgradeOf;
    /** One minus the detection probability. */
    public final double[] survival;
    /** Minus the logarithm of the survival (w); infinite for a perfect sensor. */
    public final double[] weight;
    /** What each action uses, by resource. False alarms count as -log(1 - p), so that they add. */
    public final double[][] use;
    /** What the fixed sensors leave of each limit, in the units of {@link #use}, tolerance included; infinite if one does not bind. */
    public final double[] capacity;
    /** What the fixed sensors use, which are part of the graph's standing weights. */
    public final ResourceUse fixedUse;

    /** Whether each action watches its own site alone, and every alarm that counts does so in full. Most accelerators need that. */
    public final boolean isPlain;

    /** Null unless its search is to be written as a proof. */
    public final @Nullable Verbatim verbatim;

    private final boolean hasPosts;
    private volatile @Nullable Views views;
    private final Compiler compiler;
    private final boolean forPlanning;
    /** The compiled scenario's site behind each site of this game. */
    private final int[] originalSite;

    /** Compiles a scenario for planning with its stated numbers. Installed and required sensors stand, and forbidden sites have no actions. */
    public static CoreGame of(Scenario scenario) {
        return new CoreGame(scenario, true, 1, site -> true, false);
    }

    /** Compiles a scenario for planning a kind of game. Under uncertainty, the Stackelberg games have every sensor at its weakest. */
    public static CoreGame of(Scenario scenario, Game kind) {
        return of(scenario, kind, false);
    }

    /** The same, {@link Verbatim} if asked. */
    public static CoreGame of(Scenario scenario, Game kind, boolean isVerbatim) {
        return new CoreGame(
                scenario,
                true,
                kind == Game.NASH
                        ? 1
                        : 1 - scenario.uncertainty().map(Uncertainty::detection).orElse(0.0),
                site -> true,
                isVerbatim);
    }

    /** Compiles a scenario for valuing any deployment, feasible or not. Installed sensors are actions, which every placement has. */
    public static CoreGame forValuing(Scenario scenario) {
        return new CoreGame(scenario, false, 1, site -> true, false);
    }

    /** Compiles a scenario for valuing one defence, which is quicker since only its sites get actions. */
    public static CoreGame forValuing(Scenario scenario, Defence defence) {
        Set<String> sites = new HashSet<>(scenario.installed().keySet());
        defence.configurations()
                .forEach(entry -> sites.addAll(entry.value().sensors().keySet()));
        return new CoreGame(scenario, false, 1, sites::contains, false);
    }

    private CoreGame(
            Scenario scenario, boolean forPlanning, double strength, Predicate<String> wanted, boolean isVerbatim) {
        this.scenario = scenario;
        this.forPlanning = forPlanning;
        if (scenario.ground().isPresent()) {
            throw new InvalidInputException(
                    "",
                    "open ground has no fixed network, which this needs; solve it with the method auto, or export it as a flat scenario first");
        }
        Map<String, String> fixed = new LinkedHashMap<>();
        if (forPlanning) {
            fixed.putAll(scenario.installed());
            fixed.putAll(scenario.required());
        }
        compiler = new Compiler(scenario, fixed, strength, !isVerbatim);
        graph = compiler.graph;
        targetCount = graph.destination.length;
        verbatim = !isVerbatim
                ? null
                : new Verbatim(
                        this,
                        compiler::vertexName,
                        link -> graph.hasSite(link)
                                ? Optional.of(compiler.siteName(graph.site[link]))
                                : Optional.empty());
        originalSite = IntStream.range(0, graph.siteCount).toArray();
        List<Sensor> actions = new ArrayList<>();
        firstAction = new int[graph.siteCount + 1];
        for (int site = 0; site < graph.siteCount; site++) {
            String name = compiler.siteName(site);
            actions.addAll(
                    !wanted.test(name)
                                    || fixed.containsKey(name)
                                    || (forPlanning && scenario.forbidden().contains(name))
                            ? List.of()
                            : scenario.sensorsOn(name));
            firstAction[site + 1] = actions.size();
        }
        actionCount = actions.size();
        siteOf = new int[actionCount];
        for (int site = 0; site < graph.siteCount; site++) {
            Arrays.fill(siteOf, firstAction[site], firstAction[site + 1], site);
        }
        hasPosts = firstAction[graph.siteCount - scenario.posts().size()] < actionCount;
        isPlain = !hasPosts && graph.timing == null;
        views = hasPosts ? compiler.views(siteOf, actions) : null;
        List<String> ids = scenario.sensors().stream().map(Sensor::id).toList();
        sensorOf = actions.stream().mapToInt(sensor -> ids.indexOf(sensor.id())).toArray();
        survival = actions.stream()
                .mapToDouble(sensor -> 1 - strength * sensor.detection())
                .toArray();
        weight = actions.stream()
                .mapToDouble(sensor -> weightOf(strength * sensor.detection()))
                .toArray();
        use = new double[][] {
            actions.stream().mapToDouble(Sensor::cost).toArray(),
            actions.stream().mapToDouble(Sensor::serverLoad).toArray(),
            actions.stream()
                    .mapToDouble(sensor -> alarmWeight(sensor.falseAlarm()))
                    .toArray()
        };
        downgradeOf = IntStream.range(0, actionCount)
                .map(action -> actions.get(action).downgrade() == null
                        ? NONE
                        : action(siteOf[action], ids.indexOf(actions.get(action).downgrade())))
                .toArray();
        fixedUse =
                forPlanning ? scenario.resourceUse(new Configuration(scenario.required())) : new ResourceUse(0, 0, 0);
        Limits limits = scenario.limits();
        double slack = 1 + Limits.TOLERANCE;
        capacity = new double[] {
            Math.max(0, limits.budget() * slack - fixedUse.cost()),
            Math.max(0, limits.serverCapacity() * slack - fixedUse.serverLoad()),
            Math.max(0, -Math.log1p(-Math.min(1, limits.falseAlarm() * slack)) - alarmWeight(fixedUse.falseAlarm()))
        };
    }

    /**
     * Makes the game in which only some actions exist, each with a share of its detection.
     *
     * @param graph the whole game's graph, reduced to the {@code kept} sites
     * @param actions actions of the whole game at kept sites, in ascending order
     */
    CoreGame(CoreGame whole, ArcGraph graph, int[] kept, int[] actions, double strength, @Nullable Verbatim verbatim) {
        this.verbatim = verbatim;
        scenario = whole.scenario;
        compiler = whole.compiler;
        forPlanning = whole.forPlanning;
        fixedUse = whole.fixedUse;
        this.graph = graph;
        targetCount = whole.targetCount;
        capacity = whole.capacity;
        actionCount = actions.length;
        hasPosts = Arrays.stream(actions).anyMatch(action -> whole.isPost(whole.siteOf[action]));
        isPlain = !hasPosts && graph.timing == null;
        views = hasPosts ? whole.views().within(actions, kept) : null;
        originalSite = Arrays.stream(kept).map(site -> whole.originalSite[site]).toArray();
        siteOf = Arrays.stream(actions)
                .map(action -> Arrays.binarySearch(kept, whole.siteOf[action]))
                .toArray();
        firstAction = new int[kept.length + 1];
        for (int site : siteOf) {
            firstAction[site + 1]++;
        }
        for (int site = 0; site < kept.length; site++) {
            firstAction[site + 1] += firstAction[site];
        }
        sensorOf = Arrays.stream(actions).map(action -> whole.sensorOf[action]).toArray();
        downgradeOf = Arrays.stream(actions)
                .map(action -> {
                    int lower = whole.downgradeOf[action];
                    while (lower != NONE && Arrays.binarySearch(actions, lower) < 0) {
                        lower = whole.downgradeOf[lower];
                    }
                    return lower == NONE ? NONE : Arrays.binarySearch(actions, lower);
                })
                .toArray();
        UnaryOperator<double[]> select =
                all -> Arrays.stream(actions).mapToDouble(action -> all[action]).toArray();
        survival = strength == 1
                ? select.apply(whole.survival)
                : Arrays.stream(select.apply(whole.survival))
                        .map(share -> 1 - strength * (1 - share))
                        .toArray();
        weight = strength == 1
                ? select.apply(whole.weight)
                : Arrays.stream(survival).map(share -> weightOf(1 - share)).toArray();
        use = Arrays.stream(whole.use).map(select).toArray(double[][]::new);
    }

    /** Returns a game for valuing in which every sensor has only a share of its detection. */
    public CoreGame weakened(double strength) {
        return new CoreGame(
                this,
                graph,
                IntStream.range(0, graph.siteCount).toArray(),
                IntStream.range(0, actionCount).toArray(),
                strength,
                null);
    }

    static double weightOf(double detection) {
        return Math.abs(Math.rint(Math.log1p(-detection) * Tolerances.WEIGHT_GRID)) / Tolerances.WEIGHT_GRID;
    }

    private static double alarmWeight(double falseAlarm) {
        return Math.min(CERTAIN_ALARM, -Math.log1p(-falseAlarm));
    }

    /** Returns the game over whose sites a bound must count sensors and weights. */
    public CoreGame counted() {
        return verbatim == null ? this : verbatim.whole();
    }

    public boolean isPost(int site) {
        return originalSite[site] >= compiler.standing.length - scenario.posts().size();
    }

    public Views views() {
        Views known = views;
        if (known == null) {
            known = Views.own(graph.siteCount, siteOf);
            views = known;
        }
        return known;
    }

    /** Returns the sites that an action watches. */
    public IntStream sitesSeenBy(int action) {
        return hasPosts ? Arrays.stream(views().sites[action]) : IntStream.of(siteOf[action]);
    }

    /** Adds a share of an action's weight to those of the sites that it watches, which stay finite. */
    public void addWeight(int action, double share, double[] bySite) {
        if (!hasPosts) {
            bySite[siteOf[action]] += share * Math.min(Tolerances.OPAQUE, weight[action]);
            return;
        }
        int[] sites = views().sites[action];
        double[] exposure = views().exposure[action];
        for (int i = 0; i < sites.length; i++) {
            bySite[sites[i]] += share * Math.min(Tolerances.OPAQUE, exposure[i] * weight[action]);
        }
    }

    /** Returns the sites that have an action. */
    public BitSet sensorSites() {
        BitSet sites = new BitSet();
        Arrays.stream(siteOf).forEach(sites::set);
        return sites;
    }

    public int sensorSiteCount() {
        return sensorSites().cardinality();
    }

    /** Refuses a game with posts or a response that varies, for a method that knows neither. */
    public CoreGame requirePlain(String method) {
        if (!isPlain) {
            throw new InvalidInputException(
                    "",
                    method + " cannot handle " + (hasPosts ? "posts" : "a responseSpread or a communication below 1")
                            + "; use the method auto or enumerate");
        }
        return this;
    }

    /** Returns whether an action detects anything and is within the limits on its own. */
    public boolean isUsable(int action) {
        return survival[action] < 1
                && use[0][action] <= capacity[0]
                && use[1][action] <= capacity[1]
                && use[2][action] <= capacity[2];
    }

    public IntStream actionsAt(int site) {
        return IntStream.range(firstAction[site], firstAction[site + 1]);
    }

    public int kindCount() {
        return scenario.sensors().size();
    }

    public Payoff defender(int target) {
        return scenario.targets().get(target).defender();
    }

    public Payoff attacker(int target) {
        return scenario.targets().get(target).attacker();
    }

    /** Returns the action that puts a catalogue sensor at a site, or NONE if the site does not support it. */
    public int action(int site, int sensor) {
        for (int action = firstAction[site]; action < firstAction[site + 1]; action++) {
            if (sensorOf[action] == sensor) {
                return action;
            }
        }
        return NONE;
    }

    public String siteName(int site) {
        return compiler.siteName(originalSite[site]);
    }

    public Configuration toConfiguration(Placement placement) {
        Map<String, String> sensors = new LinkedHashMap<>(forPlanning ? scenario.required() : Map.of());
        for (int action : placement.actions) {
            sensors.put(
                    siteName(siteOf[action]),
                    scenario.sensors().get(sensorOf[action]).id());
        }
        sensors.keySet().removeAll(scenario.installed().keySet());
        return new Configuration(sensors);
    }

    /** Converts a configuration of a game that is no {@link Subgame}. For planning, what stands at a required or a forbidden site is left out. */
    public Placement toPlacement(Configuration configuration) {
        List<String> ids = scenario.sensors().stream().map(Sensor::id).toList();
        configuration.sensors().keySet().stream()
                .filter(scenario.installed()::containsKey)
                .findFirst()
                .ifPresent(site -> {
                    throw new InvalidInputException(
                            "",
                            "\"" + site
                                    + "\" has an installed sensor, which fills it and is not listed; remove it from the deployment");
                });
        return Placement.of(Stream.concat(
                        configuration.sensors().entrySet().stream(), scenario.installed().entrySet().stream())
                .mapToInt(placed -> {
                    int sensor = ids.indexOf(scenario.sensorOn(placed.getKey(), placed.getValue())
                            .id());
                    return action(compiler.site(placed.getKey()), sensor);
                })
                .filter(action -> action != NONE));
    }

    /** Converts a route of a game that is no {@link Subgame}. */
    public Route toRoute(CoreRoute route) {
        return route.asGiven != null ? route.asGiven : compiler.toRoute(route);
    }

    /** Checks that the route is a simple, permitted path from a source to its target, and converts it. */
    public CoreRoute toCoreRoute(Route route) {
        return compiler.toCoreRoute(route);
    }

    /** Returns the chance of passing unseen along the route. */
    public double nonDetection(Placement placement, CoreRoute route) {
        if (!isPlain) {
            return Sightings.of(this, route).nonDetection(placement.actions);
        }
        double product = route.base;
        for (int action : placement.actions) {
            if (route.contains(siteOf[action])) {
                product *= survival[action];
            }
        }
        return product;
    }

    /** Returns the chance of detection by target id, for the given non-detection probabilities. */
    public Map<String, Double> detectionByTarget(double[] nonDetection) {
        Map<String, Double> detection = new LinkedHashMap<>();
        for (int target = 0; target < targetCount; target++) {
            detection.put(scenario.targets().get(target).id(), Math.max(0, 1 - nonDetection[target]));
        }
        return detection;
    }
}
