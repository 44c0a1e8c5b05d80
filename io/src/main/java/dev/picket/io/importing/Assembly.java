package dev.picket.io.importing;

import dev.picket.io.DrawnLine;
import dev.picket.io.Link;
import dev.picket.io.NetworkSink;
import dev.picket.io.drawing.Drawing;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Unit;
import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.LookAlikes;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Makes one network of a reader's nodes and links, or of its drawn lines. Plug-ins see it as a {@link NetworkSink}. */
public final class Assembly {
    public final Capacity capacity;
    public final Frame frame;

    /** Whether the file is read as a drawing of open ground, whose features stay whole. */
    public final boolean takesFigures;

    private boolean isMap;

    private final SourceFile source;
    private final EdgeAttributes attributes;
    private final Passages passages;
    private final ArcPairs pairs;
    private final Courses courses = new Courses();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, String> nodeIds = new HashMap<>();

    /** Edges in the file's order. One without an id of its own has an empty id until the end. */
    private final List<Edge> edges = new ArrayList<>();

    private final BitSet namedBackwards = new BitSet();
    private final IntList lines = new IntList();
    private final boolean wholeIds;
    private final @Nullable List<Map<String, String>> kept;
    private @Nullable Drawing drawing;
    private final Set<Extent> bounds = new LinkedHashSet<>();

    Assembly(SourceFile source, ImportRequest request, boolean takesFigures) {
        this.takesFigures = takesFigures;
        this.source = source;
        capacity = new Capacity(source);
        attributes = new EdgeAttributes(source, request.file().rules());
        passages = new Passages(source, request.passageRules());
        frame = new Frame(source, passages.usesLengths());
        pairs = new ArcPairs(source);
        wholeIds = source.flag("wholeIds", false);
        kept = request.keepsAttributes() ? new ArrayList<>() : null;
    }

    public void coordinateSystem(String definition) {
        frame.state(definition);
    }

    /** States the unit that the file declares for its lengths. */
    public void lengthUnit(Unit unit) {
        passages.lengths.declare(unit);
    }

    /** Says that the file is a download from OpenStreetMap. */
    public void markAsMap() {
        frame.state("EPSG:4326");
        passages.lengths.markAsMap();
        isMap = true;
    }

    /** States a box that the file was cut to. A file that was downloaded in several parts has one for each. */
    public void cutTo(Extent box) {
        bounds.add(box);
    }

    /** Adds a line that is a feature of its own, with its heights in metres. */
    public void line(DrawnLine line) {
        drawing().startFeature(true);
        drawing().addLine(line);
    }

    public void outline(DrawnLine ring) {
        drawing().startFeature(true);
        drawing().addOutline(ring);
    }

    public void point(String name, Position position) {
        drawing().addPoint(name, position);
    }

    public Drawing drawing() {
        if (drawing == null) {
            drawing = new Drawing(source, this);
        }
        return drawing;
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
        capacity.requireFewNodes(nodes.size());
    }

    public void link(Link link) {
        add(link, link.shape(), () -> 1);
    }

    /** Adds a link that is a share of the line that its attributes describe. */
    public void piece(Link link, DoubleSupplier share) {
        add(link, link.shape(), share);
    }

    /** Adds a link with its line from end to end, either way round. The default pairing of arcs does not see that line. */
    public void link(Link link, List<Position> course) {
        int index = add(link, course.size() > 2 ? course.subList(1, course.size() - 1) : link.shape(), () -> 1);
        if (!course.isEmpty()) {
            courses.add(index, id(link.from()), id(link.to()), course);
        }
    }

    /** Returns the number of the new edge, or -1 if the link is the way back of an earlier one. */
    private int add(Link link, List<Position> bends, DoubleSupplier share) {
        String from = nodeIds.computeIfAbsent(id(link.from()), id -> id);
        String to = nodeIds.computeIfAbsent(id(link.to()), id -> id);
        Map<String, String> values = source.byKey(link.attributes());
        Passages.Described described =
                passages.describe(attributes.describe(from, to, link, values).withShape(bends), link, values, share);
        int index = edges.size();
        int twin = pairs.twinOf(described.edge(), index, link, values);
        if (twin >= 0) {
            edges.set(twin, passages.pair(described, edges.get(twin), twin));
            return -1;
        }
        passages.keep(described, index);
        namedBackwards.set(index, described.isNamedBackwards());
        edges.add(described.edge());
        lines.add((int) link.line());
        if (kept != null) {
            kept.add(link.attributes());
        }
        capacity.hold(edges.size(), nodeIds.size(), link.line());
        return index;
    }

    /** Turns the drawn lines into links. */
    void finishDrawing() {
        source.problems().throwIfAny();
        if (drawing != null && !takesFigures) {
            drawing.finish();
        }
    }

    Sketch toSketch() {
        source.problems().throwIfAny();
        List<Sketch.Figure> figures = drawing().figures();
        if (figures.isEmpty()) {
            throw source.failure(
                    1, "has no shapes, which open ground is made of; give a drawing, such as GeoJSON or DXF");
        }
        return new Sketch(source.path(), figures, frame.system(), source.doubts(), isMap);
    }

    boolean misreadDirections() {
        return passages.directions.wereMisread();
    }

    ImportedNetwork finish() {
        source.problems().throwIfAny();
        if (edges.isEmpty()) {
            throw source.failure(1, "has no edges; give a file that lists the network's links");
        }
        attributes.finish();
        pairs.finish();
        courses.places().forEach((id, at) -> {
            if (nodes.getOrDefault(id, Node.of(id)).position() == null) {
                describe(new Node(id, null, at));
            }
        });
        if (courses.orient(edges, nodes)) {
            source.corrected(Correction.COURSES);
        }
        EdgeIds.nameAll(edges, namedBackwards, source::warn);
        Network network = placed(Network.of(new ArrayList<>(nodes.values()), edges));
        List<Edge> timed = passages.finish(network, lines::get);
        network = timed.equals(network.edges()) ? network : network.withContents(network.nodes(), timed);
        review(network);
        Map<String, Map<String, String>> byId = new HashMap<>();
        for (int edge = 0; kept != null && edge < kept.size(); edge++) {
            byId.put(edges.get(edge).id(), kept.get(edge));
        }
        return new ImportedNetwork(
                network.withDoubts(source.doubts())
                        .withCorrections(source.findings().corrections.stream()
                                .map(correction -> correction.sentence)
                                .toList()),
                edge -> source.place(lines.get(edge)),
                byId,
                List.copyOf(bounds),
                passages.directions.ignoredSome());
    }

    /** Returns the network with its coordinate system. */
    private Network placed(Network network) {
        Extent.of(network)
                .ifPresent(extent -> frame.review(frame.settle(
                        extent,
                        () -> network.edges().stream()
                                .map(edge -> Ground.course(network, edge))
                                .filter(course -> !course.isEmpty())
                                .mapToDouble(Ground::span))));
        return network.withCoordinateSystem(frame.system());
    }

    private void review(Network network) {
        int absent = network.nodes().size() - nodes.size();
        if (!nodes.isEmpty() && absent > 0) {
            source.warn("edges refer to " + Words.count(absent, "absent node") + ", added without a position (first: \""
                    + network.nodes().get(nodes.size()).id() + "\")");
        }
        LookAlikes.doubts(network.nodes()).forEach(source::doubt);
        if (source.hasDoubt("look-alike")
                && LookAlikes.pairs(network.nodes()).stream().anyMatch(LookAlikes::differInDecimals)) {
            source.suggest("wholeIds", "true", "Ids such as 2.0 and 2 are one node.");
        }
        if (drawing == null) {
            CoincidentNodes.of(network).forEach(source::doubt);
        }
    }
}
