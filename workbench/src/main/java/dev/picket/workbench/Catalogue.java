package dev.picket.workbench;

import static java.util.Objects.requireNonNull;

import dev.picket.io.documents.WorkReader;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Unit;
import dev.picket.model.internal.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The barriers and sensors that the page offers: the planner's own, from a file in the folder, or else invented examples. */
record Catalogue(Object value, boolean isOwn) {
    static final String FILE = "picket-catalogue.yaml";

    private static final List<String> UNITS = List.of("currency", "falseAlarmPeriod");
    private static final List<String> TRAITS = List.of("type", "delay", "opaque", "stretch", "sensors");

    private enum Use {
        FENCE,
        BUILDING,
        DOOR
    }

    static Catalogue examples() {
        return new Catalogue(new Document(Assets.text("catalogue.yaml"), Path.of(FILE)).value(), false);
    }

    static Catalogue in(Folder folder) {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            return examples();
        }
        Field root = Field.read(file, warning -> {});
        root.requireFormat("picket-catalogue");
        root.object("format", "currency", "falseAlarmPeriod", "barriers", "sensors");
        root.get("sensors").items().forEach(sensor -> sensor.get("id").text());
        List<Map<String, Object>> barriers = root.get("barriers").itemsIfPresent().stream()
                .map(barrier -> {
                    barrier.object(
                            Stream.concat(TRAITS.stream(), Stream.of("use")).toArray(String[]::new));
                    return JsonText.object(
                            "type",
                            barrier.get("type").text(),
                            "use",
                            Words.of(barrier.get("use").choice(Use.FENCE)),
                            "delay",
                            Words.number(barrier.get("delay").quantity(Unit.Dimension.TIME)),
                            "opaque",
                            barrier.get("opaque").flag() ? "true" : null,
                            "stretch",
                            barrier.get("stretch").textOrNull(),
                            "sensors",
                            barrier.get("sensors").isPresent()
                                    ? barrier.get("sensors").oneOrMore().stream()
                                            .map(Field::text)
                                            .toList()
                                    : null);
                })
                .toList();
        root.problems().throwIfAny();
        return new Catalogue(
                requireNonNull(Values.with(Values.of(root.tree().orElseThrow()), List.of("barriers"), barriers)), true);
    }

    /** Returns the lines that give the currency and the period of false alarms, as some document has them. */
    static String unitsOf(Object document) {
        return UNITS.stream()
                .filter(name -> Values.child(document, name) != null)
                .map(name -> name + ": " + Values.inline(Values.child(document, name), "name", true) + "\n")
                .collect(Collectors.joining());
    }

    static String lines(Stream<?> items) {
        String lines =
                items.map(item -> "\n  - " + Values.inline(item, "", true)).collect(Collectors.joining());
        return lines.isEmpty() ? " []" : lines;
    }

    /** Saves a site's sensors, and its types of barrier beside those that the catalogue has already. */
    void keep(Site site, Folder folder) {
        Map<Object, Object> barriers = new LinkedHashMap<>();
        Values.items(value, "barriers")
                .forEach(barrier -> barriers.put(requireNonNull(Values.child(barrier, "type")), barrier));
        for (WorkReader.Editable feature : site.work().editables()) {
            Map<String, Object> entry = new LinkedHashMap<>();
            TRAITS.forEach(name ->
                    entry.compute(name, (same, none) -> feature.properties().get(name)));
            entry.computeIfPresent(
                    "sensors",
                    (name, sensors) -> sensors instanceof Map<?, ?> byId ? List.copyOf(byId.keySet()) : sensors);
            boolean isBuilding = feature.shape().getDimension() == 2 && entry.containsKey("opaque");
            entry.put(
                    "use",
                    Words.of(feature.kind().equals("opening") ? Use.DOOR : isBuilding ? Use.BUILDING : Use.FENCE));
            if (entry.containsKey("type") && entry.containsKey("delay")) {
                barriers.put(entry.get("type"), Values.plain(entry));
            }
        }
        Object scenario = site.document().value();
        Path file = folder.resolve(FILE);
        folder.allowReplacing(file);
        folder.write(
                Map.of(
                        file,
                        "format: picket-catalogue/1\n" + unitsOf(scenario) + "barriers:"
                                + lines(barriers.values().stream()) + "\nsensors:"
                                + lines(Values.items(scenario, "sensors").stream()) + "\n"),
                false);
    }
}
