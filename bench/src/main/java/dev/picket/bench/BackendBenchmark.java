package dev.picket.bench;

import static java.util.Objects.requireNonNull;

import dev.picket.engine.Plugins;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpBackend;
import dev.picket.lp.LpSession;
import dev.picket.lp.LpSolver;
import dev.picket.lp.SolveLimit;
import dev.picket.lp.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The backends on the minimax LP of a restricted game, through the checks, with duals. */
@State(Scope.Thread)
public class BackendBenchmark {
    private static final int SPARE_COLUMNS = 10;

    @Param({"20", "100", "300"})
    public int size;

    @Param({"cold", "column added"})
    public String start;

    /** By configuration and route: each route meets a few of 60 edges, and each configuration watches a few. */
    private double[][] unseen;

    @Setup
    public void prepare() {
        SplittableRandom random = new SplittableRandom(1);
        List<int[]> routes = Stream.generate(
                        () -> random.ints(0, 60).distinct().limit(6).toArray())
                .limit(size)
                .toList();
        unseen = Stream.generate(() -> random.doubles(60)
                        .map(draw -> draw < 0.2 ? 0.2 + 2.5 * draw : 1)
                        .toArray())
                .limit((long) size + SPARE_COLUMNS)
                .map(survival -> routes.stream()
                        .mapToDouble(route -> Arrays.stream(route)
                                .mapToDouble(edge -> survival[edge])
                                .reduce(1, (a, b) -> a * b))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** One backend's session. Its set-up, which is not timed, leaves it just before the solve that is. */
    @State(Scope.Thread)
    public static class Pending {
        private @Nullable LpSession session;
        private @Nullable LinearProgram program;
        private int added;

        @Setup(Level.Invocation)
        public void prepare(BackendBenchmark game, BenchmarkParams params) {
            boolean cold = game.start.equals("cold");
            if (cold || added % SPARE_COLUMNS == 0) {
                if (session != null) {
                    session.close();
                }
                program = game.program();
                String name = params.getBenchmark().replaceFirst(".*\\.", "");
                session = LpSolver.of(Plugins.installed().load(LpBackend.class, LpBackend::name).stream()
                                .filter(backend -> backend.name().equals(name))
                                .findFirst()
                                .orElseThrow())
                        .open(program);
                if (!cold) {
                    solve();
                }
            }
            if (!cold) {
                game.addColumn(requireNonNull(program), game.size + added++ % SPARE_COLUMNS);
            }
        }

        double solve() {
            return requireNonNull(session).solve(SolveLimit.none()).objective();
        }
    }

    private LinearProgram program() {
        LinearProgram program = new LinearProgram();
        int value = program.addColumn(1, 0, 1);
        IntStream.range(0, size)
                .forEach(route -> program.addRow(Double.NEGATIVE_INFINITY, 0, new Terms().add(value, -1)));
        program.addRow(1, 1, new Terms());
        IntStream.range(0, size).forEach(configuration -> addColumn(program, configuration));
        return program;
    }

    private void addColumn(LinearProgram program, int configuration) {
        program.addColumn(
                0, 0, Double.POSITIVE_INFINITY, Terms.of(unseen[configuration]).add(size, 1));
    }

    @Benchmark
    public double dense(Pending pending) {
        return pending.solve();
    }

    @Benchmark
    public double glop(Pending pending) {
        return pending.solve();
    }

    @Benchmark
    public double ojalgo(Pending pending) {
        return pending.solve();
    }

    @Benchmark
    public double scip(Pending pending) {
        return pending.solve();
    }
}
