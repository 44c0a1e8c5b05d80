package dev.picket.cli;

import dev.picket.model.Game;
import dev.picket.model.internal.PlanFacts;
import dev.picket.model.internal.Words;
import dev.picket.study.Comparison;
import java.nio.file.Path;
import java.util.List;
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

    @Mixin
    SearchFlags search;

    @Override
    public Integer call() {
        requireSafeOutputs(List.of(file), output, report);
        TimedScenario loaded = scenario(file, search.warnings(console()));
        Comparison comparison =
                search.watched(Game.MIXED, console(), options -> Comparison.solve(picket(), loaded.get(), options));
        if (output != null) {
            deliver(comparison.toJson(), output);
        }
        if (report != null) {
            deliver(comparison.toPage(loaded.title()), report);
        }
        TextTable figures = new TextTable("lrrr");
        comparison.table().forEach(row -> figures.row(row.toArray(String[]::new)));
        TextTable relations = new TextTable("ll");
        comparison
                .relations()
                .forEach(relation ->
                        relations.row(Words.of(relation.verdict()).replace('_', ' '), relation.statement()));
        console()
                .emit(
                        json
                                ? comparison.toJson()
                                : Console.harmless(loaded.title() + "\n\n" + figures + "\n"
                                        + String.join("\n", comparison.findings())
                                        + new PlanFacts(loaded.get(), comparison.pure())
                                                .caveat()
                                                .map(caveat -> "\n" + caveat)
                                                .orElse("")
                                        + "\n\nWhat the theory predicts\n"
                                        + relations));
        return 0;
    }
}
