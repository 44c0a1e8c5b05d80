package dev.picket.lp;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A copy of an LP whose entries and costs are near 1. The factors are powers of two, so that nothing is rounded. */
final class Scaling {
    final LinearProgram scaled = new LinearProgram();
    private final LinearProgram original;
    private final double[] rowFactor;
    private final double[] columnFactor;
    private final double costFactor;

    Scaling(LinearProgram program) {
        original = program;
        rowFactor = new double[program.rowCount()];
        columnFactor = new double[program.columnCount()];
        Arrays.fill(columnFactor, 1);
        for (int pass = 0; pass < 4; pass++) {
            balance();
        }
        costFactor = inverse(IntStream.range(0, columnFactor.length)
                .mapToDouble(column -> Math.abs(program.cost(column) * columnFactor[column]))
                .max()
                .orElse(0));
        for (int column = 0; column < columnFactor.length; column++) {
            double factor = columnFactor[column];
            scaled.addColumn(
                    program.cost(column) * factor * costFactor,
                    program.columnLower(column) / factor,
                    program.columnUpper(column) / factor);
        }
        for (int row = 0; row < rowFactor.length; row++) {
            Terms terms = new Terms();
            for (int k = 0; k < program.rowSize(row); k++) {
                terms.add(
                        program.columnAt(row, k),
                        program.valueAt(row, k) * rowFactor[row] * columnFactor[program.columnAt(row, k)]);
            }
            scaled.addRow(program.rowLower(row) * rowFactor[row], program.rowUpper(row) * rowFactor[row], terms);
        }
    }

    /** Brings the geometric mean of each row, and then of each column, to 1. */
    private void balance() {
        double[] logSum = new double[columnFactor.length];
        int[] count = new int[columnFactor.length];
        for (int row = 0; row < rowFactor.length; row++) {
            int size = original.rowSize(row);
            double rowLogSum = 0;
            for (int k = 0; k < size; k++) {
                rowLogSum += Math.getExponent(original.valueAt(row, k) * columnFactor[original.columnAt(row, k)]);
            }
            rowFactor[row] = Math.scalb(1.0, (int) -Math.round(rowLogSum / Math.max(1, size)));
            for (int k = 0; k < size; k++) {
                logSum[original.columnAt(row, k)] += Math.getExponent(original.valueAt(row, k) * rowFactor[row]);
                count[original.columnAt(row, k)]++;
            }
        }
        Arrays.setAll(
                columnFactor,
                column -> Math.scalb(1.0, (int) -Math.round(logSum[column] / Math.max(1, count[column]))));
    }

    private static double inverse(double size) {
        return size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size));
    }

    /** Turns an answer to the copy into one to the original. */
    LpResult restore(LpResult result) {
        if (result.status() != LpStatus.OPTIMAL) {
            return result.status() == LpStatus.INFEASIBLE ? LpResult.infeasible(null) : result;
        }
        return LpResult.optimal(
                original,
                IntStream.range(0, columnFactor.length)
                        .mapToDouble(column -> result.value(column) * columnFactor[column])
                        .toArray(),
                IntStream.range(0, rowFactor.length)
                        .mapToDouble(row -> result.dual(row) * rowFactor[row] / costFactor)
                        .toArray());
    }
}
