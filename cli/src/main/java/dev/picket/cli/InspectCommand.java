package dev.picket.cli;

import dev.picket.io.Networks;
import dev.picket.io.Scenarios;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Partition;
import dev.picket.model.internal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    @Parameters(paramLabel = "FILE", description = "A scenario or a network.")
    Path file;

    @Option(names = "--json", description = "Print the findings as JSON.")
    boolean json;

    @Mixin
    NetworkFlags reading;

    @Override
    public Integer call() {
        List<String> warnings = new ArrayList<>();
        Map<String, Object> facts = Scenarios.isScenario(file)
                ? describe(Scenarios.read(file, warnings::add, readers()))
                : describe(Networks.read(reading.toNetworkFile(file), warnings::add, readers()));
        warnings.forEach(console()::warn);
        if (json) {
            facts.put("warnings", warnings);
            console().emit(JsonText.write(facts));
        } else {
            TextTable table = new TextTable("ll");
            facts.forEach((name, value) -> table.row(
                    name.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT),
                    value instanceof Double number ? Words.number(number) : value.toString()));
            console().show(file + "\n" + table);
        }
        return 0;
    }

    private static Map<String, Object> describe(Network network) {
        return JsonText.object(
                "nodes",
                network.nodes().size(),
                "edges",
                network.edges().size(),
                "connectedParts",
                Partition.of(network).count(),
                "nodesWithPosition",
                network.nodes().stream().filter(node -> node.position() != null).count());
    }

    private static Map<String, Object> describe(Scenario scenario) {
        Map<String, Object> facts = describe(scenario.network());
        Limits limits = scenario.limits();
        facts.putAll(JsonText.object(
                "edgesWithSensing",
                scenario.network().edges().stream()
                        .filter(edge -> !scenario.sensorsOn(edge.id()).isEmpty())
                        .count(),
                "sensors",
                scenario.sensors().size(),
                "sources",
                scenario.sources().size(),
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
}
