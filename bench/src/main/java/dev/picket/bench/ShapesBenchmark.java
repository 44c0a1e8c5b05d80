package dev.picket.bench;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.NetworkFile;
import dev.picket.io.Networks;
import dev.picket.model.Game;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.internal.Words;
import dev.picket.testkit.PlainCheck;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.Shape;
import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The proven gap on each shape of problem, with every plan checked by the plain reference code. */
final class ShapesBenchmark {
    private ShapesBenchmark() {}

    static Scenario draw(Shape shape, Network network, long seed) {
        return shape.on(network, 100 * seed + List.of(Shape.values()).indexOf(shape));
    }

    /** The arguments are the seconds for each solve, a seed and a network file; by default 10, 1 and generated streets. */
    static void print(List<String> arguments) {
        double seconds = arguments.isEmpty() ? 10 : Double.parseDouble(arguments.get(0));
        long seed = arguments.size() < 2 ? 1 : Long.parseLong(arguments.get(1));
        Network network = arguments.size() < 3
                ? RandomGames.streets(seed, 1500, 1, 1, 1).network()
                : Networks.read(NetworkFile.of(Path.of(arguments.get(2))), System.err::println);
        Picket picket = Picket.create();
        List<Game> games = List.of(Game.PURE, Game.NASH, Game.MIXED);
        List<DoubleSummaryStatistics> gaps =
                games.stream().map(game -> new DoubleSummaryStatistics()).toList();
        System.out.println("| Shape | Pure | Nash | Mixed |\n|---|--:|--:|--:|");
        for (Shape shape : Shape.values()) {
            Scenario scenario = draw(shape, network, seed);
            StringBuilder row = new StringBuilder("| " + Words.of(shape).replace('_', ' '));
            for (Game game : games) {
                Plan plan = picket.solve(
                        scenario, SolveOptions.of(game).withTimeLimit(Duration.ofMillis((long) (1000 * seconds))));
                List<String> faults = PlainCheck.faults(scenario, plan);
                if (!faults.isEmpty()) {
                    throw new IllegalStateException(shape + ", " + game + ": " + faults);
                }
                gaps.get(games.indexOf(game))
                        .accept(plan.certificate().orElseThrow().gap());
                row.append(" | ")
                        .append(
                                plan.status() == Status.OPTIMAL
                                        ? String.format(Locale.ROOT, "optimal, %.1f s", plan.seconds())
                                        : Words.percent(
                                                plan.certificate().orElseThrow().gap(), 2));
            }
            System.out.println(row + " |");
        }
        System.out.println(gaps.stream()
                .map(each -> Words.percent(each.getAverage(), 2))
                .collect(Collectors.joining(" | ", "| **mean** | ", " |")));
        System.out.println(gaps.stream()
                .map(each -> Words.percent(each.getMax(), 2))
                .collect(Collectors.joining(" | ", "| **worst** | ", " |")));
    }
}
