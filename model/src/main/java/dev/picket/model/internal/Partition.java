package dev.picket.model.internal;

import java.util.Arrays;

/** Disjoint sets of small integers, on a flat array. */
public final class Partition {
    private final int[] parent;
    private int count;

    public Partition(int size) {
        parent = new int[size];
        Arrays.setAll(parent, i -> i);
        count = size;
    }

    public int find(int element) {
        int at = element;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public void join(int a, int b) {
        int first = find(a);
        int second = find(b);
        if (first != second) {
            parent[Math.max(first, second)] = Math.min(first, second);
            count--;
        }
    }

    public int count() {
        return count;
    }

    /** Returns each element's set, numbered from 0. */
    public int[] labels() {
        int[] labels = new int[parent.length];
        int next = 0;
        for (int i = 0; i < labels.length; i++) {
            labels[i] = find(i) == i ? next++ : labels[find(i)];
        }
        return labels;
    }
}
