package dev.picket.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;

/** Vertices, numbered from 0, and the arcs between them. */
final class Graph {
    final List<List<Arc>> out = new ArrayList<>();
    final List<List<Arc>> in = new ArrayList<>();

    /** One step of a route. Its <em>place</em> is the edge or junction that it passes, or -1 if it is free. */
    record Arc(int tail, int head, int place, double time, boolean hasReverse) {}

    /** Takes a value along an arc, and never raises it. */
    interface Step {
        double after(double value, Arc arc);
    }

    private record Reached(int vertex, double value) {}

    int addVertex() {
        out.add(new ArrayList<>());
        in.add(new ArrayList<>());
        return out.size() - 1;
    }

    void add(Arc arc) {
        out.get(arc.tail).add(arc);
        in.get(arc.head).add(arc);
    }

    /** Returns the highest value with which each vertex is reached, or −∞, by Dijkstra's algorithm. */
    double[] best(Collection<Integer> starts, double first, boolean forward, Step step) {
        double[] best = new double[out.size()];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        PriorityQueue<Reached> queue = new PriorityQueue<>((a, b) -> Double.compare(b.value, a.value));
        starts.forEach(start -> queue.add(new Reached(start, first)));
        starts.forEach(start -> best[start] = first);
        while (!queue.isEmpty()) {
            Reached at = queue.remove();
            for (Arc arc : at.value < best[at.vertex] ? List.<Arc>of() : (forward ? out : in).get(at.vertex)) {
                Reached next = new Reached(forward ? arc.head : arc.tail, step.after(at.value, arc));
                if (next.value > best[next.vertex]) {
                    best[next.vertex] = next.value;
                    queue.add(next);
                }
            }
        }
        return best;
    }
}
