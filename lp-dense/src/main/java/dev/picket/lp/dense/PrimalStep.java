package dev.picket.lp.dense;

import dev.picket.lp.LpStatus;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One step of the primal simplex method, with Devex pricing and Harris's ratio test. */
final class PrimalStep {
    private PrimalStep() {}

    /** Returns OPTIMAL or UNBOUNDED when there is no step to take, and null after taking one. */
    static @Nullable LpStatus take(Vertex vertex, double shift) {
        int column = entering(vertex);
        if (column < 0) {
            return LpStatus.OPTIMAL;
        }
        Tableau tableau = vertex.tableau;
        double direction = vertex.reduced[column] < 0 ? 1 : -1;
        double range = vertex.nonbasic.upper[column] - vertex.nonbasic.lower[column];
        double reach = range;
        for (int i = 0; i < tableau.rows; i++) {
            double rate = direction * tableau.cell[i][column];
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
            double rate = direction * tableau.cell[i][column];
            if (Math.abs(rate) > largest && room(vertex, i, rate) <= reach * Math.abs(rate)) {
                row = i;
                largest = Math.abs(rate);
            }
        }
        if (row < 0) {
            vertex.flip(column);
            return null;
        }
        vertex.exchange(row, column, direction * tableau.cell[row][column] > 0);
        double[] weight = vertex.nonbasic.weight;
        double[] pivotRow = tableau.cell[row];
        double reference = weight[column];
        weight[column] = 1;
        for (int j = 0; j < tableau.columns; j++) {
            weight[j] = Math.max(weight[j], pivotRow[j] * pivotRow[j] * reference);
        }
        if (reference > 1e8) {
            Arrays.fill(weight, 1);
        }
        return null;
    }

    private static int entering(Vertex vertex) {
        int best = -1;
        double bestScore = 0;
        for (int j = 0; j < vertex.tableau.columns; j++) {
            double gain = vertex.gain(j);
            if (gain > Vertex.OPTIMALITY && gain * gain > bestScore * vertex.nonbasic.weight[j]) {
                best = j;
                bestScore = gain * gain / vertex.nonbasic.weight[j];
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
