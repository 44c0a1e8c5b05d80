package dev.picket.rgr;

import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Lists every simple path from a source to a target. */
final class AllRoutes {
    private static final int MOST_ROUTES = 20_000;
    private static final int MOST_STEPS = 20_000_000;

    private AllRoutes() {}

    static List<FlatRoute> of(FlatGraph graph) {
        int[] targetAt = new int[graph.nodeCount];
        Arrays.fill(targetAt, -1);
        for (int target = 0; target < graph.targets.length; target++) {
            targetAt[graph.targets[target]] = target;
        }
        List<FlatRoute> routes = new ArrayList<>();
        boolean[] onPath = new boolean[graph.nodeCount];
        int[] nextArc = new int[graph.nodeCount];
        IntList edges = new IntList();
        int steps = 0;
        for (int source : graph.sources) {
            int node = source;
            onPath[node] = true;
            nextArc[node] = graph.firstArc[node];
            while (onPath[source]) {
                if (++steps > MOST_STEPS || routes.size() > MOST_ROUTES) {
                    throw new InvalidInputException(
                            "",
                            "there are too many routes to enumerate (the search gave up after "
                                    + Words.count(routes.size(), "route") + "); use --method auto");
                }
                int arc = nextArc[node]++;
                if (arc == graph.firstArc[node + 1]) {
                    onPath[node] = false;
                    node = edges.isEmpty() ? node : graph.opposite(edges.pop(), node);
                } else if (!onPath[graph.arcHead[arc]]) {
                    node = graph.arcHead[arc];
                    onPath[node] = true;
                    nextArc[node] = graph.firstArc[node];
                    edges.add(graph.arcEdge[arc]);
                    if (targetAt[node] >= 0) {
                        routes.add(new FlatRoute(targetAt[node], edges.toArray()));
                    }
                }
            }
        }
        routes.sort(Comparator.comparingInt(route -> route.target));
        return routes;
    }
}
