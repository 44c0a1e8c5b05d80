package dev.picket.bench;

import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.internal.Words;
import dev.picket.testkit.RandomGames;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Counts how many random 10-node games RGR finishes, that is, ends with nothing left to add. */
final class RgrCompletion {
    private static final int GAMES = 100;

    private RgrCompletion() {}

    static void print() {
        Picket picket = Picket.create();
        System.out.println("| game | finished | mean rounds | mean s | most s |\n|---|--:|--:|--:|--:|");
        for (Game game : List.of(Game.NASH, Game.MIXED)) {
            List<Plan> plans = IntStream.range(0, GAMES)
                    .parallel()
                    .mapToObj(seed -> picket.solve(
                            RandomGames.geometric(seed, 10),
                            SolveOptions.of(game).withMethod(Method.RGR)))
                    .toList();
            DoubleSummaryStatistics seconds =
                    plans.stream().mapToDouble(Plan::seconds).summaryStatistics();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d of %d | %.0f | %.2f | %.1f |%n",
                    Words.of(game),
                    plans.stream()
                            .filter(plan -> plan.diagnostics().getOrDefault("finished", 0.0) == 1)
                            .count(),
                    GAMES,
                    plans.stream()
                            .mapToDouble(plan -> plan.diagnostics().getOrDefault("iterations", 0.0))
                            .average()
                            .orElseThrow(),
                    seconds.getAverage(),
                    seconds.getMax());
        }
    }
}
