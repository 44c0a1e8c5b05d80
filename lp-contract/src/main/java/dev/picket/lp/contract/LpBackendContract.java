package dev.picket.lp.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.picket.lp.Capability;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpBackend;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import dev.picket.lp.LpSolver;
import dev.picket.lp.LpStatus;
import dev.picket.lp.SolveLimit;
import dev.picket.lp.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Extend this in a backend's tests. It runs the backend alone, behind the checks that Picket always applies. */
public abstract class LpBackendContract {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    protected LpBackendContract() {}

    /** Returns the backend under test. */
    protected abstract LpBackend backend();

    private LpResult solve(LinearProgram program) {
        return LpSolver.of(backend()).solve(program, SolveLimit.none());
    }

    private static LinearProgram nonNegative(double... costs) {
        LinearProgram program = new LinearProgram();
        for (double cost : costs) {
            program.addColumn(cost, 0, INFINITY);
        }
        return program;
    }

    private static void assertNear(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-7 * Math.max(1e-3, Math.abs(expected))));
    }

    private static LinearProgram threeKindsOfRow() {
        LinearProgram program = nonNegative(2, 3, -1);
        program.addRow(4, INFINITY, Terms.of(1, 1, 0));
        program.addRow(-INFINITY, 3, Terms.of(1, 0, 0));
        program.addRow(1, 1, Terms.of(0, -1, 1));
        return program;
    }

    @Test
    public void saysWhatItIs() {
        assertThat(backend().name()).matches("[a-z][a-z0-9-]*");
        assertThat(backend().whyUnavailable()).isEmpty();
    }

    @Test
    public void dualsFollowTheSignConvention() {
        LinearProgram program = threeKindsOfRow();
        program.setCost(0, 0.5);
        List<LpResult> results = new ArrayList<>(List.of(solve(program)));
        if (backend().capabilities().contains(Capability.DUALS)) {
            try (LpSession unchecked = backend().open(program)) {
                results.add(unchecked.solve(SolveLimit.none()));
            }
        }
        for (LpResult result : results) {
            assertNear(result.objective(), 2.5);
            assertNear(result.dual(0), 2);
            assertNear(result.dual(1), -1.5);
            assertNear(result.dual(2), -1);
        }
    }

    @Test
    public void takesDuplicateAndEmptyRows() {
        LinearProgram program = nonNegative(1, 2);
        program.addRow(3, INFINITY, Terms.of(1, 1));
        program.addRow(3, INFINITY, Terms.of(1, 1));
        program.addRow(-1, 1, new Terms());
        LpResult result = solve(program);
        assertNear(result.objective(), 3);
        assertNear(result.dual(0) + result.dual(1), 1);
    }

    @Test
    public void takesFreeAndFixedColumnsAndRanges() {
        LinearProgram program = new LinearProgram();
        program.addColumn(1, -INFINITY, INFINITY);
        program.addColumn(0, 2, 2);
        program.addColumn(-1, -INFINITY, -4);
        program.addRow(-5, 7, Terms.of(1, 1));
        assertNear(solve(program).objective(), -3);
    }

    /** Beale's example, on which the textbook rule cycles. */
    @Test
    public void solvesADegenerateProgram() {
        LinearProgram program = nonNegative(-0.75, 150, -0.02, 6);
        program.addRow(-INFINITY, 0, Terms.of(0.25, -60, -0.04, 9));
        program.addRow(-INFINITY, 0, Terms.of(0.5, -90, -0.02, 3));
        program.addRow(-INFINITY, 1, Terms.of(0, 0, 1));
        assertNear(solve(program).objective(), -0.05);
    }

    @Test
    public void tellsInfeasibleFromUnbounded() {
        LinearProgram program = nonNegative(-1, 0);
        int row = program.addRow(-INFINITY, 1, Terms.of(1, -1));
        assertThat(solve(program).status()).isEqualTo(LpStatus.UNBOUNDED);
        program.addRow(2, INFINITY, Terms.of(1, -1));
        assertThat(solve(program).status()).isEqualTo(LpStatus.INFEASIBLE);
        program.setRowBounds(row, -INFINITY, 2);
        assertThat(solve(program).status()).isEqualTo(LpStatus.UNBOUNDED);
    }

    /** Maximises 3a + 5b with a ≤ 4, 2b ≤ 12 and 3a + 2b ≤ 18, in units that are far apart. */
    @Test
    public void solvesABadlyScaledProgram() {
        LinearProgram program = nonNegative(-3e5, -5e-5);
        program.addRow(-INFINITY, 4e-6, Terms.of(1e-1, 0));
        program.addRow(-INFINITY, 12e6, Terms.of(0, 2e1));
        program.addRow(-INFINITY, 18e-4, Terms.of(3e1, 2e-9));
        LpResult result = solve(program);
        assertNear(result.objective(), -36);
        assertNear(result.dual(2), -1e4);
    }

    /** Grows a matrix game full of ties, and checks each answer by the minimax theorem. */
    @Test
    public void followsAProgramAsItGrows() {
        SplittableRandom random = new SplittableRandom(1);
        int size = 25;
        double[][] loss = new double[size][];
        Arrays.setAll(loss, row -> random.ints(size, 0, 4).asDoubleStream().toArray());
        LinearProgram program = new LinearProgram();
        program.addColumn(1, -INFINITY, INFINITY);
        program.addRow(1, 1, new Terms());
        try (LpSession session = LpSolver.of(backend()).open(program)) {
            for (int last = 0; last < size; last++) {
                Terms column = new Terms().add(0, 1);
                Terms row = new Terms().add(0, 1);
                for (int other = 0; other < last; other++) {
                    column.add(1 + other, -loss[other][last]);
                    row.add(1 + other, -loss[last][other]);
                }
                program.addRow(0, INFINITY, row.add(program.addColumn(0, 0, INFINITY, column), -loss[last][last]));
                assertSaddle(loss, last + 1, session.solve(SolveLimit.none()));
            }
            program.setColumnBounds(0, 5, 6);
            program.setCost(0, -1);
            assertNear(session.solve(SolveLimit.none()).objective(), -6);
        }
    }

    private static void assertSaddle(double[][] loss, int size, LpResult result) {
        for (int i = 0; i < size; i++) {
            int pure = i;
            assertThat(IntStream.range(0, size)
                            .mapToDouble(j -> loss[pure][j] * result.value(1 + j))
                            .sum())
                    .isLessThan(result.objective() + 1e-7);
            assertThat(IntStream.range(0, size)
                            .mapToDouble(j -> loss[j][pure] * result.dual(1 + j))
                            .sum())
                    .isGreaterThan(result.objective() - 1e-7);
        }
    }

    @Test
    public void solvesAKnapsack() {
        assumeTrue(backend().capabilities().contains(Capability.INTEGERS));
        LinearProgram program = new LinearProgram();
        for (double value : new double[] {10, 13, 7, 8}) {
            program.setInteger(program.addColumn(-value, 0, 1));
        }
        program.addRow(-INFINITY, 10, Terms.of(5, 7, 4, 3));
        LpResult result = solve(program);
        assertNear(result.objective(), -21);
        assertNear(result.bound(), -21);
    }

    @Test
    public void agreesWithBruteForceOnSmallIntegerPrograms() {
        assumeTrue(backend().capabilities().contains(Capability.INTEGERS));
        assertMatchesBruteForce(new double[] {3, 8, 4}, 1, new double[][] {{8, 5, -1}}, new double[] {11});
        assertMatchesBruteForce(new double[] {-8, 7, 9}, 1, new double[][] {{0.4, -0.4, 0.8}}, new double[] {0.7});
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 400; trial++) {
            int columns = random.nextInt(2, 6);
            double unit = random.nextBoolean() ? 1 : 0.1;
            double[][] rows = new double[random.nextInt(1, 4)][];
            Arrays.setAll(
                    rows,
                    row -> random.ints(columns, -9, 10)
                            .mapToDouble(entry -> unit * entry)
                            .toArray());
            assertMatchesBruteForce(
                    random.ints(columns, -9, 10).asDoubleStream().toArray(),
                    random.nextInt(1, 4),
                    rows,
                    random.ints(rows.length, -9, 13)
                            .mapToDouble(side -> unit * side)
                            .toArray());
        }
    }

    /** Each column is a whole number from 0 to {@code most}, and each row has a lower bound. */
    private void assertMatchesBruteForce(double[] costs, int most, double[][] rows, double[] lower) {
        LinearProgram program = new LinearProgram();
        Arrays.stream(costs).forEach(cost -> program.setInteger(program.addColumn(cost, 0, most)));
        IntStream.range(0, rows.length).forEach(row -> program.addRow(lower[row], INFINITY, Terms.of(rows[row])));
        double least = IntStream.range(0, (int) Math.pow(most + 1, costs.length))
                .mapToObj(code -> IntStream.range(0, costs.length)
                        .mapToDouble(column -> Math.floor(code / Math.pow(most + 1, column)) % (most + 1))
                        .toArray())
                .filter(point -> IntStream.range(0, rows.length)
                        .allMatch(row -> program.activity(row, point) >= lower[row] - 1e-9))
                .mapToDouble(program::objective)
                .min()
                .orElse(INFINITY);
        LpResult result = solve(program);
        assertThat(result.status()).isEqualTo(least == INFINITY ? LpStatus.INFEASIBLE : LpStatus.OPTIMAL);
        if (least < INFINITY) {
            assertNear(result.objective(), least);
        }
    }

    @Test
    public void aHardMilpStopsOnTimeOrOnRequestWithAValidBound() {
        assumeTrue(backend().capabilities().contains(Capability.INTEGERS));
        long start = System.nanoTime();
        for (boolean cancel : new boolean[] {true, false}) {
            SolveLimit limit = cancel
                    ? SolveLimit.of(1e6, () -> System.nanoTime() - start > 4e8)
                    : SolveLimit.of(0.4, () -> false);
            LpResult result = LpSolver.of(backend()).solve(marketSplit(), limit);
            assertThat(result.status()).isEqualTo(LpStatus.STOPPED);
            assertThat(result.bound()).isLessThan(-1 + 1e-6);
        }
    }

    /** A market-split problem, which takes any solver hours. It is built round a point that costs -1. */
    private static LinearProgram marketSplit() {
        SplittableRandom random = new SplittableRandom(1);
        LinearProgram program = new LinearProgram();
        double[] planted = random.ints(60, 0, 2).asDoubleStream().toArray();
        Arrays.stream(planted).forEach(value -> program.setInteger(program.addColumn(0, 0, 1)));
        program.addColumn(-1, 1, 1);
        for (int row = 0; row < 7; row++) {
            double[] weights =
                    random.ints(planted.length, 1, 100).asDoubleStream().toArray();
            double total = IntStream.range(0, planted.length)
                    .mapToDouble(j -> weights[j] * planted[j])
                    .sum();
            program.addRow(
                    total,
                    total,
                    Terms.of(weights)
                            .add(program.addColumn(1, 0, INFINITY), 1)
                            .add(program.addColumn(1, 0, INFINITY), -1));
        }
        return program;
    }

    @Test
    public void aSessionWorksAgainAfterItWasStopped() {
        try (LpSession session = backend().open(threeKindsOfRow())) {
            assertThat(session.solve(SolveLimit.of(0, () -> true)).status()).isIn(LpStatus.STOPPED, LpStatus.OPTIMAL);
            assertNear(session.solve(SolveLimit.none()).objective(), 7);
        }
    }
}
