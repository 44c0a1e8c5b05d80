package dev.picket.lp;

import java.util.Arrays;

/** The entries of a row or column, on their way into a program. */
public final class Terms {
    int[] indices = new int[8];
    double[] values = new double[8];
    int size;

    public Terms() {}

    /** Returns the given values at the indices 0, 1, 2 and so on. */
    public static Terms of(double... values) {
        Terms terms = new Terms();
        for (int index = 0; index < values.length; index++) {
            terms.add(index, values[index]);
        }
        return terms;
    }

    /** Adds an entry, unless it is 0. */
    public Terms add(int index, double value) {
        if (value != 0) {
            if (size == indices.length) {
                indices = Arrays.copyOf(indices, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            indices[size] = index;
            values[size++] = value;
        }
        return this;
    }
}
