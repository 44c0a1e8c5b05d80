package dev.picket.lp.dense;

import java.util.Arrays;

/** A row or a column of a program's matrix, kept in whichever form is quicker to add to a vector. */
final class Line {
    /** Adding a whole array costs about a third as much for each entry as scattering one, since it is vectorised. */
    private static final int DENSE_SPEED = 3;

    int[] indices = new int[8];
    double[] values = new double[8];
    int size;
    private double[] dense = {};
    private int copied;

    /** Indices need not be in order. */
    void append(int index, double value) {
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        indices[size] = index;
        values[size++] = value;
    }

    void addTo(double[] target, double factor, int length) {
        if (DENSE_SPEED * size < length) {
            for (int k = 0; k < size; k++) {
                target[indices[k]] += factor * values[k];
            }
            return;
        }
        if (dense.length < length) {
            dense = Arrays.copyOf(dense, length + length / 4);
        }
        for (; copied < size; copied++) {
            dense[indices[copied]] = values[copied];
        }
        Kernel.addMultiple(target, factor, dense, length);
    }
}
