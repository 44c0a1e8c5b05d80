package dev.picket.bench;

import static java.util.Objects.requireNonNull;

import dev.picket.lp.LpBackend;
import dev.picket.lp.LpSolver;
import dev.picket.lp.dense.DenseBackend;
import dev.picket.lp.ojalgo.OjAlgoBackend;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Scenario;
import dev.picket.oracles.CombinedRoutes;
import dev.picket.rgr.Rgr;
import dev.picket.testkit.RandomGames;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** RGR on ten 10-node games. Every run takes the same number of rounds, so the time of a round follows. */
@State(Scope.Thread)
public class RgrBenchmark {
    /** No game converges sooner; the set-up checks that. */
    private static final int ROUNDS = 3;

    private static final int GAMES = 10;

    @Param({"NASH", "MIXED"})
    public Game game;

    private final List<Scenario> scenarios = IntStream.range(0, GAMES)
            .mapToObj(seed -> RandomGames.geometric(seed, 10))
            .toList();

    @Setup
    public void check() {
        if (rounds(new DenseBackend()) != GAMES * ROUNDS) {
            throw new IllegalStateException("A game converged in fewer than " + ROUNDS + " rounds");
        }
    }

    private double rounds(LpBackend backend) {
        Rgr rgr = new Rgr(LpSolver.of(backend), new CombinedRoutes()).withIterationCap(ROUNDS);
        return scenarios.stream()
                .mapToDouble(scenario -> requireNonNull(rgr.solve(scenario, game, Deadline.never())
                        .diagnostics()
                        .get("iterations")))
                .sum();
    }

    @Benchmark
    @OperationsPerInvocation(GAMES * ROUNDS)
    public double dense() {
        return rounds(new DenseBackend());
    }

    @Benchmark
    @OperationsPerInvocation(GAMES * ROUNDS)
    public double ojalgo() {
        return rounds(new OjAlgoBackend());
    }
}
