package dev.picket.io.documents;

import static java.util.Objects.requireNonNullElse;

import dev.picket.ground.Feature;
import dev.picket.ground.Kind;
import dev.picket.io.importing.EdgeAttributes;
import dev.picket.io.importing.Sketch;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Problems;
import dev.picket.io.internal.Tree;
import dev.picket.io.internal.Unit;
import dev.picket.model.internal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** What is said of one feature of a ground: by its own attributes, and then by each rule that it meets. The last to give a value holds. */
final class FeatureSettings {
    static final List<String> NAMES = List.of(
            "kind",
            "id",
            "name",
            "delay",
            "time",
            "speed",
            "opaque",
            "stretch",
            "baseDetection",
            "oneWay",
            "heading",
            "sensors",
            "detectionShift",
            "costFactor");

    /** The kind of what is no part of the ground. */
    static final String IGNORED = "ignore";

    /** Where faults of the feature itself are placed. */
    final Field own;

    final Sketch.Figure figure;
    private final List<Field> layers = new ArrayList<>();

    FeatureSettings(Field own, Sketch.Figure figure) {
        this.own = own;
        this.figure = figure;
        layers.add(own);
    }

    /** Takes a figure's attributes as if they were fields of a document, so that they are read and faulted alike. */
    static FeatureSettings of(Path file, Sketch.Figure figure) {
        int line = (int) figure.line();
        Map<String, Tree> values = new LinkedHashMap<>();
        figure.attributes()
                .forEach((name, value) -> NAMES.stream()
                        .filter(known -> Attributes.key(known).equals(Attributes.key(name))
                                && !value.isBlank()
                                && !value.equalsIgnoreCase("null"))
                        .forEach(known -> values.putIfAbsent(known, new Tree.Scalar(line, value.strip()))));
        String label = "feature"
                + Optional.ofNullable(figure.attributes().get("id"))
                        .or(() -> Optional.ofNullable(figure.id()))
                        .map(id -> " \"" + Problems.shorten(id) + "\"")
                        .orElse("");
        return new FeatureSettings(
                Field.root(file, new Tree.Members(line, Map.of(label, new Tree.Members(line, values))))
                        .get(label),
                figure);
    }

    void apply(Field rule) {
        layers.add(0, rule);
    }

    Field get(String name) {
        return layers.stream()
                .map(layer -> layer.get(name))
                .filter(Field::isPresent)
                .findFirst()
                .orElse(own.get(name));
    }

    /** Returns nothing for a feature that is ignored, or whose kind is missing or unknown. The last is a fault. */
    Optional<Kind> kind() {
        String kind = get("kind").text(IGNORED).strip();
        List<String> known = Stream.concat(Stream.of(Kind.values()).map(Words::of), Stream.of(IGNORED))
                .toList();
        if (known.stream().noneMatch(kind::equalsIgnoreCase)) {
            get("kind").reject(Words.unknown("kind", kind, known));
        }
        return Stream.of(Kind.values())
                .filter(each -> each.name().equalsIgnoreCase(kind))
                .findFirst();
    }

    Feature toFeature(Kind kind, String id, Geometry shape) {
        boolean delays = kind == Kind.BARRIER || kind == Kind.OPENING || kind == Kind.PASSAGE;
        double base = delays ? get("baseDetection").number(0) : 0;
        if (!(base >= 0 && base < 1)) {
            get("baseDetection").reject(Words.number(base) + " is out of range; use a probability from 0 to below 1");
        }
        boolean isWall = kind == Kind.BARRIER || kind == Kind.OBSTACLE;
        Feature.Traits traits = new Feature.Traits(
                delays ? seconds(kind) : 0,
                kind == Kind.SURFACE ? positive(get("speed"), Unit.Dimension.SPEED) : 0,
                isWall && (get("opaque").isPresent() ? get("opaque").flag() : kind == Kind.OBSTACLE),
                kind == Kind.BARRIER && get("stretch").isPresent()
                        ? positive(get("stretch"), Unit.Dimension.LENGTH)
                        : Feature.Traits.USUAL_STRETCH,
                base,
                kind == Kind.PASSAGE && get("oneWay").flag(),
                kind == Kind.POST ? get("heading").number(0) : 0);
        return new Feature(
                kind,
                id,
                get("name").textOrNull(),
                shape,
                traits,
                delays || kind == Kind.POST ? sensing() : new Feature.Sensing(Map.of(), 0, 1));
    }

    private double seconds(Kind kind) {
        Field field = get(kind == Kind.PASSAGE ? "time" : "delay");
        if (!field.isPresent()) {
            field.reject("is missing; give the seconds that it takes to get past this " + Words.of(kind)
                    + ", here or in a rule");
        }
        return requireNonNullElse(NetworkSection.amount(field, Unit.Dimension.TIME), 0.0);
    }

    static double positive(Field field, Unit.Dimension dimension) {
        double value = field.quantity(dimension);
        if (!(value > 0)) {
            field.reject(Words.number(value) + " is out of range; use a " + Words.of(dimension) + " above 0");
        }
        return value > 0 ? value : 1;
    }

    Feature.Sensing sensing() {
        Field sensors = get("sensors");
        return new Feature.Sensing(
                sensors.isPresent() && !sensors.isList() && !sensors.isObject()
                        ? EdgeAttributes.supported(sensors.text())
                        : NetworkSection.supported(sensors),
                get("detectionShift").number(0),
                get("costFactor").number(1));
    }
}
