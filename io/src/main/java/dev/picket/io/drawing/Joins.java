package dev.picket.io.drawing;

import dev.picket.model.internal.Partition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Changes to a drawing, gathered against one index of its segments and then made together. */
final class Joins {
    private record Insertion(double place, int vertex, double height) {}

    private final Segments segments;
    private final IdentityHashMap<Stroke, List<Insertion>> insertions = new IdentityHashMap<>();
    private final List<int[]> merges = new ArrayList<>();

    Joins(Segments segments) {
        this.segments = segments;
    }

    /** Makes the line at a spot pass through a vertex. */
    void insert(Segments.Spot spot, int vertex) {
        insertions
                .computeIfAbsent(segments.stroke(spot.segment()), stroke -> new ArrayList<>())
                .add(new Insertion(segments.index(spot.segment()) + spot.share(), vertex, segments.height(spot)));
        segments.vertices.stops.set(vertex);
    }

    void merge(int vertex, int other) {
        merges.add(new int[] {vertex, other});
        segments.vertices.stops.set(vertex);
    }

    void apply(List<Stroke> strokes) {
        Vertices vertices = segments.vertices;
        Partition same = new Partition(vertices.size());
        merges.forEach(pair -> same.join(pair[0], pair[1]));
        // The lowest number stands for its set, and vertices with ids of their own are numbered first.
        int[] merged = IntStream.range(0, vertices.size()).map(same::find).toArray();
        for (Stroke stroke : strokes) {
            List<Insertion> course = new ArrayList<>();
            for (int i = 0; i < stroke.vertices.length; i++) {
                course.add(new Insertion(i, stroke.vertices[i], stroke.heightAt(i, 0)));
            }
            course.addAll(insertions.getOrDefault(stroke, List.of()));
            course.sort(Comparator.comparingDouble(Insertion::place));
            stroke.follow(
                    course.stream().mapToInt(point -> merged[point.vertex]).toArray(),
                    stroke.heights.length == 0
                            ? stroke.heights
                            : course.stream().mapToDouble(Insertion::height).toArray());
        }
        vertices.redirect(merged);
    }
}
