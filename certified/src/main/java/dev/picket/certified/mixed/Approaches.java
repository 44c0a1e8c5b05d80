package dev.picket.certified.mixed;

import dev.picket.certified.game.Region;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.Mixture;
import dev.picket.oracles.internal.ShortestRoutes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Splits a region by the route that attains a target's best non-detection probability. */
final class Approaches {
    private Approaches() {}

    /**
     * Completes the region's approach to a whole route, the least watched one, and partitions the rest as Lawler does:
     * by the first edge, counting from the target, at which a route leaves that one. The whole route comes last.
     * Returns nothing if no route fits the approach.
     */
    static List<Region> split(FlatGame game, Region region, int target, Mixture defence) {
        Region.Approach approach = region.approach(target);
        FlatGraph graph = game.graph;
        double[] weight = new double[graph.edgeCount];
        for (int k = 0; k < defence.size(); k++) {
            for (int action : defence.placements.get(k).actions) {
                weight[game.edgeOf[action]] += defence.probability[k] * (1 - game.survival[action]);
            }
        }
        approach.banned().forEach(edge -> weight[edge] = Double.POSITIVE_INFINITY);
        int[] suffix = approach.suffix().edges;
        int start = graph.targets[target];
        for (int i = suffix.length - 1; i >= 0; i--) {
            for (int arc = graph.firstArc[start]; arc < graph.firstArc[start + 1]; arc++) {
                weight[graph.arcEdge[arc]] = Double.POSITIVE_INFINITY;
            }
            start = graph.opposite(suffix[i], start);
        }
        ShortestRoutes search = new ShortestRoutes(
                new FlatGraph(graph.nodeCount, graph.from, graph.to, graph.sources, new int[] {start}));
        search.search(weight);
        if (search.distanceTo(0) == Double.POSITIVE_INFINITY) {
            return List.of();
        }
        int[] route = IntStream.concat(Arrays.stream(search.routeTo(0).edges), Arrays.stream(suffix))
                .toArray();
        List<Region> parts = new ArrayList<>();
        for (int from = route.length - suffix.length; from >= 0; from--) {
            Set<Integer> banned = new HashSet<>(from == route.length - suffix.length ? approach.banned() : Set.of());
            if (from > 0) {
                banned.add(route[from - 1]);
            }
            parts.add(region.with(
                    new Region.Approach(new FlatRoute(target, Arrays.copyOfRange(route, from, route.length)), banned)));
        }
        return parts;
    }

    /** Returns whether the region's approach to a target starts at the sources. */
    static boolean isWhole(FlatGraph graph, Region region, int target) {
        int[] suffix = region.approach(target).suffix().edges;
        int start = graph.targets[target];
        for (int i = suffix.length - 1; i >= 0; i--) {
            start = graph.opposite(suffix[i], start);
        }
        return start == graph.sources[0];
    }
}
