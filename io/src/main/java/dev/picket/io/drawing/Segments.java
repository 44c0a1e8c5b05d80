package dev.picket.io.drawing;

import dev.picket.io.internal.Ground;
import dev.picket.model.Position;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;

/** The straight pieces of some lines, in metres and under a spatial index. It is built anew after the lines change. */
final class Segments {
    /** Real drawings need about ten steps for each segment. One in which everything overlaps would need quadratic time. */
    private static final long STEPS_EACH = 400;

    private static final long STEPS_AT_LEAST = 5_000_000;

    /** A place on a segment, at a share of its length. */
    record Spot(int segment, double share) {}

    final Vertices vertices;
    final Ground ground;
    private final List<Stroke> strokes = new ArrayList<>();
    private final IntList indexes = new IntList();
    private final HPRtree tree = new HPRtree();
    private final Adjacency graph;
    private long stepsLeft;

    Segments(List<Stroke> lines, Vertices vertices, Ground ground) {
        this.vertices = vertices;
        this.ground = ground;
        for (Stroke stroke : lines) {
            for (int i = 0; i + 1 < stroke.vertices.length; i++) {
                if (vertices.isPlaced(stroke.vertices[i]) && vertices.isPlaced(stroke.vertices[i + 1])) {
                    tree.insert(
                            new Envelope(metres(stroke.vertices[i]), metres(stroke.vertices[i + 1])), strokes.size());
                    strokes.add(stroke);
                    indexes.add(i);
                }
            }
        }
        graph = new Adjacency(
                vertices.size(),
                IntStream.range(0, size()).map(this::tail).toArray(),
                IntStream.range(0, size()).map(this::head).toArray());
        stepsLeft = STEPS_AT_LEAST + STEPS_EACH * size();
    }

    int size() {
        return strokes.size();
    }

    Stroke stroke(int segment) {
        return strokes.get(segment);
    }

    int index(int segment) {
        return indexes.get(segment);
    }

    int tail(int segment) {
        return stroke(segment).vertices[index(segment)];
    }

    int head(int segment) {
        return stroke(segment).vertices[index(segment) + 1];
    }

    boolean has(int segment, int vertex) {
        return tail(segment) == vertex || head(segment) == vertex;
    }

    Coordinate metres(int vertex) {
        return metres(vertices.position(vertex));
    }

    Coordinate metres(Position at) {
        return new Coordinate(at.x() * ground.xScale, at.y() * ground.yScale);
    }

    LineSegment line(int segment) {
        return new LineSegment(metres(tail(segment)), metres(head(segment)));
    }

    Spot closest(int segment, Coordinate point) {
        return new Spot(segment, line(segment).segmentFraction(point));
    }

    Coordinate metres(Spot spot) {
        return line(spot.segment).pointAlong(spot.share);
    }

    Position position(Spot spot) {
        Coordinate at = metres(spot);
        return Ground.rounded(at.x / ground.xScale, at.y / ground.yScale);
    }

    double height(Spot spot) {
        return stroke(spot.segment).heightAt(index(spot.segment), spot.share);
    }

    int nearerVertex(Spot spot) {
        return spot.share < 0.5 ? tail(spot.segment) : head(spot.segment);
    }

    /** Returns the segments that start or end at a vertex. */
    IntStream at(int vertex) {
        return graph.edgesAt(vertex);
    }

    /** A street that is drawn once for each direction still has dead ends. */
    boolean isDeadEnd(int vertex) {
        return at(vertex).allMatch(segment -> graph.opposite(segment, vertex) == graph.arcHead[graph.firstArc[vertex]]);
    }

    boolean isEnd(int vertex) {
        return at(vertex).anyMatch(segment -> stroke(segment).endsAt(vertex));
    }

    /** Returns whether the work allowed for this drawing is used up, after which searches find nothing. */
    boolean isExhausted() {
        return stepsLeft < 0;
    }

    /** Returns the segments whose boxes meet a box, in order. */
    int[] within(Envelope box) {
        IntList found = new IntList();
        if (!isExhausted()) {
            tree.query(box, item -> found.add((Integer) item));
        }
        stepsLeft -= found.size();
        int[] segments = found.toArray();
        Arrays.sort(segments);
        return segments;
    }

    /** Returns the closest spot of each segment that comes within a distance of a point, the nearest first. */
    List<Spot> near(Coordinate point, double reach) {
        return Arrays.stream(within(new Envelope(point.x - reach, point.x + reach, point.y - reach, point.y + reach)))
                .mapToObj(segment -> closest(segment, point))
                .filter(spot -> metres(spot).distance(point) <= reach)
                .sorted(Comparator.comparingDouble(spot -> metres(spot).distance(point)))
                .toList();
    }

    /** The short walks along the lines from some spots: Dijkstra's algorithm, up to a limit. */
    final class Walks {
        private final Map<Integer, Double> distance = new HashMap<>();
        private final double limit;

        Walks(double limit) {
            this.limit = limit;
        }

        Walks from(Spot spot) {
            double length = line(spot.segment).getLength();
            PriorityQueue<Map.Entry<Integer, Double>> queue = new PriorityQueue<>(Map.Entry.comparingByValue());
            queue.add(Map.entry(tail(spot.segment), spot.share * length));
            queue.add(Map.entry(head(spot.segment), (1 - spot.share) * length));
            while (!queue.isEmpty() && queue.element().getValue() <= limit && --stepsLeft >= 0) {
                int vertex = queue.element().getKey();
                double walked = queue.remove().getValue();
                if (walked < to(vertex)) {
                    distance.put(vertex, walked);
                    at(vertex)
                            .forEach(segment -> queue.add(Map.entry(
                                    graph.opposite(segment, vertex),
                                    walked + line(segment).getLength())));
                }
            }
            return this;
        }

        private double to(int vertex) {
            return distance.getOrDefault(vertex, Double.POSITIVE_INFINITY);
        }

        double to(Spot spot) {
            double length = line(spot.segment).getLength();
            return Math.min(
                    to(tail(spot.segment)) + spot.share * length, to(head(spot.segment)) + (1 - spot.share) * length);
        }
    }

    Walks walks(double limit) {
        return new Walks(limit);
    }
}
