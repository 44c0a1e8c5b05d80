package dev.picket.cli;

import dev.picket.io.StarterScenario;
import dev.picket.io.documents.StarterGround;
import dev.picket.io.internal.Numbers;
import dev.picket.io.internal.Quantity;
import dev.picket.io.internal.Unit;
import dev.picket.model.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Write a starting scenario for a network file, or for a drawing of open ground.",
        footer = {
            "",
            "Examples:",
            "  picket init roads.csv --nodes junctions.csv --source gate --target \"Fuel depot\"",
            "  picket init town.osm.bz2 --source=-122.30,37.81 --target=-122.29,37.80 -o town.yaml",
            "  picket init site.dxf --ground --target 120,80"
        })
final class InitCommand extends Subcommand {
    @Parameters(
            paramLabel = "NETWORK",
            description =
                    "A network file. 'picket plugins' lists the formats; each may be packed as .zip, .gz or .bz2.")
    Path file;

    @Option(
            names = {"-s", "--source"},
            paramLabel = "NODE",
            description = "Where an intruder can enter: an id, a name or X,Y. Repeat it for more.")
    List<String> sources = new ArrayList<>();

    @Option(
            names = {"-t", "--target"},
            paramLabel = "NODE",
            description = "What to protect: an id, a name or X,Y. Repeat it for more.")
    List<String> targets = new ArrayList<>();

    @Option(names = "--sources-at-rim", description = "Make a source of every place where the network leaves its map.")
    boolean rim;

    @Option(
            names = "--sources-beyond",
            paramLabel = "DISTANCE",
            description = "Let intruders start anywhere that is this far from the targets, such as 500 or '0.5 km'.")
    @Nullable
    String beyond;

    @Option(
            names = "--budget",
            paramLabel = "AMOUNT",
            description = "Default: about one sensor for each way into a target.")
    @Nullable
    Double budget;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .yaml or .json file. Default: the network's name with .yaml, in this folder.")
    @Nullable
    Path output;

    @Option(names = "--ground", description = "Read the file as open ground: its buildings, fences, gates and water.")
    boolean ground;

    @Option(
            names = "--boundary",
            paramLabel = "AREA",
            description =
                    "The open ground to plan: WEST,SOUTH,EAST,NORTH, the X,Y of each corner, a closed feature's name, or a file with a polygon.")
    @Nullable
    String boundary;

    @Option(names = "--force", description = "Replace the file if it exists.")
    boolean force;

    @Mixin
    NetworkFlags reading;

    @Override
    public Integer call() {
        Path destination = output != null
                ? output
                : Path.of(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", "") + ".yaml");
        requireSafeOutputs(List.of(file), destination);
        if (Files.exists(destination) && !force) {
            throw new InvalidInputException(
                    destination.toString(),
                    "exists, and may hold your edits; choose another name with -o, or add --force");
        }
        if (ground) {
            writeGround(destination);
        } else {
            writeNetwork(destination);
        }
        console()
                .show("Wrote " + destination
                        + ". Its sensors, payoffs and limits are placeholders to replace.\nNext: picket solve "
                        + destination + " --report plan.html\n");
        return 0;
    }

    private void writeNetwork(Path destination) {
        if (boundary != null) {
            throw new InvalidInputException(
                    "--boundary", "is for open ground; add --ground, or use --sources-beyond on a network");
        }
        StarterScenario starter = new StarterScenario(reading.toNetworkFile(file), console()::warn, readers());
        sources.forEach(starter::source);
        targets.forEach(starter::target);
        if (beyond != null) {
            starter.sourcesBeyond(metres(beyond));
        }
        if (rim) {
            starter.sourcesAtRim();
        }
        (budget == null ? starter : starter.budget(budget)).write(destination);
    }

    private void writeGround(Path destination) {
        if (rim || beyond != null) {
            throw new InvalidInputException(
                    rim ? "--sources-at-rim" : "--sources-beyond",
                    "is for networks; on open ground intruders start anywhere on the --boundary");
        }
        StarterGround starter = new StarterGround(reading.toNetworkFile(file), console()::warn, readers());
        if (boundary != null) {
            starter.boundary(boundary);
        }
        sources.forEach(starter::source);
        targets.forEach(starter::target);
        (budget == null ? starter : starter.budget(budget)).write(destination);
    }

    private static double metres(String text) {
        try {
            return Quantity.parse(text, Unit.Dimension.LENGTH, number -> Numbers.parse(number, Numbers.Mark.UNKNOWN))
                    .inBaseUnits();
        } catch (NumberFormatException e) {
            throw new InvalidInputException("--sources-beyond", String.valueOf(e.getMessage()));
        }
    }
}
