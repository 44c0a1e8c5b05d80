package dev.picket.io.drawing;

import dev.picket.io.DrawnLine;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.Correction;
import dev.picket.io.importing.Sketch;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Ground;
import dev.picket.model.Doubt;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the lines, outlines and named points of a file, and turns them into nodes and links. */
public final class Drawing {
    /** Above this share of a file's lines, reversed copies are the other direction of a street and not parallel links. */
    static final double COMMON_TWINS = 0.1;

    private final SourceFile source;
    private final Assembly sink;
    private final List<Part> lines = new ArrayList<>();
    private final List<Part> outlines = new ArrayList<>();
    private final Map<Position, String> points = new LinkedHashMap<>();
    private final List<Stroke> strokes = new ArrayList<>();
    private final Vertices vertices = new Vertices();

    private final Figures figures = new Figures();
    private int feature;
    private boolean heightsInMetres;

    /** A line of a feature, whose heights may be in the unit of the coordinate system. */
    private record Part(DrawnLine line, int feature, boolean heightsInMetres) {}

    public Drawing(SourceFile source, Assembly sink) {
        this.source = source;
        this.sink = sink;
    }

    /** Says that the lines to come are the parts of one feature. */
    public void startFeature(boolean hasHeightsInMetres) {
        feature++;
        heightsInMetres = hasHeightsInMetres;
    }

    public void addLine(DrawnLine line) {
        add(line, 1);
    }

    public void addOutline(DrawnLine ring) {
        add(ring, 2);
    }

    private void add(DrawnLine line, int dimension) {
        if (sink.takesFigures && !line.points().isEmpty()) {
            addFigure(dimension, line);
        } else if (!line.points().isEmpty()) {
            (dimension == 1 ? lines : outlines).add(new Part(line, feature, heightsInMetres));
        }
        sink.capacity.hold((long) lines.size() + outlines.size(), 0, line.line());
    }

    void addFigure(int dimension, DrawnLine part) {
        figures.add(feature, dimension, part);
        sink.capacity.requireFewFigures(figures.size(), part.line());
    }

    /** Returns the features whole, where the sink takes figures. */
    public List<Sketch.Figure> figures() {
        return figures.toList();
    }

    public void addPoint(String name, Position position) {
        if (sink.takesFigures) {
            startFeature(true);
            addFigure(0, new DrawnLine(name, List.of(position), List.of(), Map.of("name", name), 0));
        }
        points.putIfAbsent(position, name);
    }

    /** Adds a line of a map that gives each of its points an id. Those that {@code isStop} accepts become nodes. */
    public void addWay(String id, List<Node> nodes, Predicate<Node> isStop, Map<String, String> attributes, long line) {
        int[] course = nodes.stream()
                .mapToInt(node -> {
                    int vertex = vertices.withId(node.id(), node.position());
                    Optional.ofNullable(node.name()).ifPresent(name -> vertices.names.put(vertex, name));
                    if (isStop.test(node)) {
                        vertices.stops.set(vertex);
                    }
                    return vertex;
                })
                .toArray();
        if (course.length > 0) {
            strokes.add(new Stroke(id, course, new double[0], attributes, line, ++feature, false));
        }
    }

    public void finish() {
        boolean surveyed = !strokes.isEmpty();
        Ground ground = ground();
        List<DrawnLine> drawn = inMetres(lines, ground);
        List<DrawnLine> areas = inMetres(outlines, ground);
        if (source.flag("floors", false) && !surveyed) {
            Floors floors = new Floors(source, drawn);
            vertices.partFloors(floors);
            drawn = drawn.stream().map(floors::place).toList();
            areas = areas.stream().map(floors::place).toList();
        } else if (drawn.stream().anyMatch(Drawing::isLift)) {
            suggestFloors(source);
        }
        DeclaredEnds declared = new DeclaredEnds(source, drawn);
        boolean byName = source.flag("declaredEnds", false);
        if (byName) {
            declared.declare(vertices);
        }
        strokes.addAll(toStrokes(drawn, lines, byName ? declared : null));
        lines.clear();
        List<Stroke> rings = toStrokes(areas, outlines, null);
        if (!byName) {
            declared.compareWithDrawing(ground);
        }
        if (vertices.countStacks() > 0) {
            source.warn("\"floors\" keeps lines apart at " + Words.count(vertices.countStacks(), "position")
                    + ", but for lifts and stairs");
        }
        Contacts contacts = new Contacts(source, strokes, vertices, ground);
        addRings(rings, ground, Math.max(contacts.slip, contacts.snap));
        contacts.joinAsAsked();
        List<Map.Entry<Position, String>> onLines = placePoints(contacts);
        Splitter splitter = new Splitter(source, strokes, vertices);
        if (!surveyed) {
            splitter.reviewSharedVertices();
        }
        warnOfLostNames(onLines, splitter);
        contacts.doubtTheRest(surveyed);
        splitter.emit(sink, ground);
    }

    private Ground ground() {
        List<Position> all = Stream.concat(
                        Stream.concat(lines.stream(), outlines.stream()).flatMap(part -> part.line.points().stream()),
                        IntStream.range(0, vertices.size())
                                .filter(vertices::isPlaced)
                                .mapToObj(vertices::position))
                .toList();
        return sink.frame.settle(
                all.isEmpty() ? new Extent(0, 0, 0, 0) : Extent.around(all),
                () -> lines.stream().mapToDouble(part -> Ground.span(part.line.points())));
    }

    private List<DrawnLine> inMetres(List<Part> parts, Ground ground) {
        return parts.stream()
                .map(part -> {
                    DrawnLine line = part.line;
                    if (part.heightsInMetres
                            || ground.zScale == 1
                            || line.heights().isEmpty()) {
                        return line;
                    }
                    source.corrected(Correction.HEIGHTS);
                    return new DrawnLine(
                            line.id(),
                            line.points(),
                            line.heights().stream()
                                    .map(height -> height * ground.zScale)
                                    .toList(),
                            line.attributes(),
                            line.line());
                })
                .toList();
    }

    private static boolean isLift(DrawnLine line) {
        return line.heights().size() > 1
                && Stroke.areApart(
                        line.heights().get(0), line.heights().get(line.heights().size() - 1))
                && Set.copyOf(line.points()).size() == 1;
    }

    static void suggestFloors(SourceFile source) {
        source.suggest("floors", "true", "Lines lie on floors above one another, which only lifts and stairs join.");
    }

    private List<Stroke> toStrokes(List<DrawnLine> drawn, List<Part> parts, @Nullable DeclaredEnds declared) {
        List<Stroke> made = new ArrayList<>();
        for (DrawnLine line : drawn) {
            double[] heights = line.heights().size() == line.points().size()
                    ? line.heights().stream().mapToDouble(height -> height).toArray()
                    : new double[0];
            int[] course = IntStream.range(0, line.points().size())
                    .map(i -> vertices.at(line.points().get(i), heights.length == 0 ? Double.NaN : heights[i]))
                    .toArray();
            boolean isDeclared = declared != null && declared.apply(line, course, vertices);
            made.add(new Stroke(
                    line.id(),
                    course,
                    heights,
                    line.attributes(),
                    line.line(),
                    parts.get(made.size()).feature,
                    isDeclared));
        }
        return made;
    }

    private void addRings(List<Stroke> rings, Ground ground, double reach) {
        List<Stroke> joining = Outlines.joiningLines(rings, strokes, vertices, ground, reach);
        if (joining.size() < rings.size()) {
            Set<Stroke> used = Set.copyOf(joining);
            source.warn("left out " + Words.count(rings.size() - joining.size(), "outline")
                    + " of areas that join no lines (first: "
                    + rings.stream()
                            .filter(ring -> !used.contains(ring))
                            .findFirst()
                            .orElseThrow()
                            .label() + ")");
        }
        if (joining.isEmpty()) {
            return;
        }
        if (source.flag("rings", false)) {
            source.warn("\"rings\" read " + Words.count(joining.size(), "outline") + " of areas as lines (first: "
                    + joining.get(0).label() + ")");
            strokes.addAll(joining);
            return;
        }
        source.suggest("rings", "true", "Lines meet the outlines of areas, such as a roundabout or a square.");
        if (strokes.isEmpty()) {
            throw source.failure(
                    joining.get(0).line,
                    "has areas but no lines; to read their outlines as lines, set the \"rings\" option");
        }
        for (Stroke ring : joining) {
            Position at = vertices.position(ring.first());
            source.doubt(new Doubt(
                    "area",
                    Ground.idOf(at),
                    at,
                    "lines meet the polygon " + ring.label() + " at " + Ground.describe(at) + ", which is left out",
                    "to read its outline as a line, set the \"rings\" option"));
        }
    }

    /** Names the vertices at the points, making nodes of them if asked to. Returns the points that are on or beside a line. */
    private List<Map.Entry<Position, String>> placePoints(Contacts contacts) {
        if (points.isEmpty()) {
            return List.of();
        }
        boolean split = source.flag("splitAtPoints", false);
        double reach = Math.max(contacts.slip, contacts.snap);
        Segments segments = contacts.segments();
        int known = vertices.size();
        Joins joins = new Joins(segments);
        List<Map.Entry<Position, String>> onLines = new ArrayList<>();
        List<String> adrift = new ArrayList<>();
        points.forEach((at, name) -> {
            Segments.Spot spot = segments.near(segments.metres(at), reach).stream()
                    .findFirst()
                    .orElse(null);
            if (spot == null) {
                adrift.add("\"" + name + "\" at " + Ground.describe(at));
            }
            int vertex = vertices.find(at);
            if (spot != null
                    && split
                    && (vertex < 0
                            || vertex >= known
                            || segments.at(vertex).findAny().isEmpty())) {
                vertex = segments.nearerVertex(spot);
                if (segments.metres(vertex).distance(segments.metres(at)) > reach) {
                    vertex = vertices.at(segments.position(spot), segments.height(spot));
                    // A street that is drawn once for each direction has the point on both lines.
                    for (int twin : segments.at(segments.tail(spot.segment()))
                            .filter(other -> segments.has(other, segments.head(spot.segment())))
                            .toArray()) {
                        joins.insert(segments.closest(twin, segments.metres(spot)), vertex);
                    }
                }
            }
            if (vertex >= 0) {
                vertices.names.putIfAbsent(vertex, name);
                vertices.stops.set(vertex, split || vertices.stops.get(vertex));
            }
            if (spot != null && !split) {
                onLines.add(Map.entry(at, name));
            }
        });
        if (split) {
            contacts.apply(joins);
        }
        if (!adrift.isEmpty()) {
            source.warn("left out " + Words.count(adrift.size(), "named point") + " on no line (first: " + adrift.get(0)
                    + ")");
        }
        return onLines;
    }

    private void warnOfLostNames(List<Map.Entry<Position, String>> onLines, Splitter splitter) {
        BitSet nodes = onLines.isEmpty() ? new BitSet() : splitter.nodes();
        List<Map.Entry<Position, String>> lost = onLines.stream()
                .filter(point -> vertices.find(point.getKey()) < 0 || !nodes.get(vertices.find(point.getKey())))
                .toList();
        if (!lost.isEmpty()) {
            source.warn("left out " + Words.count(lost.size(), "named point") + " inside lines (first: \""
                    + lost.get(0).getValue() + "\" at "
                    + Ground.describe(lost.get(0).getKey())
                    + "); to make them nodes, set the \"splitAtPoints\" option");
            source.suggest("splitAtPoints", "true", "Named points inside lines become nodes.");
        }
    }
}
