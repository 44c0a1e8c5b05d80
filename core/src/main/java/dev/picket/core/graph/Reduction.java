package dev.picket.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A small graph with only some of another's sites, in which every target has the same distance under any weights on those. */
public final class Reduction {
    public final ArcGraph graph;
    private final ArcGraph whole;
    private final int[] kept;
    private final BitSet removed;
    private final @Nullable Interior interior;
    private @Nullable ShortestRoutes search;
    private double[] closed = new double[0];

    /** Keeps the given sites, which are in ascending order. */
    public Reduction(ArcGraph whole, int[] kept) {
        this(whole, kept, new BitSet());
    }

    /** Also deletes the links of some sites, which no route may need. */
    public Reduction(ArcGraph whole, int[] kept, BitSet removed) {
        // Where time counts, a link with no weight is not free, and so cannot be contracted.
        this(whole, kept, removed, whole.timing == null ? null : new Interior(whole, kept, removed));
    }

    /** Returns the reduction that only deletes links. */
    public static Reduction verbatim(ArcGraph whole, int[] kept, BitSet removed) {
        return new Reduction(whole, kept, removed, new Interior(whole, kept, removed));
    }

    private Reduction(ArcGraph whole, int[] kept, BitSet removed, @Nullable Interior interior) {
        this.whole = whole;
        this.kept = kept;
        this.removed = removed;
        this.interior = interior;
        graph = interior != null ? interior.graph : Elimination.of(new Contraction(whole, kept, removed).graph);
    }

    /** Returns the node behind one of a reduction that only deletes links. */
    public int wholeNode(int node) {
        return requireNonNull(interior).nodes[node];
    }

    public int wholeLink(int link) {
        return requireNonNull(interior).links[link];
    }

    /** Returns a kept site's number in the small graph, or a negative number. */
    public int localSite(int site) {
        return Arrays.binarySearch(kept, site);
    }

    /** Returns a route of the whole graph that passes no other kept site, and none sooner, and so is at least as good against any defence. */
    public synchronized CoreRoute lift(CoreRoute route) {
        if (interior != null) {
            int[] original = interior.links;
            return whole.route(
                    route.target,
                    Arrays.stream(route.links).map(link -> original[link]).toArray());
        }
        if (search == null) {
            search = new ShortestRoutes(whole);
            closed = whole.newWeights();
            IntStream.concat(Arrays.stream(kept), removed.stream())
                    .forEach(site -> closed[site] = Double.POSITIVE_INFINITY);
        }
        Arrays.stream(route.sites).forEach(site -> closed[kept[site]] = 0);
        search.searchTo(route.target, closed, 1);
        Arrays.stream(route.sites).forEach(site -> closed[kept[site]] = Double.POSITIVE_INFINITY);
        if (search.distanceTo(route.target) == Double.POSITIVE_INFINITY) {
            throw new IllegalStateException("The route " + route + " is none of the whole graph");
        }
        return search.routeTo(route.target);
    }

    /** Returns a route of the whole graph in terms of the kept sites. */
    public CoreRoute project(CoreRoute route) {
        if (interior != null) {
            return graph.route(
                    route.target,
                    Arrays.stream(route.links)
                            .map(link -> Arrays.binarySearch(interior.links, link))
                            .toArray());
        }
        return new CoreRoute(
                route.target,
                Arrays.stream(route.sites)
                        .map(this::localSite)
                        .filter(site -> site >= 0)
                        .toArray(),
                route.base,
                new int[0],
                null);
    }
}
