package dev.picket.lp;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The answer to a program.
 *
 * <p>A row's <b>dual</b> is the rate at which the least cost grows as that row's bounds rise. So it is at least 0 at
 * a lower bound, at most 0 at an upper bound, and of either sign for an equation.
 */
public final class LpResult {
    final double @Nullable [] point;
    final double @Nullable [] duals;
    private final LpStatus status;
    private final double objective;
    private final double bound;
    private final String message;

    private LpResult(
            LpStatus status,
            double @Nullable [] point,
            double @Nullable [] duals,
            double objective,
            double bound,
            String message) {
        this.status = status;
        this.point = point == null ? null : point.clone();
        this.duals = duals == null ? null : duals.clone();
        this.objective = objective;
        this.bound = bound;
        this.message = message;
    }

    /** Returns an optimum. Duals are null for a MILP, or if the backend has none. */
    public static LpResult optimal(LinearProgram program, double[] point, double @Nullable [] duals) {
        double objective = program.objective(point);
        return new LpResult(LpStatus.OPTIMAL, point, duals, objective, objective, "");
    }

    /** Returns a search that was cut short, with its best point if any, and a proven lower bound or minus infinity. */
    public static LpResult stopped(LinearProgram program, double @Nullable [] point, double bound) {
        return new LpResult(
                LpStatus.STOPPED,
                point,
                null,
                point == null ? Double.POSITIVE_INFINITY : program.objective(point),
                bound,
                "");
    }

    /** Returns a search that was cut short with nothing to show. */
    public static LpResult stopped() {
        return new LpResult(LpStatus.STOPPED, null, null, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, "");
    }

    /** Returns the verdict that no point is feasible. Row multipliers that prove it, signed as duals, spare a second solve. */
    public static LpResult infeasible(double @Nullable [] proof) {
        return new LpResult(LpStatus.INFEASIBLE, null, proof, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, "");
    }

    public static LpResult unbounded() {
        return new LpResult(LpStatus.UNBOUNDED, null, null, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, "");
    }

    public static LpResult failed(String reason) {
        return new LpResult(LpStatus.FAILED, null, null, Double.NaN, Double.NEGATIVE_INFINITY, reason);
    }

    public LpStatus status() {
        return status;
    }

    public boolean hasPoint() {
        return point != null;
    }

    /** Returns whether there are duals: those of an optimum, or multipliers that prove infeasibility. */
    public boolean hasDuals() {
        return duals != null;
    }

    /** Returns the cost of the point. */
    public double objective() {
        return objective;
    }

    /** Returns a lower bound on the cost of every feasible point. */
    public double bound() {
        return bound;
    }

    /** Returns why the backend failed, if it did. */
    public String message() {
        return message;
    }

    public double value(int column) {
        return requireNonNull(point, "This result has no point")[column];
    }

    public double dual(int row) {
        return requireNonNull(duals, "This result has no duals")[row];
    }
}
