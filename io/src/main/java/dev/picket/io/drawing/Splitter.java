package dev.picket.io.drawing;

import dev.picket.io.Link;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.Column;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Ground;
import dev.picket.model.Doubt;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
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
    private final Column levelColumn;
    private final Map<Stroke, List<String>> levels = new HashMap<>();

    Splitter(SourceFile source, List<Stroke> strokes, Vertices vertices) {
        this.source = source;
        this.strokes = strokes;
        this.vertices = vertices;
        levelColumn = Floors.levelColumn(source);
        visits = new int[vertices.size()];
        strokes.forEach(stroke -> Arrays.stream(stroke.vertices).forEach(vertex -> visits[vertex]++));
    }

    /**
     * Looks at each vertex that lines share. Two lines from one node that touch again in passing stay apart, as pipes in
     * one trench do. Lines on different levels are joined, which is a doubt too.
     */
    void reviewSharedVertices() {
        boolean joinTouching = source.flag("joinTouching", false);
        boolean partsFloors = source.flag("floors", false);
        Map<Integer, Map.Entry<Stroke, Integer>> firstVisit = new HashMap<>();
        Set<Stroke> twins = new HashSet<>();
        for (Stroke stroke : strokes) {
            Map<Stroke, Boolean> isReverse = new HashMap<>();
            Set<Stroke> metOnAnotherFloor = new HashSet<>();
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
                } else {
                    boolean isAbove = !partsFloors
                            && (areOnOtherFloors(stroke, other)
                                    || Stroke.areApart(stroke.heightAt(i, 0), other.heightAt(earlier.getValue(), 0)));
                    if (isAbove && !metOnAnotherFloor.add(other)) {
                        Drawing.suggestFloors(source);
                    }
                    if (isAbove || (inPassing && stroke.isOnAnotherLevel(other))) {
                        doubt(
                                "level",
                                vertex,
                                other,
                                stroke,
                                "are on different levels but share a vertex",
                                "joined",
                                isAbove
                                        ? "to keep floors apart, set the \"floors\" option"
                                        : "if one passes over the other, move or remove its vertex");
                    }
                }
            }
        }
        if (twins.size() > Drawing.COMMON_TWINS * strokes.size()) {
            source.suggest("pairArcs", "true", "The file draws a street once for each direction.");
        }
    }

    private boolean areOnOtherFloors(Stroke a, Stroke b) {
        List<String> own = levelsOf(a);
        return !own.isEmpty() && !levelsOf(b).isEmpty() && Collections.disjoint(own, levelsOf(b));
    }

    private List<String> levelsOf(Stroke stroke) {
        return levels.computeIfAbsent(
                stroke, key -> Floors.levelsIn(levelColumn.valueIn(source.byKey(stroke.attributes))));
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

    /** Returns the shares of a feature's pieces, by their lengths. The pieces of a lift have none, and share alike. */
    private double[] shares(List<Stroke> parts, Ground ground) {
        double[] lengths = parts.stream()
                .flatMap(stroke -> pieces(stroke).stream())
                .mapToDouble(piece -> ground.length(placed(piece, 0)))
                .toArray();
        double whole = Arrays.stream(lengths).sum();
        return Arrays.stream(lengths)
                .map(length -> whole > 0 ? length / whole : 1.0 / lengths.length)
                .toArray();
    }

    /** Returns the vertices of each piece. A line of one point is kept as a self-loop, so that it is counted. */
    private List<int[]> pieces(Stroke stroke) {
        int[] cuts = cuts(stroke);
        return IntStream.range(0, Math.max(cuts.length - 1, 1))
                .mapToObj(i -> Arrays.copyOfRange(stroke.vertices, cuts[i], cuts[Math.min(i + 1, cuts.length - 1)] + 1))
                .toList();
    }

    /** Returns the positions along a piece, without as many vertices at each end. */
    private List<Position> placed(int[] piece, int without) {
        return IntStream.range(without, piece.length - without)
                .map(i -> piece[i])
                .filter(vertices::isPlaced)
                .mapToObj(vertices::position)
                .toList();
    }

    void emit(Assembly sink, Ground ground) {
        Map<Integer, String> ids = new HashMap<>();
        IntFunction<String> node = vertex -> ids.computeIfAbsent(vertex, key -> {
            String id = vertices.id(vertex);
            if (vertices.isPlaced(vertex)) {
                sink.node(new Node(id, vertices.names.get(vertex), vertices.position(vertex)));
            }
            return id;
        });
        for (int first = 0, end = 1; first < strokes.size(); first = end++) {
            while (end < strokes.size() && strokes.get(end).feature == strokes.get(first).feature) {
                end++;
            }
            List<Stroke> parts = strokes.subList(first, end);
            // Most files state nothing that must be shared, and are spared the measuring.
            Map<Integer, double[]> shares = new HashMap<>(1);
            int count = 0;
            for (Stroke stroke : parts) {
                List<int[]> pieces = pieces(stroke);
                for (int i = 0; i < pieces.size(); i++) {
                    int[] piece = pieces.get(i);
                    int place = count++;
                    sink.piece(
                            new Link(
                                    stroke.id == null || pieces.size() == 1 ? stroke.id : stroke.id + ":" + (i + 1),
                                    node.apply(piece[0]),
                                    node.apply(piece[piece.length - 1]),
                                    false,
                                    stroke.attributes,
                                    placed(piece, 1),
                                    stroke.line),
                            () -> shares.computeIfAbsent(stroke.feature, key -> shares(parts, ground))[place]);
                }
            }
        }
    }
}
