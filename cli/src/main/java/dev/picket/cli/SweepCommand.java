package dev.picket.cli;

import static dev.picket.model.internal.Ranges.require;

import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.study.Assumption;
import dev.picket.study.DelaySweep;
import dev.picket.study.Resource;
import dev.picket.study.Sensitivity;
import dev.picket.study.Sweep;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description =
                "Show what a looser limit, a faster response or a better barrier buys, or what caution costs. Prints CSV.",
        footer = {
            "",
            "Examples:",
            "  picket sweep examples/harbour.json --game pure --from 20 --to 120 --steps 6 --report sweep.html",
            "  picket sweep site.yaml --vary serverCapacity --values 0,1,2,4 -o sweep.csv"
        })
final class SweepCommand extends Subcommand {
    private static final int MOST_STEPS = 1000;
    private static final String DELAY = "delay:";

    /** The default steps then fall on whole multiples of a delay. */
    private static final double BETTER_BARRIER = 8;

    /** The default steps then fall on multiples of 0.03, and pass the errors that people assume. */
    private static final double USUAL_ERROR = 0.21;

    @Parameters(paramLabel = "SCENARIO")
    Path file;

    @Option(
            names = "--vary",
            paramLabel = "NAME",
            description =
                    "budget (default), serverCapacity, falseAlarm, responseTime, detectionError, deterrenceError, or delay:ID for a barrier, an opening or a passage.")
    String vary = "budget";

    @Option(
            names = "--from",
            paramLabel = "A",
            description = "Default: a quarter of the scenario's limit, 0 for a time or an error, or the stated delay.")
    @Nullable
    Double from;

    @Option(
            names = "--to",
            paramLabel = "B",
            description = "Default: twice the scenario's figure, 0.21 for an error, or eight times a delay.")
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
        Assumption assumption = Assumption.named(vary).orElse(null);
        TimedScenario loaded = scenario(file, search.warnings(console()));
        if (vary.startsWith(DELAY)) {
            String feature = vary.substring(DELAY.length());
            double current = DelaySweep.delayOf(loaded.get(), feature);
            List<Double> delays = range(current, current > 0 ? BETTER_BARRIER * current : Double.NaN);
            DelaySweep sweep = search.watched(
                    game,
                    console(),
                    options -> DelaySweep.run(picket(), loaded.get(), feature, delays, options.withFragility(false)));
            write(sweep.toCsv(), () -> sweep.toPage(loaded.title()));
        } else if (assumption == null) {
            Resource resource = Resource.named(vary);
            double current = resource.in(loaded.get().limits());
            List<Double> limits =
                    range(current / 4, resource == Resource.FALSE_ALARM ? Math.min(1, 2 * current) : 2 * current);
            Sweep sweep = search.watched(
                    game,
                    console(),
                    options -> Sweep.run(picket(), loaded.get(), resource, limits, options.withFragility(false)));
            write(sweep.toCsv(), () -> sweep.toPage(loaded.title()));
        } else {
            double current = assumption.in(loaded.get());
            List<Double> points = range(
                    0,
                    assumption == Assumption.RESPONSE_TIME
                            ? (current > 0 ? 2 * current : Double.NaN)
                            : Math.max(current, USUAL_ERROR));
            Sensitivity sweep = search.watched(
                    game,
                    console(),
                    options ->
                            Sensitivity.run(picket(), loaded.get(), assumption, points, options.withFragility(false)));
            write(sweep.toCsv(), () -> sweep.toPage(loaded.title()));
        }
        return 0;
    }

    private void write(String csv, Supplier<String> page) {
        deliverCsv(csv, output);
        if (report != null) {
            deliver(page.get(), report);
        }
    }

    private List<Double> range(double usualFirst, double usualLast) {
        if (!values.isEmpty()) {
            return values;
        }
        double first = Objects.requireNonNullElse(from, usualFirst);
        double last = Objects.requireNonNullElse(to, usualLast);
        if (!Double.isFinite(first + last)) {
            throw new InvalidInputException(
                    "--vary " + vary, "has no finite range, since the scenario does not set it; give --from and --to");
        }
        require(steps >= 2 && steps <= MOST_STEPS, "--steps", steps, "2 to " + MOST_STEPS);
        return IntStream.range(0, steps)
                .mapToObj(i -> new BigDecimal(first + (last - first) * i / (steps - 1))
                        .round(new MathContext(12))
                        .doubleValue())
                .toList();
    }
}
