package dev.picket.oracles.internal;

import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.IntList;
import java.util.Arrays;

/** A graph with all but some edges contracted. A zone is an area that the attacker can cross unseen. Not thread-safe. */
public final class Zones {
    public final FlatGraph graph;
    private final FlatGraph whole;
    private final int[] kept;
    private final int[] arrivalEdge;
    private final int[] queue;
    private final boolean[] closed;

    /** Keeps the given edges, which are in ascending order. */
    public Zones(FlatGraph whole, int[] kept) {
        this.whole = whole;
        this.kept = kept;
        graph = whole.keepOnly(kept);
        arrivalEdge = new int[whole.nodeCount];
        queue = new int[whole.nodeCount];
        closed = new boolean[whole.edgeCount];
        for (int edge : kept) {
            closed[edge] = true;
        }
    }

    /** Keeps lifted routes off a contracted edge, which no route may need. */
    public void avoid(int edge) {
        closed[edge] = true;
    }

    /** Returns a kept edge's number in the contracted graph, or a negative number. */
    public int localEdge(int edge) {
        return Arrays.binarySearch(kept, edge);
    }

    /** Returns the route with the fewest edges that crosses no kept edge but those of the given path between zones. */
    public FlatRoute lift(int target, int[] localEdges) {
        for (int local : localEdges) {
            closed[kept[local]] = false;
        }
        Arrays.fill(arrivalEdge, -2);
        int size = 0;
        for (int source : whole.sources) {
            arrivalEdge[source] = -1;
            queue[size++] = source;
        }
        int goal = whole.targets[target];
        for (int i = 0; i < size && arrivalEdge[goal] == -2; i++) {
            for (int arc = whole.firstArc[queue[i]]; arc < whole.firstArc[queue[i] + 1]; arc++) {
                if (arrivalEdge[whole.arcHead[arc]] == -2 && !closed[whole.arcEdge[arc]]) {
                    arrivalEdge[whole.arcHead[arc]] = whole.arcEdge[arc];
                    queue[size++] = whole.arcHead[arc];
                }
            }
        }
        for (int local : localEdges) {
            closed[kept[local]] = true;
        }
        IntList edges = new IntList();
        for (int node = goal; arrivalEdge[node] != -1; node = whole.opposite(arrivalEdge[node], node)) {
            edges.add(arrivalEdge[node]);
        }
        return new FlatRoute(target, edges.toReversedArray());
    }
}
