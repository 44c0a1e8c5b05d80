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
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        if (variesIn(scenario)) {
            return scenario.targets().stream()
                    .mapToDouble(target ->
                            byLabels(scenario, PlainRoute.passing(scenario, configuration, site -> strength), target))
                    .toArray();
        }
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
        ToDoubleFunction<String> past = PlainRoute.passing(scenario, configuration, site -> strength);
        ToDoubleFunction<String> weight = site -> Math.abs(Math.log(past.applyAsDouble(site)));
        double response = scenario.responseTimeOf(target) * (1 - 1e-9);
        ToDoubleFunction<String> time = response == 0 ? node -> 0 : timeTo(scenario, target);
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

    /** Returns, by node, the least time to a target. */
    public static ToDoubleFunction<String> timeTo(Scenario scenario, Target target) {
        return backwards(scenario, target, node -> 0, (tail, edge) -> edge.time());
    }

    public static boolean variesIn(Scenario scenario) {
        return scenario.targets().stream()
                .anyMatch(target -> scenario.responseSpreadOf(target) > 0 || scenario.communicationOf(target) < 1);
    }

    /** Goes back from the target, quickest first, and keeps each way that is stealthier than all quicker ones. */
    private static double byLabels(Scenario scenario, ToDoubleFunction<String> past, Target target) {
        record Label(String node, double remaining, double success) {}
        Map<String, List<Edge>> into = new HashMap<>();
        scenario.network()
                .edges()
                .forEach(edge -> (edge.oneWay() ? Stream.of(edge.to()) : Stream.of(edge.from(), edge.to()))
                        .forEach(node -> into.computeIfAbsent(node, key -> new ArrayList<>())
                                .add(edge)));
        PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingDouble(Label::remaining));
        scenario.nodesOf(target)
                .forEach(node -> queue.add(new Label(
                        node,
                        0,
                        1 - (1 - past.applyAsDouble("node:" + node)) * PlainRoute.stopping(scenario, target, 0))));
        Map<String, Double> best = new HashMap<>();
        while (!queue.isEmpty()) {
            Label label = queue.remove();
            if (label.success > best.getOrDefault(label.node, -1.0) + 1e-12) {
                best.put(label.node, label.success);
                for (Edge edge : into.getOrDefault(label.node, List.of())) {
                    String tail = edge.to().equals(label.node) ? edge.from() : edge.to();
                    double step = past.applyAsDouble("node:" + tail)
                            * past.applyAsDouble(edge.id())
                            * (1 - edge.baseDetection());
                    double remaining = label.remaining + edge.time();
                    queue.add(new Label(
                            tail,
                            remaining,
                            step * label.success
                                    + (1 - step) * (1 - PlainRoute.stopping(scenario, target, remaining))));
                }
            }
        }
        return scenario.sourcesOf(target).stream()
                .mapToDouble(source -> best.getOrDefault(source, 0.0))
                .max()
                .orElseThrow();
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
