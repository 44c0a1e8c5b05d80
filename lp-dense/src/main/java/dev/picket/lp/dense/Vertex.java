package dev.picket.lp.dense;

import dev.picket.lp.LinearProgram;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The values, bounds and reduced costs at a tableau's basis. Its bounds and costs may be shifted to break ties. */
final class Vertex {
    static final double FEASIBILITY = 1e-10;
    static final double OPTIMALITY = 1e-10;
    static final double SMALLEST_PIVOT = 1e-9;

    /** A pivot that is known to fewer digits than this would spoil the kernel. */
    private static final double DISAGREEMENT = 1e-3;

    /** Variables in the order of the tableau's rows, or of its columns. */
    static final class Side {
        double[] value = new double[0];
        double[] lower = new double[0];
        double[] upper = new double[0];

        private void reset(int size) {
            value = new double[size];
            lower = new double[size];
            upper = new double[size];
        }
    }

    final Tableau tableau;
    final Side basic = new Side();
    final Side nonbasic = new Side();
    double[] reduced = new double[0];
    boolean[] atUpper = new boolean[0];
    private final LinearProgram program;
    private final SplittableRandom random = new SplittableRandom(1);

    Vertex(LinearProgram program) {
        this.program = program;
        tableau = new Tableau(program);
    }

    /** Recomputes everything from the program's own bounds and costs, which undoes any shift. */
    void load() {
        int columns = tableau.columns;
        basic.reset(tableau.rows);
        nonbasic.reset(columns);
        reduced = new double[columns];
        atUpper = Arrays.copyOf(atUpper, columns);

        for (int j = 0; j < columns; j++) {
            reduced[j] = readBounds(nonbasic, j, tableau.nonbasic[j]);
            atUpper[j] = nonbasic.upper[j] < Double.POSITIVE_INFINITY
                    && (atUpper[j] || nonbasic.lower[j] == Double.NEGATIVE_INFINITY);
            double bound = atUpper[j] ? nonbasic.upper[j] : nonbasic.lower[j];
            if (bound != 0 && Double.isFinite(bound)) {
                nonbasic.value[j] = bound;
            }
        }
        double[] costs = new double[tableau.rows];
        Arrays.setAll(costs, i -> readBounds(basic, i, tableau.basic[i]));
        Kernel.addMultiple(reduced, 1, tableau.sumOfRows(costs), columns);
        basic.value = tableau.sumOfColumns(nonbasic.value).clone();
    }

    /** Starts from the basis that the program suggests, with each other column at the bound that its cost prefers. */
    void startAsSuggested() {
        tableau.start(program.suggestedRows(), program.suggestedColumns());
        load();
        IntStream.range(0, tableau.columns).forEach(j -> atUpper[j] = reduced[j] < -OPTIMALITY);
    }

    /** Reads a variable's bounds and returns its cost. */
    private double readBounds(Side side, int index, int variable) {
        side.lower[index] = variable >= 0 ? program.columnLower(variable) : program.rowLower(~variable);
        side.upper[index] = variable >= 0 ? program.columnUpper(variable) : program.rowUpper(~variable);
        return variable >= 0 ? program.cost(variable) : 0;
    }

    boolean canRise(int column) {
        return nonbasic.value[column] < nonbasic.upper[column];
    }

    boolean canFall(int column) {
        return nonbasic.value[column] > nonbasic.lower[column];
    }

    /** Returns how fast the cost falls if the column moves the way that it can, or 0. */
    double gain(int column) {
        return reduced[column] < 0 ? (canRise(column) ? -reduced[column] : 0) : canFall(column) ? reduced[column] : 0;
    }

    /** Returns how far a basic variable is outside its bounds, or a number at most 0. */
    double violation(int row) {
        return Math.max(basic.lower[row] - basic.value[row], basic.value[row] - basic.upper[row]);
    }

    boolean isFeasible() {
        for (int i = 0; i < tableau.rows; i++) {
            if (violation(i) > FEASIBILITY) {
                return false;
            }
        }
        return true;
    }

    boolean isOptimal() {
        for (int j = 0; j < tableau.columns; j++) {
            if (gain(j) > OPTIMALITY) {
                return false;
            }
        }
        return true;
    }

    /** Returns a random shift of about the given size. */
    double jitter(double size) {
        return size * (1 + random.nextDouble());
    }

    /** Moves a nonbasic variable, and the basic ones with it. */
    private void move(int column, double step, double[] rates) {
        nonbasic.value[column] += step;
        Kernel.addMultiple(basic.value, step, rates, tableau.rows);
    }

    /** Moves a nonbasic variable to its other bound. */
    void flip(int column, double[] rates) {
        atUpper[column] = !atUpper[column];
        double bound = atUpper[column] ? nonbasic.upper[column] : nonbasic.lower[column];
        move(column, bound - nonbasic.value[column], rates);
        nonbasic.value[column] = bound;
    }

    /**
     * Brings a column into the basis, moving it until the row's variable reaches the bound at which it leaves. Returns
     * false, and does nothing, if round-off has made the row's and the column's rates disagree on their pivot.
     */
    boolean exchange(int row, double[] rowRates, int column, double[] columnRates, boolean leavesAtUpper) {
        double pivot = columnRates[row];
        if (!(Math.abs(pivot - rowRates[column]) < DISAGREEMENT * Math.abs(pivot))) {
            return false;
        }
        double bound = leavesAtUpper ? basic.upper[row] : basic.lower[row];
        move(column, (bound - basic.value[row]) / pivot, columnRates);
        basic.value[row] = bound;
        swap(basic.value, row, nonbasic.value, column);
        swap(basic.lower, row, nonbasic.lower, column);
        swap(basic.upper, row, nonbasic.upper, column);
        atUpper[column] = leavesAtUpper;
        tableau.pivot(row, column);
        double cost = reduced[column] / pivot;
        Kernel.addMultiple(reduced, -cost, rowRates, tableau.columns);
        reduced[column] = cost;
        return true;
    }

    private static void swap(double[] first, int i, double[] second, int j) {
        double kept = first[i];
        first[i] = second[j];
        second[j] = kept;
    }

    double[] point() {
        double[] point = new double[tableau.columns];
        Arrays.setAll(
                point,
                column -> tableau.place(column) >= 0
                        ? basic.value[tableau.place(column)]
                        : nonbasic.value[~tableau.place(column)]);
        return point;
    }

    /** Returns, for each row of the program, the given coefficient of its activity; 0 where that is basic. */
    double[] byRow(double[] coefficients) {
        double[] byRow = new double[tableau.rows];
        Arrays.setAll(byRow, row -> tableau.place(~row) >= 0 ? 0 : coefficients[~tableau.place(~row)]);
        return byRow;
    }

    /** Recomputes the tableau, keeping each nonbasic variable at its bound. */
    void rebuild() {
        Set<Integer> high = IntStream.range(0, tableau.columns)
                .filter(j -> atUpper[j])
                .mapToObj(j -> tableau.nonbasic[j])
                .collect(Collectors.toSet());
        tableau.rebuild();
        for (int j = 0; j < tableau.columns; j++) {
            atUpper[j] = high.contains(tableau.nonbasic[j]);
        }
    }
}
