package dev.picket.workbench;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.documents.DrawingSection;
import dev.picket.io.documents.WorkReader;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Tree;
import dev.picket.model.InvalidInputException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** What the planner has drawn. While a site is open that stands in the scenario's text, so that it is undone and recovered with it. On disk it is a GeoJSON file. */
final class OwnDrawing {
    private static final List<String> FIELD = List.of("drawing");
    static final String ENDING = "-drawing.geojson";

    private OwnDrawing() {}

    /** Returns a saved scenario with its drawing inline. Only a file that the workbench itself would write may be saved over. */
    static Document foldedIn(Document saved, Folder folder) {
        if (!(Values.at(saved.value(), FIELD) instanceof String name)) {
            return saved;
        }
        Path file = saved.file().resolveSibling(name.replace('\\', '/'));
        Tree tree =
                file.toAbsolutePath().normalize().equals(fileOf(saved, folder).normalize())
                        ? Field.parse(folder.open(file).text(), file)
                        : Field.read(file, warning -> {}).tree().orElseThrow();
        return saved.with(FIELD, Values.of(tree));
    }

    private static Path fileOf(Document document, Folder folder) {
        return Saving.beside(document.file(), folder, ENDING);
    }

    /** Adds the scenario's file and any drawing's to those to write. Returns the scenario as it will be when it is opened again. */
    static Document save(Document open, @Nullable String system, Folder folder, Map<Path, String> files) {
        if (!(Values.at(open.value(), FIELD) instanceof Map<?, ?> drawing)) {
            files.put(open.file(), open.text());
            return open;
        }
        Path file = fileOf(open, folder);
        String text = "{\"type\": \"FeatureCollection\",\n\"crs\": "
                + JsonText.compact(JsonText.object(
                                "type",
                                "name",
                                "properties",
                                JsonText.object(
                                        "name", DrawingSection.nameOf(requireNonNullElse(system, Ground.LOCAL)))))
                        .strip()
                + ",\n\"features\": ["
                + Values.items(drawing, "features").stream()
                        .map(feature -> "\n" + Values.inline(feature, "", false))
                        .collect(Collectors.joining(","))
                + "\n]}\n";
        Document saved = open.with(FIELD, Saving.pathFrom(open.file(), file));
        // The drawing goes first, so that no scenario names a file that is not there.
        files.put(file, text);
        files.put(open.file(), saved.text());
        return saved.with(FIELD, Values.of(Field.parse(text, file)));
    }

    /** Adds, changes and removes features. One that comes from another file is copied here first, and that file stays as it is. */
    static Document changed(Document document, List<Field> changes, List<WorkReader.Editable> shown) {
        Map<List<Object>, Object> drawn = new LinkedHashMap<>();
        Values.items(Values.at(document.value(), FIELD), "features")
                .forEach(feature -> drawn.put(
                        keyOf(
                                String.valueOf(Values.at(feature, List.of("properties", "kind"))),
                                String.valueOf(Values.at(feature, List.of("properties", "id")))),
                        feature));
        Map<List<Object>, WorkReader.Editable> known = shown.stream()
                .collect(Collectors.toMap(
                        feature -> keyOf(feature.kind(), feature.id()), feature -> feature, (first, later) -> first));
        for (Field change : changes) {
            String kind = change.get("kind").text();
            String id = change.get("id").text();
            WorkReader.Editable old = known.get(keyOf(kind, id));
            Object feature = old == null
                    ? JsonText.object("type", "Feature", "properties", JsonText.object("kind", kind, "id", id))
                    : drawn.getOrDefault(
                            keyOf(kind, id),
                            Values.plain(JsonText.object(
                                    "type",
                                    "Feature",
                                    "properties",
                                    old.properties(),
                                    "geometry",
                                    DrawingSection.geometryOf(old.shape()))));
            if (change.get("geometry").isPresent()) {
                feature = Values.with(
                        feature,
                        List.of("geometry"),
                        Values.plain(DrawingSection.geometryOf(soundShape(change.get("geometry")))));
            }
            for (String name : change.get("properties").names()) {
                feature = Values.with(
                        feature,
                        List.of("properties", name),
                        change.get("properties")
                                .get(name)
                                .tree()
                                .map(Values::of)
                                .filter(value -> !value.equals(""))
                                .orElse(null));
            }
            if (change.get("remove").flag()) {
                feature = old != null && old.isImported()
                        ? Values.with(feature, List.of("properties", "removed"), "true")
                        : null;
            }
            Object changed = feature;
            drawn.compute(keyOf(kind, id), (key, before) -> changed);
        }
        return document.with(
                FIELD, JsonText.object("type", "FeatureCollection", "features", List.copyOf(drawn.values())));
    }

    /** Places have ids of their own. */
    private static List<Object> keyOf(String kind, String id) {
        return List.of(kind.equals("place"), id);
    }

    /** A faulty shape is not drawn, so the planner could not pick it to mend it. */
    private static Geometry soundShape(Field geometry) {
        Geometry shape = DrawingSection.shapeOf(geometry);
        if (shape.isEmpty() || !shape.isValid()) {
            throw new InvalidInputException(
                    "", "That shape has too few corners, or its outline crosses itself. Draw it again.");
        }
        return shape;
    }
}
