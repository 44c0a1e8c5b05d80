package dev.picket.core.graph;

import dev.picket.model.internal.IntList;
import dev.picket.model.internal.NodeHeap;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Dijkstra's algorithm from each origin, in O(E log E) for each, allocating nothing once warm.
 *
 * <p>Most arcs weigh 0. They are crossed through a plain queue, so a search past a few sensors costs about as much as a
 * breadth-first search. It stops when the last destination that is wanted is settled.
 */
public final class ShortestRoutes {
    private final ArcGraph graph;
    /** By origin and node. The last slot of each takes the writes of a crossing that reaches nothing new. */
    private final double[][] distances;

    private final int[][] arrivals;
    private final int[][] destinationsOf;
    private final int[] level;
    private final boolean[] isWanted;
    private final NodeHeap heap = new NodeHeap();

    public ShortestRoutes(ArcGraph graph) {
        this.graph = graph;
        distances = new double[graph.origins.length][graph.nodeCount + 1];
        arrivals = new int[graph.origins.length][graph.nodeCount + 1];
        level = new int[graph.nodeCount + 1];
        isWanted = new boolean[graph.nodeCount];
        destinationsOf = IntStream.range(0, graph.origins.length)
                .mapToObj(group -> IntStream.range(0, graph.destination.length)
                        .filter(target -> graph.groupOf[target] == group)
                        .map(target -> graph.destination[target])
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Searches to every target under the given weights by site, which are at least 0 and may be infinite. */
    public void search(double[] weight) {
        search(weight, Double.POSITIVE_INFINITY);
    }

    /** Searches up to a horizon. A target that lies beyond it gets some distance beyond it. */
    public void search(double[] weight, double horizon) {
        for (int group = 0; group < destinationsOf.length; group++) {
            for (int destination : destinationsOf[group]) {
                isWanted[destination] = true;
            }
            spread(group, destinationsOf[group].length, weight, 1, horizon, -1);
            for (int destination : destinationsOf[group]) {
                isWanted[destination] = false;
            }
        }
    }

    /** Searches to one target, with every standing weight multiplied by a factor. */
    public void searchTo(int target, double[] weight, double standingFactor) {
        searchPast(target, weight, standingFactor, -1);
    }

    /** Searches to one target and then on, until every node that is at most {@code beyond} farther is settled. */
    public void searchPast(int target, double[] weight, double standingFactor, double beyond) {
        isWanted[graph.destination[target]] = true;
        spread(graph.groupOf[target], 1, weight, standingFactor, Double.POSITIVE_INFINITY, beyond);
        isWanted[graph.destination[target]] = false;
    }

    private void spread(
            int group, int destinations, double[] weight, double standingFactor, double firstHorizon, double beyond) {
        double horizon = firstHorizon;
        double[] distance = distances[group];
        int[] arrival = arrivals[group];
        ArcGraph.Arcs arcs = graph.out;
        int[] first = arcs.first;
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        heap.clear();
        level[0] = graph.origins[group];
        distance[level[0]] = 0;
        arrival[level[0]] = -1;
        int spare = graph.nodeCount;
        int unsettled = destinations;
        double reached = 0;
        while (true) {
            for (int i = 0, size = 1; i < size; i++) {
                int node = level[i];
                if (isWanted[node] && --unsettled == 0) {
                    if (beyond < 0) {
                        return;
                    }
                    horizon = reached + beyond;
                }
                for (int arc = first[node], end = first[node + 1]; arc < end; arc++) {
                    int head = arcs.far[arc];
                    double through = reached + (weight[arcs.site[arc]] + standingFactor * arcs.standing[arc]);
                    if (through == reached) {
                        // Whether the head is new cannot be predicted, so the sign bit stands in for a branch.
                        int isNew = (int) (Double.doubleToRawLongBits(reached - distance[head]) >>> 63);
                        int slot = spare + isNew * (head - spare);
                        distance[slot] = reached;
                        arrival[slot] = arc;
                        level[size] = head;
                        size += isNew;
                    } else if (through < distance[head]) {
                        distance[head] = through;
                        arrival[head] = arc;
                        heap.push(head, through);
                    }
                }
            }
            do {
                if (heap.isEmpty() || heap.minKey() > horizon) {
                    return;
                }
                reached = heap.minKey();
                level[0] = heap.pop();
            } while (distance[level[0]] < reached);
        }
    }

    /** Returns a target's distance, which is infinite when infinite weights cut it off. */
    public double distanceTo(int target) {
        return distances[graph.groupOf[target]][graph.destination[target]];
    }

    /** Returns the distances from a target's origin, by node. Each is exact if it is below the target's, and otherwise no lower. */
    public double[] distancesFor(int target) {
        return distances[graph.groupOf[target]];
    }

    /** Appends the links of a shortest route, from the destination back. Appends none if the target is cut off. */
    public void trace(int target, IntList links) {
        int[] arrival = arrivals[graph.groupOf[target]];
        for (int node = graph.destination[target];
                distanceTo(target) < Double.POSITIVE_INFINITY && arrival[node] >= 0; ) {
            int link = graph.out.link[arrival[node]];
            links.add(link);
            node = graph.opposite(link, node);
        }
    }

    /** Returns a shortest route to a target that is not cut off. */
    public CoreRoute routeTo(int target) {
        IntList links = new IntList();
        trace(target, links);
        return graph.route(target, links.toReversedArray());
    }
}
