package dev.picket.engine;

import dev.picket.model.Defence;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Position;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.Extent;
import dev.picket.model.internal.Places;
import dev.picket.model.internal.Watchfulness;
import dev.picket.model.internal.Words;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The farthest place from which a target can be reached past no sensor. It shows how much a plan relies on its sources.
 *
 * @param links the fewest on such a way
 */
record BlindReach(String node, Target target, int links) {
    /** Measures in a straight line, or in links if there are no positions. It is empty if every way into every target is watched. */
    static Optional<BlindReach> of(Scenario scenario, Defence defence) {
        Network network = scenario.network();
        Watchfulness watch = new Watchfulness(scenario, defence, 1);
        Adjacency graph = Adjacency.of(network);
        boolean[] isOpen = new boolean[graph.edgeCount];
        for (int i = 0; i < isOpen.length; i++) {
            Edge edge = network.edges().get(i);
            isOpen[i] = Stream.of(edge.id(), "node:" + edge.from(), "node:" + edge.to())
                    .noneMatch(watch::watches);
        }
        double xScale = Extent.of(network).map(Extent::xScale).orElse(1.0);
        Comparator<BlindReach> farthest = Comparator.comparingDouble(
                        (BlindReach reach) -> reach.distance(scenario, xScale))
                .thenComparingInt(BlindReach::links);
        return scenario.targets().stream()
                .flatMap(target -> {
                    int[] hops = graph.hopsFrom(
                            scenario.nodesOf(target).stream().mapToInt(network::indexOfNode),
                            (head, edge) -> isOpen[edge]
                                    && (graph.to[edge] == head
                                            || !network.edges().get(edge).oneWay()));
                    return IntStream.range(0, hops.length)
                            .filter(node -> hops[node] > 0)
                            .mapToObj(node ->
                                    new BlindReach(network.nodes().get(node).id(), target, hops[node]));
                })
                .max(farthest);
    }

    private double distance(Scenario scenario, double xScale) {
        Position from = scenario.network().node(node).position();
        Position to = scenario.network().node(scenario.nodesOf(target).get(0)).position();
        return from == null || to == null ? 0 : Math.hypot(xScale * (from.x() - to.x()), from.y() - to.y());
    }

    /** Says what a proof takes for granted about the intruder, and how much hangs on that. */
    static String assumption(Scenario scenario, Defence defence) {
        Places places = new Places(scenario);
        return "Intruders are assumed to start at the "
                + (places.sources().size() == 1
                        ? "one source"
                        : Words.count(places.sources().size(), "source")) + " and keep to the links. "
                + of(scenario, defence)
                        .map(reach -> "The farthest place from which a target can be reached past no sensor is "
                                + places.node(reach.node()) + ", " + Words.count(reach.links(), "link") + " from "
                                + places.target(reach.target().id()) + ".")
                        .orElse("Every link into a target has a sensor.");
    }
}
