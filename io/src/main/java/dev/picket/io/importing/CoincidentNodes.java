package dev.picket.io.importing;

import dev.picket.model.Doubt;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Adjacency;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds, in a file that names its nodes, a dead end that lies on another node: often one place under two ids. */
final class CoincidentNodes {
    /** Nodes closer than this share of a typical edge are at one place: a centimetre on a street of 100 m. */
    private static final double SAME_PLACE = 1e-4;
    /** More dead ends than this in one cell are placeholders, such as every unplaced node at (0, 0). */
    private static final int CROWD = 4;

    private record Cell(long x, long y) {}

    private CoincidentNodes() {}

    static List<Doubt> of(Network network) {
        Adjacency graph = Adjacency.of(network);
        List<Node> nodes = network.nodes();
        double[] lengths = IntStream.range(0, graph.edgeCount)
                .mapToDouble(edge -> distance(nodes.get(graph.from[edge]), nodes.get(graph.to[edge])))
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        if (lengths.length == 0) {
            return List.of();
        }
        double reach = SAME_PLACE * lengths[lengths.length / 2];
        Map<Cell, List<Integer>> deadEnds = new HashMap<>();
        for (int node = 0; node < nodes.size(); node++) {
            Position at = nodes.get(node).position();
            if (at != null && graph.degree(node) == 1) {
                for (Cell cell : new HashSet<>(List.of(
                        cell(at, -reach, -reach, reach),
                        cell(at, -reach, reach, reach),
                        cell(at, reach, -reach, reach),
                        cell(at, reach, reach, reach)))) {
                    deadEnds.computeIfAbsent(cell, key -> new ArrayList<>(1)).add(node);
                }
            }
        }
        Map<Integer, Doubt> doubts = new TreeMap<>();
        for (int node = 0; node < nodes.size(); node++) {
            Node other = nodes.get(node);
            Position at = other.position();
            List<Integer> near = at == null || graph.firstArc[node + 1] == graph.firstArc[node]
                    ? List.of()
                    : deadEnds.getOrDefault(cell(at, 0, 0, reach), List.of());
            for (int end : near.size() > CROWD ? List.<Integer>of() : near) {
                Node neighbour = nodes.get(graph.arcHead[graph.firstArc[end]]);
                if (end != node
                        && !doubts.containsKey(node)
                        && distance(nodes.get(end), other) <= reach
                        && !(distance(nodes.get(end), neighbour) <= reach)) {
                    doubts.putIfAbsent(
                            end,
                            new Doubt(
                                    "same-place",
                                    nodes.get(end).id(),
                                    at,
                                    "the dead end \"" + nodes.get(end).id() + "\" lies on the node \"" + other.id()
                                            + "\", and no edge joins them",
                                    "if they are one place, give them one id or add an edge"));
                }
            }
        }
        return List.copyOf(doubts.values());
    }

    private static Cell cell(Position at, double dx, double dy, double reach) {
        return new Cell((long) Math.floor((at.x() + dx) / (2 * reach)), (long) Math.floor((at.y() + dy) / (2 * reach)));
    }

    /** Not a number if a position is missing. */
    private static double distance(Node a, Node b) {
        return a.position() == null || b.position() == null
                ? Double.NaN
                : Math.hypot(
                        a.position().x() - b.position().x(),
                        a.position().y() - b.position().y());
    }
}
