package dev.picket.oracles;

import dev.picket.model.Deadline;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.Mixture;
import dev.picket.oracles.internal.Zones;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.YenShortestPathIterator;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Proposes the K shortest simple paths to each target under the expected edge weights, by Yen's algorithm. These
 * maximise the geometric mean of the non-detection probability, not its expectation.
 *
 * <p>Unwatched edges are contracted first. Otherwise the K paths would be detours of weight 0 round the same sensors.
 */
public final class SurrogateRoutes implements RouteGenerator {
    /** A route past a perfect sensor that is rarely on may be the best, so it ranks last and is not dropped. */
    private static final double PERFECT_WEIGHT = 1e6;

    public SurrogateRoutes() {}

    @Override
    public String name() {
        return "surrogate";
    }

    @Override
    public String description() {
        return "the K shortest paths under expected edge weights";
    }

    @Override
    public Proposer prepare(Scenario scenario) {
        FlatGame game = new FlatGame(scenario);
        return (defence, candidates, deadline) -> propose(game, Mixture.of(game, defence), candidates, deadline);
    }

    private static List<Route> propose(FlatGame game, Mixture mixture, int candidates, Deadline deadline) {
        Zones zones = new Zones(game.graph, mixture.watchedEdges(game));
        double[] weight = new double[zones.graph.edgeCount];
        for (int i = 0; i < mixture.size(); i++) {
            for (int action : mixture.placements.get(i).actions) {
                weight[zones.localEdge(game.edgeOf[action])] +=
                        mixture.probability[i] * Math.min(PERFECT_WEIGHT, game.weight[action]);
            }
        }
        Graph<Integer, DefaultWeightedEdge> graph = subdivided(zones.graph, weight);
        List<Route> routes = new ArrayList<>();
        for (int target = 0; target < game.targetCount && !deadline.expired(); target++) {
            Iterator<GraphPath<Integer, DefaultWeightedEdge>> paths =
                    new YenShortestPathIterator<>(graph, zones.graph.sources[0], zones.graph.targets[target]);
            for (int k = 0; k < candidates && !deadline.expired() && paths.hasNext(); k++) {
                routes.add(game.toRoute(zones.lift(
                        target,
                        paths.next().getVertexList().stream()
                                .filter(vertex -> vertex < 0)
                                .mapToInt(vertex -> ~vertex)
                                .toArray())));
            }
        }
        return routes;
    }

    /** Puts a vertex ~e in the middle of each edge e, since Yen's iterator tells paths apart by their vertices. */
    private static Graph<Integer, DefaultWeightedEdge> subdivided(FlatGraph zones, double[] weight) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(-zones.edgeCount, zones.nodeCount).forEach(graph::addVertex);
        for (int edge = 0; edge < zones.edgeCount; edge++) {
            if (zones.from[edge] != zones.to[edge]) {
                graph.setEdgeWeight(graph.addEdge(zones.from[edge], ~edge), weight[edge] / 2);
                graph.setEdgeWeight(graph.addEdge(~edge, zones.to[edge]), weight[edge] / 2);
            }
        }
        return graph;
    }
}
