package dev.picket.io.drawing;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.Link;
import dev.picket.io.internal.Ground;
import dev.picket.model.Doubt;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Cuts lines into links at their junctions. The pieces of line 7 are 7:1, 7:2 and so on. */
final class Splitter {
    private final SourceFile source;
    private final List<Stroke> strokes;
    private final Vertices vertices;
    private final int[] visits;

    Splitter(SourceFile source, List<Stroke> strokes, Vertices vertices) {
        this.source = source;
        this.strokes = strokes;
        this.vertices = vertices;
        visits = new int[vertices.size()];
        strokes.forEach(stroke -> Arrays.stream(stroke.vertices).forEach(vertex -> visits[vertex]++));
    }

    /**
     * Looks at each vertex that lines share. Two lines from one node that touch again in passing stay apart, as pipes in
     * one trench do. Lines on different levels are joined, which is a doubt too.
     */
    void reviewSharedVertices() {
        boolean joinTouching = source.flag("joinTouching", false);
        Map<Integer, Map.Entry<Stroke, Integer>> firstVisit = new HashMap<>();
        Set<Stroke> twins = new HashSet<>();
        for (Stroke stroke : strokes) {
            Map<Stroke, Boolean> isReverse = new HashMap<>();
            for (int i = 0; i < stroke.vertices.length; i++) {
                int vertex = stroke.vertices[i];
                Map.Entry<Stroke, Integer> earlier =
                        visits[vertex] > 1 ? firstVisit.putIfAbsent(vertex, Map.entry(stroke, i)) : null;
                if (earlier == null) {
                    continue;
                }
                Stroke other = earlier.getKey();
                boolean isTwin = !other.equals(stroke) && isReverse.computeIfAbsent(other, stroke::isReverseOf);
                boolean inPassing = !stroke.endsAt(vertex) && !other.endsAt(vertex);
                if (isTwin) {
                    twins.add(stroke);
                }
                if (!joinTouching
                        && inPassing
                        && visits[vertex] == 2
                        && !stroke.isCopyOf(other)
                        && (other.endsAt(stroke.first()) || other.endsAt(stroke.last()))) {
                    visits[vertex] = 1;
                    if (!isTwin && !(stroke.isDeclared && other.isDeclared) && !vertices.stops.get(vertex)) {
                        doubt(
                                "touch",
                                vertex,
                                other,
                                stroke,
                                "come from one node and touch again",
                                "not joined",
                                "if one can cross over there, set the \"joinTouching\" option");
                    }
                } else if ((inPassing && stroke.isOnAnotherLevel(other))
                        || Stroke.areApart(stroke.heightAt(i, 0), other.heightAt(earlier.getValue(), 0))) {
                    doubt(
                            "level",
                            vertex,
                            other,
                            stroke,
                            "are on different levels but share a vertex",
                            "joined",
                            "if one passes over the other, move or remove its vertex");
                }
            }
        }
        if (twins.size() > Drawing.COMMON_TWINS * strokes.size()) {
            source.suggest("pairArcs", "true", "The file draws a street once for each direction.");
        }
    }

    private void doubt(String kind, int vertex, Stroke a, Stroke b, String finding, String outcome, String remedy) {
        Position at = vertices.position(vertex);
        source.doubt(new Doubt(
                kind,
                Ground.idOf(at),
                at,
                a.label() + " and " + b.label() + " " + finding + " at " + Ground.describe(at) + ", where they are "
                        + outcome,
                remedy));
    }

    /** Returns the vertices that become nodes. */
    BitSet nodes() {
        BitSet nodes = new BitSet();
        for (Stroke stroke : strokes) {
            Arrays.stream(cuts(stroke)).forEach(cut -> nodes.set(stroke.vertices[cut]));
        }
        return nodes;
    }

    private int[] cuts(Stroke stroke) {
        int[] course = stroke.vertices;
        return IntStream.range(0, course.length)
                .filter(i -> i == 0 || i == course.length - 1 || visits[course[i]] > 1 || vertices.stops.get(course[i]))
                .toArray();
    }

    void emit(Assembly sink) {
        Map<Integer, String> ids = new HashMap<>();
        IntFunction<String> node = vertex -> ids.computeIfAbsent(vertex, key -> {
            String id = vertices.id(vertex);
            if (vertices.isPlaced(vertex)) {
                sink.node(new Node(id, vertices.names.get(vertex), vertices.position(vertex)));
            }
            return id;
        });
        for (Stroke stroke : strokes) {
            int[] cuts = cuts(stroke);
            // A line of one point is kept as a self-loop, so that it is counted.
            for (int piece = 0; piece < Math.max(cuts.length - 1, 1); piece++) {
                int from = cuts[piece];
                int to = cuts[Math.min(piece + 1, cuts.length - 1)];
                List<Position> bends = Arrays.stream(stroke.vertices, Math.min(from + 1, to), to)
                        .filter(vertices::isPlaced)
                        .mapToObj(vertices::position)
                        .toList();
                sink.link(new Link(
                        stroke.id == null || cuts.length <= 2 ? stroke.id : stroke.id + ":" + (piece + 1),
                        node.apply(stroke.vertices[from]),
                        node.apply(stroke.vertices[to]),
                        false,
                        stroke.attributes,
                        bends,
                        stroke.line));
            }
        }
    }
}
