package dev.picket.certified.mixed;

import dev.picket.certified.proof.Case;
import dev.picket.certified.proof.Part;
import dev.picket.certified.proof.Rules;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.Links;
import dev.picket.core.graph.ShortestRoutes;
import dev.picket.core.objective.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Splits a region by the route that attains a target's best non-detection probability. */
final class RouteSplits {
    private RouteSplits() {}

    /**
     * Completes the region's approach to a whole route, the least watched one, and partitions the rest as Lawler does: by
     * the first link, counting from the destination, at which a route leaves that one. The whole route comes last. Returns
     * nothing if no route fits the approach.
     */
    static List<Part> split(CoreGame game, Region region, Case record, int target, Mixture defence) {
        Region.Approach approach = region.approach(target);
        ArcGraph graph = game.graph;
        double[] watched = graph.newWeights();
        for (int k = 0; k < defence.size(); k++) {
            for (int action : defence.placements.get(k).actions) {
                double seen = defence.probability[k] * (1 - game.survival[action]);
                game.sitesSeenBy(action).forEach(site -> watched[site] += seen);
            }
        }
        // Each link is its own site here, so that it can be closed and found again.
        Links links = new Links();
        IntStream.range(0, graph.linkCount)
                .forEach(link -> links.add(
                        graph.from[link], graph.to[link], link, graph.standing[link], graph.twoWay.get(link)));
        double[] weight = Arrays.copyOf(
                Arrays.stream(graph.site).mapToDouble(site -> watched[site]).toArray(), graph.linkCount + 1);
        approach.banned().forEach(link -> weight[link] = Double.POSITIVE_INFINITY);
        int[] suffix = approach.suffix().links;
        int start = graph.destination[target];
        for (int i = suffix.length - 1; i >= 0; i--) {
            graph.undirected().edgesAt(start).forEach(link -> weight[link] = Double.POSITIVE_INFINITY);
            start = graph.opposite(suffix[i], start);
        }
        ShortestRoutes search = new ShortestRoutes(new ArcGraph(
                graph.nodeCount, graph.linkCount, links, new int[] {graph.origin[target]}, new int[] {start}));
        search.search(weight);
        if (search.distanceTo(0) == Double.POSITIVE_INFINITY) {
            record.closeAsEmpty();
            return List.of();
        }
        int[] route = IntStream.concat(Arrays.stream(search.routeTo(0).links), Arrays.stream(suffix))
                .toArray();
        List<Part> parts = new ArrayList<>();
        Case rest = record;
        for (int from = route.length - suffix.length; from >= 0; from--) {
            Set<Integer> banned = new HashSet<>(from == route.length - suffix.length ? approach.banned() : Set.of());
            int[] last = Arrays.copyOfRange(route, from, route.length);
            Case part = rest;
            if (from > 0) {
                banned.add(route[from - 1]);
                List<Case> byLink = rest.split(Rules.via(game, target, route[from - 1], last));
                rest = byLink.get(0);
                part = byLink.get(1);
            }
            parts.add(new Part(region.with(new Region.Approach(graph.route(target, last), banned)), part));
        }
        return parts;
    }

    /** Returns whether the region's approach to a target starts at its origin. */
    static boolean isWhole(ArcGraph graph, Region region, int target) {
        return graph.startOf(target, region.approach(target).suffix().links) == graph.origin[target];
    }
}
