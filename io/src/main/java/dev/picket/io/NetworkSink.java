package dev.picket.io;

import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Takes a reader's nodes and links, and makes a network of them by the rules that all formats share. */
public final class NetworkSink {
    static final int MOST_EDGES = 5_000_000;

    private final NetworkSource source;
    private final EdgeAttributes attributes;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, String> nodeIds = new HashMap<>();

    /** Edges in the file's order. One without an id of its own has an empty id until the end. */
    private final List<Edge> edges = new ArrayList<>();

    private final IntList lines = new IntList();

    /** By its ends, each arc that has not yet met its opposite. */
    private final Map<List<String>, ArrayDeque<Integer>> unpaired = new HashMap<>();

    private int repeatedNodes;
    private int differingArcs;

    NetworkSink(NetworkSource source, List<EdgeRule> rules) {
        this.source = source;
        attributes = new EdgeAttributes(source, rules);
    }

    /** Adds what a separate table says of a node to what the network's own file said. */
    void describe(Node node) {
        nodes.merge(
                node.id(),
                node,
                (old, more) -> new Node(
                        old.id(),
                        more.name() == null ? old.name() : more.name(),
                        more.position() == null ? old.position() : more.position()));
    }

    /** Adds a node. Links may come before their nodes, or without them. */
    public void node(Node node) {
        Node earlier = nodes.putIfAbsent(node.id(), node);
        repeatedNodes += earlier == null ? 0 : 1;
        requireRoom(nodes.size(), 2 * MOST_EDGES, "nodes", 0);
    }

    /** Adds a link. The opposite arcs of a directed file become one edge, unless the user's options say otherwise. */
    public void link(Link link) {
        String from = nodeIds.computeIfAbsent(link.from(), id -> id);
        String to = nodeIds.computeIfAbsent(link.to(), id -> id);
        Edge edge = attributes.describe(from, to, link);
        if (source.flag("directed", link.directed()) && pairsUp(edge, link)) {
            return;
        }
        edges.add(edge);
        lines.add((int) link.line());
        requireRoom(edges.size(), MOST_EDGES, "edges", link.line());
    }

    private void requireRoom(int count, int most, String things, long line) {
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

    private boolean pairsUp(Edge arc, Link link) {
        // Two one-way streets between the same junctions are two ways in. OSMnx's line shapes tell them apart.
        String course = link.attributes().containsKey("osmid")
                ? Integer.toString(Set.copyOf(link.shape()).hashCode())
                : "";
        List<String> reversed = List.of(arc.to(), arc.from(), course);
        ArrayDeque<Integer> opposites = unpaired.get(reversed);
        if (opposites == null) {
            unpaired.computeIfAbsent(List.of(arc.from(), arc.to(), course), ends -> new ArrayDeque<>(1))
                    .add(edges.size());
            return false;
        }
        Integer twin = opposites.stream()
                .limit(8)
                .filter(index -> EdgeAttributes.senseAlike(edges.get(index), arc))
                .findFirst()
                .orElse(opposites.getFirst());
        differingArcs += EdgeAttributes.senseAlike(edges.get(twin), arc) ? 0 : 1;
        opposites.remove(twin);
        if (opposites.isEmpty()) {
            unpaired.remove(reversed);
        }
        return true;
    }

    LocatedNetwork finish() {
        source.problems().throwIfAny();
        if (edges.isEmpty()) {
            throw source.failure(1, "has no edges; give a file that lists the network's links");
        }
        attributes.finish();
        nameEdges();
        Network network = Network.of(new ArrayList<>(nodes.values()), edges);
        int absent = network.nodes().size() - nodes.size();
        if (!nodes.isEmpty() && absent > 0) {
            source.warn("edges refer to " + Words.count(absent, "absent node") + ", added without a position (first: \""
                    + network.nodes().get(nodes.size()).id() + "\")");
        }
        if (repeatedNodes > 0) {
            source.warn(Words.count(repeatedNodes, "repeated node id") + "; the first of each is used");
        }
        if (differingArcs > 0) {
            source.warn(Words.count(differingArcs, "pair")
                    + " of opposite arcs with different sensing attributes; the first arc's are used");
        }
        network.warnings().forEach(source::warn);
        return new LocatedNetwork(network, edge -> source.place(lines.get(edge)), true);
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
