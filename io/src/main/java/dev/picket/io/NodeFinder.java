package dev.picket.io;

import dev.picket.io.internal.Field;
import dev.picket.io.internal.Problems;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import dev.picket.model.internal.Words;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds the node that a user means by an id, a name or a position. */
final class NodeFinder {
    private final Network network;
    private final Consumer<String> warnings;

    NodeFinder(Network network, Consumer<String> warnings) {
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
            boolean degrees = field.get("lon").isPresent() || field.get("lat").isPresent();
            return nearest(
                    new Position(
                            field.get(degrees ? "lon" : "x").number(),
                            field.get(degrees ? "lat" : "y").number()),
                    field.place());
        } catch (InvalidInputException e) {
            field.reject(String.valueOf(e.getMessage()));
            return "?" + field.place();
        }
    }

    /** Takes text as an id if there is such a node, and else as a name. */
    String byText(String text) {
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
    String nearest(Position wanted, String place) {
        Extent extent = Extent.of(network)
                .orElseThrow(() -> new InvalidInputException(
                        "", "the network has no positions; give an id or a name, or add a nodesFile"));
        String given = "(" + wanted.x() + ", " + wanted.y() + ")";
        if (!extent.isNear(wanted)) {
            throw new InvalidInputException(
                    "",
                    given + " is far outside the network, which has x from " + Words.number(extent.west()) + " to "
                            + Words.number(extent.east()) + " and y from " + Words.number(extent.south()) + " to "
                            + Words.number(extent.north()) + "; give x or the longitude first");
        }
        double xScale = extent.xScale();
        ToDoubleFunction<Node> distance = node -> node.position() == null
                ? Double.POSITIVE_INFINITY
                : Math.hypot(
                        xScale * (node.position().x() - wanted.x()),
                        node.position().y() - wanted.y());
        Node nearest = network.edges().stream()
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .map(network::node)
                .min(Comparator.comparingDouble(distance))
                .orElseThrow(() -> new InvalidInputException("", "the network has no edges; add some"));
        warnings.accept(place + ": " + given + " snaps to the node \"" + nearest.id() + "\"");
        return nearest.id();
    }
}
