package dev.picket.lp.dense;

import dev.picket.lp.LpStatus;
import org.jspecify.annotations.Nullable;

/** Steps of the primal simplex method, with steepest-edge pricing and Harris's ratio test. */
final class PrimalStep {
    private final Vertex vertex;
    private final double shift;
    private final EdgeWeights weights;

    PrimalStep(Vertex vertex, double shift) {
        this.vertex = vertex;
        this.shift = shift;
        weights = new EdgeWeights(
                vertex.tableau.columns,
                j -> 1 + EdgeWeights.squaredLength(vertex.tableau.column(j), vertex.tableau.rows));
    }

    /** Returns OPTIMAL or UNBOUNDED when there is no step to take, and null after taking one. */
    @Nullable
    LpStatus take() {
        int column = entering();
        if (column < 0) {
            return LpStatus.OPTIMAL;
        }
        Tableau tableau = vertex.tableau;
        double direction = vertex.reduced[column] < 0 ? 1 : -1;
        double range = vertex.nonbasic.upper[column] - vertex.nonbasic.lower[column];
        double reach = range;
        double[] rates = tableau.column(column);
        for (int i = 0; i < tableau.rows; i++) {
            double rate = direction * rates[i];
            if (Math.abs(rate) > Vertex.SMALLEST_PIVOT) {
                widenIfStuck(vertex, i, rate, shift);
                reach = Math.min(reach, (room(vertex, i, rate) + Vertex.FEASIBILITY / 2) / Math.abs(rate));
            }
        }
        if (reach == Double.POSITIVE_INFINITY) {
            return LpStatus.UNBOUNDED;
        }
        int row = -1;
        double largest = Vertex.SMALLEST_PIVOT;
        for (int i = 0; reach < range && i < tableau.rows; i++) {
            double rate = direction * rates[i];
            if (Math.abs(rate) > largest && room(vertex, i, rate) <= reach * Math.abs(rate)) {
                row = i;
                largest = Math.abs(rate);
            }
        }
        if (row < 0) {
            vertex.flip(column, rates);
            return null;
        }
        double[] rowRates = tableau.row(row);
        weights.pivot(column, 1 + EdgeWeights.squaredLength(rates, tableau.rows), rowRates, tableau.sumOfRows(rates));
        return vertex.exchange(row, rowRates, column, rates, direction * rates[row] > 0) ? null : LpStatus.FAILED;
    }

    private int entering() {
        int best = -1;
        double bestScore = 0;
        for (int j = 0; j < vertex.tableau.columns; j++) {
            double gain = vertex.gain(j);
            // No weight is below 1, so a small gain needs none.
            if (gain > Vertex.OPTIMALITY && gain * gain > bestScore && gain * gain > bestScore * weights.of(j)) {
                best = j;
                bestScore = gain * gain / weights.of(j);
            }
        }
        return best;
    }

    private static double room(Vertex vertex, int row, double rate) {
        return Math.max(
                0,
                rate > 0
                        ? vertex.basic.upper[row] - vertex.basic.value[row]
                        : vertex.basic.value[row] - vertex.basic.lower[row]);
    }

    /** Gives a variable that sits on its bound a little room, so that every step gains and none can cycle. */
    private static void widenIfStuck(Vertex vertex, int row, double rate, double shift) {
        if (shift > 0 && room(vertex, row, rate) < Vertex.FEASIBILITY) {
            if (rate > 0) {
                vertex.basic.upper[row] = vertex.basic.value[row] + vertex.jitter(shift);
            } else {
                vertex.basic.lower[row] = vertex.basic.value[row] - vertex.jitter(shift);
            }
        }
    }
}
