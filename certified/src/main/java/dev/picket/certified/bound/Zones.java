package dev.picket.certified.bound;

import static java.util.Objects.requireNonNull;

import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.Contraction;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.graph.ShortestRoutes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The game's graph contracted to the sites of one solution, where searches are cheap. Successive solutions use much the
 * same sites, so it contracts in two steps and keeps the first. A graph whose links mostly have a standing weight would
 * not shrink, and is used as it is. Not thread-safe.
 */
final class Zones {

    /** The network is contracted to the sites that were lately in use, until they are this many more than a solution needs. */
    private static final int RECENT_SITES = 1500;

    /** Whether {@link #graph} is the game's own. */
    final boolean isWhole;

    ArcGraph graph;
    ShortestRoutes search;
    long steps;

    private final ArcGraph whole;
    private final BitSet isRecent = new BitSet();
    private int[] recentSites = new int[0];
    private @Nullable Contraction recent;
    private int[] zoneOfRecent = new int[0];
    private int[] sites = new int[0];
    private double[] local = new double[0];
    private final double[] distance;

    Zones(ArcGraph whole) {
        this.whole = whole;
        isWhole = 2 * Arrays.stream(whole.standing).filter(weight -> weight > 0).count() > whole.linkCount;
        graph = whole;
        search = new ShortestRoutes(isWhole ? whole : new Contraction(whole, new int[0], new BitSet()).graph);
        distance = new double[isWhole ? 0 : whole.nodeCount];
    }

    /** Keeps the given sites, which are ascending. The likely ones are those that the next solutions may use. */
    void keep(int[] inUse, IntStream likely) {
        sites = inUse;
        if (isWhole) {
            return;
        }
        if (recent == null || !Arrays.stream(sites).allMatch(isRecent::get)) {
            if (recentSites.length > RECENT_SITES + 4 * sites.length) {
                isRecent.clear();
            }
            IntStream.concat(Arrays.stream(sites), likely).forEach(isRecent::set);
            recentSites = isRecent.stream().toArray();
            recent = new Contraction(whole, recentSites, new BitSet());
            steps += whole.linkCount / 4;
        }
        Contraction zones = new Contraction(
                recent.graph,
                Arrays.stream(sites)
                        .map(site -> Arrays.binarySearch(recentSites, site))
                        .toArray(),
                new BitSet());
        graph = zones.graph;
        zoneOfRecent = zones.zoneOf;
        search = new ShortestRoutes(graph);
        local = graph.newWeights();
    }

    /** Returns lengths by the game's sites as lengths by those of {@link #graph}, and counts one search under them. */
    double[] lengths(double[] bySite) {
        steps += graph.nodeCount;
        if (isWhole) {
            return bySite;
        }
        for (int i = 0; i < sites.length; i++) {
            local[i] = bySite[sites[i]];
        }
        return local;
    }

    /** Returns the route that the last search found, by the game's sites. It may lack those that are not kept. */
    CoreRoute routeTo(int target) {
        CoreRoute route = search.routeTo(target);
        return isWhole
                ? route
                : new CoreRoute(
                        target,
                        Arrays.stream(route.sites).map(site -> sites[site]).toArray(),
                        route.base,
                        new int[0],
                        null);
    }

    /** Returns the last search's distances from a target's origin, by the game's nodes. */
    double[] distancesFor(int target) {
        double[] byZone = search.distancesFor(target);
        if (isWhole) {
            return byZone;
        }
        int[] recentZone = requireNonNull(recent).zoneOf;
        for (int node = 0; node < distance.length; node++) {
            distance[node] = byZone[zoneOfRecent[recentZone[node]]];
        }
        return distance;
    }
}
