package dev.picket.model.internal;

import java.util.Arrays;

/** A binary min-heap of nodes by distance. A node may be in it more than once; callers skip the stale entries. */
public final class NodeHeap {
    private double[] keys = new double[32];
    private int[] nodes = new int[32];
    private int size;

    public void clear() {
        size = 0;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public double minKey() {
        return keys[0];
    }

    public void push(int node, double key) {
        if (size + 1 >= keys.length) {
            keys = Arrays.copyOf(keys, 2 * keys.length);
            nodes = Arrays.copyOf(nodes, keys.length);
        }
        siftUp(size++, node, key);
    }

    public int pop() {
        int top = nodes[0];
        int last = --size;
        // Moving the hole to a leaf first needs no unpredictable branch on the way down.
        int hole = 0;
        for (int child = 1; child < last; child = 2 * hole + 1) {
            int smaller = child + (int) (Double.doubleToRawLongBits(keys[child + 1] - keys[child]) >>> 63);
            keys[hole] = keys[smaller];
            nodes[hole] = nodes[smaller];
            hole = smaller;
        }
        siftUp(hole, nodes[last], keys[last]);
        return top;
    }

    private void siftUp(int start, int node, double key) {
        int hole = start;
        while (hole > 0 && keys[(hole - 1) >> 1] > key) {
            int parent = (hole - 1) >> 1;
            keys[hole] = keys[parent];
            nodes[hole] = nodes[parent];
            hole = parent;
        }
        keys[hole] = key;
        nodes[hole] = node;
    }
}
