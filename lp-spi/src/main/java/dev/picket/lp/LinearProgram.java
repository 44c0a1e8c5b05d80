package dev.picket.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Minimise cost·x, with bounds on each column x<sub>j</sub> and on each row a<sub>i</sub>·x. A bound may be infinite.
 *
 * <p>Between solves a program may gain rows and columns, and change its costs and bounds. Entries are never changed
 * and only ever appended to a row, so a backend can catch up by remembering each row's size. Not thread-safe.
 */
public final class LinearProgram {
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private boolean hasIntegers;
    private int[] suggestedRows = {};
    private int[] suggestedColumns = {};

    private static class Bounded {
        double lower;
        double upper;

        final void bound(double newLower, double newUpper) {
            if (!(newLower <= newUpper)
                    || newLower == Double.POSITIVE_INFINITY
                    || newUpper == Double.NEGATIVE_INFINITY) {
                throw new IllegalArgumentException("No number lies from " + newLower + " to " + newUpper);
            }
            lower = newLower;
            upper = newUpper;
        }
    }

    private static final class Column extends Bounded {
        double cost;
        boolean integer;

        /** The last row that was added with an entry here, to catch an entry given twice. */
        int lastRow = -1;
    }

    private static final class Row extends Bounded {
        int[] columns;
        double[] values;
        int size;

        Row(int capacity) {
            columns = new int[capacity];
            values = new double[capacity];
        }

        void append(int column, double value) {
            if (requireFinite(value) == 0) {
                return;
            }
            if (size == columns.length) {
                columns = Arrays.copyOf(columns, 2 * size + 4);
                values = Arrays.copyOf(values, columns.length);
            }
            columns[size] = column;
            values[size++] = value;
        }
    }

    public LinearProgram() {}

    private static double requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " is not a finite coefficient");
        }
        return value;
    }

    /** Adds a column that is in no row yet, and returns its index. */
    public int addColumn(double cost, double lower, double upper) {
        Column column = new Column();
        column.cost = requireFinite(cost);
        column.bound(lower, upper);
        columns.add(column);
        return columns.size() - 1;
    }

    /** Adds a column with entries in the given distinct rows, and returns its index. */
    public int addColumn(double cost, double lower, double upper, Terms entries) {
        int index = addColumn(cost, lower, upper);
        for (int k = 0; k < entries.size; k++) {
            Row row = rows.get(entries.indices[k]);
            if (row.size > 0 && row.columns[row.size - 1] == index) {
                throw new IllegalArgumentException("Row " + entries.indices[k] + " is given twice; sum its entries");
            }
            row.append(index, entries.values[k]);
        }
        return index;
    }

    /** Adds a row with entries in the given distinct columns, and returns its index. */
    public int addRow(double lower, double upper, Terms entries) {
        Row row = new Row(entries.size);
        row.bound(lower, upper);
        for (int k = 0; k < entries.size; k++) {
            Column column = columns.get(entries.indices[k]);
            if (column.lastRow == rows.size()) {
                throw new IllegalArgumentException("Column " + entries.indices[k] + " is given twice; sum its entries");
            }
            column.lastRow = rows.size();
            row.append(entries.indices[k], entries.values[k]);
        }
        rows.add(row);
        return rows.size() - 1;
    }

    public void setCost(int column, double cost) {
        columns.get(column).cost = requireFinite(cost);
    }

    public void setColumnBounds(int column, double lower, double upper) {
        columns.get(column).bound(lower, upper);
    }

    public void setRowBounds(int row, double lower, double upper) {
        rows.get(row).bound(lower, upper);
    }

    /** Requires a column to take a whole value, which makes the program a MILP. */
    public void setInteger(int column) {
        columns.get(column).integer = true;
        hasIntegers = true;
    }

    /**
     * Suggests where a first solve may begin, as after solving a similar program: the distinct rows that are likely to be
     * at a bound, and the distinct columns that are likely to be basic, the surest first. A backend may ignore it.
     */
    public void suggestBasis(int[] tightRows, int[] basicColumns) {
        suggestedRows = Arrays.stream(tightRows)
                .map(row -> Objects.checkIndex(row, rows.size()))
                .distinct()
                .toArray();
        suggestedColumns = Arrays.stream(basicColumns)
                .map(column -> Objects.checkIndex(column, columns.size()))
                .distinct()
                .toArray();
    }

    public int[] suggestedRows() {
        return suggestedRows.clone();
    }

    public int[] suggestedColumns() {
        return suggestedColumns.clone();
    }

    public int columnCount() {
        return columns.size();
    }

    public int rowCount() {
        return rows.size();
    }

    public boolean hasIntegers() {
        return hasIntegers;
    }

    public boolean isInteger(int column) {
        return columns.get(column).integer;
    }

    public double cost(int column) {
        return columns.get(column).cost;
    }

    public double columnLower(int column) {
        return columns.get(column).lower;
    }

    public double columnUpper(int column) {
        return columns.get(column).upper;
    }

    public double rowLower(int row) {
        return rows.get(row).lower;
    }

    public double rowUpper(int row) {
        return rows.get(row).upper;
    }

    /** Returns the number of non-zero entries in a row. */
    public int rowSize(int row) {
        return rows.get(row).size;
    }

    /** Returns the column of a row's k-th entry. */
    public int columnAt(int row, int k) {
        return rows.get(row).columns[k];
    }

    /** Returns the value of a row's k-th entry. */
    public double valueAt(int row, int k) {
        return rows.get(row).values[k];
    }

    /** Returns a row's value at a point. */
    public double activity(int row, double[] point) {
        Row entries = rows.get(row);
        double sum = 0;
        for (int k = 0; k < entries.size; k++) {
            sum += entries.values[k] * point[entries.columns[k]];
        }
        return sum;
    }

    /** Returns the cost of a point. */
    public double objective(double[] point) {
        double sum = 0;
        for (int column = 0; column < point.length; column++) {
            sum += cost(column) * point[column];
        }
        return sum;
    }

    /** Returns each column's cost less its entries weighted by the given duals. */
    public double[] reducedCosts(double[] duals) {
        double[] reduced = new double[columns.size()];
        Arrays.setAll(reduced, this::cost);
        for (int i = 0; i < duals.length; i++) {
            Row row = rows.get(i);
            for (int k = 0; duals[i] != 0 && k < row.size; k++) {
                reduced[row.columns[k]] -= duals[i] * row.values[k];
            }
        }
        return reduced;
    }
}
