package dev.picket.bench;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.model.Game;
import dev.picket.model.Scenario;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.Shape;
import java.time.Duration;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/** How much work the pure search does in the same time on more threads. It takes the same steps on any number, so its LPs measure how far it got. */
final class ThreadsBenchmark {
    private ThreadsBenchmark() {}

    static void print() {
        Scenario scenario = Shape.DEEP.on(RandomGames.streets(1, 1500, 1, 1, 1).network(), 1);
        Picket picket = Picket.create();
        IntToDoubleFunction solves = threads -> picket.solve(
                        scenario,
                        SolveOptions.of(Game.PURE).withThreads(threads).withTimeLimit(Duration.ofSeconds(8)))
                .diagnostics()
                .getOrDefault("lpSolves", 0.0);
        System.out.printf(Locale.ROOT, "Warming up: %.0f LPs%n", solves.applyAsDouble(1));
        double alone = solves.applyAsDouble(1);
        for (int threads = 2; threads <= Runtime.getRuntime().availableProcessors(); threads *= 2) {
            System.out.printf(
                    Locale.ROOT,
                    "%d threads: %.2f times the LPs of one%n",
                    threads,
                    solves.applyAsDouble(threads) / alone);
        }
    }
}
