package dev.picket.testkit;

import dev.picket.model.Configuration;
import dev.picket.model.Edge;
import dev.picket.model.Game;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.Uncertainty;
import dev.picket.model.Weighted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Checks a plan on a network of any size with JGraphT's Dijkstra. It shares no code with the solvers. */
public final class PlainCheck {
    private PlainCheck() {}

    /** Returns each target's best non-detection probability against one configuration, whose sensors have a share of their detection. */
    public static double[] nonDetection(Scenario scenario, Configuration configuration, double strength) {
        Map<List<Object>, ToDoubleFunction<String>> byGoal = new HashMap<>();
        return scenario.targets().stream()
                .mapToDouble(target -> scenario.sourcesOf(target).stream()
                        .mapToDouble(byGoal.computeIfAbsent(
                                List.of(scenario.nodesOf(target), scenario.responseTimeOf(target)),
                                goal -> chanceFrom(scenario, configuration, strength, target)))
                        .max()
                        .orElseThrow())
                .toArray();
    }

    /** Returns, by node, the best chance of getting from there to where an alarm about a target is too late. */
    public static ToDoubleFunction<String> chanceFrom(
            Scenario scenario, Configuration configuration, double strength, Target target) {
        ToDoubleFunction<String> weight = site -> {
            String sensor = configuration
                    .sensors()
                    .getOrDefault(site, scenario.installed().get(site));
            return sensor == null
                    ? 0
                    : -Math.log1p(-strength * scenario.sensorOn(site, sensor).detection());
        };
        double response = scenario.responseTimeOf(target) * (1 - 1e-9);
        ToDoubleFunction<String> time =
                response == 0 ? node -> 0 : backwards(scenario, target, node -> 0, (tail, edge) -> edge.time());
        ToDoubleFunction<String> distance = backwards(
                scenario,
                target,
                node -> response > 0 ? 0 : weight.applyAsDouble("node:" + node),
                (tail, edge) -> time.applyAsDouble(tail) < response
                        ? 0
                        : weight.applyAsDouble("node:" + tail)
                                + weight.applyAsDouble(edge.id())
                                - Math.log1p(-edge.baseDetection()));
        return node -> Math.exp(-distance.applyAsDouble(node));
    }

    private static ToDoubleFunction<String> backwards(
            Scenario scenario,
            Target target,
            ToDoubleFunction<String> atEnd,
            ToDoubleBiFunction<String, Edge> leaving) {
        Network network = scenario.network();
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(-1, network.nodes().size()).forEach(graph::addVertex);
        scenario.nodesOf(target)
                .forEach(node ->
                        graph.setEdgeWeight(graph.addEdge(-1, network.indexOfNode(node)), atEnd.applyAsDouble(node)));
        for (Edge edge : network.edges()) {
            int from = network.indexOfNode(edge.from());
            int to = network.indexOfNode(edge.to());
            graph.setEdgeWeight(graph.addEdge(to, from), leaving.applyAsDouble(edge.from(), edge));
            if (!edge.oneWay()) {
                graph.setEdgeWeight(graph.addEdge(from, to), leaving.applyAsDouble(edge.to(), edge));
            }
        }
        SingleSourcePaths<Integer, DefaultWeightedEdge> paths = new DijkstraShortestPath<>(graph).getPaths(-1);
        return node -> paths.getWeight(network.indexOfNode(node));
    }

    /**
     * Returns what is wrong with a plan. A fixed plan's value is checked exactly. Against a randomised plan the best route
     * is hard to find, so only its limits and its listed routes are checked.
     */
    public static List<String> faults(Scenario scenario, Plan plan) {
        List<String> faults = new ArrayList<>();
        double close = 1e-7 * scenario.defenderSpan();
        if (!plan.defence().configurations().stream().allMatch(entry -> scenario.isFeasible(entry.value()))) {
            faults.add("a configuration is not feasible");
        }
        if (Math.abs(scenario.utilities(plan.defence(), plan.attack()).defender() - plan.defenderUtility()) > close) {
            faults.add("the listed attack gives another value");
        }
        Configuration first = plan.defence().configurations().get(0).value();
        double strength = 1 - scenario.uncertainty().orElse(Uncertainty.ZERO).detection();
        if (plan.game() == Game.PURE
                && Math.abs(BruteForce.objective(scenario, nonDetection(scenario, first, strength), plan.tieBreaking())
                                - plan.guarantee().orElse(plan.defenderUtility()))
                        > close) {
            faults.add("the best response gives another value");
        }
        for (Weighted<Route> route : plan.attack().routes()) {
            if (1 - scenario.nonDetection(plan.defence(), route.value())
                    < plan.detection().getOrDefault(route.value().target(), 0.0) - 1e-7) {
                faults.add("a listed route beats the best one");
            }
        }
        return faults;
    }
}
