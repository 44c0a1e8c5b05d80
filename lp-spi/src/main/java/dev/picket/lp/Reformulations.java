package dev.picket.lp;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Programs derived from another, to get its duals or to test a verdict on it. */
final class Reformulations {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private Reformulations() {}

    private static Terms row(LinearProgram program, int row) {
        Terms terms = new Terms();
        for (int k = 0; k < program.rowSize(row); k++) {
            terms.add(program.columnAt(row, k), program.valueAt(row, k));
        }
        return terms;
    }

    /** Returns the dual program. Row i's dual is its column 2i less its column 2i + 1. */
    static LinearProgram dual(LinearProgram program) {
        LinearProgram dual = new LinearProgram();
        Terms[] columns = new Terms[program.columnCount()];
        Arrays.setAll(columns, column -> new Terms());
        for (int row = 0; row < program.rowCount(); row++) {
            for (int sign : new int[] {1, -1}) {
                double side = sign > 0 ? program.rowLower(row) : program.rowUpper(row);
                int multiplier =
                        Double.isFinite(side) ? dual.addColumn(-sign * side, 0, INFINITY) : dual.addColumn(0, 0, 0);
                for (int k = 0; Double.isFinite(side) && k < program.rowSize(row); k++) {
                    columns[program.columnAt(row, k)].add(multiplier, sign * program.valueAt(row, k));
                }
            }
        }
        for (int column = 0; column < columns.length; column++) {
            double lower = program.columnLower(column);
            double upper = program.columnUpper(column);
            // The multiplier of a bound at 0 costs nothing, so it is just the row's slack.
            if (Double.isFinite(lower) && lower != 0) {
                columns[column].add(dual.addColumn(-lower, 0, INFINITY), 1);
            }
            if (Double.isFinite(upper) && upper != 0) {
                columns[column].add(dual.addColumn(upper, 0, INFINITY), -1);
            }
            dual.addRow(
                    lower == 0 ? -INFINITY : program.cost(column),
                    upper == 0 ? INFINITY : program.cost(column),
                    columns[column]);
        }
        return dual;
    }

    /** Returns the program that minimises the rows' total violation. It always has an optimum. */
    static LinearProgram elastic(LinearProgram program) {
        LinearProgram elastic = new LinearProgram();
        for (int column = 0; column < program.columnCount(); column++) {
            elastic.addColumn(0, program.columnLower(column), program.columnUpper(column));
        }
        for (int row = 0; row < program.rowCount(); row++) {
            elastic.addRow(
                    program.rowLower(row),
                    program.rowUpper(row),
                    row(program, row)
                            .add(elastic.addColumn(1, 0, INFINITY), 1)
                            .add(elastic.addColumn(1, 0, INFINITY), -1));
        }
        return elastic;
    }

    /** Returns the program of the directions in which one can go on for ever. Its optimum is below 0 if one lowers the cost. */
    static LinearProgram directions(LinearProgram program) {
        return rebound(
                program,
                bound -> Double.isFinite(bound) ? 0 : Math.signum(bound),
                (bound, sign) -> Double.isFinite(bound) ? 0 : bound);
    }

    /** Returns the program with its rows loosened by less than the checks allow, for one that is feasible only just. */
    static LinearProgram loosened(LinearProgram program) {
        return rebound(program, bound -> bound, (bound, sign) -> bound + sign * 4e-9);
    }

    private static LinearProgram rebound(
            LinearProgram program, DoubleUnaryOperator columnBound, DoubleBinaryOperator rowBound) {
        LinearProgram copy = new LinearProgram();
        for (int column = 0; column < program.columnCount(); column++) {
            copy.addColumn(
                    program.cost(column),
                    columnBound.applyAsDouble(program.columnLower(column)),
                    columnBound.applyAsDouble(program.columnUpper(column)));
        }
        for (int row = 0; row < program.rowCount(); row++) {
            copy.addRow(
                    rowBound.applyAsDouble(program.rowLower(row), -1),
                    rowBound.applyAsDouble(program.rowUpper(row), 1),
                    row(program, row));
        }
        return copy;
    }
}
