package dev.picket.cli;

import static dev.picket.model.internal.Ranges.require;

import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.study.Resource;
import dev.picket.study.Sweep;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Show what more budget, server capacity or tolerance of false alarms buys. Prints CSV.",
        footer = {
            "",
            "Examples:",
            "  picket sweep examples/harbour.json --game pure --from 20 --to 120 --steps 6 --report sweep.html",
            "  picket sweep site.yaml --vary serverCapacity --values 0,1,2,4 -o sweep.csv"
        })
final class SweepCommand extends Subcommand {
    private static final int MOST_STEPS = 1000;

    @Parameters(paramLabel = "SCENARIO")
    Path file;

    @Option(names = "--vary", paramLabel = "LIMIT", description = "budget (default), serverCapacity or falseAlarm.")
    String vary = "budget";

    @Option(names = "--from", paramLabel = "A", description = "Default: a quarter of the scenario's limit.")
    @Nullable
    Double from;

    @Option(names = "--to", paramLabel = "B", description = "Default: twice the scenario's limit.")
    @Nullable
    Double to;

    @Option(names = "--steps", paramLabel = "N", description = "How many values, both ends included. Default: 8.")
    int steps = 8;

    @Option(
            names = "--values",
            split = ",",
            paramLabel = "V",
            description = "The values themselves, in place of a range.")
    List<Double> values = new ArrayList<>();

    @Option(names = "--game", paramLabel = "pure|nash|mixed", description = "Default: mixed.")
    Game game = Game.MIXED;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.csv",
            description = "Default: standard output.")
    @Nullable
    Path output;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page with the chart.")
    @Nullable
    Path report;

    @Mixin
    SearchFlags search;

    @Override
    public Integer call() {
        requireSafeOutputs(List.of(file), output, report);
        Resource resource = Resource.named(vary);
        TimedScenario loaded = scenario(file, search.warnings(console()));
        List<Double> limits =
                values.isEmpty() ? range(resource, resource.in(loaded.get().limits())) : values;
        Sweep sweep = search.watched(
                game, console(), options -> Sweep.run(picket(), loaded.get(), resource, limits, options));
        deliverCsv(sweep.toCsv(), output);
        if (report != null) {
            deliver(sweep.toPage(loaded.title()), report);
        }
        return 0;
    }

    private List<Double> range(Resource resource, double current) {
        double first = Objects.requireNonNullElse(from, current / 4);
        double last = Objects.requireNonNullElse(
                to, resource == Resource.FALSE_ALARM ? Math.min(1, 2 * current) : 2 * current);
        if (!Double.isFinite(first + last)) {
            throw new InvalidInputException(
                    "--vary " + vary,
                    "has no finite range, since the scenario does not limit it; give --from and --to");
        }
        require(steps >= 2 && steps <= MOST_STEPS, "--steps", steps, "2 to " + MOST_STEPS);
        return IntStream.range(0, steps)
                .mapToObj(i -> new BigDecimal(first + (last - first) * i / (steps - 1))
                        .round(new MathContext(12))
                        .doubleValue())
                .toList();
    }
}
