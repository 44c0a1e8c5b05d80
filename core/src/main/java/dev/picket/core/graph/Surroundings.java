package dev.picket.core.graph;

import dev.picket.model.internal.Adjacency;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the sites near some nodes, by breadth-first search in either direction. */
public final class Surroundings {
    private Surroundings() {}

    /** Returns the nearest sites round each centre: about {@code count}, or {@code rings} times as many as touch it if that is more. */
    public static BitSet of(ArcGraph graph, IntStream centres, int count, double rings) {
        Adjacency links = graph.undirected();
        BitSet near = new BitSet();
        centres.distinct().forEach(centre -> {
            // An origin or a destination may stand for many nodes, to which links with no site lead.
            int touching = links.edgesAt(centre)
                    .map(link -> graph.hasSite(link) ? 1 : links.degree(links.opposite(link, centre)) - 1)
                    .sum();
            Set<Integer> sites = new HashSet<>();
            Set<Integer> seen = new HashSet<>(List.of(centre));
            ArrayDeque<Integer> queue = new ArrayDeque<>(seen);
            while (!queue.isEmpty() && sites.size() < Math.max(count, rings * touching)) {
                int node = queue.poll();
                links.edgesAt(node).filter(graph::hasSite).forEach(link -> sites.add(graph.site[link]));
                links.edgesAt(node)
                        .map(link -> links.opposite(link, node))
                        .filter(seen::add)
                        .forEach(queue::add);
            }
            sites.forEach(near::set);
        });
        return near;
    }
}
