package dev.picket.core.graph;

import dev.picket.model.internal.IntList;
import java.util.Arrays;

/** Kosaraju and Sharir's algorithm, in linear time. It keeps its own stack, because networks are deep. */
final class StrongComponents {
    private StrongComponents() {}

    /** Returns each node's component, numbered from 0. */
    static int[] of(ArcGraph graph) {
        int[] component = new int[graph.nodeCount];
        Arrays.fill(component, -1);
        IntList pending = new IntList();
        int count = 0;
        for (IntList finished = postorder(graph); !finished.isEmpty(); ) {
            int root = finished.pop();
            if (component[root] < 0) {
                component[root] = count++;
                pending.add(root);
            }
            while (!pending.isEmpty()) {
                int node = pending.pop();
                for (int arc = graph.in.first[node]; arc < graph.in.first[node + 1]; arc++) {
                    if (component[graph.in.far[arc]] < 0) {
                        component[graph.in.far[arc]] = component[node];
                        pending.add(graph.in.far[arc]);
                    }
                }
            }
        }
        return component;
    }

    private static IntList postorder(ArcGraph graph) {
        IntList finished = new IntList();
        IntList path = new IntList();
        int[] next = graph.out.first.clone();
        boolean[] seen = new boolean[graph.nodeCount];
        for (int root = 0; root < graph.nodeCount; root++) {
            if (!seen[root]) {
                seen[root] = true;
                path.add(root);
            }
            while (!path.isEmpty()) {
                int node = path.get(path.size() - 1);
                if (next[node] == graph.out.first[node + 1]) {
                    finished.add(path.pop());
                } else if (!seen[graph.out.far[next[node]++]]) {
                    seen[graph.out.far[next[node] - 1]] = true;
                    path.add(graph.out.far[next[node] - 1]);
                }
            }
        }
        return finished;
    }
}
