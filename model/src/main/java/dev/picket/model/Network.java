package dev.picket.model;

import dev.picket.model.internal.DoubtWords;
import dev.picket.model.internal.LookAlikes;
import dev.picket.model.internal.Oddities;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.Pseudograph;
import org.jspecify.annotations.Nullable;

/** A graph in which edges may be parallel, and are undirected unless they are {@link Edge#oneWay()}. */
public final class Network {
    private final List<Node> nodes;
    private final List<Edge> edges;
    private final Map<String, Integer> nodeIndex;

    private final Map<String, Integer> edgeIndex;
    private final @Nullable String coordinateSystem;
    private final List<Doubt> doubts;
    private final List<String> corrections;

    private Network(Network graph, @Nullable String coordinateSystem, List<Doubt> doubts, List<String> corrections) {
        this.corrections = List.copyOf(corrections);
        nodes = graph.nodes;
        edges = graph.edges;
        nodeIndex = graph.nodeIndex;
        edgeIndex = graph.edgeIndex;
        this.coordinateSystem = coordinateSystem;
        this.doubts = List.copyOf(doubts);
    }

    private Network(List<Node> listed, List<Edge> edges) {
        nodeIndex = new HashMap<>();
        edgeIndex = new HashMap<>();
        coordinateSystem = null;
        doubts = List.of();
        corrections = List.of();
        List<Node> all = new ArrayList<>(listed);
        for (int i = 0; i < all.size(); i++) {
            nodeIndex.putIfAbsent(all.get(i).id(), i);
        }
        this.edges = List.copyOf(edges);
        for (int i = 0; i < this.edges.size(); i++) {
            Edge edge = this.edges.get(i);
            edgeIndex.putIfAbsent(edge.id(), i);
            for (String end : List.of(edge.from(), edge.to())) {
                if (nodeIndex.putIfAbsent(end, all.size()) == null) {
                    all.add(Node.of(end));
                }
            }
        }
        this.nodes = List.copyOf(all);
    }

    /** Returns a network of the listed nodes, followed by any others that the edges name. */
    public static Network of(List<Node> nodes, List<Edge> edges) {
        return new Network(nodes, edges);
    }

    /** Returns a network of the edges and their ends. */
    public static Network of(Edge... edges) {
        return new Network(List.of(), List.of(edges));
    }

    /**
     * Copies a JGraphT graph. Nodes take their vertices' string forms as ids, and edges are numbered e0, e1, ... in
     * the graph's order. Each arc of a directed graph becomes an edge of its own.
     */
    public static <V, E> Network from(Graph<V, E> graph) {
        return from(graph, (original, edge) -> edge);
    }

    /** Copies a JGraphT graph as {@link #from(Graph)} does, passing each new edge through {@code describe}. */
    public static <V, E> Network from(Graph<V, E> graph, BiFunction<E, Edge, Edge> describe) {
        List<Edge> edges = new ArrayList<>();
        for (E edge : graph.edgeSet()) {
            edges.add(describe.apply(
                    edge,
                    Edge.of(
                            "e" + edges.size(),
                            String.valueOf(graph.getEdgeSource(edge)),
                            String.valueOf(graph.getEdgeTarget(edge)))));
        }
        return new Network(
                graph.vertexSet().stream()
                        .map(vertex -> Node.of(String.valueOf(vertex)))
                        .toList(),
                edges);
    }

    /** Returns a new JGraphT graph whose vertices and edges are this network's ids. It ignores directions. */
    public Graph<String, String> toGraph() {
        Graph<String, String> graph = new Pseudograph<>(null, null, false);
        nodes.forEach(node -> graph.addVertex(node.id()));
        edges.forEach(edge -> graph.addEdge(edge.from(), edge.to(), edge.id()));
        return graph;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Edge> edges() {
        return edges;
    }

    /** Returns the system of the positions, as a code such as "EPSG:25832" or as WKT; empty if it is not stated. */
    public Optional<String> coordinateSystem() {
        return Optional.ofNullable(coordinateSystem);
    }

    public Network withCoordinateSystem(@Nullable String definition) {
        return new Network(this, definition, doubts, corrections);
    }

    /** Returns the doubts of its reading that nobody has marked as checked. They are no part of a scenario's digest. */
    public List<Doubt> doubts() {
        return doubts;
    }

    /** Returns this network with the given open doubts in place of its own. */
    public Network withDoubts(List<Doubt> open) {
        return new Network(this, coordinateSystem, open, corrections);
    }

    /** Says, a sentence each, where its file is now read otherwise than under {@link Plan#reading() the first reading}. */
    public List<String> corrections() {
        return corrections;
    }

    public Network withCorrections(List<String> sentences) {
        return new Network(this, coordinateSystem, doubts, sentences);
    }

    /** Returns a network of other nodes and edges, with this one's coordinate system, doubts and corrections. */
    public Network withContents(List<Node> newNodes, List<Edge> newEdges) {
        return new Network(new Network(newNodes, newEdges), coordinateSystem, doubts, corrections);
    }

    /** Returns the node's place in {@link #nodes()}, or -1. */
    public int indexOfNode(String id) {
        return nodeIndex.getOrDefault(id, -1);
    }

    /** Returns the edge's place in {@link #edges()}, or -1. */
    public int indexOfEdge(String id) {
        return edgeIndex.getOrDefault(id, -1);
    }

    /** Returns the node with this id, which must exist. */
    public Node node(String id) {
        int index = indexOfNode(id);
        if (index < 0) {
            throw new InvalidInputException("", Words.unknown("node", id, nodeIndex.keySet()));
        }
        return nodes.get(index);
    }

    /** Returns the edge with this id, which must exist. */
    public Edge edge(String id) {
        int index = indexOfEdge(id);
        if (index < 0) {
            throw new InvalidInputException("", Words.unknown("edge", id, edgeIndex.keySet()));
        }
        return edges.get(index);
    }

    /** Returns what is legal but probably unintended: self-loops, separate parts and ids that look alike. */
    public List<String> warnings() {
        return Stream.concat(Oddities.of(this).stream(), DoubtWords.warnings(LookAlikes.doubts(nodes)).stream())
                .toList();
    }
}
