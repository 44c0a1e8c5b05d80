package dev.picket.io.documents;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.EdgeRule;
import dev.picket.io.NetworkFile;
import dev.picket.io.importing.EdgeIds;
import dev.picket.io.importing.ImportRequest;
import dev.picket.io.importing.ImportedNetwork;
import dev.picket.io.importing.PassageRule;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Numbers;
import dev.picket.io.internal.Quantity;
import dev.picket.io.internal.Unit;
import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.ProcessingMode;
import dev.picket.model.SensorOverride;
import dev.picket.model.internal.LookAlikes;
import dev.picket.model.internal.Words;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's network, inline or from the files that it names. */
final class NetworkSection {
    private NetworkSection() {}

    /** Reads the network as it is before the scenario's edits. {@code files} reads a file with its options. */
    static LocatedNetwork read(Field section, boolean isDrawn, Function<ImportRequest, ImportedNetwork> files) {
        if (section.get("file").isPresent()) {
            try {
                ImportedNetwork read = files.apply(request(section));
                return new LocatedNetwork(read.network(), read.placeOfEdge(), true, read.attributes());
            } catch (InvalidInputException e) {
                section.problems().addAll(e);
                return new LocatedNetwork(Network.of(), null, false);
            }
        }
        // Listed edges have their own times, so a speed is only for those that are drawn.
        section.object(Stream.concat(
                        Stream.of("nodes", "edges", "file", "crs", "doubts", "checked", "edits"),
                        Stream.of("speed").filter(name -> isDrawn))
                .toArray(String[]::new));
        List<Node> nodes = section.get("nodes").itemsIfPresent().stream()
                .map(NetworkSection::node)
                .toList();
        List<Field> edges = section.get("edges").items();
        EdgeIds ids = new EdgeIds();
        edges.stream()
                .map(edge -> edge.get("id").textOrNull())
                .filter(Objects::nonNull)
                .forEach(ids::reserve);
        Network network =
                Network.of(nodes, edges.stream().map(edge -> edge(edge, ids)).toList());

        List<Doubt> doubts = Stream.concat(
                        section.get("doubts").itemsIfPresent().stream().map(NetworkSection::doubt),
                        LookAlikes.doubts(network.nodes()).stream())
                .distinct()
                .toList();
        return new LocatedNetwork(
                network.withCoordinateSystem(section.get("crs").textOrNull()).withDoubts(doubts),
                null,
                section.get("edges").isList());
    }

    static Doubt doubt(Field field) {
        field.object("kind", "subject", "position", "finding", "remedy");
        return new Doubt(
                field.get("kind").text(),
                field.get("subject").text(""),
                field.get("position").isPresent() ? position(field.get("position")) : null,
                field.get("finding").text(""),
                field.get("remedy").text(""));
    }

    private static ImportRequest request(Field section) {
        section.object(Stream.concat(
                        Stream.of("file", "nodesFile", "columns", "rules", "checked", "edits"),
                        ImportRequest.OPTIONS.stream())
                .toArray(String[]::new));
        NetworkFile file = NetworkFile.of(beside(section.get("file")));
        if (section.get("nodesFile").isPresent()) {
            file = file.withNodesFile(beside(section.get("nodesFile")));
        }
        file = withOptions(file, section, ImportRequest.OPTIONS);
        for (String role : section.get("columns").names()) {
            file = file.withColumn(role, section.get("columns").get(role).text());
        }
        List<PassageRule> passages = new ArrayList<>();
        for (Field rule : section.get("rules").itemsIfPresent()) {
            rule.object(
                    "where",
                    "sensors",
                    "detectionShift",
                    "costFactor",
                    "oneWay",
                    "time",
                    "speed",
                    "delay",
                    "baseDetection",
                    "baseRate");
            Map<String, List<String>> where = rule.get("where")
                    .map(values -> values.oneOrMore().stream().map(Field::text).toList());
            file = file.withRule(new EdgeRule(
                    where,
                    supported(rule.get("sensors")),
                    rule.get("detectionShift").numberOrNull(),
                    rule.get("costFactor").numberOrNull()));
            PassageRule passage = new PassageRule(
                    where,
                    rule.get("oneWay").isPresent() ? rule.get("oneWay").flag() : null,
                    amount(rule.get("time"), Unit.Dimension.TIME),
                    amount(rule.get("speed"), Unit.Dimension.SPEED),
                    amount(rule.get("delay"), Unit.Dimension.TIME),
                    rule.get("baseDetection").numberOrNull(),
                    notNegative(rule.get("baseRate"), rule.get("baseRate").numberOrNull()));
            if (!passage.setsNothing()) {
                passages.add(passage);
            }
        }
        return new ImportRequest(file, passages, false);
    }

    /** The importer has read the "speed" option already, with the file's own decimal mark if the text needs one. */
    static double speed(Field field) {
        return Quantity.parse(
                        field.text(),
                        Unit.Dimension.SPEED,
                        text -> Numbers.parse(text, text.contains(".") ? Numbers.Mark.POINT : Numbers.Mark.COMMA))
                .inBaseUnits();
    }

    static @Nullable Double amount(Field field, Unit.Dimension dimension) {
        return notNegative(field, field.quantityOrNull(dimension));
    }

    private static @Nullable Double notNegative(Field field, @Nullable Double value) {
        if (value != null && value < 0) {
            field.reject(Words.number(value) + " is negative; use a number of 0 or more");
        }
        return value;
    }

    static Path beside(Field field) {
        try {
            // A scenario written on Windows may have backslashes in its paths.
            return field.file().resolveSibling(field.text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InvalidInputException(
                    field.file().toString(), "\"" + field.text() + "\" is not a path; correct it");
        }
    }

    private static Node node(Field field) {
        if (!field.isObject()) {
            return Node.of(field.text());
        }
        field.object("id", "name", "x", "y", "sensors", "detectionShift", "costFactor");
        boolean placed = field.get("x").isPresent() || field.get("y").isPresent();
        return new Node(
                field.get("id").text(),
                field.get("name").textOrNull(),
                placed ? new Position(field.get("x").number(), field.get("y").number()) : null);
    }

    static Edge edge(Field field, EdgeIds ids) {
        field.object(
                "id",
                "from",
                "to",
                "name",
                "detectionShift",
                "sensors",
                "costFactor",
                "shape",
                "oneWay",
                "time",
                "baseDetection");
        String from = field.get("from").text();
        String to = field.get("to").text();
        String id = field.get("id").textOrNull();
        return new Edge(
                        id == null ? ids.between(from, to) : id,
                        from,
                        to,
                        field.get("name").textOrNull(),
                        field.get("detectionShift").number(0),
                        supported(field.get("sensors")),
                        field.get("costFactor").number(1),
                        field.get("shape").itemsIfPresent().stream()
                                .map(NetworkSection::position)
                                .toList())
                .withOneWay(field.get("oneWay").flag())
                .withTime(requireNonNullElse(amount(field.get("time"), Unit.Dimension.TIME), 0.0))
                .withBaseDetection(field.get("baseDetection").number(0));
    }

    static Position position(Field field) {
        List<Field> pair = field.items();
        if (pair.size() != 2) {
            field.reject("is no position; give [x, y]");
            return new Position(0, 0);
        }
        return new Position(pair.get(0).number(), pair.get(1).number());
    }

    /** Reads a site's sensors; null for the whole catalogue. */
    static @Nullable Map<String, SensorOverride> supported(Field field, String... moreFields) {
        if (field.isPresent()
                && !field.isList()
                && !field.isObject()
                && field.text().equals("all")) {
            return null;
        }
        if (!field.isList()) {
            return field.isPresent() ? field.map(sensor -> override(sensor, moreFields)) : null;
        }
        Map<String, SensorOverride> unchanged = new LinkedHashMap<>();
        field.items().forEach(sensor -> unchanged.put(sensor.text(), SensorOverride.NONE));
        return unchanged;
    }

    private static SensorOverride override(Field field, String... moreFields) {
        if (!field.isPresent()) {
            return SensorOverride.NONE;
        }
        field.object(Stream.concat(
                        Stream.of("type", "mode", "detection", "falseAlarm", "cost", "load", "downgrade"),
                        Stream.of(moreFields))
                .toArray(String[]::new));
        return new SensorOverride(
                field.get("type").textOrNull(),
                field.get("mode").isPresent() ? field.get("mode").choice(ProcessingMode.LOCAL) : null,
                field.get("detection").numberOrNull(),
                field.get("falseAlarm").numberOrNull(),
                field.get("cost").numberOrNull(),
                field.get("load").numberOrNull(),
                field.get("downgrade").textOrNull());
    }

    /** Returns a file with those of some options that a section sets. */
    static NetworkFile withOptions(NetworkFile plain, Field section, List<String> options) {
        NetworkFile file = plain;
        for (String option : options) {
            Field given = section.get(option);
            String value = given.isList()
                    ? given.items().stream().map(Field::text).collect(Collectors.joining(","))
                    : given.textOrNull();
            file = value == null ? file : file.withOption(option, value);
        }
        return file;
    }
}
