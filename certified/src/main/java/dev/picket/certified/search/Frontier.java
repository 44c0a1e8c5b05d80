package dev.picket.certified.search;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/** The open nodes of a branch-and-bound search, lowest bound first, and the least bound of those that are closed. */
public final class Frontier<T> {
    private final PriorityQueue<Open<T>> open = new PriorityQueue<>(
            Comparator.comparingDouble((Open<T> node) -> node.bound).thenComparingLong(node -> -node.arrival));
    private double closedBound = Double.POSITIVE_INFINITY;
    private long arrivals;

    /** A node with its bound. Among equal bounds the latest comes first, which makes the search dive. */
    public record Open<T>(T node, double bound, long arrival) {}

    public void add(T node, double bound) {
        open.add(new Open<>(node, bound, arrivals++));
    }

    /** Returns whether a node below the cutoff is open. */
    public boolean hasBelow(double cutoff) {
        return !open.isEmpty() && open.element().bound < cutoff;
    }

    /** Takes the best node. Its bound counts again only when it is closed or its children are added. */
    public Open<T> take() {
        return open.remove();
    }

    /** Records a part of the search that is finished or given up, with what is proven about it. */
    public void close(double bound) {
        closedBound = Math.min(closedBound, bound);
    }

    /** Returns the open nodes, in no order. */
    public Stream<T> nodes() {
        return open.stream().map(Open::node);
    }

    /** Returns the least bound of what was closed. */
    public double closedBound() {
        return closedBound;
    }

    public int size() {
        return open.size();
    }

    /** Returns the least loss that any plan can have. */
    public double bound() {
        return open.isEmpty() ? closedBound : Math.min(closedBound, open.element().bound);
    }
}
