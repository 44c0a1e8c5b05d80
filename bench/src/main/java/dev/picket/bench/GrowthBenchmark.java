package dev.picket.bench;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.NetworkFile;
import dev.picket.io.Networks;
import dev.picket.model.Game;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import dev.picket.testkit.RandomGames;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** How reading and solving grow with the network, the targets, the sensors and the variety of costs. */
final class GrowthBenchmark {
    private static final Duration LIMIT = Duration.ofSeconds(8);

    private GrowthBenchmark() {}

    static void print() throws IOException {
        Picket picket = Picket.create();
        System.out.println(
                "| case | read CSV, s | network, MB | game | first plan, s | heap then, MB | gap at 8 s | returned, s |\n|---|--:|--:|---|--:|--:|--:|--:|");
        picket.solve(
                RandomGames.streets(1, 3500, 5, 6, 16),
                SolveOptions.of(Game.MIXED).withTimeLimit(Duration.ofSeconds(2)));
        for (int edges : new int[] {3500, 35_000, 350_000}) {
            run(picket, edges + " edges", RandomGames.streets(1, edges, 5, 6, 16));
        }
        run(picket, "3500 edges, 50 targets", RandomGames.streets(1, 3500, 10, 50, 40));
        run(picket, "3500 edges, 200 sensors", RandomGames.streets(1, 3500, 30, 40, 250));
        Scenario even = RandomGames.streets(1, 3500, 5, 6, 16);
        SplittableRandom random = new SplittableRandom(1);
        run(
                picket,
                "3500 edges, costs differ",
                Scenario.builder(Network.of(
                                List.of(),
                                even.network().edges().stream()
                                        .map(edge -> edge.withCostFactor(random.nextDouble(0.5, 1.5)))
                                        .toList()))
                        .sensors(even.sensors())
                        .sources(even.sources())
                        .targets(even.targets())
                        .limits(even.limits())
                        .build());
    }

    private static double liveMegabytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    private static void run(Picket picket, String name, Scenario scenario) throws IOException {
        String reading = read(scenario.network());
        for (Game game : List.of(Game.PURE, Game.MIXED)) {
            double[] first = {Double.NaN, Double.NaN, Double.NaN};
            long start = System.nanoTime();
            Plan plan = picket.solve(
                    scenario, SolveOptions.of(game).withTimeLimit(LIMIT).withListener(step -> {
                        first[0] = Double.isNaN(first[0]) ? step.value() : first[0];
                        if (step.value() > first[0] && Double.isNaN(first[1])) {
                            first[1] = (System.nanoTime() - start) / 1e9;
                            first[2] = liveMegabytes();
                        }
                    }));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %s | %.2f | %.0f | %s | %.1f |%n",
                    name,
                    reading,
                    Words.of(game),
                    first[1],
                    first[2],
                    Words.percent(plan.certificate().orElseThrow().gap(), 2),
                    plan.seconds());
        }
    }

    private static String read(Network network) throws IOException {
        Path file = Files.createTempFile("edges", ".csv");
        try {
            Files.write(
                    file,
                    Stream.concat(
                                    Stream.of("id,from,to,detectionShift"),
                                    network.edges().stream()
                                            .map(edge -> String.join(
                                                    ",",
                                                    edge.id(),
                                                    edge.from(),
                                                    edge.to(),
                                                    Double.toString(edge.detectionShift()))))
                            .toList());
            double before = liveMegabytes();
            long start = System.nanoTime();
            Network copy = Networks.read(NetworkFile.of(file), warning -> {});
            String figures = String.format(
                    Locale.ROOT, "%.2f | %.1f", (System.nanoTime() - start) / 1e9, liveMegabytes() - before);
            // Using the copy here keeps it alive while the heap is measured.
            return copy.edges().size() == network.edges().size() ? figures : "misread | misread";
        } finally {
            Files.delete(file);
        }
    }
}
