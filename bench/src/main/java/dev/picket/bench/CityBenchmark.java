package dev.picket.bench;

import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.Scenarios;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Progress;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import dev.picket.testkit.RandomGames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The certified solver beside RADAR, RGR and the textbook MILP, after 1, 10 and 60 seconds. */
final class CityBenchmark {
    private static final int[] SECONDS = {1, 10, 60};

    private final Picket picket = Picket.create();
    private final List<Double> speedUps = new ArrayList<>();

    private CityBenchmark() {}

    /** Runs on the scenarios in a folder, or on generated street networks if there is none. */
    static void print(List<String> arguments) throws IOException {
        Map<String, Scenario> cases = new LinkedHashMap<>();
        if (arguments.isEmpty()) {
            IntStream.of(600, 1500, 3500)
                    .forEach(edges -> cases.put(edges + " edges", RandomGames.streets(edges, edges, 5, 5, 12)));
        } else {
            try (Stream<Path> files = Files.list(Path.of(arguments.get(0)))) {
                files.filter(Scenarios::isScenario)
                        .sorted()
                        .forEach(file -> cases.put(String.valueOf(file.getFileName()), Scenarios.read(file)));
            }
        }
        CityBenchmark benchmark = new CityBenchmark();
        System.out.println(
                "| case | game | method | 1 s | 10 s | 60 s | time to the baseline's 60 s value |\n|---|---|---|--:|--:|--:|--:|");
        cases.forEach(benchmark::run);
        List<Double> sorted = benchmark.speedUps.stream().sorted().toList();
        if (!sorted.isEmpty()) {
            System.out.printf(
                    Locale.ROOT,
                    "%nMedian speed against the MILP's 60 s: %.0f times%n",
                    sorted.get((sorted.size() - 1) / 2));
        }
    }

    private void run(String name, Scenario scenario) {
        // Each baseline uses one core, so the two run side by side.
        CompletableFuture<List<Progress>> milp = CompletableFuture.supplyAsync(() -> TextbookMilp.suits(scenario)
                ? atEachLimit(seconds -> new TextbookMilp(scenario).solve(seconds))
                : List.of());
        List<Progress> radar = atEachLimit(seconds -> heuristic(scenario, Game.PURE, Method.RADAR, seconds));
        List<Progress> rgr = atEachLimit(seconds -> heuristic(scenario, Game.MIXED, Method.RGR, seconds));
        if (!milp.join().isEmpty()) {
            row(name, Game.PURE, "MILP on SCIP", milp.join(), "");
        }
        row(name, Game.PURE, "radar", radar, "");
        double reached = auto(name, scenario, Game.PURE, milp.join().isEmpty() ? radar : milp.join());
        if (!milp.join().isEmpty()) {
            speedUps.add(milp.join().get(2).seconds() / reached);
        }
        row(name, Game.MIXED, "rgr", rgr, "");
        auto(name, scenario, Game.MIXED, rgr);
    }

    /** A method that ends before one limit gives the same answer at the next. */
    private static List<Progress> atEachLimit(IntFunction<Progress> solve) {
        List<Progress> results = new ArrayList<>();
        for (int i = 0; i < SECONDS.length; i++) {
            results.add(
                    i > 0 && results.get(i - 1).seconds() < 0.8 * SECONDS[i - 1]
                            ? results.get(i - 1)
                            : solve.apply(SECONDS[i]));
        }
        return results;
    }

    private Progress heuristic(Scenario scenario, Game game, Method method, int seconds) {
        Plan plan = picket.solve(
                scenario, SolveOptions.of(game).withMethod(method).withTimeLimit(Duration.ofSeconds(seconds)));
        return new Progress(
                plan.seconds(),
                plan.diagnostics()
                        .getOrDefault("exactDefenderUtility", game == Game.PURE ? plan.defenderUtility() : Double.NaN),
                Double.NaN,
                Double.NaN);
    }

    private double auto(String name, Scenario scenario, Game game, List<Progress> baseline) {
        List<Progress> heard = new ArrayList<>();
        long start = System.nanoTime();
        picket.solve(
                scenario,
                SolveOptions.of(game)
                        .withListener(step -> heard.add(new Progress(
                                (System.nanoTime() - start) / 1e9, step.value(), step.bound(), step.gap()))));
        double reached = heard.stream()
                .filter(step -> step.value() >= baseline.get(2).value() - 1e-6 * scenario.defenderSpan())
                .mapToDouble(Progress::seconds)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        row(
                name,
                game,
                "auto",
                IntStream.of(SECONDS)
                        .mapToObj(seconds -> heard.stream()
                                .filter(step -> step.seconds() <= seconds)
                                .reduce(heard.get(0), (earlier, later) -> later))
                        .toList(),
                String.format(Locale.ROOT, "%.3f s", reached));
        return reached;
    }

    private static void row(String name, Game game, String method, List<Progress> results, String last) {
        String cells = results.stream()
                .map(result -> String.format(Locale.ROOT, "%.3f", result.value())
                        + (Double.isNaN(result.gap()) ? "" : " (" + Words.percent(result.gap(), 2) + ")"))
                .collect(Collectors.joining(" | "));
        System.out.println("| " + String.join(" | ", name, Words.of(game), method, cells, last) + " |");
    }
}
