package dev.picket.lp.dense;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpStatus;
import dev.picket.lp.SolveLimit;
import org.jspecify.annotations.Nullable;

/** Alternates the dual and the primal method, with ever smaller shifts, until the unshifted program is solved. */
final class Simplex {
    private static final int ROUNDS = 12;
    private static final double FIRST_SHIFT = 1e-7;
    private static final double DRIFT = 1e-9;

    private final LinearProgram program;
    private final Vertex vertex;

    private final DualStep dual;

    Simplex(LinearProgram program) {
        this.program = program;
        vertex = new Vertex(program);
        dual = new DualStep(vertex);
    }

    LpResult solve(SolveLimit limit) {
        boolean first = vertex.tableau.rows == 0;
        vertex.tableau.catchUp();
        if (first && program.suggestedRows().length > 0) {
            vertex.startAsSuggested();
        }
        boolean rebuilt = false;
        double shift = FIRST_SHIFT;
        for (int round = 0; round < ROUNDS; round++) {
            vertex.load();

            LpStatus status = LpStatus.OPTIMAL;
            if (vertex.isFeasible() && vertex.isOptimal()) {
                double[] point = vertex.point();
                double[] duals = vertex.byRow(vertex.reduced);
                if (rebuilt || !hasDrifted(point, duals)) {
                    return LpResult.optimal(program, point, duals);
                }
                status = LpStatus.FAILED;

            } else if (!vertex.isFeasible()) {
                dual.prepare(shift);
                status = run(dual::take, limit);
                if (status == LpStatus.INFEASIBLE) {
                    return LpResult.infeasible(dual.proofOfInfeasibility());
                }
            } else {
                status = run(new PrimalStep(vertex, shift)::take, limit);
            }
            if (status == LpStatus.STOPPED || status == LpStatus.UNBOUNDED) {
                return status == LpStatus.STOPPED ? LpResult.stopped() : LpResult.unbounded();
            }
            rebuilt = status == LpStatus.FAILED;
            if (rebuilt) {
                vertex.rebuild();
            } else if (round > 0) {
                shift /= 10;
            }
        }
        return LpResult.failed("the simplex method did not settle");
    }

    private interface Step {
        @Nullable
        LpStatus take();
    }

    private LpStatus run(Step step, SolveLimit limit) {
        for (int steps = 0; steps < 1000 + 20 * vertex.tableau.rows + vertex.tableau.columns; steps++) {
            LpStatus status = step.take();

            if (status != null) {
                return status;
            }
            if (steps % 16 == 15 && limit.isReached()) {
                return LpStatus.STOPPED;
            }
        }
        return LpStatus.FAILED;
    }

    private boolean hasDrifted(double[] point, double[] duals) {
        Tableau tableau = vertex.tableau;
        for (int row = 0; row < tableau.rows; row++) {
            int place = tableau.place(~row);
            double value = place >= 0 ? vertex.basic.value[place] : vertex.nonbasic.value[~place];
            if (!(Math.abs(program.activity(row, point) - value) <= DRIFT)) {
                return true;
            }
        }
        double[] reduced = program.reducedCosts(duals);
        for (int column = 0; column < tableau.columns; column++) {
            int place = tableau.place(column);
            if (!(Math.abs(reduced[column] - (place >= 0 ? 0 : vertex.reduced[~place])) <= DRIFT)) {
                return true;
            }
        }
        return false;
    }
}
