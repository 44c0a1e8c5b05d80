package dev.picket.model.internal;

import dev.picket.model.Network;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/** The nodes from which an intruder can reach a target faster than the response can. Found by Dijkstra's algorithm, backwards. */
public final class TooLateZone {
    private final Adjacency graph;
    private final double responseTime;
    /** By node of the zone, the first edge of its fastest way to the target, or -1 at the target. */
    private final Map<Integer, Integer> onward = new LinkedHashMap<>();

    private final Map<Integer, Double> timeLeft = new HashMap<>();

    private record Arrival(double time, int node, int edge) {}

    /** {@code graph} is the scenario's network. With no response time the zone is empty. */
    public TooLateZone(Scenario scenario, Adjacency graph, Target target) {
        this(scenario, graph, target, scenario.responseTimeOf(target));
    }

    /** Makes the zone for another response time than the target's own. */
    public TooLateZone(Scenario scenario, Adjacency graph, Target target, double responseTime) {
        this.responseTime = responseTime;
        this.graph = graph;
        Network network = scenario.network();
        PriorityQueue<Arrival> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Arrival::time).thenComparingInt(Arrival::edge));
        scenario.nodesOf(target).forEach(node -> queue.add(new Arrival(0, network.indexOfNode(node), -1)));
        while (!queue.isEmpty() && !Journey.isInTime(queue.element().time, responseTime)) {
            Arrival next = queue.remove();
            if (onward.putIfAbsent(next.node, next.edge) == null) {
                timeLeft.put(next.node, next.time);
                waysInto(network, next.node)
                        .forEach(edge -> queue.add(new Arrival(
                                next.time + network.edges().get(edge).time(), graph.opposite(edge, next.node), edge)));
            }
        }
    }

    /** Returns whether any target has a response time or a spread, so that times matter. */
    public static boolean anyIn(Scenario scenario) {
        return scenario.targets().stream()
                .anyMatch(target -> scenario.responseTimeOf(target) > 0 || scenario.responseSpreadOf(target) > 0);
    }

    /** Returns the edges by which a node can be entered. */
    public IntStream waysInto(Network network, int node) {
        return graph.edgesAt(node)
                .filter(edge ->
                        graph.to[edge] == node || !network.edges().get(edge).oneWay());
    }

    public Set<Integer> nodes() {
        return Collections.unmodifiableSet(onward.keySet());
    }

    /** Returns the edges on which an intruder who heads for the target is already too far along to be stopped. */
    public List<Integer> edges(Network network) {
        return timeLeft.entrySet().stream()
                .flatMap(entry -> waysInto(network, entry.getKey())
                        .filter(edge -> !Journey.isInTime(
                                entry.getValue() + network.edges().get(edge).time(), responseTime))
                        .boxed())
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the edges of the fastest way from a node of the zone to the target; none for any other node. */
    public int[] dashFrom(int start) {
        IntList edges = new IntList();
        for (int node = start;
                onward.getOrDefault(node, -1) >= 0;
                node = graph.opposite(edges.get(edges.size() - 1), node)) {
            edges.add(onward.getOrDefault(node, -1));
        }
        return edges.toArray();
    }
}
