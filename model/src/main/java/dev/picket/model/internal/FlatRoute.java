package dev.picket.model.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A path that ends at a target, as edge indices in the order of travel, which callers must not change. */
public final class FlatRoute {
    public final int target;
    public final int[] edges;
    private final int[] sorted;

    public FlatRoute(int target, int[] edges) {
        this.target = target;
        this.edges = edges;
        this.sorted = edges.clone();
        Arrays.sort(sorted);
    }

    public boolean contains(int edge) {
        return Arrays.binarySearch(sorted, edge) >= 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FlatRoute route && target == route.target && Arrays.equals(edges, route.edges);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(edges) + target;
    }

    @Override
    public String toString() {
        return Arrays.toString(edges) + " to " + target;
    }
}
