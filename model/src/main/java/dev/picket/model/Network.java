package dev.picket.model;

import dev.picket.model.internal.Partition;
import dev.picket.model.internal.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.jgrapht.Graph;
import org.jgrapht.graph.Pseudograph;

/** An undirected graph, in which edges may be parallel. */
public final class Network {
    private final List<Node> nodes;
    private final List<Edge> edges;
    private final Map<String, Integer> nodeIndex = new HashMap<>();
    private final Map<String, Integer> edgeIndex = new HashMap<>();

    private Network(List<Node> listed, List<Edge> edges) {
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

    /** Returns a new JGraphT graph whose vertices and edges are this network's ids. */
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
        List<String> warnings = new ArrayList<>();
        List<Edge> loops =
                edges.stream().filter(edge -> edge.from().equals(edge.to())).toList();
        if (!loops.isEmpty()) {
            warnings.add(Words.count(loops.size(), "self-loop") + ", which no route can use (first: edge \""
                    + loops.get(0).id() + "\")");
        }
        int parts = Partition.of(this).count();
        if (parts > 1) {
            warnings.add("the network has " + parts + " parts that are not connected to each other");
        }
        Map<String, String> byLook = new HashMap<>();
        List<String> lookAlikes = new ArrayList<>();
        for (Node node : nodes) {
            String other = byLook.putIfAbsent(look(node.id()), node.id());
            if (other != null && !other.equals(node.id())) {
                lookAlikes.add("\"" + other + "\" and \"" + node.id() + "\"");
            }
        }
        if (!lookAlikes.isEmpty()) {
            warnings.add(Words.count(lookAlikes.size(), "pair")
                    + " of node ids that look alike but are different nodes (first: " + lookAlikes.get(0)
                    + "); if they are one place, spell them alike, or routes through it are missed");
        }
        return warnings;
    }

    /** Returns an id without the differences that people overlook: case, outer spaces, a final stop and Unicode form. */
    private static String look(String id) {
        String plain = Normalizer.normalize(id, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
    }
}
