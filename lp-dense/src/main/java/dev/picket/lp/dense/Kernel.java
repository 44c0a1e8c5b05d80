package dev.picket.lp.dense;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The inverse of the part of a basis that is no identity: the basic columns in terms of the rows that are at a bound.
 * It is square and dense, and usually small enough to stay in the processor's cache.
 */
final class Kernel {
    /** Multiples below this are round-off, and skipping them keeps a sparse inverse quick. */
    static final double NEGLIGIBLE = 1e-14;

    /** A column whose best pivot is smaller depends on the earlier ones. */
    private static final double SINGULAR = 1e-8;

    /** cell[s][t] is how fast the program's column columnAt[s] rises with the activity of its row rowAt[t]. */
    double[][] cell = new double[0][];

    int[] columnAt = {};
    int[] rowAt = {};
    int size;

    /** The one hot loop, kept plain so that the compiler vectorises it. */
    static void addMultiple(double[] target, double factor, double[] source, int length) {
        for (int j = 0; j < length; j++) {
            target[j] += factor * source[j];
        }
    }

    void reserve(int wanted) {
        if (wanted > columnAt.length) {
            int capacity = wanted + wanted / 3 + 8;
            cell = Arrays.copyOf(cell, capacity);
            Arrays.setAll(cell, s -> s < size ? Arrays.copyOf(cell[s], capacity) : new double[capacity]);
            columnAt = Arrays.copyOf(columnAt, capacity);
            rowAt = Arrays.copyOf(rowAt, capacity);
        }
    }

    /** Sets product to the kernel times a sparse vector. Four sums at once, since each addition waits for the last. */
    void multiply(int[] slots, double[] values, int count, double[] product) {
        for (int s = 0; s < size; s += 4) {
            double[] a = cell[s];
            double[] b = cell[Math.min(s + 1, size - 1)];
            double[] c = cell[Math.min(s + 2, size - 1)];
            double[] d = cell[Math.min(s + 3, size - 1)];
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int k = 0; k < count; k++) {
                int slot = slots[k];
                first += a[slot] * values[k];
                second += b[slot] * values[k];
                third += c[slot] * values[k];
                fourth += d[slot] * values[k];
            }
            product[s] = first;
            product[s + 1] = second;
            product[s + 2] = third;
            product[s + 3] = fourth;
        }
    }

    /**
     * Exchanges two variables, numbered as in {@link Tableau}. The pivot's row is given by the kernel's rows at a bound, and
     * its column by the kernel's basic columns; both must have room for one more entry.
     */
    void exchange(int leaving, int entering, double pivot, double[] row, double[] column) {
        reserve(size + 1);
        int s = leaving >= 0 ? slotOf(columnAt, leaving) : size;
        int t = entering < 0 ? slotOf(rowAt, ~entering) : size;
        row[t] = -1;
        for (int j = 0; j <= size; j++) {
            row[j] /= -pivot;
        }
        int width = Math.max(size, t + 1);
        for (int i = 0; i < size; i++) {
            cell[i][t] = 0;
            if (i != s && Math.abs(column[i]) > NEGLIGIBLE) {
                addMultiple(cell[i], column[i], row, width);
            }
        }
        System.arraycopy(row, 0, cell[s], 0, width);
        columnAt[s] = entering;
        rowAt[t] = ~leaving;
        if (leaving < 0 && entering >= 0) {
            size++;
        } else if (leaving >= 0 && entering < 0) {
            remove(s, t);
        }
    }

    private void remove(int s, int t) {
        size--;
        double[] spare = cell[s];
        cell[s] = cell[size];
        cell[size] = spare;
        columnAt[s] = columnAt[size];
        rowAt[t] = rowAt[size];
        for (int i = 0; i < size; i++) {
            cell[i][t] = cell[i][size];
        }
    }

    static int slotOf(int[] variables, int wanted) {
        int slot = 0;
        while (variables[slot] != wanted) {
            slot++;
        }
        return slot;
    }

    /** Inverts as much of the given columns on the given rows as is not singular, by Gauss-Jordan elimination. Earlier columns come first. */
    void invert(List<Line> matrixRows, int[] rows, int[] columns, int columnCount) {
        int[] slot = new int[columnCount];
        IntStream.range(0, columns.length).forEach(j -> slot[columns[j]] = j + 1);
        double[][] block = new double[rows.length][columns.length];
        for (int i = 0; i < rows.length; i++) {
            Line line = matrixRows.get(rows[i]);
            for (int k = 0; k < line.size; k++) {
                if (slot[line.indices[k]] > 0) {
                    block[i][slot[line.indices[k]] - 1] = line.values[k];
                }
            }
        }
        boolean[] used = new boolean[rows.length];
        int[] pivotRows = new int[rows.length];
        int[] pivotColumns = new int[rows.length];
        int rank = 0;
        for (int j = 0; j < columns.length && rank < rows.length; j++) {
            int best = -1;
            double largest = SINGULAR;
            for (int i = 0; i < rows.length; i++) {
                if (!used[i] && Math.abs(block[i][j]) > largest) {
                    best = i;
                    largest = Math.abs(block[i][j]);
                }
            }
            if (best >= 0) {
                used[best] = true;
                pivotRows[rank] = best;
                pivotColumns[rank++] = j;
                eliminate(block, best, j);
            }
        }
        size = 0;
        reserve(rank);
        size = rank;
        for (int s = 0; s < rank; s++) {
            columnAt[s] = columns[pivotColumns[s]];
            rowAt[s] = rows[pivotRows[s]];
            for (int t = 0; t < rank; t++) {
                cell[s][t] = block[pivotRows[s]][pivotColumns[t]];
            }
        }
    }

    private static void eliminate(double[][] block, int row, int column) {
        double[] source = block[row];
        double pivot = source[column];
        source[column] = -1;
        for (int j = 0; j < source.length; j++) {
            source[j] /= -pivot;
        }
        for (int i = 0; i < block.length; i++) {
            double factor = block[i][column];
            if (i != row) {
                block[i][column] = 0;
                if (Math.abs(factor) > NEGLIGIBLE) {
                    addMultiple(block[i], factor, source, source.length);
                }
            }
        }
    }
}
