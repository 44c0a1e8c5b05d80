package dev.picket.lp;

import java.util.Arrays;

/** Checks an answer against its program, with no help from the backend that gave it. */
final class Residuals {
    /** Relative to the size of the terms that make up each sum. */
    private static final double TOLERANCE = 1e-7;

    private static final double INTEGER_TOLERANCE = 1e-6;

    private Residuals() {}

    /** Returns whether a point is within its bounds, its rows and, for a MILP, whole where it must be. */
    static boolean isFeasible(LinearProgram program, double[] point) {
        if (point.length != program.columnCount()) {
            return false;
        }
        double tolerance = program.hasIntegers() ? INTEGER_TOLERANCE : TOLERANCE;
        for (int column = 0; column < point.length; column++) {
            double value = point[column];
            if (!isBetween(
                            value,
                            program.columnLower(column),
                            program.columnUpper(column),
                            tolerance * (1 + Math.abs(value)))
                    || (program.isInteger(column) && Math.abs(value - Math.rint(value)) > tolerance)) {
                return false;
            }
        }
        for (int row = 0; row < program.rowCount(); row++) {
            double activity = program.activity(row, point);
            if (!isBetween(activity, program.rowLower(row), program.rowUpper(row), 0)
                    && !isBetween(
                            activity,
                            program.rowLower(row),
                            program.rowUpper(row),
                            tolerance * rowScale(program, row, point))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBetween(double value, double lower, double upper, double slack) {
        return Double.isFinite(value) && value >= lower - slack && value <= upper + slack;
    }

    private static double rowScale(LinearProgram program, int row, double[] point) {
        double terms = 0;
        double largest = 0;
        for (int k = 0; k < program.rowSize(row); k++) {
            double entry = Math.abs(program.valueAt(row, k));
            terms += entry * Math.abs(point[program.columnAt(row, k)]);
            largest = entry > largest ? entry : largest;
        }
        return terms + Math.min(1, largest);
    }

    /** Returns whether the duals prove that no feasible point costs less than this one. */
    static boolean provesOptimal(LinearProgram program, double[] point, double[] duals) {
        if (duals.length != program.rowCount() || !Arrays.stream(duals).allMatch(Double::isFinite)) {
            return false;
        }
        double unit = 0;
        double scale = 0;
        for (int column = 0; column < point.length; column++) {
            unit = Math.max(unit, Math.min(1, Math.abs(program.cost(column))));
            scale += Math.abs(program.cost(column) * point[column]);
        }
        unit = unit == 0 ? 1 : unit;
        return program.objective(point) - lowerBound(program, duals, true, TOLERANCE * unit, point)
                <= TOLERANCE * (scale + unit);
    }

    /** Returns whether the multipliers combine the rows into one that no point within its bounds can meet (Farkas). */
    static boolean provesInfeasible(LinearProgram program, double[] multipliers) {
        double largest = Arrays.stream(multipliers).map(Math::abs).max().orElse(0);
        return multipliers.length == program.rowCount()
                && lowerBound(program, multipliers, false, 0, new double[program.columnCount()]) > 1e-10 * largest;
    }

    /** Returns the Lagrangian bound. A multiplier that is round-off may point at an infinite bound, and counts at the point. */
    private static double lowerBound(
            LinearProgram program, double[] duals, boolean withCosts, double noise, double[] point) {
        double[] reduced = new double[point.length];
        double[] terms = new double[point.length];
        double bound = 0;
        for (int row = 0; row < duals.length; row++) {
            double side = duals[row] > 0 ? program.rowLower(row) : program.rowUpper(row);
            // Dropping a multiplier of the wrong sign leaves a valid bound, which shows whether it mattered.
            if (duals[row] == 0 || Double.isInfinite(side)) {
                continue;
            }
            bound += duals[row] * side;
            for (int k = 0; k < program.rowSize(row); k++) {
                double term = duals[row] * program.valueAt(row, k);
                reduced[program.columnAt(row, k)] -= term;
                terms[program.columnAt(row, k)] += Math.abs(term);
            }
        }
        for (int column = 0; column < point.length; column++) {
            double cost = reduced[column] + (withCosts ? program.cost(column) : 0);
            double side = cost > 0 ? program.columnLower(column) : program.columnUpper(column);
            boolean roundOff = Math.abs(cost) <= noise + (withCosts ? TOLERANCE : 1e-11) * terms[column];
            bound += cost * (roundOff && (withCosts || Double.isInfinite(side)) ? point[column] : side);
        }
        return bound;
    }
}
