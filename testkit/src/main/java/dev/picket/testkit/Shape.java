package dev.picket.testkit;

import dev.picket.model.AttackMode;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Post;
import dev.picket.model.ProcessingMode;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import dev.picket.model.Uncertainty;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;

/** Kinds of problem that are hard in different ways. Each makes a seeded scenario on any connected network. */
public enum Shape {
    /** A few sources and targets, and a budget for about one ring of sensors round each target. */
    THIN,
    /** Twice the budget, so that routes pass several sensors. */
    DEEP,
    MANY_TARGETS,
    MANY_SOURCES,
    /** Sensors that detect a third as much and cost a third as much. */
    FAINT,
    /** No edge differs from another, as in most users' files. */
    IDENTICAL,
    /** Half the targets are worth more attacked than deterred. */
    LURE,
    SINGLE,
    /** The response takes as long as crossing three edges. */
    TIMELY,
    /** Each edge has a small chance of detection without sensors. */
    PATROLLED,
    CAUTIOUS,
    /** A catalogue of eight, from weak and cheap to strong and dear. */
    EIGHT_SENSORS,
    /** A sensor costs from half to twice as much, depending on the edge. */
    COSTS_DIFFER,
    /** Three times the deep budget, which deters most targets. */
    RICH,
    /** The response takes as long as crossing three edges, give or take one, and some alarms are lost. */
    SPREAD,
    /** Every fourth node also has a post, which watches the edges up to two steps away for half as much again. */
    POSTS;

    private static List<Post> posts(Network network, List<String> nodes) {
        Graph<String, String> graph = network.toGraph();
        return IntStream.range(0, nodes.size() / 4)
                .mapToObj(i -> nodes.get(4 * i))
                .map(node -> {
                    Map<String, Double> view = new TreeMap<>();
                    Graphs.neighborListOf(graph, node)
                            .forEach(next -> graph.edgesOf(next).forEach(edge -> view.merge(edge, 0.3, (a, b) -> a)));
                    graph.edgesOf(node).forEach(edge -> view.put(edge, 0.6));
                    return Post.of(node, view).withCostFactor(1.5);
                })
                .toList();
    }

    private List<Sensor> catalogue() {
        if (this != EIGHT_SENSORS) {
            return RandomGames.CATALOGUE;
        }
        return IntStream.rangeClosed(2, 9)
                .mapToObj(tenths -> new Sensor(
                        "s" + tenths,
                        "s" + tenths,
                        tenths % 3 == 0 ? ProcessingMode.OFFLOADED : ProcessingMode.LOCAL,
                        tenths / 10.0,
                        tenths / 2000.0,
                        0.3 + 0.16 * tenths - (tenths % 3 == 0 ? 0.15 : 0),
                        tenths % 3 == 0 ? 0.8 : 0,
                        null))
                .toList();
    }

    public Scenario on(Network given, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = Network.of(
                given.nodes(),
                given.edges().stream()
                        .map(edge -> edge.withDetectionShift(this == IDENTICAL ? 0 : random.nextInt(-45, 46) / 1000.0)
                                .withTime(1)
                                .withCostFactor(this == COSTS_DIFFER ? random.nextDouble(0.5, 2) : edge.costFactor())
                                .withBaseDetection(this == PATROLLED ? random.nextDouble(0.02) : 0))
                        .toList());
        List<String> nodes = new ConnectivityInspector<>(network.toGraph())
                .connectedSets().stream().max(Comparator.comparingInt(Set::size)).orElseThrow().stream()
                        .sorted()
                        .toList();
        int sources = this == MANY_SOURCES ? 40 : 8;
        int targets = this == MANY_TARGETS ? 30 : 6;
        List<String> chosen = random.ints(0, nodes.size())
                .distinct()
                .limit(Math.min(nodes.size(), sources + targets))
                .mapToObj(nodes::get)
                .toList();
        int split = Math.min(sources, chosen.size() / 2 + (chosen.size() == sources + targets ? sources : 0));
        double budget =
                this == THIN || this == FAINT || this == IDENTICAL || this == POSTS ? 15 : this == RICH ? 90 : 30;
        double scale = this == FAINT ? 1 / 3.0 : 1;
        return Scenario.builder(network)
                .sensors(catalogue().stream()
                        .map(sensor -> new Sensor(
                                sensor.id(),
                                sensor.type(),
                                sensor.mode(),
                                scale * sensor.detection(),
                                scale * sensor.falseAlarm(),
                                scale * sensor.cost(),
                                scale * sensor.load(),
                                null))
                        .toList())
                .sources(chosen.subList(0, split))
                .targets(chosen.stream()
                        .skip(split)
                        .map(node -> new Target(
                                node,
                                this == LURE && random.nextBoolean()
                                        ? new Payoff(random.nextDouble(6, 12), -random.nextDouble(1, 3))
                                        : new Payoff(random.nextDouble(0.5, 2), -random.nextDouble(6, 12)),
                                new Payoff(-random.nextDouble(0.5, 6), random.nextDouble(4, 12))))
                        .toList())
                .attackMode(this == SINGLE ? AttackMode.SINGLE : AttackMode.MULTI)
                .responseTime(this == TIMELY || this == SPREAD ? 3 : 0)
                .responseSpread(this == SPREAD ? 1 : 0)
                .communication(this == SPREAD ? 0.97 : 1)
                .posts(this == POSTS ? posts(network, nodes) : List.of())
                .uncertainty(this == CAUTIOUS ? new Uncertainty(0.1, 0.05) : null)
                .limits(new Limits(budget, 0.3 * budget, -Math.expm1(-0.0035 * budget)))
                .build();
    }
}
