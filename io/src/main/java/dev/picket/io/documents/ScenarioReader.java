package dev.picket.io.documents;

import dev.picket.io.NetworkFile;
import dev.picket.io.NetworkReader;
import dev.picket.io.importing.Findings;
import dev.picket.io.importing.ImportRequest;
import dev.picket.io.importing.ImportedNetwork;
import dev.picket.io.importing.Importer;
import dev.picket.io.importing.Sketch;
import dev.picket.io.internal.Field;
import dev.picket.model.AttackMode;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.ProcessingMode;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Sight;
import dev.picket.model.Uncertainty;
import dev.picket.model.internal.LateSources;
import dev.picket.model.internal.Oddities;
import dev.picket.model.internal.StrandedSources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a document into a scenario. */
public final class ScenarioReader {
    private ScenarioReader() {}

    public static Scenario read(Field root, Consumer<String> warnings, List<NetworkReader> plugins) {
        return root.get("ground").isPresent()
                ? onGround(
                        root,
                        warnings,
                        groundFeatures(root, warnings, file -> Importer.sketch(file, warnings, plugins)))
                : read(root, warnings, network(root, warnings, file -> Importer.read(file, warnings, plugins)));
    }

    /** Checks the document's format, and reads its network. */
    public static LocatedNetwork network(
            Field root, Consumer<String> warnings, Function<ImportRequest, ImportedNetwork> files) {
        requireFields(root);
        Field section = root.get("network");
        LocatedNetwork drawn = DrawnLinks.apply(
                new DrawingSection(root, warnings),
                section,
                NetworkSection.read(section, root.get("drawing").isPresent(), files));
        LocatedNetwork edited = NetworkEdits.apply(section, drawn, warnings);
        Oddities.of(edited.network()).forEach(warning -> warnings.accept(root.file() + ": " + warning));
        return AreaCuts.apply(root, edited);
    }

    public static Scenario read(Field root, Consumer<String> warnings, LocatedNetwork network) {
        NodeFinder finder = new NodeFinder(network.network(), warnings);
        Scenario.Builder builder = Scenario.builder(network.network());
        new TargetsSection(new NetworkPlaces(network, finder), builder).read(root);
        Network read = network.network()
                .withDoubts(Stream.concat(network.network().doubts().stream(), finder.doubts().stream())
                        .toList());

        SitesSection.read(root, network, builder);
        PostsSection.read(root, network, warnings, builder);
        return finish(root, root.get("network"), warnings, network, read, builder);
    }

    /** Checks the document's format, and gathers its ground's features. {@code files} reads a drawing with its options. */
    static GroundFeatures groundFeatures(Field root, Consumer<String> warnings, Function<NetworkFile, Sketch> files) {
        requireFields(root);
        return new GroundFeatures(root, files, warnings);
    }

    static Scenario onGround(Field root, Consumer<String> warnings, GroundFeatures features) {
        Map<String, Sight> sights = new LinkedHashMap<>();
        root.get("sensors")
                .itemsIfPresent()
                .forEach(sensor -> PostsSection.sightOf(sensor)
                        .filter(sight -> PostsSection.canSee(sensor, sight))
                        .ifPresent(sight -> sights.put(sensor.get("id").text(), sight)));
        GroundSection ground = new GroundSection(root, sights, features);
        GroundPlaces places = new GroundPlaces(ground.terrain);
        Scenario.Builder builder =
                Scenario.builder(Network.of()).ground(ground.terrain).posts(ground.postsOf(places.outline));
        sights.forEach(builder::sight);
        new TargetsSection(places, builder).read(root);
        root.problems().throwIfAny();
        Network outline = places.outline.network();
        LocatedNetwork located = new LocatedNetwork(outline, null, true);
        SitesSection.readFixed(root, located, builder);
        return finish(
                root,
                root.get("ground"),
                warnings,
                located,
                outline.withCoordinateSystem(ground.system)
                        .withDoubts(Stream.concat(ground.doubts.stream(), outline.doubts().stream())
                                .distinct()
                                .toList()),
                builder);
    }

    private static void requireFields(Field root) {
        root.requireFormat("picket-scenario");
        root.object(
                "format",
                "name",
                "description",
                "network",
                "ground",
                "drawing",
                "picture",
                "author",
                "currency",
                "falseAlarmPeriod",
                "sensors",
                "sources",
                "targets",
                "attack",
                "limits",
                "installed",
                "required",
                "forbidden",
                "junctions",
                "posts",
                "junctionPosts",
                "responseTime",
                "responseSpread",
                "communication",
                "uncertainty",
                "$schema");
    }

    /** Reads what networks and grounds share. {@code read} has all the doubts, of which the section may have checked some. */
    private static Scenario finish(
            Field root,
            Field section,
            Consumer<String> warnings,
            LocatedNetwork network,
            Network read,
            Scenario.Builder builder) {
        List<String> checked =
                section.get("checked").oneOrMore().stream().map(Field::text).toList();
        builder.network(Findings.settle(
                        read,
                        network.complete() ? checked : List.of(),
                        warning -> warnings.accept(root.file() + ": " + warning)))
                .uncertainty(uncertainty(root.get("uncertainty")))
                .name(root.get("name").textOrNull())
                .particulars(ParticularsSection.read(root))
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
        Stream.concat(StrandedSources.warning(scenario).stream(), LateSources.warnings(scenario).stream())
                .forEach(warning -> warnings.accept(root.file() + ": " + warning));
        return scenario;
    }

    private static @Nullable Uncertainty uncertainty(Field field) {
        return field.isPresent()
                ? new Uncertainty(
                        field.object("detection", "deterrence").get("detection").number(0),
                        field.get("deterrence").number(0))
                : null;
    }

    private static Sensor sensor(Field field) {
        field.object(
                "id",
                "type",
                "mode",
                "detection",
                "falseAlarm",
                "cost",
                "load",
                "downgrade",
                "range",
                "fieldOfView",
                "dwell");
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

    private static Limits limits(Field field) {
        field.object("budget", "serverCapacity", "falseAlarm");
        return new Limits(
                field.get("budget").number(),
                field.get("serverCapacity").number(Double.POSITIVE_INFINITY),
                field.get("falseAlarm").number(1));
    }
}
