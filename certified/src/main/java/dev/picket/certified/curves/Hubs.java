package dev.picket.certified.curves;

import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chooses the vertices on whose distances the search may split. Sensors round the sources protect every target at once,
 * and only if they close a whole cutset. Settling the distance of a vertex in open country settles whether they do,
 * since the only way out for the bound is to buy a ring round that vertex too. So the best hubs are dear to ring.
 */
final class Hubs {
    /** Each hub that a branch settles brings about four ways out, so this many outweigh the cutset round a dozen sources. */
    private static final int MOST = 10;
    /** Within this many roads of a source, a target or another hub, a vertex may share their ring. */
    private static final int CLEARANCE = 3;

    private Hubs() {}

    static int[] choose(Adjacency roads, int origin, int[] destinations) {
        int[] apart = new int[roads.nodeCount];
        Arrays.fill(apart, CLEARANCE);
        crowd(roads, apart, origin, 0);
        Arrays.stream(destinations).forEach(destination -> crowd(roads, apart, destination, 0));
        double[] width = IntStream.range(0, roads.nodeCount)
                .mapToDouble(vertex -> width(roads, vertex))
                .toArray();
        IntList hubs = new IntList();
        while (hubs.size() < MOST) {
            int best = origin;
            double bestScore = 0;
            for (int vertex = 0; vertex < apart.length; vertex++) {
                double score = apart[vertex] == 0 ? 0 : width[vertex] * (CLEARANCE + apart[vertex]);
                if (score > bestScore) {
                    best = vertex;
                    bestScore = score;
                }
            }
            if (bestScore == 0) {
                break;
            }
            hubs.add(best);
            crowd(roads, apart, best, 0);
        }
        return hubs.toArray();
    }

    /** Returns the number of neighbours that lead on, with a little for how many ways they do. */
    private static double width(Adjacency roads, int vertex) {
        return Arrays.stream(roads.arcHead, roads.firstArc[vertex], roads.firstArc[vertex + 1])
                .distinct()
                .mapToDouble(neighbour -> 1 - 1.0 / roads.degree(neighbour))
                .sum();
    }

    private static void crowd(Adjacency roads, int[] apart, int vertex, int hops) {
        if (hops < apart[vertex]) {
            apart[vertex] = hops;
            for (int arc = roads.firstArc[vertex]; arc < roads.firstArc[vertex + 1]; arc++) {
                crowd(roads, apart, roads.arcHead[arc], hops + 1);
            }
        }
    }
}
