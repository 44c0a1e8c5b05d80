package dev.picket.lp.dense;

import java.util.function.IntToDoubleFunction;

/**
 * The squared lengths of the edges along which a step may go, for steepest-edge pricing with the updates of Forrest and
 * Goldfarb. Most edges are never candidates, so a length is worked out only when it is first needed.
 */
final class EdgeWeights {
    /** An update can cancel to nothing, after which the length is worked out afresh. */
    private static final double CANCELLED = 1e-6;

    /** 0 where it is not known. */
    private final double[] weight;

    private final IntToDoubleFunction afresh;

    EdgeWeights(int size, IntToDoubleFunction afresh) {
        weight = new double[size];
        this.afresh = afresh;
    }

    double of(int edge) {
        if (weight[edge] == 0) {
            weight[edge] = afresh.applyAsDouble(edge);
        }
        return weight[edge];
    }

    /** Updates for a pivot on an edge, given each edge's rate and its inner product with that one. */
    void pivot(int edge, double exact, double[] rates, double[] products) {
        double pivot = rates[edge];
        for (int i = 0; i < weight.length; i++) {
            if (weight[i] != 0) {
                double ratio = rates[i] / pivot;
                double next = weight[i] + ratio * (ratio * exact - 2 * products[i]);
                weight[i] = next > CANCELLED * weight[i] ? next : 0;
            }
        }
        weight[edge] = exact / (pivot * pivot);
    }

    static double squaredLength(double[] vector, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += vector[i] * vector[i];
        }
        return sum;
    }
}
