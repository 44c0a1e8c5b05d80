package dev.picket.certified.bound;

import dev.picket.core.Tolerances;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.Links;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Nodes that the intruder reaches unseen with at least some chance, under every plan of a branch. A target that it is meant
 * to attack is one, and so is each node of its route there. They are then ways in for the other targets, which is how the
 * bound sees that sensors round the sources cannot protect those and leave a lure open.
 *
 * @param nodes from the target's destination back along its route
 */
public record Foothold(int target, List<Integer> nodes, double chance) {
    /** Returns the footholds of a region. A graph with a timing has none, since the rest of a route changes what its start is worth. */
    public static List<Foothold> in(ArcGraph graph, Valuation valuation, Region region, Goal goal) {
        return IntStream.range(0, graph.timing == null ? graph.destination.length : 0)
                .filter(target -> region.fate(target) == Region.Fate.ATTACKED
                        && valuation.mustAttain(region, goal, target, goal.lower) > Tolerances.PROGRESS)
                .mapToObj(target -> {
                    List<Integer> nodes = new ArrayList<>(List.of(graph.destination[target]));
                    int[] links = region.approach(target).suffix().links;
                    for (int i = links.length - 1; i >= 0; i--) {
                        nodes.add(graph.opposite(links[i], nodes.get(nodes.size() - 1)));
                    }
                    return new Foothold(target, nodes, goal.cap(target, goal.lower) - Tolerances.VIOLATION);
                })
                .toList();
    }

    /** Returns the graph in which each route starts at a foothold that shares its origin. */
    static ArcGraph asOrigins(ArcGraph graph, List<Foothold> footholds) {
        Links links = graph.copyOfLinks();
        for (int group = 0; group < graph.origins.length; group++) {
            // This keeps a route, of no worth, to a target that no foothold leads to.
            links.add(graph.nodeCount + group, graph.origins[group], ArcGraph.NO_SITE, Tolerances.OPAQUE, false);
        }
        footholds.forEach(held -> held.nodes.forEach(node -> links.add(
                graph.nodeCount + graph.groupOf[held.target], node, ArcGraph.NO_SITE, -Math.log(held.chance), false)));
        return new ArcGraph(
                graph.nodeCount + graph.origins.length,
                graph.siteCount,
                links,
                Arrays.stream(graph.groupOf)
                        .map(group -> graph.nodeCount + group)
                        .toArray(),
                graph.destination);
    }

    /**
     * Returns the links by which the route may come to the last node; empty if the origin is next to that. Among the nodes
     * that are reached with the chance, a way with the fewest links has no shortcut to an earlier node.
     */
    public Optional<int[]> waysOn(ArcGraph graph) {
        ArcGraph.Arcs in = graph.in;
        int last = nodes.get(nodes.size() - 1);
        Set<Integer> passed = new HashSet<>(nodes);
        nodes.subList(0, nodes.size() - 1)
                .forEach(node ->
                        IntStream.range(in.first[node], in.first[node + 1]).forEach(arc -> passed.add(in.far[arc])));
        int[] links = IntStream.range(in.first[last], in.first[last + 1])
                .filter(arc -> passed.add(in.far[arc]))
                .map(arc -> in.link[arc])
                .toArray();
        return passed.contains(graph.origin[target]) ? Optional.empty() : Optional.of(links);
    }
}
