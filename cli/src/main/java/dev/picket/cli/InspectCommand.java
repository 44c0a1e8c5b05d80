package dev.picket.cli;

import dev.picket.ground.Kind;
import dev.picket.ground.Terrain;
import dev.picket.io.Networks;
import dev.picket.io.Scenarios;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Position;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.DoubtWords;
import dev.picket.model.internal.Places;
import dev.picket.model.internal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Check a scenario or a network file, and say what is in it.",
        footer = {
            "",
            "Examples:",
            "  picket inspect examples/harbour.json",
            "  picket inspect roads.csv --nodes junctions.csv --json"
        })
final class InspectCommand extends Subcommand {
    /** Enough of one cause to see what it is. */
    private static final int MOST_DOUBTS = 8;

    @Parameters(paramLabel = "FILE", description = "A scenario or a network.")
    Path file;

    @Option(names = "--json", description = "Print the findings as JSON.")
    boolean json;

    @Mixin
    NetworkFlags reading;

    @Override
    public Integer call() {
        List<String> warnings = new ArrayList<>();
        Consumer<String> warn = console()::warn;
        Scenario scenario =
                Scenarios.isScenario(file) ? Scenarios.read(file, warn.andThen(warnings::add), readers()) : null;
        Network network = scenario != null
                ? scenario.network()
                : Networks.read(reading.toNetworkFile(file), warn.andThen(warnings::add), readers());
        Map<String, Object> facts = scenario != null ? describe(scenario) : describe(network);
        List<Doubt> doubts = network.doubts();
        facts.put("openDoubts", doubts.size());
        if (json) {
            facts.put("doubts", doubts.stream().map(InspectCommand::describe).toList());
            facts.put("warnings", warnings);
            console().emit(JsonText.write(facts));
        } else {
            TextTable table = new TextTable("ll");
            facts.forEach((name, value) -> table.row(
                    name.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT),
                    value instanceof Double number ? Words.number(number) : value.toString()));
            console()
                    .show(file + "\n" + table
                            + (doubts.isEmpty()
                                    ? ""
                                    : "\nOpen doubts, by cause and by the names that \"checked\" takes\n")
                            + DoubtWords.byCause(doubts).stream()
                                    .map(InspectCommand::list)
                                    .collect(Collectors.joining()));
        }
        return 0;
    }

    private static String list(List<Doubt> alike) {
        TextTable table = new TextTable("ll");
        alike.stream().limit(MOST_DOUBTS).forEach(doubt -> table.row(doubt.id(), doubt.finding()));
        return alike.get(0).kind() + " (" + alike.size() + "): " + alike.get(0).remedy() + "\n" + table
                + (alike.size() > MOST_DOUBTS
                        ? "  ... and " + (alike.size() - MOST_DOUBTS) + " more; --json lists all\n"
                        : "");
    }

    private static Map<String, Object> describe(Doubt doubt) {
        Position at = doubt.position();
        return JsonText.object(
                "id",
                doubt.id(),
                "kind",
                doubt.kind(),
                "position",
                at == null ? null : List.of(at.x(), at.y()),
                "finding",
                doubt.finding(),
                "remedy",
                doubt.remedy());
    }

    private static Map<String, Object> describe(Network network) {
        Optional<Ground> ground = Ground.of(network)
                .filter(known -> known.isKnown && network.coordinateSystem().isPresent());
        return JsonText.object(
                "nodes",
                network.nodes().size(),
                "edges",
                network.edges().size(),
                "connectedParts",
                Adjacency.of(network).parts().count(),
                "oneWayEdges",
                ifAny(network.edges().stream().filter(Edge::oneWay).count()),
                "nodesWithPosition",
                network.nodes().stream().filter(node -> node.position() != null).count(),
                "coordinateSystem",
                network.coordinateSystem()
                        .map(system -> system.replaceFirst("(?s)^\\w+\\[\"([^\"]*)\".*", "$1"))
                        .orElse(null),
                "lengthInMetres",
                ground.map(known -> Math.round(network.edges().stream()
                                .mapToDouble(edge -> known.length(Ground.course(network, edge)))
                                .sum()))
                        .orElse(null));
    }

    private static Map<String, Object> describe(Scenario scenario) {
        Map<String, Object> facts = describe(scenario.network());
        Terrain.of(scenario).ifPresent(terrain -> {
            facts.keySet().retainAll(Set.of("coordinateSystem"));
            facts.put("areaInSquareMetres", Math.round(terrain.area()));
            Stream.of(Kind.OBSTACLE, Kind.BARRIER, Kind.OPENING, Kind.PASSAGE, Kind.SURFACE, Kind.PLACE)
                    .forEach(kind ->
                            facts.put(Words.of(kind) + "s", terrain.of(kind).count()));
        });
        Limits limits = scenario.limits();
        facts.putAll(JsonText.object(
                "edgesWithSensing",
                scenario.ground().isPresent()
                        ? null
                        : scenario.network().edges().stream()
                                .filter(edge -> !scenario.sensorsOn(edge.id()).isEmpty())
                                .count(),
                "junctionsWithSensing",
                ifAny(scenario.junctions().size()),
                "posts",
                ifAny(scenario.posts().size()),
                "installed",
                ifAny(scenario.installed().size()),
                "sensors",
                scenario.sensors().size(),
                "sources",
                new Places(scenario).sources().size(),
                "targets",
                scenario.targets().size(),
                "attack",
                Words.of(scenario.attackMode()),
                "budget",
                limits.budget(),
                "serverCapacity",
                Double.isInfinite(limits.serverCapacity()) ? null : limits.serverCapacity(),
                "falseAlarm",
                limits.falseAlarm() == 1 ? null : limits.falseAlarm(),
                "digest",
                scenario.digest()));
        return facts;
    }

    private static @Nullable Long ifAny(long count) {
        return count == 0 ? null : count;
    }
}
