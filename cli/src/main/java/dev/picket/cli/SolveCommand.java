package dev.picket.cli;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.Proof;
import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.Plans;
import dev.picket.io.internal.OverwriteGuard;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.report.PlanPages;
import dev.picket.rgr.Rgr;
import dev.picket.study.internal.Proofs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Find a plan for each scenario.",
        footer = {
            "",
            "Examples:",
            "  picket solve examples/harbour.json --report plan.html",
            "  picket solve site.json --game pure --method radar -o plan.json",
            "  picket solve cases/*.json --time-limit 10 --quiet -o plans/"
        })
final class SolveCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", arity = "1..*", description = "Scenario files.")
    List<Path> files;

    @Option(
            names = "--game",
            paramLabel = "pure|nash|mixed",
            description =
                    "A fixed deployment that the intruder sees, simultaneous play, or a randomised deployment whose odds it knows (default).")
    Game game = Game.MIXED;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description =
                    "auto (default) proves how good its plan is. The paper's methods are enumerate; radar, rad and greedy (pure); and rgr (nash and mixed).")
    Method method = Method.AUTO;

    @Mixin
    SearchFlags search;

    @Option(
            names = "--routes",
            paramLabel = "GENERATOR",
            description = "RGR's routes: support, surrogate, combined (default), exact, or a plug-in's.")
    String routes = "combined";

    @Option(
            names = "--candidates",
            paramLabel = "K",
            description = "RGR's routes to each target in a round. Default: ${DEFAULT-VALUE}.")
    int candidates = Rgr.DEFAULT_CANDIDATES;

    @Option(names = "--iterations", paramLabel = "N", description = "RGR's most rounds. Default: ${DEFAULT-VALUE}.")
    int iterations = Rgr.DEFAULT_ITERATIONS;

    @Option(names = "--json", description = "Print the plan as JSON in place of the summary.")
    boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "The plan's file. With several scenarios, a folder.")
    @Nullable
    Path output;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write a page with the plan's map. With several scenarios, a folder.")
    @Nullable
    Path report;

    @Option(
            names = "--proof",
            paramLabel = "FILE",
            description = "Write a proof of the certificate, for 'picket verify'. With several scenarios, a folder.")
    @Nullable
    Path proof;

    @Override
    public Integer call() {
        requireSafeOutputs(
                files,
                files.stream()
                        .flatMap(file -> Stream.of(outputFor(file), reportFor(file), proofFor(file)))
                        .toArray(Path[]::new));
        SolveOptions checked = configure(search.toOptions(game));
        if (proof != null) {
            Interrupt.waitLonger();
        }
        Picket picket = picket();
        picket.lpSolver(checked.lp());
        // A plan for one scenario must not replace the network of a later one, which only reading that one can tell.
        if (files.size() > 1
                && files.stream()
                        .flatMap(file -> Stream.of(outputFor(file), reportFor(file), proofFor(file)))
                        .anyMatch(path -> path != null && Files.exists(path))) {
            files.stream().skip(1).forEach(this::requireInputsSafe);
        }
        int status = 0;
        for (Path file : files) {
            if (Interrupt.wasReceived()) {
                console().inform("error: " + file + " was not solved, because the run was interrupted");
                status = Math.max(status, 1);
                continue;
            }
            try {
                solve(picket, file);
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                status = Math.max(status, console().fail(e));
            }
        }
        return status;
    }

    /** Any other fault is reported when the scenario's turn comes. */
    private void requireInputsSafe(Path file) {
        try {
            scenario(file, warning -> {}).get();
        } catch (InvalidInputException e) {
            if (OverwriteGuard.isItsRefusal(e)) {
                throw e;
            }
        }
    }

    private SolveOptions configure(SolveOptions options) {
        return options.withMethod(method)
                .withRoutes(routes)
                .withCandidates(candidates)
                .withIterationCap(iterations);
    }

    private void solve(Picket picket, Path file) {
        TimedScenario loaded = scenario(file, search.warnings(console()));
        Path proofFile = proofFor(file);
        AtomicReference<@Nullable Proof> proven = new AtomicReference<>();
        Plan plan = search.watched(
                game,
                console(),
                options -> loaded.solve(
                        picket, configure(proofFile == null ? options : options.withProofListener(proven::set))));
        Path destination = outputFor(file);
        if (destination != null) {
            Plans.write(plan, destination);
        }
        if (proofFile != null) {
            Proofs.write(loaded.get(), requireNonNull(proven.getAndSet(null)), plan, proofFile);
            if (loaded.get().ground().isPresent()) {
                search.warnings(console())
                        .accept("on open ground the proof is about the network and posts in "
                                + Proofs.networkOf(proofFile) + "; keep the two files together");
            }
        }
        Path page = reportFor(file);
        if (page != null) {
            boolean checks = proofFile != null && Files.isRegularFile(proofFile) && !Interrupt.wasReceived();
            deliver(
                    PlanPages.of(
                            loaded.title(),
                            loaded.get(),
                            checks
                                    ? Proofs.noting(
                                            Proofs.check(loaded.get(), requireNonNull(proofFile), plan),
                                            loaded.get(),
                                            plan)
                                    : plan),
                    page);
        }
        console()
                .emit(
                        json
                                ? Plans.toJson(plan)
                                : Console.harmless(PlanSummary.of(loaded.title(), loaded.get(), plan)
                                        + (files.size() > 1 ? "\n" : "")));
    }

    private @Nullable Path outputFor(Path scenario) {
        return output != null && (files.size() > 1 || isFolder("-o", output))
                ? output.resolve(String.valueOf(scenario.getFileName()).replaceFirst("(?i)\\.ya?ml$", ".json"))
                : output;
    }

    private @Nullable Path reportFor(Path scenario) {
        return named("--report", report, scenario, ".html");
    }

    private @Nullable Path proofFor(Path scenario) {
        return named("--proof", proof, scenario, Proofs.ENDING);
    }

    private @Nullable Path named(String option, @Nullable Path given, Path scenario, String ending) {
        return given != null && (files.size() > 1 || isFolder(option, given))
                ? given.resolve(String.valueOf(scenario.getFileName()).replaceFirst("\\.[^.]*$", "") + ending)
                : given;
    }
}
