package dev.picket.core.graph;

import dev.picket.model.Route;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A route as solvers see it: the sites at which it can be detected, and its chance past everything else. Its arrays must not be changed. */
public final class CoreRoute {
    public final int target;
    /** Ascending. */
    public final int[] sites;
    /** The chance of passing unseen if no sensor is added. */
    public final double base;
    /** In the order of travel, in the graph where it was found; none if it came from another graph or from a caller. */
    public final int[] links;
    /** The caller's route that it stands for, if any. */
    public final @Nullable Route asGiven;

    /** Null unless alarms on it count in part. */
    private final @Nullable Prefixes prefixes;

    /** What a game last worked out about it. */
    private volatile @Nullable Object memo;

    public CoreRoute(int target, int[] sites, double base, int[] links, @Nullable Route asGiven) {
        this(target, sites, base, links, asGiven, null);
    }

    /** Returns a route on which alarms count in part. */
    public static CoreRoute timed(int target, List<Prefixes.Step> steps, int[] links, @Nullable Route asGiven) {
        int[] sites = steps.stream()
                .mapToInt(Prefixes.Step::site)
                .filter(site -> site >= 0)
                .sorted()
                .toArray();
        Prefixes prefixes = new Prefixes(steps, sites);
        return new CoreRoute(target, sites, prefixes.base(), links, asGiven, prefixes);
    }

    private CoreRoute(
            int target, int[] sites, double base, int[] links, @Nullable Route asGiven, @Nullable Prefixes prefixes) {
        this.prefixes = prefixes;
        this.target = target;
        this.base = base;
        this.links = links;
        this.asGiven = asGiven;
        int[] sorted = sites.clone();
        Arrays.sort(sorted);
        int distinct = 0;
        for (int site : sorted) {
            if (distinct == 0 || sorted[distinct - 1] != site) {
                sorted[distinct++] = site;
            }
        }
        this.sites = distinct == sorted.length ? sorted : Arrays.copyOf(sorted, distinct);
    }

    public Prefixes prefixes() {
        return prefixes != null ? prefixes : new Prefixes(base, sites.length);
    }

    public @Nullable Object memo() {
        return memo;
    }

    public void remember(Object workedOut) {
        memo = workedOut;
    }

    /** Returns whether it is as good as another against any defence, where both have all their sites: it has no more, and passes none sooner. */
    public boolean dominates(CoreRoute other) {
        for (int i = 0; i < sites.length; i++) {
            int there = Arrays.binarySearch(other.sites, sites[i]);
            if (there < 0 || (prefixes != null && prefixes.stopping[i] > other.prefixes().stopping[there])) {
                return false;
            }
        }
        return true;
    }

    public boolean contains(int site) {
        return Arrays.binarySearch(sites, site) >= 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CoreRoute route
                && target == route.target
                && base == route.base
                && Arrays.equals(sites, route.sites)
                && Objects.equals(asGiven, route.asGiven)
                && (prefixes == null || prefixes.matches(route.prefixes()));
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(sites) + target;
    }

    @Override
    public String toString() {
        return Arrays.toString(sites) + " to " + target;
    }
}
