package dev.picket.workbench;

import dev.picket.ground.Terrain;
import dev.picket.io.DraftReader;
import dev.picket.io.documents.LocatedNetwork;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Position;
import dev.picket.model.internal.DoubtWords;
import dev.picket.model.internal.Words;
import dev.picket.report.internal.Drawing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

    private final Map<String, Map<String, String>> attributes;

    NetworkView(DraftReader.Draft draft) {
        network = draft.network();
        attributes = draft.attributes();
        drawing = new Drawing(
                network,
                Optional.ofNullable(draft.scenario()).flatMap(Terrain::of).orElse(null));
    }

    boolean shows(Network other) {
        return network.equals(other)
                || (network.edges().equals(other.edges()) && network.nodes().equals(other.nodes()));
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
                "metres",
                Ground.of(network)
                        .map(ground -> ground.yScale
                                / (drawing.project(new Position(0, 1)).y()
                                        - drawing.project(new Position(0, 0)).y()))
                        .orElse(null),
                "onGlobe",
                Ground.of(network).flatMap(Ground::toWgs84).map(this::corners).orElse(null)));
        return data;
    }

    /** Edits are made before areas cut the edges, so they name the whole that a piece is of. */
    private String wholeOf(String edge) {
        String whole = attributes.getOrDefault(edge, Map.of()).getOrDefault(LocatedNetwork.PART_OF, edge);
        return edge.startsWith(whole + "~") ? whole : edge;
    }

    /** Returns where the drawing's origin and the ends of its two axes lie, from which the page interpolates. */
    private @Nullable List<List<Double>> corners(UnaryOperator<Position> convert) {
        if (drawing.isAutomatic) {
            return null;
        }
        Position zero = drawing.project(new Position(0, 0));
        Position one = drawing.project(new Position(1, 1));
        return Stream.of(new Position(0, 0), new Position(Drawing.SIDE, 0), new Position(0, Drawing.SIDE))
                .map(at -> convert.apply(new Position(
                        (at.x() - zero.x()) / (one.x() - zero.x()), (at.y() - zero.y()) / (one.y() - zero.y()))))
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
