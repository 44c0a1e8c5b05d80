package dev.picket.oracles.internal;

import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.IntList;
import java.util.Arrays;

/**
 * Dijkstra's algorithm from all sources at once, in O(E log E), allocating nothing once warm.
 *
 * <p>Most edges hold no sensor and weigh 0. They are crossed through a plain queue, so a search past a few sensors
 * costs about as much as a breadth-first search. It stops when the last target is settled.
 */
public final class ShortestRoutes {
    private final FlatGraph graph;
    private final double[] distance;
    private final int[] arrivalEdge;
    private final int[] level;
    private final boolean[] isTarget;
    private final int targetNodes;
    private final NodeHeap heap = new NodeHeap();

    public ShortestRoutes(FlatGraph graph) {
        this.graph = graph;
        // The last slot of each takes the writes of a crossing that reaches nothing new.
        distance = new double[graph.nodeCount + 1];
        arrivalEdge = new int[graph.nodeCount + 1];
        level = new int[graph.nodeCount + 1];
        isTarget = new boolean[graph.nodeCount];
        int distinct = 0;
        for (int node : graph.targets) {
            distinct += isTarget[node] ? 0 : 1;
            isTarget[node] = true;
        }
        targetNodes = distinct;
    }

    /** Searches under the given edge weights, which are at least 0 and may be infinite. */
    public void search(double[] weight) {
        search(weight, Double.POSITIVE_INFINITY);
    }

    /** Searches up to a horizon. A target that lies beyond it gets some distance beyond it. */
    public void search(double[] weight, double horizon) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        heap.clear();
        int size = 0;
        for (int source : graph.sources) {
            if (distance[source] > 0) {
                distance[source] = 0;
                arrivalEdge[source] = -1;
                level[size++] = source;
            }
        }
        int[] firstArc = graph.firstArc;
        int spare = graph.nodeCount;
        int unsettled = targetNodes;
        double reached = 0;
        while (true) {
            for (int i = 0; i < size; i++) {
                int node = level[i];
                if (isTarget[node] && --unsettled == 0) {
                    return;
                }
                for (int arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
                    int head = graph.arcHead[arc];
                    int edge = graph.arcEdge[arc];
                    double through = reached + weight[edge];
                    if (through == reached) {
                        // Whether the head is new cannot be predicted, so the sign bit stands in for a branch.
                        int isNew = (int) (Double.doubleToRawLongBits(reached - distance[head]) >>> 63);
                        int slot = spare + isNew * (head - spare);
                        distance[slot] = reached;
                        arrivalEdge[slot] = edge;
                        level[size] = head;
                        size += isNew;
                    } else if (through < distance[head]) {
                        distance[head] = through;
                        arrivalEdge[head] = edge;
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
            size = 1;
        }
    }

    /** Returns a target's distance, which is infinite when perfect sensors cut it off. */
    public double distanceTo(int target) {
        return distance[graph.targets[target]];
    }

    /** Returns the distance of a node, which is exact if no target is nearer or some target is farther. */
    public double distanceOfNode(int node) {
        return distance[node];
    }

    /** Appends the edges of a shortest route, from the target back. Appends none if the target is cut off. */
    public void trace(int target, IntList edges) {
        if (distanceTo(target) == Double.POSITIVE_INFINITY) {
            return;
        }
        for (int node = graph.targets[target]; arrivalEdge[node] >= 0; node = graph.opposite(arrivalEdge[node], node)) {
            edges.add(arrivalEdge[node]);
        }
    }

    /** Returns a shortest route to a target that is not cut off. */
    public FlatRoute routeTo(int target) {
        IntList edges = new IntList();
        trace(target, edges);
        return new FlatRoute(target, edges.toReversedArray());
    }
}
