package dev.picket.io.drawing;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.DrawnLine;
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
import org.jspecify.annotations.Nullable;

/** Collects the lines, outlines and named points of a file, and turns them into nodes and links. */
public final class Drawing {
    /** Above this share of a file's lines, reversed copies are the other direction of a street and not parallel links. */
    static final double COMMON_TWINS = 0.1;

    private final SourceFile source;
    private final List<DrawnLine> lines = new ArrayList<>();
    private final List<DrawnLine> outlines = new ArrayList<>();
    private final Map<Position, String> points = new LinkedHashMap<>();
    private final List<Stroke> strokes = new ArrayList<>();
    private final Vertices vertices = new Vertices();

    public Drawing(SourceFile source) {
        this.source = source;
    }

    /** Returns how many lines and outlines there now are. */
    public int addLine(DrawnLine line) {
        if (!line.points().isEmpty()) {
            lines.add(line);
        }
        return lines.size() + outlines.size();
    }

    /** Returns how many lines and outlines there now are. */
    public int addOutline(DrawnLine ring) {
        if (!ring.points().isEmpty()) {
            outlines.add(ring);
        }
        return lines.size() + outlines.size();
    }

    public void addPoint(String name, Position position) {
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
            strokes.add(new Stroke(id, course, new double[0], attributes, line, false));
        }
    }

    public void finish(@Nullable String coordinateSystem, Assembly sink) {
        boolean surveyed = !strokes.isEmpty();
        DeclaredEnds declared = new DeclaredEnds(source, lines);
        boolean byName = source.flag("declaredEnds", false);
        if (byName) {
            declared.declare(vertices);
        }
        lines.forEach(line -> strokes.add(toStroke(line, byName ? declared : null)));
        lines.clear();
        List<Stroke> rings = outlines.stream().map(ring -> toStroke(ring, null)).toList();
        Ground ground = Ground.of(coordinateSystem, vertices.extent().orElse(new Extent(0, 0, 0, 0)));
        if (!byName) {
            declared.compareWithDrawing(ground);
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
        splitter.emit(sink);
    }

    private Stroke toStroke(DrawnLine line, @Nullable DeclaredEnds declared) {
        int[] course = line.points().stream().mapToInt(vertices::at).toArray();
        boolean isDeclared = declared != null && declared.apply(line, course, vertices);
        double[] heights = line.heights().size() == course.length
                ? line.heights().stream().mapToDouble(height -> height).toArray()
                : new double[0];
        return new Stroke(line.id(), course, heights, line.attributes(), line.line(), isDeclared);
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
                    vertex = vertices.at(segments.position(spot));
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
