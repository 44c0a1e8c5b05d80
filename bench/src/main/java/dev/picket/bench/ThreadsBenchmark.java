package dev.picket.bench;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.model.Game;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.Shape;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** How much faster the pure search is on more threads. It takes the same steps on any number, so each run does the same work. */
final class ThreadsBenchmark {
    /** These shapes take about half a minute to reach this gap, so that starting up counts for little. */
    private static final List<Shape> SHAPES = List.of(Shape.FAINT, Shape.MANY_TARGETS);

    private static final double GAP = 0.01;

    private ThreadsBenchmark() {}

    static void print() {
        Network network = RandomGames.streets(1, 1500, 1, 1, 1).network();
        Picket picket = Picket.create();
        SolveOptions options = SolveOptions.of(Game.PURE).withGap(GAP).withTimeLimit(Duration.ofHours(1));
        System.out.println("| Shape | Threads | Seconds | Work in a second, against one thread |\n|---|--:|--:|--:|");
        for (Shape shape : SHAPES) {
            Scenario scenario = ShapesBenchmark.draw(shape, network, 1);
            Plan warmUp = picket.solve(scenario, options);
            double alone = 0;
            for (int threads = 1; threads <= Runtime.getRuntime().availableProcessors(); threads *= 2) {
                Plan plan = picket.solve(scenario, options.withThreads(threads));
                if (!plan.certificate().equals(warmUp.certificate())) {
                    throw new IllegalStateException(shape + " took other steps on " + threads + " threads");
                }
                alone = threads == 1 ? plan.seconds() : alone;
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %.1f | %.2f× |%n",
                        Words.of(shape).replace('_', ' '),
                        threads,
                        plan.seconds(),
                        alone / plan.seconds());
            }
        }
    }
}
