package dev.picket.rgr;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSolver;
import dev.picket.lp.LpStatus;
import dev.picket.lp.SolveLimit;
import dev.picket.lp.Terms;
import dev.picket.model.Deadline;
import dev.picket.model.Utilities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A game in normal form, with a row for each of the defender's strategies and a column for each of the attacker's.
 * Every equilibrium that it returns has been checked against all deviations. Empty means none, or out of time.
 */
public final class BimatrixGame {
    /** The regret allowed in an equilibrium, as a share of the range of the player's payoffs. */
    private static final double TOLERANCE = 1e-8;

    final int rows;
    final int columns;

    /** The payoffs moved and scaled to lie from 0 to 1, which changes no best response. */
    final double[][] defenderUnit;

    final double[][] attackerUnit;
    final double[][] defender;
    final double[][] attacker;
    final double defenderRange;
    final double attackerRange;

    /** Copies two payoff matrices of the same shape. */
    public BimatrixGame(double[][] defender, double[][] attacker) {
        rows = defender.length;
        columns = rows == 0 ? 0 : defender[0].length;
        if (columns == 0
                || attacker.length != rows
                || Stream.of(defender, attacker)
                        .flatMap(Arrays::stream)
                        .anyMatch(row ->
                                row.length != columns || !Arrays.stream(row).allMatch(Double::isFinite))) {
            throw new IllegalArgumentException(
                    "The payoffs must be two non-empty matrices of finite numbers, of the same shape");
        }
        this.defender = Arrays.stream(defender).map(double[]::clone).toArray(double[][]::new);
        this.attacker = Arrays.stream(attacker).map(double[]::clone).toArray(double[][]::new);
        defenderRange = range(defender);
        attackerRange = range(attacker);
        defenderUnit = toUnit(defender, defenderRange);
        attackerUnit = toUnit(attacker, attackerRange);
    }

    /** Returns how far apart the payoffs are, or 1 if they are all equal. */
    private static double range(double[][] payoffs) {
        DoubleSummaryStatistics all =
                Arrays.stream(payoffs).flatMapToDouble(Arrays::stream).summaryStatistics();
        return all.getMax() > all.getMin() ? all.getMax() - all.getMin() : 1;
    }

    private static double[][] toUnit(double[][] payoffs, double range) {
        double least =
                Arrays.stream(payoffs).flatMapToDouble(Arrays::stream).min().orElseThrow();

        return Arrays.stream(payoffs)
                .map(row -> Arrays.stream(row)
                        .map(payoff -> (payoff - least) / range)
                        .toArray())
                .toArray(double[][]::new);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** Returns the payoffs of one cell. */
    public Utilities payoffs(int row, int column) {
        return new Utilities(defender[row][column], attacker[row][column]);
    }

    /**
     * Returns a Nash equilibrium. The minimax LP gives one if the game is strategically zero-sum. Otherwise the
     * Lemke-Howson method does: in doubles if that verifies, and else exactly, however degenerate the game is.
     */
    public Optional<Profile> equilibrium(LpSolver lp, Deadline deadline) {
        return minimax(lp, deadline)
                .filter(this::isEquilibrium)
                .or(() -> quickEquilibrium(deadline))
                .or(() -> lemkeHowson(0, deadline));
    }

    private Optional<Profile> quickEquilibrium(Deadline deadline) {
        int labels = rows + columns;
        return IntStream.range(0, Math.min(labels, 24))
                .mapToObj(attempt ->
                        QuickLemkeHowson.solve(this, labels - 1 - attempt, 10 * labels * (1 + attempt), deadline))
                .flatMap(Optional::stream)
                .filter(this::isEquilibrium)
                .findFirst();
    }

    /** Returns the equilibrium that Lemke-Howson reaches by dropping a label: a row, or rows() plus a column. */
    public Optional<Profile> lemkeHowson(int label, Deadline deadline) {
        Optional<Profile> found = new LemkeHowson(this).solve(Objects.checkIndex(label, rows + columns), deadline);
        if (found.isPresent() && !isEquilibrium(found.get())) {
            throw new IllegalStateException("Lemke-Howson ended away from an equilibrium; please report this game");
        }
        return found;
    }

    /** Returns a saddle point of the game in which the defender minimises the attacker's payoff. */
    public Optional<Profile> minimax(LpSolver lp, Deadline deadline) {
        LinearProgram program = simplex(rows, row -> true);
        int value = program.addColumn(1, -1, 2);
        for (int column = 0; column < columns; column++) {
            program.addRow(
                    Double.NEGATIVE_INFINITY,
                    0,
                    Terms.of(column(attackerUnit, column)).add(value, -1));
        }

        LpResult result = lp.solve(program, Limit.of(deadline));
        return result.status() == LpStatus.OPTIMAL
                ? Optional.of(profile(result::value, column -> -result.dual(1 + column)))
                : Optional.empty();
    }

    /** Returns an equilibrium within the given supports, all of whose members are best responses, if there is one. */
    public Optional<Profile> equilibriumOn(Set<Integer> rowSupport, Set<Integer> columnSupport, LpSolver lp) {
        LpResult attack = makeIndifferent(rows, rowSupport, columns, columnSupport, row -> defenderUnit[row], lp);
        LpResult defence =
                makeIndifferent(columns, columnSupport, rows, rowSupport, column -> column(attackerUnit, column), lp);
        return attack.hasPoint() && defence.hasPoint()
                ? Optional.of(profile(defence::value, attack::value)).filter(this::isEquilibrium)
                : Optional.empty();
    }

    private static LpResult makeIndifferent(
            int replies,
            Set<Integer> best,
            int strategies,
            Set<Integer> allowed,
            IntFunction<double[]> payoffs,
            LpSolver lp) {
        LinearProgram program = simplex(strategies, allowed::contains);
        int value = program.addColumn(0, 0, 1);
        for (int reply = 0; reply < replies; reply++) {
            program.addRow(
                    best.contains(reply) ? 0 : Double.NEGATIVE_INFINITY,
                    0,
                    Terms.of(payoffs.apply(reply)).add(value, -1));
        }
        return lp.solve(program, SolveLimit.none());
    }

    /** Returns a strong Stackelberg equilibrium with the defender as leader, by one LP for each response. */
    public Optional<Profile> stackelberg(LpSolver lp, Deadline deadline) {
        return Commitment.best(this, new HashMap<>(), lp, deadline).map(Commitment::profile);
    }

    /** Returns the pure Nash equilibria, of which there may be none. */
    public List<Profile> pureEquilibria() {
        double[] bestForDefender = IntStream.range(0, columns)
                .mapToDouble(column -> largest(column(defenderUnit, column)))
                .toArray();
        List<Profile> found = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double bestForAttacker = largest(attackerUnit[row]);
            for (int column = 0; column < columns; column++) {
                if (defenderUnit[row][column] >= bestForDefender[column] - TOLERANCE
                        && attackerUnit[row][column] >= bestForAttacker - TOLERANCE) {
                    found.add(profile(only(row), only(column)));
                }
            }
        }
        return found;
    }

    /** Returns whether neither player gains by any pure deviation. */
    public boolean isEquilibrium(Profile profile) {
        double[] byRow = new double[rows];
        double[] byColumn = new double[columns];
        double defenderGets = 0;
        double attackerGets = 0;
        for (int row = 0; row < rows; row++) {
            double x = profile.defender().get(row);
            for (int column = 0; column < columns; column++) {
                double y = profile.attacker().get(column);
                byRow[row] += y * defenderUnit[row][column];
                byColumn[column] += x * attackerUnit[row][column];
                attackerGets += x * y * attackerUnit[row][column];
            }
            defenderGets += x * byRow[row];
        }
        return largest(byRow) <= defenderGets + TOLERANCE && largest(byColumn) <= attackerGets + TOLERANCE;
    }

    /** Returns a program whose columns are a probability distribution, and whose row 0 says so. */
    static LinearProgram simplex(int size, IntPredicate allowed) {
        LinearProgram program = new LinearProgram();
        Terms total = new Terms();
        for (int i = 0; i < size; i++) {
            total.add(program.addColumn(0, 0, allowed.test(i) ? Double.POSITIVE_INFINITY : 0), 1);
        }
        program.addRow(1, 1, total);
        return program;
    }

    static IntToDoubleFunction only(int chosen) {
        return index -> index == chosen ? 1 : 0;
    }

    static double[] column(double[][] matrix, int column) {
        return Arrays.stream(matrix).mapToDouble(row -> row[column]).toArray();
    }

    static double largest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    /** Returns the profile that plays each strategy in proportion to its weight. */
    Profile profile(IntToDoubleFunction rowWeight, IntToDoubleFunction columnWeight) {
        List<Double> x = distribution(rows, rowWeight);
        List<Double> y = distribution(columns, columnWeight);
        double defenderGets = 0;
        double attackerGets = 0;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; x.get(row) > 0 && column < columns; column++) {
                defenderGets += x.get(row) * y.get(column) * defender[row][column];
                attackerGets += x.get(row) * y.get(column) * attacker[row][column];
            }
        }
        return new Profile(x, y, new Utilities(defenderGets, attackerGets));
    }

    private static List<Double> distribution(int size, IntToDoubleFunction weight) {
        double[] weights = IntStream.range(0, size)
                .mapToDouble(weight)
                .map(value -> value > 1e-12 ? value : 0)
                .toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).mapToObj(value -> value / total).toList();
    }
}
