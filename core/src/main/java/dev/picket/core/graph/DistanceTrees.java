package dev.picket.core.graph;

import java.util.Arrays;

/** The distances from each origin and to each destination. Targets that share either share its tree. */
public final class DistanceTrees {
    /** By the graph's distinct origins. */
    public final DistanceTree[] fromOrigins;

    public final DistanceTree[] toDestinations;
    /** Each target's place in {@link #toDestinations}. */
    public final int[] destinationOf;

    private final ArcGraph graph;

    public DistanceTrees(ArcGraph graph, double[] weight) {
        this.graph = graph;
        int[] destinations =
                Arrays.stream(graph.destination).distinct().sorted().toArray();
        destinationOf = Arrays.stream(graph.destination)
                .map(node -> Arrays.binarySearch(destinations, node))
                .toArray();
        fromOrigins = Arrays.stream(graph.origins)
                .mapToObj(node -> new DistanceTree(graph, weight, node, true))
                .toArray(DistanceTree[]::new);
        toDestinations = Arrays.stream(destinations)
                .mapToObj(node -> new DistanceTree(graph, weight, node, false))
                .toArray(DistanceTree[]::new);
    }

    public void growFromOrigins(double horizon) {
        for (DistanceTree tree : fromOrigins) {
            tree.grow(horizon);
        }
    }

    public double[] before(int target) {
        return fromOrigins[graph.groupOf[target]].distance;
    }

    public double[] after(int target) {
        return toDestinations[destinationOf[target]].distance;
    }

    public double distanceTo(int target) {
        return before(target)[graph.destination[target]];
    }
}
