package dev.picket.cli;

import static dev.picket.model.internal.Ranges.require;

import dev.picket.io.Plans;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Weighted;
import dev.picket.model.internal.Words;
import dev.picket.report.Roster;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "draw",
        description = "Draw a configuration from a plan for each shift.",
        footer = {
            "",
            "Examples:",
            "  picket draw plan.json",
            "  picket draw plan.json --shifts 21 --json",
            "  picket draw plan.json --scenario site.yaml --start 2027-01-04T06:00 --shifts 21 -o roster.csv"
        })
final class DrawCommand extends Subcommand {
    private static final int MOST_SHIFTS = 100_000;
    private static final int HOURS_IN_YEAR = 8784;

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

    @Option(names = "--csv", description = "Print a dated roster, with the moves between shifts.")
    boolean csv;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.csv",
            description = "Save that roster.")
    @Nullable
    Path output;

    @Option(
            names = "--scenario",
            paramLabel = "FILE",
            description = "The plan's scenario, for the names of places in a roster.")
    @Nullable
    Path scenarioFile;

    @Option(
            names = "--start",
            paramLabel = "DATE",
            description =
                    "When the first shift begins, such as 2027-01-04 or 2027-01-04T06:00. Default: the coming midnight.")
    @Nullable
    String start;

    @Option(names = "--shift-hours", paramLabel = "H", description = "The length of a shift. Default: 8.")
    double hours = 8;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The site's time zone, such as Europe/London. Default: this computer's.")
    @Nullable
    String zone;

    @Override
    public Integer call() {
        require(shifts >= 1 && shifts <= MOST_SHIFTS, "--shifts", shifts, "1 to " + MOST_SHIFTS);
        Scenario scenario = scenarioFile == null
                ? null
                : scenario(scenarioFile, console()::warn).get();
        Defence defence = defence(scenario);
        about(file, defence::requireDistribution);
        List<Configuration> all =
                defence.configurations().stream().map(Weighted::value).toList();
        RandomGenerator random = seed == null ? new SecureRandom() : new SplittableRandom(seed);
        if (csv || output != null || scenarioFile != null || start != null || zone != null) {
            require(!json, "--json", "a roster", "a plain draw, without the roster's flags");
            writeRoster(
                    Stream.generate(() -> defence.draw(random)).limit(shifts).toList(), scenario);
            return 0;
        }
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

    private Defence defence(@Nullable Scenario scenario) {
        if (scenario == null || !Plans.isPlan(file)) {
            return Plans.readDefence(file);
        }
        Plan plan = plan(file, scenario);
        return about(file, () -> {
            plan.requireMadeFor(scenario);
            return plan.defence();
        });
    }

    private void writeRoster(List<Configuration> drawn, @Nullable Scenario scenario) {
        requireSafeOutputs(List.of(file), output);
        require(hours * 60 >= 1 && hours <= HOURS_IN_YEAR, "--shift-hours", hours, "from a minute to a year");
        Roster roster = new Roster(firstShift(), Duration.ofMinutes(Math.round(60 * hours)), drawn);
        deliverCsv(about(file, () -> scenario == null ? roster.toCsv(zone()) : roster.toCsv(scenario, zone())), output);
    }

    private ZoneId zone() {
        try {
            return zone == null ? ZoneId.systemDefault() : ZoneId.of(zone);
        } catch (DateTimeException e) {
            throw new InvalidInputException(
                    "--zone", Words.unknown("time zone", String.valueOf(zone), ZoneId.getAvailableZoneIds()));
        }
    }

    private LocalDateTime firstShift() {
        try {
            return start == null
                    ? LocalDate.now(zone()).plusDays(1).atStartOfDay()
                    : LocalDateTime.parse(
                            start.contains(":") ? start.strip().replace(' ', 'T') : start.strip() + "T00:00");
        } catch (DateTimeParseException e) {
            throw new InvalidInputException(
                    "--start", "\"" + start + "\" is no date; write it as 2027-01-04 or 2027-01-04T06:00");
        }
    }
}
