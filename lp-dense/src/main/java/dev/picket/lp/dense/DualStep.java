package dev.picket.lp.dense;

import dev.picket.lp.LpStatus;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Steps of the dual simplex method, with Devex pricing and Harris's ratio test. */
final class DualStep {
    private final Vertex vertex;
    private int[] candidates = new int[0];
    private int row;

    DualStep(Vertex vertex) {
        this.vertex = vertex;
    }

    /** Shifts the costs so that no column gains and none ties. */
    void prepare(double shift) {
        candidates = new int[vertex.tableau.columns];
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
        double[] rates = tableau.cell[row];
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
        vertex.exchange(row, column, direction < 0);
        double[] weight = vertex.basic.weight;
        double reference = weight[row];
        weight[row] = 1;
        for (int i = 0; i < tableau.rows; i++) {
            weight[i] = Math.max(weight[i], tableau.cell[i][column] * tableau.cell[i][column] * reference);
        }
        if (reference > 1e8) {
            Arrays.fill(weight, 1);
        }
        return null;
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
            if (violation > Vertex.FEASIBILITY && violation * violation > bestScore * vertex.basic.weight[i]) {
                best = i;
                bestScore = violation * violation / vertex.basic.weight[i];
            }
        }
        return best;
    }

    /** Returns the multipliers of the program's rows that make up the tableau row which no step could mend. */
    double[] proofOfInfeasibility() {
        double[] proof = vertex.byRow(vertex.tableau.cell[row]);
        if (vertex.tableau.basic[row] < 0) {
            proof[~vertex.tableau.basic[row]] = -1;
        }
        double direction = direction();
        Arrays.setAll(proof, i -> -direction * proof[i]);
        return proof;
    }
}
