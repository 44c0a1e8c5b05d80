package dev.picket.io.formats;

import dev.picket.io.Link;
import dev.picket.io.NetworkSink;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a network of lines, by splitting them at every point that they share. */
final class Polylines {
    private Polylines() {}

    /** A line through points of any kind that can be compared. Its pieces are named id, or id:1, id:2 and so on. */
    record Line<P>(@Nullable String id, List<P> points, Map<String, String> attributes, long line) {}

    /** Returns the points at which just two lines touch in passing, when those two already share an end. */
    static <P> Set<P> touchingPoints(List<Line<P>> lines) {
        Map<P, List<Line<P>>> through = new HashMap<>();
        lines.forEach(line -> withoutRepeats(line.points)
                .forEach(point -> through.computeIfAbsent(point, key -> new ArrayList<>(1))
                        .add(line)));
        Function<Line<P>, List<P>> ends = line -> List.of(line.points.get(0), line.points.get(line.points.size() - 1));
        return through.entrySet().stream()
                .filter(entry -> entry.getValue().size() == 2
                        && !entry.getValue().get(0).equals(entry.getValue().get(1))
                        && entry.getValue().stream()
                                .noneMatch(line -> ends.apply(line).contains(entry.getKey()))
                        && !Collections.disjoint(
                                ends.apply(entry.getValue().get(0)),
                                ends.apply(entry.getValue().get(1))))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Splits the lines at every shared point but the given ones. {@code describe} is empty for a point that the file does not define. */
    static <P> void split(
            List<Line<P>> lines,
            Set<P> unjoined,
            Function<P, String> idOf,
            Function<P, Optional<Node>> describe,
            NetworkSink sink) {
        Map<P, Integer> visits = new HashMap<>();
        lines.forEach(line -> withoutRepeats(line.points).forEach(point -> visits.merge(point, 1, Integer::sum)));
        unjoined.forEach(visits::remove);
        Set<P> declared = new HashSet<>();
        for (Line<P> line : lines) {
            List<P> points = withoutRepeats(line.points);
            int[] cuts = IntStream.range(0, points.size())
                    .filter(i -> i == 0 || i == points.size() - 1 || visits.getOrDefault(points.get(i), 0) > 1)
                    .toArray();
            for (int cut : cuts) {
                if (declared.add(points.get(cut))) {
                    describe.apply(points.get(cut)).ifPresent(sink::node);
                }
            }
            // A line of one point is kept as a self-loop, so that it is counted.
            for (int piece = 0; piece < Math.max(cuts.length - 1, Math.min(1, cuts.length)); piece++) {
                int from = cuts[piece];
                int to = cuts[Math.min(piece + 1, cuts.length - 1)];
                List<Position> bends = points.subList(Math.min(from + 1, to), to).stream()
                        .flatMap(point -> describe.apply(point).map(Node::position).stream())
                        .toList();
                sink.link(new Link(
                        line.id == null || cuts.length <= 2 ? line.id : line.id + ":" + (piece + 1),
                        idOf.apply(points.get(from)),
                        idOf.apply(points.get(to)),
                        false,
                        line.attributes,
                        bends,
                        line.line));
            }
        }
    }

    private static <P> List<P> withoutRepeats(List<P> points) {
        return IntStream.range(0, points.size())
                .filter(i -> i == 0 || !points.get(i).equals(points.get(i - 1)))
                .mapToObj(points::get)
                .toList();
    }
}
