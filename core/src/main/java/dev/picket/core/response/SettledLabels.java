package dev.picket.core.response;

import java.util.Arrays;

/**
 * The vectors of the labels that were settled at one node. Each has a signature, with a bit for each entry that is above
 * or at the first vector's. A vector can only cover another if its signature does, which rules most out in one step.
 */
final class SettledLabels {
    private double[][] vectors = {};
    private long[] signatures = {};
    private int size;

    int size() {
        return size;
    }

    /** Returns whether some vector matches another in every entry. */
    boolean dominates(double[] unseen) {
        return dominates(unseen, signature(unseen));
    }

    private boolean dominates(double[] unseen, long signature) {
        for (int i = 0; i < size; i++) {
            if ((signature & ~signatures[i]) == 0 && covers(vectors[i], unseen)) {
                return true;
            }
        }
        return false;
    }

    /** Adds a vector unless it is dominated, and returns whether it did. */
    boolean addUnlessDominated(double[] unseen) {
        long signature = signature(unseen);
        if (dominates(unseen, signature)) {
            return false;
        }
        if (size == vectors.length) {
            vectors = Arrays.copyOf(vectors, 2 * size + 2);
            signatures = Arrays.copyOf(signatures, vectors.length);
        }
        vectors[size] = unseen;
        signatures[size++] = signature;
        return true;
    }

    private long signature(double[] vector) {
        double[] first = size == 0 ? vector : vectors[0];
        long bits = 0;
        for (int k = 0; k < Math.min(vector.length, Long.SIZE / 2); k++) {
            bits = bits << 2 | (vector[k] > first[k] ? 3 : vector[k] == first[k] ? 1 : 0);
        }
        return bits;
    }

    private static boolean covers(double[] rival, double[] unseen) {
        int k = 0;
        while (k < unseen.length && rival[k] >= unseen[k]) {
            k++;
        }
        return k == unseen.length;
    }
}
