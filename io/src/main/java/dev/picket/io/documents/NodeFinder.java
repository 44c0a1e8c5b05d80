package dev.picket.io.documents;

import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Problems;
import dev.picket.model.Doubt;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import dev.picket.model.internal.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the node that a user means by an id, a name or a position. */
public final class NodeFinder {
    /** A position read off a map or a phone is seldom further out than this, in metres. */
    private static final double FAR = 30;
    /** In unknown units, this share of the network's width stands in for that. */
    private static final double FAR_SHARE = 0.02;

    private final List<Doubt> doubts = new ArrayList<>();
    private final Network network;
    private final Consumer<String> warnings;

    public NodeFinder(Network network, Consumer<String> warnings) {
        this.network = network;
        this.warnings = warnings;
    }

    /** Reads text, or an object with an id, a name, x and y, or lon and lat. A fault is recorded at the field. */
    String find(Field field) {
        try {
            if (!field.isObject()) {
                return byText(field.text());
            }
            field.object("id", "name", "x", "y", "lon", "lat");
            if (field.get("id").isPresent()) {
                return network.node(field.get("id").text()).id();
            }
            if (field.get("name").isPresent()) {
                return byName(field.get("name").text());
            }
            return nearest(position(field, Ground.of(network).orElse(null)), field.place());
        } catch (InvalidInputException e) {
            field.reject(String.valueOf(e.getMessage()));
            return "?" + field.place();
        }
    }

    /** Reads x and y, or lon and lat. On a ground that has no place on the globe, those stand for x and y. */
    static Position position(Field field, @Nullable Ground ground) {
        boolean degrees = field.get("lon").isPresent() || field.get("lat").isPresent();
        Position given = new Position(
                field.get(degrees ? "lon" : "x").number(),
                field.get(degrees ? "lat" : "y").number());
        return degrees && ground != null && Math.abs(given.x()) <= 180 && Math.abs(given.y()) <= 90
                ? ground.fromWgs84(given)
                        .filter(at -> Double.isFinite(at.x() + at.y()))
                        .orElse(given)
                : given;
    }

    /** Returns a doubt for each position so far that was far from its node. */
    public List<Doubt> doubts() {
        return doubts;
    }

    /** Takes text as an id if there is such a node, and else as a name. */
    public String byText(String text) {
        return network.indexOfNode(text) >= 0 ? text : byName(text);
    }

    private String byName(String name) {
        List<String> named = network.nodes().stream()
                .filter(node -> node.name() != null && fold(node.name()).equals(fold(name)))
                .map(Node::id)
                .toList();
        if (named.size() > 1) {
            throw new InvalidInputException(
                    "",
                    "\"" + name + "\" is the name of " + named.size() + " nodes; give one of their ids: "
                            + Problems.shorten(String.join(", ", named)));
        }
        return named.stream()
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "",
                        Words.unknown(
                                "node",
                                name,
                                network.nodes().stream()
                                        .flatMap(node -> Stream.of(node.id(), node.name()))
                                        .filter(Objects::nonNull)
                                        .distinct()
                                        .toList())));
    }

    private static String fold(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Snaps to the nearest node that has an edge. */
    public String nearest(Position wanted, String place) {
        Extent extent = Extent.of(network)
                .orElseThrow(() -> new InvalidInputException(
                        "", "the network has no positions; give an id or a name, or add a nodesFile"));
        String given = Ground.describe(wanted);
        if (!extent.isNear(wanted)) {
            throw new InvalidInputException(
                    "",
                    given + " is far outside the network, which has x from " + Words.number(extent.west()) + " to "
                            + Words.number(extent.east()) + " and y from " + Words.number(extent.south()) + " to "
                            + Words.number(extent.north())
                            + (Ground.of(network).flatMap(Ground::toWgs84).isPresent() || extent.isGeographic()
                                    ? "; give x or the longitude first"
                                    : "; give x first, or for a longitude and a latitude set the \"crs\" option"));
        }
        Ground ground = Ground.of(network.coordinateSystem().orElse(null), extent);
        ToDoubleFunction<Node> distance =
                node -> node.position() == null ? Double.POSITIVE_INFINITY : ground.distance(node.position(), wanted);
        Node nearest = network.edges().stream()
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .map(network::node)
                .min(Comparator.comparingDouble(distance))
                .orElseThrow(() -> new InvalidInputException("", "the network has no edges; add some"));
        double moved = distance.applyAsDouble(nearest);
        String finding = Ground.describe(wanted) + " snaps to the node \"" + nearest.id() + "\", "
                + ground.describe(moved) + " away";
        warnings.accept(place + ": " + finding);
        if (moved
                > (ground.isKnown
                        ? FAR
                        : FAR_SHARE * Math.max(extent.east() - extent.west(), extent.north() - extent.south()))) {
            doubts.add(new Doubt(
                    "far-snap",
                    Ground.idOf(wanted),
                    wanted,
                    finding + ", which is far",
                    "check the position, or give the node's id"));
        }
        List<String> stacked = network.nodes().stream()
                .filter(node -> node.id().contains("@") && Objects.equals(node.position(), nearest.position()))
                .map(Node::id)
                .toList();
        if (stacked.size() > 1) {
            doubts.add(new Doubt(
                    "level",
                    Ground.idOf(wanted),
                    wanted,
                    finding + ", which is one of " + stacked.size() + " above one another",
                    "give the id of the one that is meant: " + Problems.shorten(String.join(", ", stacked))));
        }
        return nearest.id();
    }
}
