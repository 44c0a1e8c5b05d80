package dev.picket.core.graph;

import java.util.Arrays;

/** The distances from each origin and to each goal. Targets that share either share its tree. */
public final class DistanceTrees {
    /** By the graph's distinct origins. */
    public final DistanceTree[] fromOrigins;

    public final DistanceTree[] toGoals;
    /** Each target's place in {@link #toGoals}. */
    public final int[] goalOf;

    private final ArcGraph graph;

    public DistanceTrees(ArcGraph graph, double[] weight) {
        this.graph = graph;
        int[] goals = Arrays.stream(graph.goal).distinct().sorted().toArray();
        goalOf = Arrays.stream(graph.goal)
                .map(node -> Arrays.binarySearch(goals, node))
                .toArray();
        fromOrigins = Arrays.stream(graph.origins)
                .mapToObj(node -> new DistanceTree(graph, weight, node, true))
                .toArray(DistanceTree[]::new);
        toGoals = Arrays.stream(goals)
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
        return toGoals[goalOf[target]].distance;
    }

    public double distanceTo(int target) {
        return before(target)[graph.goal[target]];
    }
}
