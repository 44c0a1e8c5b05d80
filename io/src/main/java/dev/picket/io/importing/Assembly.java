package dev.picket.io.importing;

import dev.picket.io.DrawnLine;
import dev.picket.io.Link;
import dev.picket.io.drawing.Drawing;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Problems;
import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.LookAlikes;
import dev.picket.model.internal.Oddities;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a reader's nodes and links, or its drawn lines, and makes a network of them by the rules that all formats
 * share. Whatever it merges, joins or leaves out is counted in a warning, or becomes a {@link Doubt}.
 */
public final class Assembly {
    public static final int MOST_EDGES = 5_000_000;



    private final SourceFile source;
    private final EdgeAttributes attributes;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, String> nodeIds = new HashMap<>();

    /** Edges in the file's order. One without an id of its own has an empty id until the end. */
    private final List<Edge> edges = new ArrayList<>();

    private final IntList lines = new IntList();

    private final Map<String, Position> drawnAt = new HashMap<>();
    private final EdgePassage passage;
    private final ArcPairs pairs;
    private final boolean wholeIds;
    private final @Nullable List<Map<String, String>> kept;
    private @Nullable Drawing drawing;
    private @Nullable String coordinateSystem;
    private long expectedEdges;
    private final HeapWatch heap = new HeapWatch();

    Assembly(SourceFile source, ImportRequest request) {
        this.source = source;
        attributes = new EdgeAttributes(source, request.file().rules());
        passage = new EdgePassage(source, request.passageRules());
        pairs = new ArcPairs(source);
        wholeIds = source.flag("wholeIds", false);
        kept = request.keepsAttributes() ? new ArrayList<>() : null;
        coordinateSystem = source.option("crs").orElse(null);
    }

    /** States the system of the positions, as a code such as "EPSG:25832" or as WKT. The user's "crs" option overrides it. */
    public void coordinateSystem(String definition) {
        coordinateSystem = source.option("crs").orElse(definition.strip());
    }

    /** Adds a drawn line. Lines are split and joined where they meet, and a near miss is a doubt. */
    public void line(DrawnLine line) {
        requireRoom(drawing().addLine(line), line.line());
    }

    /** Adds the outline of an area, which is a closed line. It becomes part of the network only under the "rings" option. */
    public void outline(DrawnLine ring) {
        requireRoom(drawing().addOutline(ring), ring.line());
    }

    /** Names the place at a position of the drawing. */
    public void point(String name, Position position) {
        drawing().addPoint(name, position);
    }

    private Drawing drawing() {
        if (drawing == null) {
            drawing = new Drawing(source);
        }
        return drawing;
    }

    /** Says how many edges are to come, so that a heap that is too small is noticed at the start. */
    public void expect(long count) {
        expectedEdges = count;
    }

    /** Gives a position to a node, in case nothing else does. */
    public void drawnAt(String node, Position position) {
        drawnAt.putIfAbsent(id(node), position);
    }

    private String id(String asWritten) {
        return wholeIds ? LookAlikes.withoutDecimals(asWritten) : asWritten;
    }

    /** Adds what a separate table says of a node to what the network's own file said. */
    public void describe(Node node) {
        nodes.merge(
                id(node.id()),
                new Node(id(node.id()), node.name(), node.position()),
                (old, more) -> new Node(
                        old.id(),
                        more.name() == null ? old.name() : more.name(),
                        more.position() == null ? old.position() : more.position()));
    }

    /** Adds a node. Links may come before their nodes, or without them. */
    public void node(Node node) {
        Node added = new Node(id(node.id()), node.name(), node.position());
        Node earlier = nodes.putIfAbsent(added.id(), added);
        if (earlier != null && !earlier.equals(added)) {
            source.doubt(new Doubt(
                    "repeated-node",
                    added.id(),
                    null,
                    "the repeated node id \"" + added.id() + "\" stands for different nodes, which became one",
                    "if they are two places, give each its own id"));
        }
        requireRoom(nodes.size(), 2 * MOST_EDGES, "nodes", 0);
    }

    /** Adds a link. The opposite arcs of a directed file become one edge, unless the user's options say otherwise. */
    public void link(Link link) {
        link(link, link.shape());
    }

    /** Adds a link with bends that the default pairing of arcs must not see, since it never has. */
    public void link(Link link, List<Position> bends) {
        String from = nodeIds.computeIfAbsent(id(link.from()), id -> id);
        String to = nodeIds.computeIfAbsent(id(link.to()), id -> id);
        Map<String, String> values = source.byKey(link.attributes());
        Edge edge = passage.describe(attributes.describe(from, to, link, values).withShape(bends), link, values);
        int twin = pairs.twinOf(edge, edges.size(), link, values);
        if (twin >= 0) {
            // An intruder would take the quicker of two times, if one edge must stand for both directions.
            edges.set(
                    twin,
                    edges.get(twin)
                            .withOneWay(false)
                            .withTime(Math.min(edges.get(twin).time(), edge.time())));
            return;
        }
        passage.kept(edges.size());
        edges.add(edge);
        lines.add((int) link.line());
        if (kept != null) {
            kept.add(link.attributes());
        }
        requireRoom(edges.size(), link.line());
    }

    private void requireRoom(int links, long line) {
        requireRoom(links, MOST_EDGES, "edges", line);
        heap.check(source.path(), links, nodeIds.size(), expectedEdges);
    }

    public void requireRoom(long count, int most, String things, long line) {
        if (count > most) {
            throw source.failure(
                    line,
                    String.format(
                            Locale.ROOT,
                            "has more than the limit of %,d %s; cut it down to the area that matters",
                            most,
                            things));
        }
    }

    /** Turns the drawn lines into links. */
    void finishDrawing() {
        source.problems().throwIfAny();
        if (drawing != null) {
            drawing.finish(coordinateSystem, this);
        }
    }

    boolean misreadDirections() { return false; }

ImportedNetwork finish() {
        source.problems().throwIfAny();
        if (edges.isEmpty()) {
            throw source.failure(1, "has no edges; give a file that lists the network's links");
        }
        attributes.finish();
        pairs.finish();
        if (!drawnAt.isEmpty()) {
            edges.stream()
                    .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                    .filter(id -> drawnAt.containsKey(id)
                            && nodes.getOrDefault(id, Node.of(id)).position() == null)
                    .forEach(id -> describe(new Node(id, null, drawnAt.get(id))));
        }
        nameEdges();
        Network network = passage.finish(
                Network.of(new ArrayList<>(nodes.values()), edges).withCoordinateSystem(coordinateSystem), lines::get);
        int absent = network.nodes().size() - nodes.size();
        if (!nodes.isEmpty() && absent > 0) {
            source.warn("edges refer to " + Words.count(absent, "absent node") + ", added without a position (first: \""
                    + network.nodes().get(nodes.size()).id() + "\")");
        }
        Oddities.of(network).forEach(source::warn);
        LookAlikes.doubts(network.nodes()).forEach(source::doubt);
        if (source.hasDoubt("look-alike")
                && LookAlikes.pairs(network.nodes()).stream().anyMatch(LookAlikes::differInDecimals)) {
            source.suggest("wholeIds", "true", "Ids such as 2.0 and 2 are one node.");
        }
        if (drawing == null) {
            CoincidentNodes.of(network).forEach(source::doubt);
        }
        if (coordinateSystem != null
                && Ground.of(network)
                        .filter(ground -> ground.toWgs84().isEmpty())
                        .isPresent()) {
            source.warn("its positions cannot be placed on the globe by the coordinate system "
                    + Problems.shorten(coordinateSystem)
                    + "; to settle that, set the \"crs\" option to a code such as EPSG:25832");
        }
        Map<String, Map<String, String>> byId = new HashMap<>();
        for (int edge = 0; kept != null && edge < kept.size(); edge++) {
            byId.put(edges.get(edge).id(), kept.get(edge));
        }
        return new ImportedNetwork(
                network.withDoubts(source.doubts()), edge -> source.place(lines.get(edge)), byId, null);
    }

    private void nameEdges() {
        long named = edges.stream().filter(edge -> !edge.id().isEmpty()).count();
        long repeats = named
                - edges.stream()
                        .map(Edge::id)
                        .filter(id -> !id.isEmpty())
                        .distinct()
                        .count();
        if (repeats > 2 && 2 * repeats > named) {
            // NetworkX and OSMnx number only the links between one pair of nodes, so most of theirs are "0".
            source.warn(Words.count(repeats, "repeated edge id")
                    + ", which is most of them, so edges are named by their ends instead");
            edges.replaceAll(edge -> edge.withId(""));
        }
        EdgeIds ids = new EdgeIds();
        IntList unnamed = new IntList();
        for (int i = 0; i < edges.size(); i++) {
            if (edges.get(i).id().isEmpty() || !ids.reserve(edges.get(i).id())) {
                unnamed.add(i);
            }
        }
        List<String> renamed = new ArrayList<>();
        for (int index : unnamed.toArray()) {
            Edge edge = edges.get(index);
            String id = edge.id().isEmpty() ? ids.between(edge.from(), edge.to()) : ids.like(edge.id());
            if (!edge.id().isEmpty()) {
                renamed.add(id);
            }
            edges.set(index, edge.withId(id));
        }
        if (!renamed.isEmpty()) {
            source.warn(Words.count(renamed.size(), "repeated edge id") + ", kept apart under new ids (first: \""
                    + renamed.get(0) + "\")");
        }
    }
}
