package dev.picket.core.graph;

import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.IntList;
import java.util.BitSet;

/** Tarjan's low-link search for bridges and blocks. It keeps its own stack, because networks are deep. */
public final class DepthFirstForest {
    private final Adjacency graph;
    private final int[] order;
    private final int[] low;
    private final int[] entry;
    private final IntList visited = new IntList();

    /** Searches from each root in turn, without the removed edges. */
    public DepthFirstForest(Adjacency graph, int[] roots, BitSet removed) {
        this.graph = graph;
        order = new int[graph.nodeCount];
        low = new int[graph.nodeCount];
        entry = new int[graph.nodeCount];
        int[] nextArc = graph.firstArc.clone();
        for (int root : roots) {
            if (order[root] == 0) {
                visit(root, -1);
            }
            int node = root;
            while (node != root || nextArc[node] < graph.firstArc[node + 1]) {
                int arc = nextArc[node];
                if (arc == graph.firstArc[node + 1]) {
                    low[parent(node)] = Math.min(low[parent(node)], low[node]);
                    node = parent(node);
                    continue;
                }
                nextArc[node]++;
                if (removed.get(graph.arcEdge[arc]) || graph.arcEdge[arc] == entry[node]) {
                    continue;
                }
                if (order[graph.arcHead[arc]] == 0) {
                    node = graph.arcHead[arc];
                    visit(node, graph.arcEdge[arc]);
                } else {
                    low[node] = Math.min(low[node], order[graph.arcHead[arc]]);
                }
            }
        }
    }

    private void visit(int node, int edge) {
        visited.add(node);
        order[node] = visited.size();
        low[node] = order[node];
        entry[node] = edge;
    }

    public int[] preorder() {
        return visited.toArray();
    }

    /** Returns the edge by which a visited node was entered, or -1 for a root. */
    public int entry(int node) {
        return entry[node];
    }

    public int parent(int node) {
        return graph.opposite(entry[node], node);
    }

    public boolean isEnteredByBridge(int node) {
        return entry[node] >= 0 && low[node] == order[node];
    }

    /** Returns whether the only way out of the subtree of a node, which is no root, leads through its parent. */
    public boolean startsBlock(int node) {
        return low[node] >= order[parent(node)];
    }

    /** Returns the end of an edge that was visited later. The edge is in the same block as that node's entry. */
    public int deeperEnd(int edge) {
        return order[graph.from[edge]] > order[graph.to[edge]] ? graph.from[edge] : graph.to[edge];
    }

    /** Returns, for each node, whether its subtree holds a marked one. */
    public boolean[] anyBelow(boolean[] marked) {
        boolean[] below = marked.clone();
        for (int i = visited.size() - 1; i >= 0; i--) {
            int node = visited.get(i);
            if (entry[node] >= 0) {
                below[parent(node)] |= below[node];
            }
        }
        return below;
    }
}
