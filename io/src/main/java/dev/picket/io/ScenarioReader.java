package dev.picket.io;

import dev.picket.io.internal.Field;
import dev.picket.model.AttackMode;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.ProcessingMode;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns a document into a scenario. */
final class ScenarioReader {
    private ScenarioReader() {}

    static Scenario read(Field root, Consumer<String> warnings, List<NetworkReader> plugins) {
        root.requireFormat("picket-scenario");
        root.object(
                "format",
                "name",
                "description",
                "network",
                "sensors",
                "sources",
                "targets",
                "attack",
                "limits",
                "$schema");
        LocatedNetwork network = NetworkSection.read(root.get("network"), warnings, plugins);
        NodeFinder finder = new NodeFinder(network.network(), warnings);
        Function<Field, String> node = field -> network.complete() ? finder.find(field) : "?" + field.place();
        List<String> sources =
                root.get("sources").oneOrMore().stream().map(node).toList();
        List<Target> targets = root.get("targets").items().stream()
                .map(target -> target(target, node))
                .toList();
        Network read = network.network()
                .withDoubts(Stream.concat(network.network().doubts().stream(), finder.doubts().stream())
                        .toList());
        List<String> checked = root.get("network").get("checked").oneOrMore().stream()
                .map(Field::text)
                .toList();
        Scenario.Builder builder = Scenario.builder(Findings.settle(
                        read,
                        network.complete() ? checked : List.of(),
                        warning -> warnings.accept(root.file() + ": " + warning)))
                .sources(sources)
                .targets(targets)
                .name(root.get("name").textOrNull())
                .sensors(root.get("sensors").items().stream()
                        .map(ScenarioReader::sensor)
                        .toList())
                .attackMode(root.get("attack").choice(AttackMode.MULTI))
                .limits(limits(root.get("limits")));

        Scenario scenario;
        try {
            scenario = builder.build();
        } catch (InvalidInputException e) {
            e.problems().forEach(problem -> network.report(problem, root));
            throw root.problems().toException();
        }
        root.problems().throwIfAny();
        return scenario;
    }

    private static Target target(Field field, Function<Field, String> node) {
        field.object("node", "defender", "attacker");
        return new Target(node.apply(field.get("node")), payoff(field.get("defender")), payoff(field.get("attacker")));
    }

    private static Sensor sensor(Field field) {
        field.object("id", "type", "mode", "detection", "falseAlarm", "cost", "load", "downgrade");
        String id = field.get("id").text();
        return new Sensor(
                id,
                field.get("type").text(id),
                field.get("mode").choice(ProcessingMode.LOCAL),
                field.get("detection").number(),
                field.get("falseAlarm").number(0),
                field.get("cost").number(),
                field.get("load").number(0),
                field.get("downgrade").textOrNull());
    }

    private static Payoff payoff(Field field) {
        field.object("detected", "undetected");
        return new Payoff(
                field.get("detected").number(), field.get("undetected").number());
    }

    private static Limits limits(Field field) {
        field.object("budget", "serverCapacity", "falseAlarm");
        return new Limits(
                field.get("budget").number(),
                field.get("serverCapacity").number(Double.POSITIVE_INFINITY),
                field.get("falseAlarm").number(1));
    }
}
