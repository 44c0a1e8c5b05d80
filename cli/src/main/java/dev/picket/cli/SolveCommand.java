package dev.picket.cli;

import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.Plans;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.rgr.Rgr;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
            "  picket solve examples/harbour.json --game pure",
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
                    "auto (default) proves how good its plan is. The report's methods are enumerate; radar, rad and greedy (pure); and rgr (nash and mixed).")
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

    @Override
    public Integer call() {
        configure(search.toOptions(game));
requireDistinctOutputs();
        Picket picket = picket();
        int status = 0;
        for (Path file : files) {
            if (Interrupt.wasReceived()) { console().inform("error: " + file + " was not solved, because the run was interrupted"); status = Math.max(status, 1); continue; }
try { solve(picket, file);
            } catch (RuntimeException e) {
                status = Math.max(status, console().fail(e));
            }
        }
        return status;
    }

    private SolveOptions configure(SolveOptions options) { return options.withMethod(method).withRoutes(routes).withCandidates(candidates).withIterationCap(iterations); }

private void solve(Picket picket, Path file) {
        TimedScenario loaded = new TimedScenario(file, search.warnings(console()));
        Plan plan = search.watched(game, console(), options -> loaded.solve(picket, configure(options)));
        Path destination = outputFor(file);
        if (destination != null) {
            Plans.write(plan, destination);
        }
        console()
                .emit(
                        json
                                ? Plans.toJson(plan)
                                : Console.harmless(PlanSummary.of(loaded.title(), loaded.get(), plan)
                                        + (files.size() > 1 ? "\n" : "")));
    }

    private @Nullable Path outputFor(Path scenario) {
        return output != null && (files.size() > 1 || Files.isDirectory(output) || outputEndsWithSlash())
                ? output.resolve(String.valueOf(scenario.getFileName()))
                : output;
    }

    private boolean outputEndsWithSlash() {
        return spec.findOption("-o").originalStringValues().stream().anyMatch(typed -> typed.endsWith("/"));
    }

    private void requireDistinctOutputs() {
        Set<Path> destinations = new HashSet<>();
        for (Path file : files) {
            Path destination = outputFor(file);
            requireSafeOutput(destination, files);
            if (destination != null && !destinations.add(destination)) {
                throw new InvalidInputException(
                        destination.toString(),
                        "would hold the plans of two scenarios with the same file name; rename one, or solve them apart");
            }
        }
    }
}
