package dev.picket.cli;

import dev.picket.ground.MeshScenario;
import dev.picket.io.Scenarios;
import dev.picket.io.internal.Ground;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import dev.picket.report.PlanExports;
import dev.picket.report.PlanPages;
import dev.picket.rgr.EnumeratedGame;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description =
                "Write a plan as CSV, GeoJSON, SVG or a page; a scenario flat, as it was read; or a small game as a Gambit .nfg file.",
        footer = {
            "",
            "Examples:",
            "  picket export examples/harbour.json plan.json -o plan.csv",
            "  picket export site.yaml plan.json --format geojson",
            "  picket export site.yaml --format scenario",
            "  picket export examples/report/no-pure-equilibrium.json -o game.nfg"
        })
final class ExportCommand extends Subcommand {
    private static final List<String> FORMATS = List.of("csv", "geojson", "svg", "html", "nfg", "scenario");

    @Parameters(index = "0", paramLabel = "SCENARIO")
    Path scenarioFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PLAN",
            description = "Needed for every format but nfg and scenario.")
    @Nullable
    Path planFile;

    @Option(
            names = "--format",
            paramLabel = "csv|geojson|svg|html|nfg|scenario",
            description = "Default: the output's ending; or else csv for a plan, and nfg without one.")
    @Nullable
    String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    @Nullable
    Path output;

    @Option(
            names = "--wgs84",
            description =
                    "Write GeoJSON in longitude and latitude, as RFC 7946 asks. Default: the network file's own coordinates.")
    boolean wgs84;

    @Override
    public Integer call() {
        requireSafeOutputs(
                Stream.of(scenarioFile, planFile).filter(Objects::nonNull).toList(), output);
        String ending =
                output == null ? "" : String.valueOf(output.getFileName()).replaceFirst("^[^.]*$|.*\\.", "");
        String chosen = Objects.requireNonNullElse(
                        format, ending.isEmpty() ? (planFile == null ? "nfg" : "csv") : ending)
                .toLowerCase(Locale.ROOT);
        if (!FORMATS.contains(chosen)) {
            throw new InvalidInputException("--format", Words.unknown("format", chosen, FORMATS));
        }
        TimedScenario loaded = scenario(scenarioFile, console()::warn);
        Scenario scenario = loaded.get();
        if (chosen.equals("scenario")) {
            deliver(Scenarios.toJson(MeshScenario.of(scenario)), output);
            return 0;
        }
        if (chosen.equals("nfg")) {
            deliver(about(scenarioFile, () -> new EnumeratedGame(scenario).toNfg()), output);
            return 0;
        }
        if (planFile == null) {
            throw new InvalidInputException("export", "needs a plan for " + chosen + "; name it after the scenario");
        }
        Plan plan = plan(planFile, scenario);
        String data = about(planFile, () -> switch (chosen) {
            case "csv" -> PlanExports.csv(scenario, plan);
            case "geojson" -> wgs84 ? PlanExports.geoJsonInWgs84(scenario, plan) : PlanExports.geoJson(scenario, plan);
            case "svg" -> PlanExports.svg(scenario, plan);
            default -> PlanPages.of(loaded.title(), scenario, plan);
        });
        if (chosen.equals("geojson") && !wgs84 && !Ground.isInDegrees(scenario.network())) {
            console()
                    .warn(
                            "the positions are not longitude and latitude; add --wgs84 to convert them, or set the layer's coordinate system when you open it");
        }
        if (chosen.equals("csv")) {
            deliverCsv(data, output);
        } else {
            deliver(data, output);
        }
        return 0;
    }
}
