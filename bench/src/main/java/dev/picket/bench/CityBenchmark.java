package dev.picket.bench;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.NetworkFile;
import dev.picket.io.Networks;
import dev.picket.io.Scenarios;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Progress;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.internal.Words;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.Shape;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The certified solver beside a MILP on SCIP in the pure game: how soon each has the MILP's last value, and what each proves. */
final class CityBenchmark {
    /** SCIP does not say when it found its answer, so it is run again with limits this many times shorter, down to the last of these. */
    private static final int SHORTER = 3;

    private static final double SHORTEST_SECONDS = 0.3;

    private CityBenchmark() {}

    /** The arguments are the time limit, and scenarios or networks, each of which gets the thin shape; by default 60 s and generated streets. */
    static void print(List<String> arguments) {
        double seconds = arguments.isEmpty() ? 60 : Double.parseDouble(arguments.get(0));
        Map<String, Scenario> cases = new LinkedHashMap<>();
        arguments.stream()
                .skip(1)
                .map(Path::of)
                .forEach(file -> cases.put(String.valueOf(file.getFileName()), read(file)));
        if (cases.isEmpty()) {
            IntStream.of(600, 1500, 3500)
                    .forEach(edges -> cases.put(edges + " edges", RandomGames.streets(edges, edges, 5, 5, 12)));
        }
        Picket picket = Picket.create();
        picket.solve(
                RandomGames.streets(1, 1500, 5, 5, 12),
                SolveOptions.of(Game.PURE).withTimeLimit(Duration.ofSeconds(2)));
        System.out.println(
                "| Case | MILP: value (gap) | It lacked that value at | `auto`: value (gap) | It had the MILP's value at | At least this much sooner |\n|---|--:|--:|--:|--:|--:|");
        double[] sooner = cases.entrySet().stream()
                .flatMapToDouble(entry -> run(picket, entry.getKey(), entry.getValue(), seconds).stream())
                .sorted()
                .toArray();
        if (sooner.length > 0) {
            System.out.printf(
                    Locale.ROOT,
                    "| **median** | | | | | %.0f× |%n",
                    (sooner[(sooner.length - 1) / 2] + sooner[sooner.length / 2]) / 2);
        }
    }

    private static Scenario read(Path file) {
        return file.toString().matches(".*\\.(json|ya?ml)")
                ? Scenarios.read(file)
                : Shape.THIN.on(Networks.read(NetworkFile.of(file), System.err::println), 1);
    }

    /** Prints a row, and returns how many times sooner the certified solver was at least, if that is known. */
    private static OptionalDouble run(Picket picket, String name, Scenario scenario, double seconds) {
        if (!CompactMilp.suits(scenario) && !TextbookMilp.suits(scenario)) {
            System.out.println("| " + name + " | neither MILP states this game | | | | |");
            return OptionalDouble.empty();
        }
        DoubleFunction<Progress> milp = limit -> CompactMilp.suits(scenario)
                ? new CompactMilp(scenario).solve(limit)
                : new TextbookMilp(scenario).solve(limit);
        Progress last = milp.apply(seconds);
        double enough = last.value() - Status.OPTIMAL_GAP * scenario.defenderSpan();
        double lacked = Math.min(seconds, last.seconds()) / SHORTER;
        while (lacked >= SHORTEST_SECONDS && milp.apply(lacked).value() >= enough) {
            lacked /= SHORTER;
        }
        double[] reached = {Double.POSITIVE_INFINITY};
        long start = System.nanoTime();
        Plan plan = picket.solve(
                scenario,
                SolveOptions.of(Game.PURE)
                        .withThreads(1)
                        .withTimeLimit(Duration.ofMillis((long) (1000 * seconds)))
                        .withListener(step -> reached[0] = step.value() >= enough
                                ? Math.min(reached[0], (System.nanoTime() - start) / 1e9)
                                : reached[0]));
        boolean known = lacked >= SHORTEST_SECONDS;
        System.out.printf(
                Locale.ROOT,
                "| %s | %.4g (%s) | %s | %.4g (%s) | %.3f s | %s |%n",
                name,
                last.value(),
                Words.percent(last.gap(), 2),
                known ? String.format(Locale.ROOT, "%.1f s", lacked) : "no limit tried",
                plan.defenderUtility(),
                Words.percent(plan.certificate().orElseThrow().gap(), 2),
                reached[0],
                known ? Words.amount(Math.floor(10 * lacked / reached[0]) / 10) + "×" : "");
        return known ? OptionalDouble.of(lacked / reached[0]) : OptionalDouble.empty();
    }

    /** Prints the optima that the solver's pinned tests hold it to. */
    static void printPinned() {
        for (int edges : new int[] {50, 120, 250, 500}) {
            Progress optimum = new TextbookMilp(
                            RandomGames.streets(edges, edges, 3, edges < 500 ? 3 : 2, edges < 500 ? 6 : 4))
                    .exactly(600);
            System.out.printf(Locale.ROOT, "%d edges: %.7f, bound %.7f%n", edges, optimum.value(), optimum.bound());
        }
    }
}
