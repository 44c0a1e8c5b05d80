package dev.picket.report.internal;

import dev.picket.model.Network;
import dev.picket.model.Position;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.Extent;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;

/** Finds positions for nodes that have none. */
final class AutomaticLayout {
    private static final int FORCE_LIMIT = 250;

    private AutomaticLayout() {}

    /** Returns a position for each node. Given ones are kept, and the others settle among their neighbours. */
    static List<Position> of(Network network) {
        Adjacency graph = Adjacency.of(network);
        if (Extent.of(network).isEmpty()) {
            return graph.nodeCount <= FORCE_LIMIT ? byForces(network) : byHops(graph);
        }
        Extent extent = Extent.of(network).orElseThrow();
        Position middle = new Position((extent.west() + extent.east()) / 2, (extent.south() + extent.north()) / 2);
        Position[] at = network.nodes().stream()
                .map(node -> Objects.requireNonNullElse(node.position(), middle))
                .toArray(Position[]::new);
        int[] loose = IntStream.range(0, at.length)
                .filter(node -> network.nodes().get(node).position() == null)
                .toArray();
        relax(graph, at, loose, 200);
        double nudge = 0.004 * Math.max(extent.east() - extent.west(), Math.max(1e-9, extent.north() - extent.south()));
        // A dead end would otherwise lie exactly on its neighbour.
        for (int node : loose) {
            at[node] = new Position(at[node].x() + nudge * Math.cos(node), at[node].y() + nudge * Math.sin(node));
        }
        return List.of(at);
    }

    private static void relax(Adjacency graph, Position[] at, int[] nodes, int rounds) {
        for (int round = 0; round < rounds; round++) {
            for (int node : nodes) {
                double x = at[node].x();
                double y = at[node].y();
                for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
                    x += at[graph.arcHead[arc]].x();
                    y += at[graph.arcHead[arc]].y();
                }
                int count = 1 + graph.degree(node);
                at[node] = new Position(x / count, y / count);
            }
        }
    }

    private static List<Position> byForces(Network network) {
        Graph<String, String> graph = network.toGraph();
        LayoutModel2D<String> model = new MapLayoutModel2D<>(Box2D.of(1000, 1000));
        new FRLayoutAlgorithm2D<String, String>(300, 0.35, new Random(1)).layout(graph, model);
        return network.nodes().stream()
                .map(node -> model.get(node.id()))
                .map(point -> new Position(point.getX(), point.getY()))
                .toList();
    }

    /** Takes each axis from the hops to two far-apart nodes, in linear time, and smooths the result. */
    private static List<Position> byHops(Adjacency graph) {
        int[] part = IntStream.range(0, graph.nodeCount)
                .boxed()
                .max(Comparator.comparingInt(node -> graph.degree(node)))
                .map(node -> hops(graph, node))
                .orElseThrow();
        int[] west = hops(graph, farthest(part, node -> part[node]));
        int[] east = hops(graph, farthest(part, node -> west[node]));
        int[] south = hops(graph, farthest(part, node -> Math.min(west[node], east[node])));
        int[] north = hops(graph, farthest(part, node -> Math.min(south[node], Math.min(west[node], east[node]))));
        SplittableRandom random = new SplittableRandom(1);
        Position[] at = IntStream.range(0, graph.nodeCount)
                .mapToObj(node -> new Position(
                        west[node] - east[node] + random.nextDouble(3),
                        south[node] - north[node] + random.nextDouble(3)))
                .toArray(Position[]::new);
        relax(graph, at, IntStream.range(0, at.length).toArray(), 1);
        return List.of(at);
    }

    private static int[] hops(Adjacency graph, int node) {
        return graph.hopsFrom(IntStream.of(node), (tail, edge) -> true);
    }

    private static int farthest(int[] part, IntUnaryOperator distance) {
        return IntStream.range(0, part.length)
                .filter(node -> part[node] >= 0)
                .boxed()
                .max(Comparator.comparingInt(distance::applyAsInt))
                .orElseThrow();
    }
}
