package dev.picket.lp.dense;

import dev.picket.lp.LinearProgram;
import java.util.Arrays;

/**
 * A program's basic variables written in terms of the others: basic[i] = Σ cell[i][j] · nonbasic[j].
 *
 * <p>The variables are the program's columns (c, numbered c) and its rows' activities (r, numbered ~r).
 */
final class Tableau {
    double[][] cell = new double[0][];
    int[] basic = new int[0];
    int[] nonbasic = new int[0];
    int rows;
    int columns;

    private final LinearProgram program;

    /** Where each variable stands: i if it is basic[i], and ~j if it is nonbasic[j]. */
    private int[] placeOfColumn = new int[0];

    private int[] placeOfRow = new int[0];
    private int[] entriesRead = new int[0];

    Tableau(LinearProgram program) {
        this.program = program;
    }

    int place(int variable) {
        return variable >= 0 ? placeOfColumn[variable] : placeOfRow[~variable];
    }

    private void setPlace(int variable, int place) {
        if (variable >= 0) {
            placeOfColumn[variable] = place;
        } else {
            placeOfRow[~variable] = place;
        }
        if (place >= 0) {
            basic[place] = variable;
        } else {
            nonbasic[~place] = variable;
        }
    }

    /** Takes in the program's new columns as nonbasic and its new rows as basic, without changing the old basis. */
    void catchUp() {
        reserve(program.rowCount(), program.columnCount());
        int oldColumns = columns;
        for (; columns < program.columnCount(); columns++) {
            setPlace(columns, ~columns);
        }
        double[] added = new double[columns - oldColumns];
        for (int row = 0; row < rows; row++) {
            if (entriesRead[row] < program.rowSize(row)) {
                extendRow(row, oldColumns, added);
            }
        }
        for (; rows < program.rowCount(); rows++) {
            double[] target = new double[nonbasic.length];
            cell[rows] = target;
            setPlace(~rows, rows);
            entriesRead[rows] = program.rowSize(rows);
            for (int k = 0; k < entriesRead[rows]; k++) {
                int place = placeOfColumn[program.columnAt(rows, k)];
                if (place < 0) {
                    target[~place] += program.valueAt(rows, k);
                } else {
                    addMultiple(target, program.valueAt(rows, k), cell[place], columns);
                }
            }
        }
    }

    private void extendRow(int row, int firstNew, double[] added) {
        Arrays.fill(added, 0);
        for (; entriesRead[row] < program.rowSize(row); entriesRead[row]++) {
            added[program.columnAt(row, entriesRead[row]) - firstNew] = program.valueAt(row, entriesRead[row]);
        }
        int place = placeOfRow[row];
        for (int i = Math.max(0, place); i < (place >= 0 ? place + 1 : rows); i++) {
            double[] target = cell[i];
            double factor = place >= 0 ? 1 : -target[~place];
            for (int j = 0; factor != 0 && j < added.length; j++) {
                target[firstNew + j] += factor * added[j];
            }
        }
    }

    private void reserve(int rowCount, int columnCount) {
        if (columnCount > nonbasic.length) {
            int capacity = columnCount + columnCount / 4 + 8;
            nonbasic = Arrays.copyOf(nonbasic, capacity);
            placeOfColumn = Arrays.copyOf(placeOfColumn, capacity);
            for (int i = 0; i < rows; i++) {
                cell[i] = Arrays.copyOf(cell[i], capacity);
            }
        }
        if (rowCount > basic.length) {
            basic = Arrays.copyOf(basic, 2 * rowCount);
            placeOfRow = Arrays.copyOf(placeOfRow, basic.length);
            entriesRead = Arrays.copyOf(entriesRead, basic.length);
            cell = Arrays.copyOf(cell, basic.length);
        }
    }

    /** The one hot loop, kept plain so that the compiler vectorises it. */
    static void addMultiple(double[] target, double factor, double[] source, int length) {
        for (int j = 0; j < length; j++) {
            target[j] += factor * source[j];
        }
    }

    /** Exchanges a basic variable with a nonbasic one. */
    void pivot(int row, int column) {
        double[] source = cell[row];
        double inverse = 1 / source[column];
        source[column] = -1;
        for (int j = 0; j < columns; j++) {
            source[j] *= -inverse;
        }
        for (int i = 0; i < rows; i++) {
            double factor = cell[i][column];
            if (i != row) {
                cell[i][column] = 0;
                if (Math.abs(factor) > 1e-14) {
                    addMultiple(cell[i], factor, source, columns);
                }
            }
        }
        int leaving = basic[row];
        setPlace(nonbasic[column], row);
        setPlace(leaving, ~column);
    }

    /** Computes the same basis afresh from the program, which clears the round-off of past pivots. */
    void rebuild() {
        int[] wantedColumns =
                Arrays.stream(basic, 0, rows).filter(variable -> variable >= 0).toArray();
        boolean[] mustLeave = new boolean[rows];
        for (int row = 0; row < rows; row++) {
            mustLeave[row] = placeOfRow[row] < 0;
        }
        rows = 0;
        columns = 0;
        catchUp();
        for (int column : wantedColumns) {
            int best = -1;
            for (int row = 0; row < rows; row++) {
                if (mustLeave[row] && Math.abs(cell[row][column]) > (best < 0 ? 1e-9 : Math.abs(cell[best][column]))) {
                    best = row;
                }
            }
            if (best >= 0) {
                mustLeave[best] = false;
                pivot(best, column);
            }
        }
    }
}
