package dev.picket.cli;

import dev.picket.checker.Verdict;
import dev.picket.engine.Evaluation;
import dev.picket.engine.Picket;
import dev.picket.io.Plans;
import dev.picket.io.documents.PlanWriter;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import dev.picket.report.PlanPages;
import dev.picket.report.internal.Payoffs;
import dev.picket.report.internal.PlanFacts;
import dev.picket.report.internal.PlanWords;
import dev.picket.study.internal.Proofs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description =
                "Re-check a saved plan, or score a deployment written by hand. Exits with 1 if a limit or a claim fails.",
        footer = {
            "",
            "A deployment is a file such as {\"sensors\": {\"harbour-road-1\": \"camera\"}}.",
            "",
            "Examples:",
            "  picket evaluate examples/harbour.json plan.json",
            "  picket evaluate examples/harbour.json examples/harbour-today.json --report today.html"
        })
final class EvaluateCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "SCENARIO")
    Path scenarioFile;

    @Parameters(index = "1", paramLabel = "PLAN", description = "A plan or a deployment.")
    Path planFile;

    @Option(
            names = "--defence-only",
            description = "Score a plan's sensors and ignore its claims, for example after the scenario changed.")
    boolean defenceOnly;

    @Option(
            names = "--proof",
            paramLabel = "FILE",
            description =
                    "The plan's proof, which spares solving again. Default: plan.proof beside plan.json, if it is there.")
    @Nullable
    Path proof;

    @Option(names = "--json", description = "Print the findings as JSON.")
    boolean json;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Solve the scenario too, and write a page with both plans side by side.")
    @Nullable
    Path report;

    @Option(
            names = "--game",
            paramLabel = "pure|nash|mixed",
            description = "The game of that best plan. Default: pure for one configuration, and else mixed.")
    @Nullable
    Game game;

    @Mixin
    SearchFlags search;

    @Override
    public Integer call() {
        Path proofFile = Objects.requireNonNullElse(proof, Proofs.beside(planFile));
        requireSafeOutputs(List.of(scenarioFile, planFile, proofFile), report);
        Picket picket = picket();
        TimedScenario loaded = scenario(scenarioFile, search.warnings(console()));
        Scenario scenario = loaded.get();
        Plan claimed = defenceOnly || !Plans.isPlan(planFile) ? null : Plans.read(planFile);
        Defence defence = claimed == null ? Plans.readDefence(planFile) : claimed.defence();
        Verdict checked = claimed != null && (proof != null || Files.isRegularFile(proofFile))
                ? Proofs.check(scenario, proofFile, claimed)
                : null;
        Evaluation evaluation = search.watched(
                Game.MIXED,
                console(),
                options -> about(
                        planFile,
                        () -> claimed == null
                                ? picket.evaluate(scenario, defence, options)
                                : checked == null
                                        ? picket.evaluate(scenario, claimed, options)
                                        : picket.evaluate(scenario, claimed, checked, options)));
        Plan exact = evaluation.recomputed();
        boolean isWithdrawn = claimed != null && claimed.predatesCorrectionsOf(scenario);
        if (report != null) {
            Plan best = search.watched(
                    Objects.requireNonNullElse(game, claimed == null ? exact.game() : claimed.game()),
                    console(),
                    options -> picket.solve(scenario, options.withStart(exact.defence())));
            deliver(PlanPages.beside(loaded.title(), scenario, exact, evaluation.faults(), best), report);
        }
        if (json) {
            console()
                    .emit(JsonText.write(JsonText.object(
                            "holds",
                            evaluation.faults().isEmpty(),
                            "faults",
                            evaluation.faults(),
                            "remarks",
                            evaluation.remarks(),
                            "certificateWithdrawn",
                            isWithdrawn ? true : null,
                            "corrections",
                            isWithdrawn ? scenario.network().corrections() : null,
                            "defenderUtility",
                            exact.defenderUtility(),
                            "attackerUtility",
                            exact.attackerUtility(),
                            "guarantee",
                            exact.guarantee().stream().boxed().findAny().orElse(null),
                            "detection",
                            exact.detection(),
                            "attack",
                            PlanWriter.attack(exact))));
        } else {
            console()
                    .show(loaded.title() + "\n" + new PlanWords(scenario, exact).protection()
                            + "\nAgainst the intruder's best response, the defender gets "
                            + Words.amount(exact.defenderUtility()) + " and the intruder "
                            + Words.amount(exact.attackerUtility()) + ".\n"
                            + exact.uncertainty()
                                    .map(its -> "It is guaranteed "
                                            + new Payoffs(scenario.defenderSpan())
                                                    .down(exact.guarantee().orElseThrow()) + " "
                                            + PlanWords.describe(its) + ".\n")
                                    .orElse("")
                            + PlanSummary.details(scenario, exact)
                            + "\n" + verdict(evaluation, claimed != null && !isWithdrawn)
                            + new PlanFacts(scenario, exact)
                                    .caveat()
                                    .map(caveat -> caveat + "\n")
                                    .orElse(""));
        }
        return evaluation.faults().isEmpty() ? 0 : 1;
    }

    private static String verdict(Evaluation evaluation, boolean hasClaims) {
        String holds = hasClaims ? "Every limit holds, and no claim fails." : "Every limit holds.";
        Stream<String> findings = evaluation.faults().isEmpty()
                ? Stream.of(holds)
                : evaluation.faults().stream().map(fault -> "FAILS: " + fault);
        return Stream.concat(findings, evaluation.remarks().stream()).collect(Collectors.joining("\n", "", "\n"));
    }
}
