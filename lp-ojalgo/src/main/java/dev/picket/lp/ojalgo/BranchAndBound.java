package dev.picket.lp.ojalgo;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSolver;
import dev.picket.lp.LpStatus;
import dev.picket.lp.SolveLimit;
import dev.picket.lp.Terms;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a MILP by branching over LPs whose answers are checked (Land and Doig). ojAlgo's own integer solver is not
 * used, because it gets about one in 25 small programs wrong. The search dives for a point, and then takes the open
 * node with the least bound. Its time can grow exponentially.
 */
final class BranchAndBound {
    /** Tighter than the check on the final point, so that rounding it does no harm. */
    private static final double WHOLE = 1e-8;
    /** A node that cannot gain this share of the best cost is dropped. */
    private static final double GAP = 1e-9;

    /** A part of the search space: its parent's, with new bounds on one column. */
    private record Node(@Nullable Node parent, int column, double lower, double upper, double bound) {}

    private final LinearProgram program;
    private final LinearProgram relaxed = new LinearProgram();
    private final LpSolver lp;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private double @Nullable [] incumbent;
    private double best = Double.POSITIVE_INFINITY;

    private BranchAndBound(LinearProgram program, LpSolver lp, boolean withCosts) {
        this.program = program;
        this.lp = lp;
        for (int column = 0; column < program.columnCount(); column++) {
            relaxed.addColumn(
                    withCosts ? program.cost(column) : 0, program.columnLower(column), program.columnUpper(column));
        }
        for (int row = 0; row < program.rowCount(); row++) {
            Terms entries = new Terms();
            for (int k = 0; k < program.rowSize(row); k++) {
                entries.add(program.columnAt(row, k), program.valueAt(row, k));
            }
            relaxed.addRow(program.rowLower(row), program.rowUpper(row), entries);
        }
    }

    static LpResult solve(LinearProgram program, LpSolver lp, SolveLimit limit) {
        LpResult result = new BranchAndBound(program, lp, true).search(limit);
        if (result.status() != LpStatus.UNBOUNDED) {
            return result;
        }
        // With an unbounded relaxation, the program is unbounded if it has any point at all.
        LpResult any = new BranchAndBound(program, lp, false).search(limit);
        return any.hasPoint() ? result : any.status() == LpStatus.INFEASIBLE ? any : LpResult.stopped();
    }

    private LpResult search(SolveLimit limit) {
        Node node = new Node(null, -1, 0, 0, Double.NEGATIVE_INFINITY);
        while (node != null) {
            LpResult result =
                    canImprove(node.bound) && restrictTo(node) ? lp.solve(relaxed, limit) : LpResult.infeasible(null);
            if (result.status() == LpStatus.STOPPED) {
                open.add(node);
                return LpResult.stopped(program, incumbent, Math.min(best, open.element().bound));
            }
            if (result.status() == LpStatus.UNBOUNDED) {
                return result;
            }
            Node child =
                    result.status() == LpStatus.OPTIMAL && canImprove(result.objective()) ? branch(node, result) : null;
            node = child != null ? child : open.poll();
        }
        return incumbent == null ? LpResult.infeasible(null) : LpResult.optimal(program, incumbent, null);
    }

    private boolean canImprove(double bound) {
        return incumbent == null || bound < best - GAP * Math.max(1, Math.abs(best));
    }

    /** Returns false if the node leaves some column no whole value. */
    private boolean restrictTo(Node node) {
        double[] lower = IntStream.range(0, program.columnCount())
                .mapToDouble(program::columnLower)
                .toArray();
        double[] upper = IntStream.range(0, program.columnCount())
                .mapToDouble(program::columnUpper)
                .toArray();
        for (Node at = node; at.parent != null; at = at.parent) {
            lower[at.column] = Math.max(lower[at.column], at.lower);
            upper[at.column] = Math.min(upper[at.column], at.upper);
        }
        for (int column = 0; column < lower.length; column++) {
            double least = program.isInteger(column) ? Math.ceil(lower[column] - WHOLE) : lower[column];
            double most = program.isInteger(column) ? Math.floor(upper[column] + WHOLE) : upper[column];
            if (least > most) {
                return false;
            }
            relaxed.setColumnBounds(column, least, most);
        }
        return true;
    }

    /** Splits at the most fractional column and returns the nearer side, or keeps a whole point and returns null. */
    private @Nullable Node branch(Node node, LpResult result) {
        double[] point = IntStream.range(0, program.columnCount())
                .mapToDouble(column -> Math.max(
                        relaxed.columnLower(column), Math.min(relaxed.columnUpper(column), result.value(column))))
                .toArray();
        ToDoubleFunction<Integer> fraction = column -> Math.abs(point[column] - Math.rint(point[column]));
        int column = IntStream.range(0, point.length)
                .filter(program::isInteger)
                .boxed()
                .max(Comparator.comparingDouble(fraction))
                .orElseThrow();
        if (fraction.applyAsDouble(column) <= WHOLE) {
            IntStream.range(0, point.length)
                    .filter(program::isInteger)
                    .forEach(whole -> point[whole] = Math.rint(point[whole]));
            incumbent = point;
            best = result.objective();
            return null;
        }
        Node down = new Node(node, column, Double.NEGATIVE_INFINITY, Math.floor(point[column]), result.objective());
        Node up = new Node(node, column, Math.ceil(point[column]), Double.POSITIVE_INFINITY, result.objective());
        boolean upFirst = Math.rint(point[column]) > point[column];
        open.add(upFirst ? down : up);
        return upFirst ? up : down;
    }
}
