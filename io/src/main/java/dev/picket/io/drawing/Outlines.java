package dev.picket.io.drawing;

import dev.picket.io.internal.Ground;
import dev.picket.model.internal.Partition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides which outlines of areas could carry a route: those that lines meet in two places, alone or side by side. */
final class Outlines {
    private Outlines() {}

    static List<Stroke> joiningLines(
            List<Stroke> outlines, List<Stroke> lines, Vertices vertices, Ground ground, double reach) {
        if (lines.isEmpty() || outlines.isEmpty()) {
            return outlines;
        }
        Partition groups = new Partition(vertices.size());
        BitSet onOutline = new BitSet();
        outlines.forEach(ring -> Arrays.stream(ring.vertices).forEach(vertex -> {
            groups.join(ring.first(), vertex);
            onOutline.set(vertex);
        }));
        Segments segments = new Segments(outlines, vertices, ground);
        Map<Integer, Set<Integer>> contacts = new HashMap<>();
        for (Stroke line : lines) {
            for (int vertex : line.vertices) {
                IntStream met = onOutline.get(vertex)
                        ? IntStream.of(vertex)
                        : line.endsAt(vertex)
                                ? segments.near(segments.metres(vertex), reach).stream()
                                        .mapToInt(segments::nearerVertex)
                                : IntStream.empty();
                met.forEach(other -> contacts.computeIfAbsent(groups.find(other), group -> new HashSet<>())
                        .add(vertex));
            }
        }
        return outlines.stream()
                .filter(ring -> segments.isExhausted()
                        || contacts.getOrDefault(groups.find(ring.first()), Set.of())
                                        .size()
                                > 1)
                .toList();
    }
}
