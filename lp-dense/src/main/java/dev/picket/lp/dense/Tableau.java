package dev.picket.lp.dense;

import dev.picket.lp.LinearProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A program's basic variables in terms of the others: basic[i] = Σ rate(i, j) · nonbasic[j]. The rates are worked out
 * when asked for, from the {@link Kernel} and the matrix, as in the revised simplex method.
 *
 * <p>The variables are the program's columns (c, numbered c) and its rows' activities (r, numbered ~r).
 */
final class Tableau {
    int[] basic = {};
    int[] nonbasic = {};
    int rows;
    int columns;

    private final LinearProgram program;
    private final Kernel kernel = new Kernel();
    private final List<Line> byRow = new ArrayList<>();
    private final List<Line> byColumn = new ArrayList<>();
    /** Where each variable stands: i if it is basic[i], and ~j if it is nonbasic[j]. */
    private int[] placeOfColumn = {};

    private int[] placeOfRow = {};
    private double[] overColumns = {};
    private double[] overRows = {};
    private double[] kernelRow = {};
    private double[] kernelColumn = {};
    private int[] slots = {};
    private double[] row = {};
    private double[] column = {};
    private double[] sumRow = {};
    private double[] sumColumn = {};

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
        nonbasic = Arrays.copyOf(nonbasic, program.columnCount());
        placeOfColumn = Arrays.copyOf(placeOfColumn, nonbasic.length);
        basic = Arrays.copyOf(basic, program.rowCount());
        placeOfRow = Arrays.copyOf(placeOfRow, basic.length);
        for (; columns < nonbasic.length; columns++) {
            setPlace(columns, ~columns);
            byColumn.add(new Line());
        }
        for (; rows < basic.length; rows++) {
            setPlace(~rows, rows);
            byRow.add(new Line());
        }
        for (int r = 0; r < rows; r++) {
            Line line = byRow.get(r);
            for (int k = line.size; k < program.rowSize(r); k++) {
                line.append(program.columnAt(r, k), program.valueAt(r, k));
                byColumn.get(program.columnAt(r, k)).append(r, program.valueAt(r, k));
            }
        }
        overColumns = new double[columns];
        overRows = new double[rows];
        row = new double[columns];
        column = new double[rows];
        sumRow = new double[columns];
        sumColumn = new double[rows];
        // The kernel's products write four entries at a time.
        kernelRow = new double[rows + 4];
        kernelColumn = new double[rows + 4];
        slots = new int[rows];
    }

    /** Returns the rates of one basic variable, in an array that the next call reuses. */
    double[] row(int i) {
        Arrays.fill(overColumns, 0);
        addBasic(i, 1);
        return substituteKernel(row);
    }

    /** Returns the squared length of a basic variable's row of the basis's inverse. */
    double inverseRowLength(int i) {
        if (basic[i] >= 0) {
            return EdgeWeights.squaredLength(kernel.cell[Kernel.slotOf(kernel.columnAt, basic[i])], kernel.size);
        }
        Arrays.fill(overColumns, 0);
        addBasic(i, 1);
        throughKernel();
        return 1 + EdgeWeights.squaredLength(kernelRow, kernel.size);
    }

    /** Returns the inner product of each row of the inverse with that of the last {@link #row}, whose own entry lacks any 1 of the identity. */
    double[] inverseRowProducts() {
        Arrays.fill(overRows, 0);
        for (int t = 0; t < kernel.size; t++) {
            overRows[kernel.rowAt[t]] = -row[~placeOfRow[kernel.rowAt[t]]];
        }
        return followKernel(sumColumn);
    }

    /** Returns the rates of a weighted sum of the basic variables, in an array that the next call reuses. */
    double[] sumOfRows(double[] weights) {
        Arrays.fill(overColumns, 0);
        for (int i = 0; i < rows; i++) {
            if (weights[i] != 0) {
                addBasic(i, weights[i]);
            }
        }
        return substituteKernel(sumRow);
    }

    private void addBasic(int i, double weight) {
        if (basic[i] >= 0) {
            overColumns[basic[i]] += weight;
        } else {
            byRow.get(~basic[i]).addTo(overColumns, weight, columns);
        }
    }

    private void throughKernel() {
        int size = kernel.size;
        Arrays.fill(kernelRow, 0, size, 0);
        for (int s = 0; s < size; s++) {
            double weight = overColumns[kernel.columnAt[s]];
            if (weight != 0) {
                Kernel.addMultiple(kernelRow, weight, kernel.cell[s], size);
            }
        }
    }

    private double[] substituteKernel(double[] rates) {
        throughKernel();
        for (int t = 0; t < kernel.size; t++) {
            rates[~placeOfRow[kernel.rowAt[t]]] = kernelRow[t];
            if (Math.abs(kernelRow[t]) > Kernel.NEGLIGIBLE) {
                byRow.get(kernel.rowAt[t]).addTo(overColumns, -kernelRow[t], columns);
            }
        }
        for (int j = 0; j < columns; j++) {
            if (nonbasic[j] >= 0) {
                rates[j] = overColumns[nonbasic[j]];
            }
        }
        return rates;
    }

    /** Returns the rates of all basic variables in one nonbasic one, in an array that the next call reuses. */
    double[] column(int j) {
        Arrays.fill(overRows, 0);
        addNonbasic(j, 1);
        return followKernel(column);
    }

    /** Returns the basic variables' values for the given nonbasic ones, in an array that the next call reuses. */
    double[] sumOfColumns(double[] values) {
        Arrays.fill(overRows, 0);
        for (int j = 0; j < columns; j++) {
            if (values[j] != 0) {
                addNonbasic(j, values[j]);
            }
        }
        return followKernel(sumColumn);
    }

    private void addNonbasic(int j, double value) {
        if (nonbasic[j] >= 0) {
            byColumn.get(nonbasic[j]).addTo(overRows, value, rows);
        } else {
            overRows[~nonbasic[j]] -= value;
        }
    }

    private double[] followKernel(double[] rates) {
        int count = 0;
        for (int t = 0; t < kernel.size; t++) {
            slots[count] = t;
            kernelRow[count] = -overRows[kernel.rowAt[t]];
            count += kernelRow[count] == 0 ? 0 : 1;
        }
        kernel.multiply(slots, kernelRow, count, kernelColumn);
        for (int s = 0; s < kernel.size; s++) {
            rates[placeOfColumn[kernel.columnAt[s]]] = kernelColumn[s];
            if (Math.abs(kernelColumn[s]) > Kernel.NEGLIGIBLE) {
                byColumn.get(kernel.columnAt[s]).addTo(overRows, kernelColumn[s], rows);
            }
        }
        for (int i = 0; i < rows; i++) {
            if (basic[i] < 0) {
                rates[i] = overRows[~basic[i]];
            }
        }
        return rates;
    }

    /** Exchanges a basic variable with a nonbasic one, whose rates must be the last that were asked for. */
    void pivot(int i, int j) {
        for (int slot = 0; slot < kernel.size; slot++) {
            kernelRow[slot] = row[~placeOfRow[kernel.rowAt[slot]]];
            kernelColumn[slot] = column[placeOfColumn[kernel.columnAt[slot]]];
        }
        int leaving = basic[i];
        kernel.exchange(leaving, nonbasic[j], column[i], kernelRow, kernelColumn);
        setPlace(nonbasic[j], i);
        setPlace(leaving, ~j);
    }

    /** Computes the same basis afresh from the program, which clears the round-off of past pivots. */
    void rebuild() {
        start(Arrays.copyOf(kernel.rowAt, kernel.size), Arrays.copyOf(kernel.columnAt, kernel.size));
    }

    /** Starts again from as much of a basis as is not singular. */
    void start(int[] tightRows, int[] basicColumns) {
        kernel.invert(byRow, tightRows, basicColumns, columns);
        IntStream.range(0, columns).forEach(c -> setPlace(c, ~c));
        IntStream.range(0, rows).forEach(r -> setPlace(~r, r));
        for (int s = 0; s < kernel.size; s++) {
            setPlace(kernel.columnAt[s], kernel.rowAt[s]);
            setPlace(~kernel.rowAt[s], ~kernel.columnAt[s]);
        }
    }
}
