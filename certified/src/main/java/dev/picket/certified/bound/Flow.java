package dev.picket.certified.bound;

import dev.picket.model.internal.FlatRoute;
import java.util.Arrays;
import java.util.List;

/** An even mix of a few real routes to one target. What holds for every route holds for their average. */
final class Flow {
    final int target;

    /** The edges in use, ascending, and how many of the routes use each. */
    final int[] edges;

    final byte[] count;
    final double unit;

    /** Kept only where the dual solution must be reported as an attack. */
    final List<FlatRoute> routes;

    Flow(int target, List<int[]> paths, boolean keepRoutes) {
        this.target = target;
        unit = 1.0 / paths.size();
        int[] all = paths.stream().flatMapToInt(Arrays::stream).sorted().toArray();
        byte[] uses = new byte[all.length];
        int distinct = 0;
        for (int edge : all) {
            if (distinct == 0 || all[distinct - 1] != edge) {
                all[distinct++] = edge;
            }
            uses[distinct - 1]++;
        }
        edges = Arrays.copyOf(all, distinct);
        count = Arrays.copyOf(uses, distinct);
        routes = keepRoutes
                ? paths.stream().map(path -> new FlatRoute(target, path)).toList()
                : List.of();
    }

    /** Returns the share of the flow that crosses an edge. */
    double share(int edge) {
        int index = Arrays.binarySearch(edges, edge);
        return index < 0 ? 0 : unit * count[index];
    }
}
