package dev.picket.core.graph;

import dev.picket.model.Route;
import java.util.Arrays;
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

    public CoreRoute(int target, int[] sites, double base, int[] links, @Nullable Route asGiven) {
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

    public boolean contains(int site) {
        return Arrays.binarySearch(sites, site) >= 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CoreRoute route
                && target == route.target
                && base == route.base
                && Arrays.equals(sites, route.sites)
                && Objects.equals(asGiven, route.asGiven);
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
