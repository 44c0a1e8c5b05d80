package dev.picket.io.documents;

import static java.util.Objects.requireNonNullElse;

import dev.picket.ground.Terrain;
import dev.picket.io.NetworkFile;
import dev.picket.io.NetworkReader;
import dev.picket.io.drawing.Figures;
import dev.picket.io.importing.Importer;
import dev.picket.io.importing.Sketch;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Numbers;
import dev.picket.io.internal.Problems;
import dev.picket.io.internal.YamlText;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Position;
import dev.picket.model.internal.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Writes a first scenario for a drawing of open ground. It solves as it stands, and marks what is a placeholder. */
public final class StarterGround {
    /** Candidate masts are this many metres apart, which is within a camera's range. */
    private static final double MAST_SPACING = 40;

    /** A missing boundary leaves this share of the drawing's width round it, as room for an approach. */
    private static final double APPROACH = 0.1;

    /** The placeholder budget buys a dozen cameras for each target. */
    private static final double BUDGET_EACH_TARGET = 36;

    private static final String TEMPLATE = """
# A Picket scenario on open ground. It solves as it stands; replace each PLACEHOLDER before you rely on a plan.
format: picket-scenario/1
name: %s

ground:
  file: %s
%s%s%s  # Once you have looked at the doubts that 'picket inspect' lists, name each here, or its kind:
  # checked: [stray-opening]

# PLACEHOLDER: the sensors that you can buy. One with no range detects once, at a door or on a stretch of fence.
# One with a range stands at a post, and has its detection for each "dwell" seconds in which it sees the intruder.
sensors:
  - {id: contact, detection: 0.8, falseAlarm: 0.0005, cost: 2}
  - {id: camera, detection: 0.5, range: 60, fieldOfView: 90, dwell: 10, falseAlarm: 0.002, cost: 3}
  - {id: radar, detection: 0.3, range: 100, dwell: 10, falseAlarm: 0.006, cost: 12}

# Where an intruder can start. "outside" is the whole boundary, and {place: ID} is a place.
sources: [%s]

# PLACEHOLDER payoffs: what each side gains (+) or loses (-) when an attack is detected, and when it is not.
targets:
%s
# PLACEHOLDER: the seconds from an alarm until the guards arrive, give or take the spread.
responseTime: 60
responseSpread: 18

%slimits:
  budget: %s
""";

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final NetworkFile file;
    private final Consumer<String> warnings;
    private final List<NetworkReader> plugins;
    private final Sketch sketch;
    private final List<StarterRule> rules;
    private final Map<String, List<Sketch.Figure>> byKind = new HashMap<>();
    private final List<String> features = new ArrayList<>();
    private final List<String> sources = new ArrayList<>(List.of(Terrain.OUTSIDE));
    private final Set<String> targets = new LinkedHashSet<>();
    private @Nullable Geometry boundary;
    private @Nullable Double budget;

    public StarterGround(NetworkFile file, Consumer<String> warnings, List<NetworkReader> plugins) {
        file.options().keySet().stream()
                .filter(name -> !GroundSection.OPTIONS.contains(name)
                        && !Set.of("speed", "snap").contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidInputException(
                            "",
                            "the option \"" + name
                                    + "\" is for networks, and open ground has no use for it; leave it out");
                });
        this.file = file;
        this.warnings = warnings;
        this.plugins = plugins;
        sketch = Importer.sketch(file, warning -> {}, plugins);
        List<Map<String, String>> values = sketch.figures().stream()
                .map(figure -> GroundFeatures.valuesOf(sketch, figure))
                .toList();
        if (values.isEmpty()) {
            throw new InvalidInputException(
                    file.file().toString(),
                    "has no buildings, fences or other shapes; give a drawing of the site, or leave out --ground");
        }
        rules = StarterRule.suiting(sketch, values);
        for (int i = 0; i < values.size(); i++) {
            Map<String, String> own = values.get(i);
            String kind = rules.stream()
                    .filter(rule -> rule.fits(own))
                    .map(StarterRule::kind)
                    .reduce(own.getOrDefault("kind", ""), (earlier, later) -> later);
            byKind.computeIfAbsent(kind.toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                    .add(sketch.figures().get(i));
        }
    }

    private List<Sketch.Figure> all(String kind) {
        return byKind.getOrDefault(kind, List.of());
    }

    /** Takes "west,south,east,north", the x,y of three corners or more, the id or the name of a closed feature, or a file with a polygon. */
    public StarterGround boundary(String text) {
        List<String> words = List.of(text.strip().split("[,;\\s]+", -1));
        Geometry area;
        if (words.size() >= 4 && words.size() % 2 == 0 && words.stream().allMatch(Numbers::isPlain)) {
            Coordinate[] corners = IntStream.range(0, words.size() / 2)
                    .mapToObj(i -> new Coordinate(
                            Double.parseDouble(words.get(2 * i)), Double.parseDouble(words.get(2 * i + 1))))
                    .toArray(Coordinate[]::new);
            area = corners.length == 2
                    ? FACTORY.toGeometry(new Envelope(corners[0], corners[1]))
                    : Figures.shapeOf(2, List.<Coordinate[]>of(corners));
        } else {
            area = (new File(text).isFile()
                            ? Importer.sketch(NetworkFile.of(Path.of(text)), warnings, plugins).figures().stream()
                            : named(text))
                    .map(figure -> enclosure(figure.shape()))
                    .max(Comparator.comparingDouble(Geometry::getArea))
                    .orElseGet(FACTORY::createPolygon);
        }
        if (!(area.getArea() > 0)) {
            throw new InvalidInputException(
                    "--boundary",
                    "\"" + Problems.shorten(text)
                            + "\" is no area; give WEST,SOUTH,EAST,NORTH, the X,Y of each corner, a closed feature's name, or a file with a polygon");
        }
        Envelope drawn = extent();
        if (!drawn.intersects(area.getEnvelopeInternal())) {
            throw new InvalidInputException(
                    "--boundary",
                    "lies beyond the drawing, which is from "
                            + Ground.describe(Ground.rounded(drawn.getMinX(), drawn.getMinY())) + " to "
                            + Ground.describe(Ground.rounded(drawn.getMaxX(), drawn.getMaxY()))
                            + "; give x or longitude first");
        }
        boundary = area;
        features.add("{kind: boundary, wkt: " + YamlText.quoted(area.toText()) + "}");
        return this;
    }

    private static Geometry enclosure(Geometry shape) {
        return shape instanceof LineString line && line.isRing() ? FACTORY.createPolygon(line.getCoordinates()) : shape;
    }

    private Envelope extent() {
        Envelope box = new Envelope();
        sketch.figures().forEach(figure -> box.expandToInclude(figure.shape().getEnvelopeInternal()));
        return box;
    }

    private static Stream<String> namesOf(Sketch.Figure figure) {
        return Stream.of(
                        figure.attributes().get("id"),
                        figure.id(),
                        figure.attributes().get("name"))
                .filter(Objects::nonNull);
    }

    private Stream<Sketch.Figure> named(String text) {
        return sketch.figures().stream().filter(figure -> namesOf(figure).anyMatch(text.strip()::equalsIgnoreCase));
    }

    /** Adds a source beside the boundary, given by a feature's id or name, or by a position "x,y". */
    public StarterGround source(String text) {
        sources.add("{place: " + YamlText.quoted(place(text, "source", sources.size())) + "}");
        return this;
    }

    /** Adds a target, given as a source is. */
    public StarterGround target(String text) {
        targets.add(place(text, "target", targets.size() + 1));
        return this;
    }

    public StarterGround budget(double amount) {
        budget = amount;
        return this;
    }

    /** Returns the id of a place, which it adds unless the drawing has it. */
    private String place(String text, String role, int number) {
        Matcher position = StarterText.POSITION.matcher(text);
        if (position.matches()) {
            return addPlace(
                    role + "-" + number,
                    FACTORY.createPoint(new Coordinate(
                            Double.parseDouble(position.group(1)), Double.parseDouble(position.group(2)))),
                    "");
        }
        Sketch.Figure figure = named(text)
                .min(Comparator.comparing((Sketch.Figure each) -> !all("place").contains(each))
                        .thenComparing(each -> !isWithin(each)))
                .orElseThrow(() -> new InvalidInputException(
                        role,
                        Words.unknown(
                                "feature",
                                text,
                                sketch.figures().stream()
                                        .flatMap(StarterGround::namesOf)
                                        .distinct()
                                        .toList())));
        return all("place").contains(figure)
                        && (figure.id() != null || figure.attributes().containsKey("id"))
                ? namesOf(figure).findFirst().orElseThrow()
                : addPlace(text.strip(), enclosure(figure.shape()).getInteriorPoint(), "");
    }

    private boolean isWithin(Sketch.Figure figure) {
        return boundary == null || boundary.contains(figure.shape().getEnvelope());
    }

    private String addPlace(String id, Point at, String remark) {
        Position rounded = Ground.rounded(at.getX(), at.getY());
        features.add("{kind: place, id: " + YamlText.quoted(id) + ", wkt: "
                + YamlText.quoted(FACTORY.createPoint(new Coordinate(rounded.x(), rounded.y()))
                        .toText()) + "}" + remark);
        return id;
    }

    /** Takes the drawing's places as targets, or else its largest building, and a box round it all as the boundary. */
    private void guessWhatIsMissing() {
        if (targets.isEmpty()) {
            IntStream.range(0, all("place").size())
                    .filter(i -> isWithin(all("place").get(i)))
                    .forEach(i -> targets.add(Optional.ofNullable(
                                    all("place").get(i).attributes().get("id"))
                            .or(() -> Optional.ofNullable(all("place").get(i).id()))
                            .orElse("place-" + (i + 1))));
        }
        if (targets.isEmpty()) {
            Geometry largest = all("barrier").stream()
                    .filter(this::isWithin)
                    .map(Sketch.Figure::shape)
                    .max(Comparator.comparing((Geometry shape) -> shape.getDimension())
                            .thenComparingDouble(shape -> enclosure(shape).getArea()))
                    .map(StarterGround::enclosure)
                    .filter(shape -> shape.getArea() > 0)
                    .orElseGet(() -> boundary != null ? boundary : FACTORY.toGeometry(extent()));
            targets.add(addPlace("target", GeometryFixer.fix(largest).getInteriorPoint(), "  # PLACEHOLDER"));
            warnings.accept("no target was given, so the middle of the largest enclosure stands in as a placeholder");
        }
        if (boundary == null && all("boundary").isEmpty()) {
            Envelope box = extent();
            box.expandBy(APPROACH * box.maxExtent());
            Position from = Ground.rounded(box.getMinX(), box.getMinY());
            Position to = Ground.rounded(box.getMaxX(), box.getMaxY());
            boundary = FACTORY.toGeometry(new Envelope(from.x(), to.x(), from.y(), to.y()));
            features.add("{kind: boundary, wkt: " + YamlText.quoted(boundary.toText()) + "}  # PLACEHOLDER");
            warnings.accept("no boundary was given, so a box round the drawing stands in as a placeholder");
        }
    }

    /** Checks that the scenario reads back, and writes it: as YAML with comments, or as JSON if the name says so. */
    public void write(Path destination) {
        StarterText.write(destination, this::textFor, warnings, plugins);
    }

    /** Returns the YAML that {@link #write} would save in a folder, which must exist. */
    public String textFor(Path folder) {
        guessWhatIsMissing();
        return TEMPLATE.formatted(
                StarterText.nameOf(file.file()),
                StarterText.relative(folder.toAbsolutePath(), file.file()),
                file.options().entrySet().stream()
                                .map(option -> "  " + option.getKey() + ": "
                                        + (Numbers.isPlain(option.getValue())
                                                ? option.getValue()
                                                : YamlText.quoted(option.getValue()))
                                        + "\n")
                                .collect(Collectors.joining())
                        + (file.options().containsKey("speed")
                                ? ""
                                : "  speed: 2  # PLACEHOLDER: the intruder's metres a second.\n"),
                rules.isEmpty()
                        ? ""
                        : "  # Each rule gives the features that it fits a kind. The last that fits holds, and delays are in seconds.\n  rules:\n"
                                + rules.stream().map(StarterRule::toYaml).collect(Collectors.joining()),
                (features.isEmpty()
                                ? ""
                                : "  features:\n"
                                        + features.stream()
                                                .map(feature -> "    - " + feature + "\n")
                                                .collect(Collectors.joining()))
                        + (all("post").isEmpty()
                                ? "  # Candidate posts: along barriers and at buildings' corners, each with so many headings.\n  posts: {every: "
                                        + Words.number(MAST_SPACING) + ", headings: 4}\n"
                                : ""),
                String.join(", ", sources),
                targets.stream()
                        .map(
                                id -> "  - place: " + YamlText.quoted(id)
                                        + "\n    defender: {detected: 1, undetected: -9}\n    attacker: {detected: -1, undetected: 9}\n")
                        .collect(Collectors.joining()),
                budget == null ? "# PLACEHOLDER\n" : "",
                Words.number(requireNonNullElse(budget, BUDGET_EACH_TARGET * targets.size())));
    }
}
