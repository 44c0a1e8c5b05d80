package dev.picket.certified.game;

import dev.picket.model.internal.FlatGraph;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the useful edges near some nodes. */
public final class Surroundings {
    private Surroundings() {}

    /** Returns about {@code count} of the nearest useful edges round each centre. */
    public static BitSet of(Context context, IntStream centres, int count) {
        FlatGraph graph = context.game.graph;
        BitSet near = new BitSet();
        centres.forEach(centre -> {
            Set<Integer> edges = new HashSet<>();
            Set<Integer> seen = new HashSet<>(List.of(centre));
            ArrayDeque<Integer> queue = new ArrayDeque<>(seen);
            while (!queue.isEmpty() && edges.size() < count) {
                int node = queue.poll();
                for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
                    if (context.useful.get(graph.arcEdge[arc])) {
                        edges.add(graph.arcEdge[arc]);
                    }
                    if (seen.add(graph.arcHead[arc])) {
                        queue.add(graph.arcHead[arc]);
                    }
                }
            }
            edges.forEach(near::set);
        });
        return near;
    }
}
