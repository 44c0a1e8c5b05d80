package dev.picket.cli;

import static java.util.Objects.requireNonNull;

import dev.picket.checker.Verdict;
import dev.picket.io.Plans;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import dev.picket.report.PlanPages;
import dev.picket.report.internal.Payoffs;
import dev.picket.study.internal.Proofs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description =
                "Check a proof that 'solve --proof' wrote, with a program that shares no code with the solver. Exits with 1 if it is not valid.",
        footer = {
            "",
            "Examples:",
            "  picket solve examples/harbour.json -o plan.json --proof plan.proof",
            "  picket verify examples/harbour.json plan.proof plan.json"
        })
final class VerifyCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "SCENARIO")
    Path scenarioFile;

    @Parameters(index = "1", paramLabel = "PROOF")
    Path proofFile;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "PLAN",
            description = "With a plan, also check its limits, its value and its gap.")
    @Nullable
    Path planFile;

    @Option(names = "--json", description = "Print the derived figures as JSON.")
    boolean json;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write the plan's page, which then says that its bound was checked.")
    @Nullable
    Path report;

    @Override
    public Integer call() {
        requireSafeOutputs(
                Stream.of(scenarioFile, proofFile, planFile)
                        .filter(Objects::nonNull)
                        .toList(),
                report);
        if (report != null && planFile == null) {
            throw new InvalidInputException("--report", "needs a plan; name it after the proof");
        }
        TimedScenario loaded = scenario(scenarioFile, console()::warn);
        Scenario scenario = loaded.get();
        Plan plan = planFile == null ? null : Plans.read(planFile);
        Verdict verdict = Proofs.check(scenario, proofFile, plan);
        if (json) {
            console().emit(verdict.toJson());
        } else if (verdict.isValid()) {
            console().show(loaded.title() + "\n" + findings(verdict, scenario, plan));
        }
        if (!verdict.isValid()) {
            console()
                    .inform("error: " + proofFile + " is not valid for " + scenarioFile
                            + (planFile == null ? "" : " and " + planFile) + ": " + verdict.fault()
                            + ". Check that the files belong together, or solve again with --proof.");
            return 1;
        }
        if (report != null && plan != null) {
            deliver(
                    about(
                            requireNonNull(planFile),
                            () -> PlanPages.of(loaded.title(), scenario, Proofs.noting(verdict, scenario, plan))),
                    report);
        }
        return 0;
    }

    private static String findings(Verdict verdict, Scenario scenario, @Nullable Plan plan) {
        Payoffs payoffs = Payoffs.of(scenario);
        boolean isNash = verdict.game().equals("nash");
        boolean isGuarantee = (plan == null ? scenario.uncertainty() : plan.uncertainty()).isPresent();
        List<String> lines = new ArrayList<>(List.of("The proof is valid, for the " + verdict.game() + " game"
                + (isNash ? "." : " with " + verdict.tieBreaking() + " ties.")));
        verdict.figures()
                .forEach((name, figure) -> lines.add(
                        switch (name) {
                            case "upperBound" ->
                                "No plan " + (isGuarantee ? "guarantees" : "is worth") + " more than "
                                        + payoffs.up(figure) + ".";
                            case "defenderRegret" ->
                                "By changing, the defender gains at most " + payoffs.up(figure) + ".";
                            case "attackerRegret" ->
                                "By changing, the intruder gains at most "
                                        + new Payoffs(scenario.attackerSpan()).up(figure) + ".";
                            case "defenderUtility" ->
                                "The plan keeps to the limits, and is worth at least " + payoffs.down(figure) + ".";
                            case "guarantee" -> "It guarantees at least " + payoffs.down(figure) + ".";
                            default ->
                                "The gap is at most " + Words.percent(Math.ceil(figure * 1e6) / 1e6, 4)
                                        + " of all that is at stake.";
                        }));
        if (plan != null && plan.certificate().isPresent() && !Proofs.supports(verdict, scenario, plan)) {
            lines.add("The plan's own certificate claims more than this proof shows.");
        }
        lines.addAll(verdict.remarks());
        return String.join("\n", lines) + "\n";
    }
}
