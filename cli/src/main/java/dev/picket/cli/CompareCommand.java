package dev.picket.cli;

import dev.picket.model.Game;
import dev.picket.model.internal.DoubtWords;
import dev.picket.model.internal.Words;
import dev.picket.study.Caution;
import dev.picket.study.Comparison;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Solve all three games and show them side by side.",
        footer = {
            "",
            "Examples:",
            "  picket compare examples/harbour.json",
            "  picket compare examples/harbour.json --caution pure",
            "  picket compare site.yaml --time-limit 10 --report games.html"
        })
final class CompareCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO")
    Path file;

    @Option(names = "--json", description = "Print the comparison as JSON, with the three plans.")
    boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Save that JSON.")
    @Nullable
    Path output;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page with the three maps.")
    @Nullable
    Path report;

    @Option(
            names = "--caution",
            paramLabel = "pure|mixed",
            arity = "0..1",
            fallbackValue = "mixed",
            description =
                    "In place of the three games, compare the plan that trusts the numbers with the one that allows for the uncertainty.")
    @Nullable
    Game caution;

    @Mixin
    SearchFlags search;

    @Override
    public Integer call() {
        requireSafeOutputs(List.of(file), output, report);
        TimedScenario loaded = scenario(file, search.warnings(console()));
        if (caution != null) {
            Caution both =
                    search.watched(caution, console(), options -> Caution.solve(picket(), loaded.get(), options));
            show(loaded, both.toJson(), () -> both.toPage(loaded.title()), both.table(), both.findings(), "");
            return 0;
        }
        Comparison comparison =
                search.watched(Game.MIXED, console(), options -> Comparison.solve(picket(), loaded.get(), options));
        TextTable relations = new TextTable("ll");
        comparison
                .relations()
                .forEach(relation ->
                        relations.row(Words.of(relation.verdict()).replace('_', ' '), relation.statement()));
        show(
                loaded,
                comparison.toJson(),
                () -> comparison.toPage(loaded.title()),
                comparison.table(),
                comparison.findings(),
                "\nWhat the theory predicts\n" + relations);
        return 0;
    }

    private void show(
            TimedScenario loaded,
            String data,
            Supplier<String> page,
            List<List<String>> rows,
            List<String> findings,
            String more) {
        if (output != null) {
            deliver(data, output);
        }
        if (report != null) {
            deliver(page.get(), report);
        }
        TextTable figures = new TextTable("l" + "r".repeat(rows.get(0).size() - 1));
        rows.forEach(row -> figures.row(row.toArray(String[]::new)));
        console()
                .emit(
                        json
                                ? data
                                : Console.harmless(loaded.title() + "\n\n" + figures + "\n"
                                        + String.join("\n", findings) + "\n"
                                        + DoubtWords.caveat(loaded.get())
                                                .map(caveat -> caveat + "\n")
                                                .orElse("")
                                        + more));
    }
}
