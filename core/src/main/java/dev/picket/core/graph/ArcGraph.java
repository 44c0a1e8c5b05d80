package dev.picket.core.graph;

import static java.util.Objects.requireNonNull;

import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A directed multigraph with an origin and a destination for each target, on arrays that callers must not change. Crossing a
 * link adds its standing weight and the weight of the sensor at its site. A site has at most two links.
 */
public final class ArcGraph {
    public static final int NO_SITE = -1;

    public final int nodeCount;
    public final int siteCount;
    public final int linkCount;
    public final int[] from;
    public final int[] to;
    /** A link with no site has {@link #siteCount} here, which is the spare slot of {@link #newWeights()}. */
    public final int[] site;

    public final double[] standing;
    public final BitSet twoWay;
    public final boolean hasStanding;
    /** By target. */
    public final int[] origin;

    public final int[] destination;
    /** The distinct origins, and each target's place among them. Targets with one origin share their searches. */
    public final int[] origins;

    public final int[] groupOf;
    public final Arcs out;
    public final Arcs in;
    /** The links of site s are at 2s and 2s + 1, with -1 for one that it lacks. */
    public final int[] linksOfSite;

    /** Null unless some alarms count in part. */
    public final @Nullable Timing timing;

    private volatile @Nullable Adjacency undirected;
    private final AtomicReference<@Nullable Optional<ListedRoutes>> listed = new AtomicReference<>();

    /** The arcs that leave, or enter, each node: those of node v are from first[v] up to first[v + 1]. */
    public static final class Arcs {
        public final int[] first;
        /** The node at each arc's other end. */
        public final int[] far;

        public final int[] link;
        public final int[] site;
        public final double[] standing;

        private Arcs(ArcGraph graph, int[] near, int[] other) {
            first = new int[graph.nodeCount + 1];
            for (int i = 0; i < graph.linkCount; i++) {
                first[near[i] + 1]++;
                first[other[i] + 1] += graph.twoWay.get(i) ? 1 : 0;
            }
            for (int node = 0; node < graph.nodeCount; node++) {
                first[node + 1] += first[node];
            }
            far = new int[first[graph.nodeCount]];
            link = new int[far.length];
            site = new int[far.length];
            standing = new double[far.length];
            int[] next = first.clone();
            for (int i = 0; i < graph.linkCount; i++) {
                set(next[near[i]]++, other[i], i, graph);
                if (graph.twoWay.get(i)) {
                    set(next[other[i]]++, near[i], i, graph);
                }
            }
        }

        private void set(int arc, int node, int ofLink, ArcGraph graph) {
            far[arc] = node;
            link[arc] = ofLink;
            site[arc] = graph.site[ofLink];
            standing[arc] = graph.standing[ofLink];
        }
    }

    public ArcGraph(int nodeCount, int siteCount, Links links, int[] origin, int[] destination) {
        this(nodeCount, siteCount, links, origin, destination, null);
    }

    public ArcGraph(
            int nodeCount, int siteCount, Links links, int[] origin, int[] destination, @Nullable Timing timing) {
        this.timing = timing;
        this.nodeCount = nodeCount;
        this.siteCount = siteCount;
        this.origin = origin;
        this.destination = destination;
        from = links.from.toArray();
        to = links.to.toArray();
        site = links.site.toArray();
        linkCount = from.length;
        standing = Arrays.copyOf(links.standing, linkCount);
        twoWay = links.twoWay;
        linksOfSite = new int[2 * siteCount];
        Arrays.fill(linksOfSite, -1);
        boolean weighted = false;
        for (int link = 0; link < linkCount; link++) {
            weighted |= standing[link] > 0;
            if (site[link] == NO_SITE) {
                site[link] = siteCount;
            } else {
                linksOfSite[2 * site[link] + (linksOfSite[2 * site[link]] < 0 ? 0 : 1)] = link;
            }
        }
        hasStanding = weighted;
        origins = Arrays.stream(origin).distinct().sorted().toArray();
        groupOf = Arrays.stream(origin)
                .map(node -> Arrays.binarySearch(origins, node))
                .toArray();
        out = new Arcs(this, from, to);
        in = twoWay.cardinality() == linkCount ? out : new Arcs(this, to, from);
    }

    /** Returns the links, for a graph that has more. */
    public Links copyOfLinks() {
        Links links = new Links();
        IntStream.range(0, linkCount)
                .forEach(link -> links.add(
                        from[link], to[link], hasSite(link) ? site[link] : NO_SITE, standing[link], twoWay.get(link)));
        return links;
    }

    /** Returns a weight of 0 for each site, and one more that must stay 0. */
    public double[] newWeights() {
        return new double[siteCount + 1];
    }

    public boolean hasSite(int link) {
        return site[link] < siteCount;
    }

    public int opposite(int link, int node) {
        return from[link] ^ to[link] ^ node;
    }

    /** Returns the node at which the last links of a route to a target start. */
    public int startOf(int target, int[] last) {
        int node = destination[target];
        for (int i = last.length - 1; i >= 0; i--) {
            node = opposite(last[i], node);
        }
        return node;
    }

    /** Returns the links as the edges of an undirected graph. */
    public Adjacency undirected() {
        Adjacency known = undirected;
        if (known == null) {
            known = new Adjacency(nodeCount, from, to);
            undirected = known;
        }
        return known;
    }

    /** Returns all its routes, if they are few. */
    public Optional<ListedRoutes> listedRoutes() {
        return requireNonNull(listed.updateAndGet(known -> known == null ? ListedRoutes.of(this) : known));
    }

    /** Returns the route along some links, in the order of travel. */
    public CoreRoute route(int target, int[] links) {
        if (timing != null) {
            Prefixes.Step[] steps = new Prefixes.Step[links.length];
            double remaining = 0;
            for (int i = links.length - 1; i >= 0; i--) {
                remaining = timing.before(target, links[i], remaining);
                steps[i] = new Prefixes.Step(
                        hasSite(links[i]) ? site[links[i]] : NO_SITE,
                        standing[links[i]],
                        timing.stopping(target, remaining));
            }
            return CoreRoute.timed(target, List.of(steps), links, null);
        }
        IntList sites = new IntList();
        double weight = 0;
        for (int link : links) {
            weight += standing[link];
            if (hasSite(link)) {
                sites.add(site[link]);
            }
        }
        return new CoreRoute(target, sites.toArray(), Math.exp(-weight), links, null);
    }

    /** Returns the nodes that some arcs lead to from the given ones. */
    public BitSet reachable(int[] starts, Arcs arcs) {
        BitSet reached = new BitSet(nodeCount);
        IntList pending = new IntList();
        Arrays.stream(starts).forEach(node -> {
            reached.set(node);
            pending.add(node);
        });
        while (!pending.isEmpty()) {
            int node = pending.pop();
            for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
                if (!reached.get(arcs.far[arc])) {
                    reached.set(arcs.far[arc]);
                    pending.add(arcs.far[arc]);
                }
            }
        }
        return reached;
    }
}
