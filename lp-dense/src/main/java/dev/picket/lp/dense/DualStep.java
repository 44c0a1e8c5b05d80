package dev.picket.lp.dense;

import dev.picket.lp.LpStatus;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Steps of the dual simplex method, with steepest-edge pricing and Harris's ratio test. */
final class DualStep {
    private final Vertex vertex;
    private int[] candidates = new int[0];
    private int row;
    private EdgeWeights weights = new EdgeWeights(0, i -> 1);

    DualStep(Vertex vertex) {
        this.vertex = vertex;
    }

    /** Shifts the costs so that no column gains and none ties. */
    void prepare(double shift) {
        candidates = new int[vertex.tableau.columns];
        weights = new EdgeWeights(vertex.tableau.rows, vertex.tableau::inverseRowLength);
        for (int j = 0; j < candidates.length; j++) {
            double sign = vertex.canRise(j) == vertex.canFall(j) ? 0 : vertex.canRise(j) ? 1 : -1;
            vertex.reduced[j] = sign * (Math.max(0, sign * vertex.reduced[j]) + vertex.jitter(shift));
        }
    }

    /** Returns OPTIMAL once the vertex is feasible, INFEASIBLE if it cannot be, and null after taking a step. */
    @Nullable
    LpStatus take() {
        row = leaving();
        if (row < 0) {
            return LpStatus.OPTIMAL;
        }
        Tableau tableau = vertex.tableau;
        double[] rates = tableau.row(row);
        double direction = direction();
        double reach = Double.POSITIVE_INFINITY;
        int count = 0;
        for (int j = 0; j < tableau.columns; j++) {
            double rate = direction * rates[j];
            if (rate > Vertex.SMALLEST_PIVOT ? vertex.canRise(j) : rate < -Vertex.SMALLEST_PIVOT && vertex.canFall(j)) {
                double slack = slack(j, rate) + Vertex.OPTIMALITY / 2;
                if (slack < reach * Math.abs(rate)) {
                    reach = slack / Math.abs(rate);
                }
                candidates[count++] = j;
            }
        }
        int column = -1;
        double largest = 0;
        for (int k = 0; k < count; k++) {
            double rate = direction * rates[candidates[k]];
            if (Math.abs(rate) > largest && slack(candidates[k], rate) <= reach * Math.abs(rate)) {
                column = candidates[k];
                largest = Math.abs(rate);
            }
        }
        if (column < 0) {
            return LpStatus.INFEASIBLE;
        }
        if (slack(column, direction * rates[column]) == 0) {
            vertex.reduced[column] = 0;
        }
        double[] columnRates = tableau.column(column);
        double[] products = tableau.inverseRowProducts();
        weights.pivot(row, products[row] + (tableau.basic[row] < 0 ? 1 : 0), columnRates, products);
        return vertex.exchange(row, rates, column, columnRates, direction < 0) ? null : LpStatus.FAILED;
    }

    private double direction() {
        return vertex.basic.value[row] < vertex.basic.lower[row] ? 1 : -1;
    }

    private double slack(int column, double rate) {
        double slack = rate > 0 ? vertex.reduced[column] : -vertex.reduced[column];
        return slack > 0 ? slack : 0;
    }

    private int leaving() {
        int best = -1;
        double bestScore = 0;
        for (int i = 0; i < vertex.tableau.rows; i++) {
            double violation = vertex.violation(i);
            if (violation > Vertex.FEASIBILITY && violation * violation > bestScore * weights.of(i)) {
                best = i;
                bestScore = violation * violation / weights.of(i);
            }
        }
        return best;
    }

    /** Returns the multipliers of the program's rows that make up the tableau row which no step could mend. */
    double[] proofOfInfeasibility() {
        double[] proof = vertex.byRow(vertex.tableau.row(row));
        if (vertex.tableau.basic[row] < 0) {
            proof[~vertex.tableau.basic[row]] = -1;
        }
        double direction = direction();
        Arrays.setAll(proof, i -> -direction * proof[i]);
        return proof;
    }
}
