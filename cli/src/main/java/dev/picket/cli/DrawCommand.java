package dev.picket.cli;

import static dev.picket.model.internal.Ranges.require;

import dev.picket.io.Plans;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Weighted;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "draw",
        description = "Draw a configuration from a plan for each shift.",
        footer = {"", "Examples:", "  picket draw plan.json", "  picket draw plan.json --shifts 21 --json"})
final class DrawCommand extends Subcommand {
    private static final int MOST_SHIFTS = 100_000;

    @Parameters(paramLabel = "PLAN")
    Path file;

    @Option(
            names = {"-n", "--shifts", "--count"},
            paramLabel = "N",
            description = "How many to draw. Default: 1.")
    int shifts = 1;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Repeat a draw. Anyone who knows the seed can too, so leave it out in real use.")
    @Nullable
    Long seed;

    @Option(names = "--json", description = "Print the draws as JSON.")
    boolean json;

    @Override
    public Integer call() {
        require(shifts >= 1 && shifts <= MOST_SHIFTS, "--shifts", shifts, "1 to " + MOST_SHIFTS);
        Defence defence = Plans.readDefence(file);
        about(file, defence::requireDistribution);
        List<Configuration> all =
                defence.configurations().stream().map(Weighted::value).toList();
        RandomGenerator random = seed == null ? new SecureRandom() : new SplittableRandom(seed);
        List<Object> draws = new ArrayList<>();
        TextTable table = new TextTable("rrl").row("Shift", "Configuration", "Sensors");
        for (int shift = 1; shift <= shifts; shift++) {
            Configuration drawn = defence.draw(random);
            draws.add(JsonText.object(
                    "shift", shift, "configuration", all.indexOf(drawn) + 1, "sensors", drawn.sensors()));
            table.row(
                    Integer.toString(shift),
                    Integer.toString(all.indexOf(drawn) + 1),
                    drawn.sensors().entrySet().stream()
                            .map(entry -> entry.getKey() + "=" + entry.getValue())
                            .reduce((a, b) -> a + ", " + b)
                            .orElse("none"));
        }
        console().emit(json ? JsonText.write(draws) : Console.harmless(table.toString()));
        return 0;
    }
}
