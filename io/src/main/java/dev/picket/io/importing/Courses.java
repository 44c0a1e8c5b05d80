package dev.picket.io.importing;

import static java.util.Objects.requireNonNull;

import dev.picket.io.internal.Ground;
import dev.picket.model.Edge;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;

/** The lines that a file draws for links whose ends it names. A line may run from its link's to-node. */
final class Courses {
    private record Drawn(int edge, String from, String to, Position start, Position end) {}

    private final List<Drawn> lines = new ArrayList<>();

    /** {@code edge} is -1 for the way back of an earlier one. */
    void add(int edge, String from, String to, List<Position> course) {
        lines.add(new Drawn(edge, from, to, course.get(0), course.get(course.size() - 1)));
    }

    /** Returns where the lines put their nodes. The other lines at its ends tell which way round one is drawn. */
    Map<String, Position> places() {
        Map<Map.Entry<String, Position>, Integer> votes = new HashMap<>();
        lines.forEach(line -> Stream.of(line.from, line.to)
                .forEach(id -> Stream.of(line.start, line.end)
                        .forEach(at -> votes.merge(Map.entry(id, at), 1, Integer::sum))));
        ToIntBiFunction<String, Position> support = (id, at) -> votes.getOrDefault(Map.entry(id, at), 0);
        Map<String, Position> places = new LinkedHashMap<>();
        for (Drawn line : lines) {
            boolean isTurned = support.applyAsInt(line.from, line.end) + support.applyAsInt(line.to, line.start)
                    > support.applyAsInt(line.from, line.start) + support.applyAsInt(line.to, line.end);
            places.putIfAbsent(line.from, isTurned ? line.end : line.start);
            places.putIfAbsent(line.to, isTurned ? line.start : line.end);
        }
        return places;
    }

    /** Reverses the bends of each edge whose line runs against it, and returns whether any was. */
    boolean orient(List<Edge> edges, Map<String, Node> nodes) {
        boolean turnedAny = false;
        for (Drawn line : lines) {
            Position from = requireNonNull(nodes.get(line.from)).position();
            Position to = requireNonNull(nodes.get(line.to)).position();
            if (line.edge >= 0
                    && from != null
                    && to != null
                    && apart(from, line.end) + apart(to, line.start) < apart(from, line.start) + apart(to, line.end)) {
                Edge edge = edges.get(line.edge);
                edges.set(line.edge, edge.withShape(EdgeParts.reversed(edge.shape())));
                turnedAny |= edge.shape().size() > 1;
            }
        }
        return turnedAny;
    }

    private static double apart(Position a, Position b) {
        return Ground.span(List.of(a, b));
    }
}
