package dev.picket.oracles;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.Reduction;
import dev.picket.model.Deadline;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.YenShortestPathIterator;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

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
    public boolean knowsRealSites() {
        return true;
    }

    @Override
    public Proposer prepare(Scenario scenario) {
        CoreGame game = CoreGame.forValuing(scenario).requirePlain("the route generator surrogate");
        return (defence, candidates, deadline) -> propose(game, Mixture.of(game, defence), candidates, deadline);
    }

    private static List<Route> propose(CoreGame game, Mixture mixture, int candidates, Deadline deadline) {
        Reduction zones =
                new Reduction(game.graph, mixture.watchedSites(game).stream().toArray());
        double[] weight = zones.graph.newWeights();
        for (int i = 0; i < mixture.size(); i++) {
            for (int action : mixture.placements.get(i).actions) {
                weight[zones.localSite(game.siteOf[action])] +=
                        mixture.probability[i] * Math.min(PERFECT_WEIGHT, game.weight[action]);
            }
        }
        Graph<Integer, DefaultWeightedEdge> graph = subdivided(zones.graph, weight);
        List<Route> routes = new ArrayList<>();
        for (int target = 0; target < game.targetCount && !deadline.expired(); target++) {
            Iterator<GraphPath<Integer, DefaultWeightedEdge>> paths =
                    new YenShortestPathIterator<>(graph, zones.graph.origin[target], zones.graph.destination[target]);
            for (int k = 0; k < candidates && !deadline.expired() && paths.hasNext(); k++) {
                routes.add(game.toRoute(zones.lift(zones.graph.route(
                        target,
                        paths.next().getVertexList().stream()
                                .filter(vertex -> vertex < 0)
                                .mapToInt(vertex -> ~vertex)
                                .toArray()))));
            }
        }
        return routes;
    }

    /** Puts a vertex ~e in the middle of each link e, since Yen's iterator tells paths apart by their vertices. */
    private static Graph<Integer, DefaultWeightedEdge> subdivided(ArcGraph zones, double[] weight) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(-zones.linkCount, zones.nodeCount).forEach(graph::addVertex);
        for (int node = 0; node < zones.nodeCount; node++) {
            for (int arc = zones.out.first[node]; arc < zones.out.first[node + 1]; arc++) {
                double half = (weight[zones.out.site[arc]] + zones.out.standing[arc]) / 2;
                graph.setEdgeWeight(graph.addEdge(node, ~zones.out.link[arc]), half);
                graph.setEdgeWeight(graph.addEdge(~zones.out.link[arc], zones.out.far[arc]), half);
            }
        }
        return graph;
    }
}
