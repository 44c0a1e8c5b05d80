package dev.picket.model.internal;

import dev.picket.model.AttackMode;
import dev.picket.model.Configuration;
import dev.picket.model.Edge;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A scenario on arrays, which callers must not change. An <em>action</em> is one sensor on one edge; actions are
 * numbered in edge order.
 */
public final class FlatGame {
    /** No action: an unwatched edge. */
    public static final int NONE = -1;

    /** Cost, server load and false alarms, in this order. */
    public static final int RESOURCES = 3;

    /** Weights are multiples of 2^-42, so that their sums are exact and equal routes tie in any order of adding. */
    private static final double WEIGHT_GRID = 0x1p42;

    /** Stands in for the infinite weight of a certain false alarm; 1 - exp(-50) is 1 in doubles. */
    private static final double CERTAIN_ALARM = 50;

    public final Scenario scenario;
    public final FlatGraph graph;
    public final int targetCount;
    public final boolean single;
    public final int actionCount;

    /** The actions on edge e are those from firstAction[e] up to firstAction[e + 1]. */
    public final int[] firstAction;

    public final int[] edgeOf;

    /** An action's index in the catalogue. */
    public final int[] sensorOf;

    public final int[] downgradeOf;

    /** One minus the detection probability. */
    public final double[] survival;

    /** Minus the logarithm of the survival (w); infinite for a perfect sensor. */
    public final double[] weight;

    /** What each action uses, by resource. False alarms count as -log(1 - p), so that they add. */
    public final double[][] use;

    /** The limits in the units of {@link #use}, tolerance included; infinite if one does not bind. */
    public final double[] capacity;

    /** The scenario's own edge behind each edge of this game. */
    private final int[] originalEdge;

    public FlatGame(Scenario scenario) {
        this.scenario = scenario;
        originalEdge = IntStream.range(0, scenario.network().edges().size()).toArray();
        Network network = scenario.network();
        List<Edge> edges = network.edges();
        graph = FlatGraph.of(
                network,
                scenario.sources().stream().mapToInt(network::indexOfNode).toArray(),
                scenario.targets().stream()
                        .map(Target::node)
                        .mapToInt(network::indexOfNode)
                        .toArray());
        targetCount = graph.targets.length;
        single = scenario.attackMode() == AttackMode.SINGLE;
        List<Sensor> actions = new ArrayList<>();
        firstAction = new int[edges.size() + 1];
        for (int edge = 0; edge < edges.size(); edge++) {
            actions.addAll(scenario.sensorsOn(edges.get(edge).id()));
            firstAction[edge + 1] = actions.size();
        }
        actionCount = actions.size();
        edgeOf = new int[actionCount];
        for (int edge = 0; edge < edges.size(); edge++) {
            Arrays.fill(edgeOf, firstAction[edge], firstAction[edge + 1], edge);
        }
        List<String> ids = scenario.sensors().stream().map(Sensor::id).toList();
        sensorOf = new int[actionCount];
        survival = new double[actionCount];
        weight = new double[actionCount];
        use = new double[RESOURCES][actionCount];
        for (int action = 0; action < actionCount; action++) {
            Sensor sensor = actions.get(action);
            sensorOf[action] = ids.indexOf(sensor.id());
            survival[action] = 1 - sensor.detection();
            weight[action] = Math.abs(Math.rint(Math.log1p(-sensor.detection()) * WEIGHT_GRID)) / WEIGHT_GRID;
            use[0][action] = sensor.cost();
            use[1][action] = sensor.serverLoad();
            use[2][action] = Math.min(CERTAIN_ALARM, -Math.log1p(-sensor.falseAlarm()));
        }
        downgradeOf = new int[actionCount];
        for (int action = 0; action < actionCount; action++) {
            String downgrade = actions.get(action).downgrade();
            downgradeOf[action] = downgrade == null ? NONE : action(edgeOf[action], ids.indexOf(downgrade));
        }
        Limits limits = scenario.limits();
        double slack = 1 + Limits.TOLERANCE;
        capacity = new double[] {
            limits.budget() * slack,
            limits.serverCapacity() * slack,
            -Math.log1p(-Math.min(1, limits.falseAlarm() * slack))
        };
    }

    /**
     * Makes the game in which only some actions exist.
     *
     * @param graph the whole game's graph with all but the {@code kept} edges contracted
     * @param actions actions of the whole game on kept edges, in ascending order
     */
    public FlatGame(FlatGame whole, FlatGraph graph, int[] kept, int[] actions) {
        scenario = whole.scenario;
        this.graph = graph;
        targetCount = whole.targetCount;
        single = whole.single;
        capacity = whole.capacity;
        actionCount = actions.length;
        originalEdge = Arrays.stream(kept).map(edge -> whole.originalEdge[edge]).toArray();
        edgeOf = Arrays.stream(actions)
                .map(action -> Arrays.binarySearch(kept, whole.edgeOf[action]))
                .toArray();
        firstAction = new int[kept.length + 1];
        for (int edge : edgeOf) {
            firstAction[edge + 1]++;
        }
        for (int edge = 0; edge < kept.length; edge++) {
            firstAction[edge + 1] += firstAction[edge];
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
        survival = select.apply(whole.survival);
        weight = select.apply(whole.weight);
        use = Arrays.stream(whole.use).map(select).toArray(double[][]::new);
    }

    /** Returns whether an action detects anything and is within the limits on its own. */
    public boolean isUsable(int action) {
        return survival[action] < 1
                && use[0][action] <= capacity[0]
                && use[1][action] <= capacity[1]
                && use[2][action] <= capacity[2];
    }

    public Payoff defender(int target) {
        return scenario.targets().get(target).defender();
    }

    public Payoff attacker(int target) {
        return scenario.targets().get(target).attacker();
    }

    /** Returns the action that puts a catalogue sensor on an edge, or NONE if the edge does not support it. */
    public int action(int edge, int sensor) {
        for (int action = firstAction[edge]; action < firstAction[edge + 1]; action++) {
            if (sensorOf[action] == sensor) {
                return action;
            }
        }
        return NONE;
    }

    public Configuration toConfiguration(Placement placement) {
        Map<String, String> sensors = new LinkedHashMap<>();
        for (int action : placement.actions) {
            sensors.put(
                    edgeId(edgeOf[action]),
                    scenario.sensors().get(sensorOf[action]).id());
        }
        return new Configuration(sensors);
    }

    public Placement toPlacement(Configuration configuration) {
        List<String> ids = scenario.sensors().stream().map(Sensor::id).toList();
        IntList actions = new IntList();
        configuration.sensors().forEach((edge, sensor) -> {
            Sensor supported = scenario.sensorOn(edge, sensor);
            actions.add(action(scenario.network().indexOfEdge(edge), ids.indexOf(supported.id())));
        });
        return Placement.of(actions);
    }

    public Route toRoute(FlatRoute route) {
        return new Route(
                scenario.targets().get(route.target).node(),
                Arrays.stream(route.edges).mapToObj(this::edgeId).toList());
    }

    /** Checks that the route is a simple path from a source to its target, and converts it. */
    public FlatRoute toFlatRoute(Route route) {
        Network network = scenario.network();
        int target = scenario.targets().indexOf(scenario.target(route.target()));
        int[] edges = route.edges().stream()
                .mapToInt(id -> network.indexOfEdge(network.edge(id).id()))
                .toArray();
        String place = "the route to \"" + route.target() + "\"";
        int at = graph.targets[target];
        Set<Integer> visited = new HashSet<>(List.of(at));
        for (int i = edges.length - 1; i >= 0; i--) {
            boolean joins = graph.from[edges[i]] == at || graph.to[edges[i]] == at;
            at = graph.opposite(edges[i], at);
            if (!joins || !visited.add(at)) {
                throw new InvalidInputException(
                        place,
                        (joins ? "revisits a node" : "breaks") + " at edge \"" + edgeId(edges[i])
                                + "\"; list a simple path, from the source to the target");
            }
        }
        String start = network.nodes().get(at).id();
        if (!scenario.sources().contains(start)) {
            throw new InvalidInputException(place, "starts at \"" + start + "\"; start it at a source");
        }
        return new FlatRoute(target, edges);
    }

    private String edgeId(int edge) {
        return scenario.network().edges().get(originalEdge[edge]).id();
    }

    /** Returns the chance of passing unseen along the route. */
    public double nonDetection(Placement placement, FlatRoute route) {
        double product = 1;
        for (int action : placement.actions) {
            if (route.contains(edgeOf[action])) {
                product *= survival[action];
            }
        }
        return product;
    }

    /** Returns the chance of detection by target id, for the given non-detection probabilities. */
    public Map<String, Double> detectionByTarget(double[] nonDetection) {
        Map<String, Double> detection = new LinkedHashMap<>();
        for (int target = 0; target < targetCount; target++) {
            detection.put(scenario.targets().get(target).node(), Math.max(0, 1 - nonDetection[target]));
        }
        return detection;
    }
}
