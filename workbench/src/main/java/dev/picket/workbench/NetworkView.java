package dev.picket.workbench;

import static java.util.Objects.requireNonNull;

import dev.picket.ground.Pictures;
import dev.picket.io.DraftReader;
import dev.picket.io.documents.DrawingSection;
import dev.picket.io.documents.LocatedNetwork;
import dev.picket.io.documents.WorkReader;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.DoubtWords;
import dev.picket.model.internal.Extent;
import dev.picket.model.internal.Words;
import dev.picket.report.internal.Drawing;
import dev.picket.report.internal.Scenery;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A network as the page draws and searches it. */
final class NetworkView {
    final Network network;
    final Drawing drawing;
    /** Tells the page when to fetch the network again. */
    final String version = UUID.randomUUID().toString();

    private final WorkReader.Work work;

    /** A blank sheet is this many metres wide and high. */
    private static final Extent BLANK = new Extent(0, 0, 200, 150);

    /** The frame of an earlier view of the site stays, so that the map does not move under the planner's hand, until its picture is scaled. */
    NetworkView(WorkReader.Work work, boolean isOpenGround, @Nullable NetworkView earlier) {
        this.work = work;
        network = work.draft().network();
        boolean keepsFrame = earlier != null
                && !earlier.drawing.isAutomatic
                && cornersOf(earlier.work).equals(cornersOf(work));
        drawing = new Drawing(
                network,
                new Scenery(
                        isOpenGround,
                        work.ground(),
                        feature -> Pictures.linesOf(feature.shape()),
                        work.backdrop(),
                        work.particulars().picture()),
                !network.nodes().isEmpty() && Extent.of(network).isEmpty()
                        ? null
                        : keepsFrame ? requireNonNull(earlier).drawing.extent : frameOf(work));
    }

    private static List<Position> cornersOf(WorkReader.Work work) {
        return Stream.ofNullable(work.particulars().picture())
                .flatMap(picture -> Stream.of(picture.topLeft(), picture.topRight(), picture.bottomLeft()))
                .toList();
    }

    /** Frames the picture with the nodes, which on open ground reach to its boundary, or else with whatever is drawn. */
    private static Extent frameOf(WorkReader.Work work) {
        List<Position> nodes = work.draft().network().nodes().stream()
                .map(Node::position)
                .filter(Objects::nonNull)
                .toList();
        List<Position> all = Stream.concat(
                        cornersOf(work).stream(),
                        nodes.size() > 1
                                ? nodes.stream()
                                : work.editables().stream()
                                        .flatMap(feature -> Pictures.linesOf(feature.shape()).stream())
                                        .flatMap(List::stream))
                .distinct()
                .toList();
        return all.size() < 2 ? BLANK : Extent.around(all);
    }

    boolean shows(WorkReader.Work other) {
        Network theirs = other.draft().network();
        return work.editables().equals(other.editables())
                && cornersOf(work).equals(cornersOf(other))
                && (network.equals(theirs)
                        || (network.edges().equals(theirs.edges())
                                && network.nodes().equals(theirs.nodes())));
    }

    /** Returns the page's {@code NetworkData}. */
    Map<String, Object> toData() {
        Map<String, Object> data = drawing.toData();
        data.putAll(JsonText.object(
                "nodes",
                network.nodes().stream()
                        .map(node -> List.of(
                                node.id(),
                                Objects.requireNonNullElse(node.name(), ""),
                                Drawing.rounded(drawing.node(node.id()))))
                        .toList(),
                "edges",
                drawing.edges().stream()
                        .map(edge -> List.of(
                                edge.id(),
                                Objects.requireNonNullElse(edge.name(), ""),
                                network.indexOfNode(edge.from()),
                                network.indexOfNode(edge.to()),
                                wholeOf(edge.id())))
                        .toList(),
                "inFile",
                corners(UnaryOperator.identity()),
                "frame",
                Drawing.rounded(drawing.project(new Position(drawing.extent.east(), drawing.extent.north()))),
                "features",
                work.editables().stream()
                        .map(feature -> JsonText.object(
                                "id",
                                feature.id(),
                                "kind",
                                feature.kind(),
                                "properties",
                                feature.properties(),
                                "geometry",
                                DrawingSection.geometryOf(feature.shape())))
                        .toList(),
                "landmarks",
                work.backdrop().stream()
                        .filter(landmark -> landmark.name() != null)
                        .map(landmark -> JsonText.object(
                                "name",
                                landmark.name(),
                                "kind",
                                landmark.kind(),
                                "outline",
                                drawing.project(Pictures.linesOf(landmark.shape())).get(0).stream()
                                        .map(Drawing::rounded)
                                        .toList()))
                        .toList(),
                "onGlobe",
                drawing.ground().flatMap(Ground::toWgs84).map(this::corners).orElse(null)));
        return data;
    }

    /** Edits are made before areas cut the edges, so they name the whole that a piece is of. */
    private String wholeOf(String edge) {
        String whole =
                work.draft().attributes().getOrDefault(edge, Map.of()).getOrDefault(LocatedNetwork.PART_OF, edge);
        return edge.startsWith(whole + "~") ? whole : edge;
    }

    /** Returns where the drawing's origin and the ends of its two axes lie, from which the page interpolates. */
    private @Nullable List<List<Double>> corners(UnaryOperator<Position> convert) {
        if (drawing.isAutomatic) {
            return null;
        }

        return Stream.of(new Position(0, 0), new Position(Drawing.SIDE, 0), new Position(0, Drawing.SIDE))
                .map(drawing::unproject)
                .map(convert)
                .map(at -> List.of(at.x(), at.y()))
                .toList();
    }

    /** Returns the page's {@code Doubt}. */
    Map<String, Object> doubt(Doubt doubt) {
        Position at = drawing.isAutomatic ? null : doubt.position();
        return JsonText.object(
                "id",
                doubt.id(),
                "kind",
                doubt.kind(),
                "cause",
                DoubtWords.causeOf(doubt),
                "finding",
                doubt.finding(),
                "remedy",
                doubt.remedy(),
                "at",
                at == null ? null : Drawing.rounded(drawing.project(at)),
                "join",
                at != null
                                && !drawing.edges().isEmpty()
                                && Set.of("gap", "crossing", "same-place").contains(doubt.kind())
                        ? List.of(at.x(), at.y())
                        : null);
    }

    /** Returns what is known of an edge: first what Picket made of it, and then what its file says. */
    static List<List<String>> attributes(DraftReader.Draft draft, String id) {
        Edge edge = draft.network().edge(id);
        Map<String, String> known = new LinkedHashMap<>();
        known.put("Direction", edge.oneWay() ? "one way" : "both ways");
        Ground.of(draft.network())
                .ifPresent(ground ->
                        known.put("Length", ground.describe(ground.length(Ground.course(draft.network(), edge)))));
        known.put("Time to cross", edge.time() > 0 ? Words.amount(edge.time()) : "");
        known.put("Detection without sensors", edge.baseDetection() > 0 ? Words.percent(edge.baseDetection(), 1) : "");
        known.put("Cost factor", edge.costFactor() == 1 ? "" : Words.amount(edge.costFactor()));
        known.put("Detection shift", edge.detectionShift() == 0 ? "" : Words.amount(edge.detectionShift()));
        known.put(
                "Sensors that fit",
                edge.sensors() == null
                        ? "all"
                        : edge.sensors().isEmpty()
                                ? "none"
                                : String.join(", ", edge.sensors().keySet()));
        return Stream.concat(
                        known.entrySet().stream(),
                        new TreeMap<>(draft.attributes().getOrDefault(id, Map.of())).entrySet().stream())
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                .toList();
    }
}
