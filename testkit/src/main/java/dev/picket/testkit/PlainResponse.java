package dev.picket.testkit;

import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/** The attacker's response by one JGraphT Dijkstra from an auxiliary source. The graph is built once. */
public final class PlainResponse {
    private static final int ORIGIN = -1;

    private final Scenario scenario;
    private final Graph<Integer, DefaultWeightedEdge> graph = new WeightedPseudograph<>(DefaultWeightedEdge.class);
    private final List<DefaultWeightedEdge> edges = new ArrayList<>();

    public PlainResponse(Scenario scenario) {
        this.scenario = scenario;
        Network network = scenario.network();
        IntStream.range(ORIGIN, network.nodes().size()).forEach(graph::addVertex);
        for (Edge edge : network.edges()) {
            edges.add(graph.addEdge(network.indexOfNode(edge.from()), network.indexOfNode(edge.to())));
        }
        for (String source : scenario.sources()) {
            graph.setEdgeWeight(graph.addEdge(ORIGIN, network.indexOfNode(source)), 0);
        }
    }

    /** Returns a sensor's weight, on the grid that the solvers use to make sums exact. */
    public static double weight(Sensor sensor) {
        return Math.abs(Math.rint(Math.log1p(-sensor.detection()) * 0x1p42)) / 0x1p42;
    }

    /** Returns each target's best non-detection probability, given the weight of each edge by its index. */
    public double[] nonDetection(IntToDoubleFunction weight) {
        for (int edge = 0; edge < edges.size(); edge++) {
            graph.setEdgeWeight(edges.get(edge), weight.applyAsDouble(edge));
        }
        SingleSourcePaths<Integer, DefaultWeightedEdge> paths = new DijkstraShortestPath<>(graph).getPaths(ORIGIN);
        double[] nonDetection = new double[scenario.targets().size()];
        Arrays.setAll(
                nonDetection,
                i -> Math.exp(-paths.getWeight(
                        scenario.network().indexOfNode(scenario.targets().get(i).node()))));
        return nonDetection;
    }
}
