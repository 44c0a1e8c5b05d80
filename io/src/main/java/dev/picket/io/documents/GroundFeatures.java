package dev.picket.io.documents;

import static java.util.Objects.requireNonNull;

import dev.picket.ground.Feature;
import dev.picket.ground.Kind;
import dev.picket.io.NetworkFile;
import dev.picket.io.importing.EdgeAttributes;
import dev.picket.io.importing.Sketch;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Problems;
import dev.picket.model.Doubt;
import dev.picket.model.Position;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Gathers a ground's features from its files and from the scenario, by their kinds and the rules. */
final class GroundFeatures {
    /** Walls whose feet are this many metres apart in height, one above the other, are on different floors. */
    private static final double STOREY = 2;

    final List<Feature> features = new ArrayList<>();
    final List<Doubt> doubts = new ArrayList<>();

    /** By feature, where it was given. */
    final IdentityHashMap<Feature, FeatureSettings> origins = new IdentityHashMap<>();

    final List<Sketch> sketches;

    /** Null if none is stated. */
    final @Nullable String system;

    /** The ids of the features that the scenario's own drawing does not make, though it may change them. */
    final Set<String> imported;

    private final Field section;
    private final Consumer<String> warnings;
    private final List<Field> rules;
    private final BitSet rulesUsed = new BitSet();
    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<Kind, Integer> unnamed = new EnumMap<>(Kind.class);

    GroundFeatures(Field root, Function<NetworkFile, Sketch> files, Consumer<String> warnings) {
        section = root.get("ground");
        this.warnings = warnings;
        rules = section.get("rules").itemsIfPresent();
        rules.forEach(rule -> rule.object(Stream.concat(Stream.of("where"), FeatureSettings.NAMES.stream())
                .toArray(String[]::new)));
        sketches = section.get("file").oneOrMore().stream()
                .map(file -> files.apply(NetworkSection.withOptions(
                        NetworkFile.of(NetworkSection.beside(file)), section, GroundSection.OPTIONS)))
                .toList();
        List<String> systems = sketches.stream()
                .map(Sketch::system)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (systems.size() > 1) {
            section.reject(
                    "has files in different coordinate systems; export them in one, or set the \"crs\" option if they are the same");
        }
        system = systems.isEmpty() ? section.get("crs").textOrNull() : systems.get(0);
        sketches.forEach(this::add);
        addListed();
        imported = features.stream().map(Feature::id).collect(Collectors.toSet());
        DrawingSection drawing = new DrawingSection(root, warnings);
        Set<String> drawn = new HashSet<>();
        drawing.features.forEach(settings -> settings.kind().ifPresent(kind -> addDrawn(kind, settings, drawn)));
        drawing.finish(system);
    }

    /** A drawn feature takes the place of any other with its id. A GIS copies ids with features, and such a copy must not hide its original. */
    private void addDrawn(Kind kind, FeatureSettings settings, Set<String> drawn) {
        String id = settings.get("id").text("");
        if (!drawn.add((kind == Kind.PLACE) + id)) {
            settings.get("id").reject("\"" + id + "\" is taken by another feature of the drawing; choose another id");
        }
        int place = !imported.contains(id)
                ? -1
                : IntStream.range(0, features.size())
                        .filter(i -> features.get(i).id().equals(id)
                                && (features.get(i).kind() == Kind.PLACE) == (kind == Kind.PLACE))
                        .findFirst()
                        .orElse(-1);
        if (place >= 0) {
            features.remove(place);
        }
        Optional.of(settings.figure.shape())
                .filter(shape -> !shape.isEmpty())
                .flatMap(shape -> FeatureShapes.fitted(kind, shape, false, settings.own))
                .map(shape -> settings.toFeature(kind, id, shape))
                .ifPresent(feature -> {
                    features.add(place < 0 ? features.size() : place, feature);
                    origins.put(feature, settings);
                });
    }

    private void add(Sketch sketch) {
        doubts.addAll(sketch.doubts());
        Map<Kind, List<FeatureSettings>> pieces = new EnumMap<>(Kind.class);
        List<Sketch.Figure> kindless = new ArrayList<>();
        List<FeatureSettings> all = sketch.figures().stream()
                .map(figure -> withRules(sketch, figure))
                .toList();
        for (FeatureSettings settings : all) {
            if (!settings.get("kind").isPresent()) {
                kindless.add(settings.figure);
            }
            settings.kind()
                    .filter(kind -> !FeatureShapes.isSpare(kind, settings.figure))
                    .ifPresent(kind -> {
                        if (!sketch.isMap() && FeatureShapes.isPiece(kind, settings.figure.shape())) {
                            pieces.computeIfAbsent(kind, key -> new ArrayList<>())
                                    .add(settings);
                        } else {
                            FeatureShapes.fitted(kind, settings.figure.shape(), sketch.isMap(), settings.own)
                                    .ifPresent(shape -> add(kind, shape, settings));
                        }
                    });
        }
        pieces.forEach((kind, sides) -> FeatureShapes.enclosed(
                        sides.stream().map(side -> side.figure.shape()).toList(), kind, sides.get(0).own)
                .ifPresent(area -> add(kind, area, sides.get(0))));
        all.stream()
                .filter(settings -> !settings.own.problems().isEmpty())
                .forEach(settings ->
                        section.problems().addAll(settings.own.problems().toException()));
        if (!kindless.isEmpty()) {
            Sketch.Figure first = kindless.get(0);
            doubts.add(new Doubt(
                    "no-kind",
                    String.valueOf(sketch.file().getFileName()),
                    new Position(first.shape().getCoordinate().x, first.shape().getCoordinate().y),
                    Words.count(kindless.size(), "feature") + " with no kind " + (kindless.size() == 1 ? "is" : "are")
                            + " left out (first: line " + first.line() + ", "
                            + Problems.shorten(new TreeMap<>(first.attributes()).toString()) + ")",
                    "give each a kind, or the kind ignore, by a rule"));
        }
    }

    private FeatureSettings withRules(Sketch sketch, Sketch.Figure figure) {
        FeatureSettings settings = FeatureSettings.of(sketch.file(), figure);
        Map<String, String> values = valuesOf(sketch, figure);
        for (int i = 0; i < rules.size(); i++) {
            if (meets(
                    rules.get(i)
                            .get("where")
                            .map(wanted ->
                                    wanted.oneOrMore().stream().map(Field::text).toList()),
                    values)) {
                settings.apply(rules.get(i));
                rulesUsed.set(i);
            }
        }
        return settings;
    }

    /** Returns what a rule can ask of a figure. */
    static Map<String, String> valuesOf(Sketch sketch, Sketch.Figure figure) {
        Map<String, String> values = new HashMap<>(Map.of(
                "file",
                String.valueOf(sketch.file().getFileName()),
                "shape",
                List.of("point", "line", "polygon").get(figure.shape().getDimension())));
        Optional.ofNullable(figure.id()).ifPresent(id -> values.put("id", id));
        figure.attributes().forEach((name, value) -> values.put(Attributes.key(name), value.strip()));
        return values;
    }

    /** A * asks for any value. */
    static boolean meets(Map<String, List<String>> where, Map<String, String> values) {
        Map<String, List<String>> exact = new HashMap<>(where);
        exact.entrySet()
                .removeIf(wanted ->
                        wanted.getValue().contains("*") && values.containsKey(Attributes.key(wanted.getKey())));
        return EdgeAttributes.matches(exact, values);
    }

    /** Adds the scenario's own features, and warns of rules that no file's feature met. */
    private void addListed() {
        for (Field field : section.get("features").itemsIfPresent()) {
            field.object(Stream.concat(Stream.of("point", "line", "polygon", "wkt"), FeatureSettings.NAMES.stream())
                    .toArray(String[]::new));
            FeatureSettings settings =
                    new FeatureSettings(field, new Sketch.Figure(null, FeatureShapes.of(field), Map.of(), 0));
            if (!field.get("kind").isPresent()) {
                field.get("kind").reject("is missing; give one such as boundary, barrier or place");
            }
            settings.kind()
                    .ifPresent(kind -> FeatureShapes.fitted(kind, settings.figure.shape(), false, field)
                            .ifPresent(shape -> add(kind, shape, settings)));
        }
        IntStream.range(0, rules.size())
                .filter(i -> !rulesUsed.get(i))
                .forEach(i -> warnings.accept(rules.get(i).place() + ": matches no feature"));
    }

    /** Places have ids of their own, apart from those of the sites. A repeated id gets a number. */
    private void add(Kind kind, Geometry shape, FeatureSettings settings) {
        String wanted = Optional.ofNullable(settings.get("id").textOrNull())
                .or(() -> Optional.ofNullable(settings.figure.id()))
                .orElseGet(() -> Words.of(kind) + "-" + unnamed.merge(kind, 1, Integer::sum));
        int copy = uses.merge((kind == Kind.PLACE) + wanted, 1, Integer::sum);
        if (copy == 2) {
            warnings.accept(settings.own.place() + ": the id \"" + wanted + "\" is taken, so this is \"" + wanted
                    + "#2\", and so on for any more");
        }
        Feature feature = settings.toFeature(kind, copy == 1 ? wanted : wanted + "#" + copy, shape);
        features.add(feature);
        origins.put(feature, settings);
    }

    /** Doubts walls that lie above one another, by their levels or by their heights. */
    void doubtFloors(List<Feature> kept, double metresPerHeight) {
        List<Feature> walls = kept.stream()
                .filter(feature -> feature.kind() == Kind.BARRIER || feature.kind() == Kind.OBSTACLE)
                .toList();
        Function<Feature, Optional<String>> level =
                wall -> requireNonNull(origins.get(wall)).figure.attributes().entrySet().stream()
                        .filter(entry -> Attributes.key(entry.getKey()).matches("level|floor|stor(e)?y")
                                && !entry.getValue().isBlank())
                        .map(Map.Entry::getValue)
                        .findFirst();
        Optional<String> first =
                walls.stream().flatMap(wall -> level.apply(wall).stream()).findFirst();
        Map<Coordinate, Double> heights = new HashMap<>();
        walls.stream()
                .filter(wall -> level.apply(wall)
                                .filter(own -> !own.equals(first.orElseThrow()))
                                .isPresent()
                        || Stream.of(wall.shape().getCoordinates())
                                .anyMatch(at -> metresPerHeight
                                                * Math.abs(heights.computeIfAbsent(at, Coordinate::getZ) - at.getZ())
                                        > STOREY))
                .findFirst()
                .ifPresent(wall -> {
                    Position at = new Position(
                            wall.shape().getCoordinate().x, wall.shape().getCoordinate().y);
                    doubts.add(new Doubt(
                            "floors",
                            wall.id(),
                            at,
                            "the drawing has several floors, as \"" + wall.id() + "\" at " + Ground.describe(at)
                                    + " shows, and all their walls are taken to stand on one",
                            "give the other floors the kind ignore, by a rule"));
                });
    }
}
