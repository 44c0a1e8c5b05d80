package dev.picket.lp;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One backend's work on a program. An answer that fails its check is sought again in other ways, or becomes FAILED. */
final class CheckedSession implements LpSession {
    private final LpBackend backend;
    private final LinearProgram program;
    private @Nullable LpSession session;

    CheckedSession(LpBackend backend, LinearProgram program) {
        this.backend = backend;
        this.program = program;
    }

    @Override
    public LpResult solve(SolveLimit limit) {
        if (session == null) {
            session = backend.open(program);
        }
        LpResult first = session.solve(limit);
        if (program.hasIntegers()) {
            return checkedMilp(first);
        }
        LpResult result = checked(program, first, limit);
        if (result.status() != LpStatus.FAILED) {
            return result;
        }
        if (first.status() != LpStatus.INFEASIBLE) {
            close();
        }
        if (first.status() == LpStatus.INFEASIBLE) {
            result = settle(program, limit);
        }
        if (result.status() == LpStatus.FAILED) {
            Scaling scaling = new Scaling(program);
            result = solveChecked(scaling.scaled, limit);
            result = scaling.restore(result.status() == LpStatus.FAILED ? settle(scaling.scaled, limit) : result);
            result = result.status() == LpStatus.OPTIMAL ? checked(program, result, limit) : result;
        }
        return result.status() == LpStatus.FAILED ? solveLoosened(limit) : result;
    }

    private LpResult checkedMilp(LpResult result) {
        if (result.point != null && !Residuals.isFeasible(program, result.point)) {
            return LpResult.failed("its point is not feasible");
        }
        return result.bound() > result.objective() + 1e-6 * (1 + Math.abs(result.objective()))
                ? LpResult.failed("its bound is above its own point")
                : result;
    }

    /** Passes an answer that carries its own proof, finding duals for it if need be. */
    private LpResult checked(LinearProgram solved, LpResult result, SolveLimit limit) {
        if (result.status() == LpStatus.INFEASIBLE
                && result.duals != null
                && Residuals.provesInfeasible(solved, result.duals)) {
            return result;
        }
        if (result.status() != LpStatus.OPTIMAL || result.point == null) {
            return limit.isReached()
                    ? LpResult.stopped()
                    : LpResult.failed(
                            result.status() == LpStatus.FAILED
                                    ? result.message()
                                    : "its verdict " + result.status() + " is not confirmed");
        }
        if (!Residuals.isFeasible(solved, result.point)) {
            return LpResult.failed("its point is not feasible");
        }
        if (result.duals != null && Residuals.provesOptimal(solved, result.point, result.duals)) {
            return result;
        }
        LpResult dual = solveOnce(Reformulations.dual(solved), limit);
        if (dual.status() == LpStatus.OPTIMAL) {
            double[] duals = IntStream.range(0, solved.rowCount())
                    .mapToDouble(row -> dual.value(2 * row) - dual.value(2 * row + 1))
                    .toArray();
            if (Residuals.provesOptimal(solved, result.point, duals)) {
                return LpResult.optimal(solved, result.point, duals);
            }
        }
        return limit.isReached() ? LpResult.stopped() : LpResult.failed("no duals prove its point optimal");
    }

    /** Decides whether a program is infeasible or unbounded, by programs whose optima can be checked. */
    private LpResult settle(LinearProgram doubted, SolveLimit limit) {
        LpResult violation = solveChecked(Reformulations.elastic(doubted), limit);
        if (violation.status() != LpStatus.OPTIMAL) {
            return violation.status() == LpStatus.STOPPED
                    ? violation
                    : LpResult.failed("it could not decide feasibility");
        }
        if (violation.objective() > 2e-9) {
            return LpResult.infeasible(null);
        }
        LpResult descent = solveChecked(Reformulations.directions(doubted), limit);
        return descent.status() == LpStatus.OPTIMAL && descent.objective() < -1e-6
                ? LpResult.unbounded()
                : LpResult.failed("it found no optimum where there is one");
    }

    private LpResult solveLoosened(SolveLimit limit) {
        LpResult result = solveChecked(Reformulations.loosened(program), limit);
        return result.point != null && !Residuals.isFeasible(program, result.point)
                ? LpResult.failed("its point is not feasible")
                : result;
    }

    private LpResult solveChecked(LinearProgram other, SolveLimit limit) {
        return checked(other, solveOnce(other, limit), limit);
    }

    private LpResult solveOnce(LinearProgram other, SolveLimit limit) {
        if (limit.isReached()) {
            return LpResult.stopped();
        }
        try (LpSession once = backend.open(other)) {
            return once.solve(limit);
        }
    }

    @Override
    public void close() {
        LpSession open = session;
        session = null;
        if (open != null) {
            open.close();
        }
    }
}
