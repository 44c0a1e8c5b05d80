package dev.picket.io.drawing;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Problems;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One line of a drawing, through numbered vertices. Joining may add vertices to it. */
final class Stroke {
    /** Lines further apart in height than this, in metres, pass over each other. */
    private static final double HEADROOM = 2;

    final @Nullable String id;
    final Map<String, String> attributes;
    final long line;

    /** Lines with one number are the parts of one feature, and share what its attributes say of it. */
    final int feature;
    /** Whether the file names its ends, and so says itself what it meets. */
    final boolean isDeclared;

    int[] vertices;
    /** One for each vertex, or none. */
    double[] heights;

    private final int level;

    Stroke(
            @Nullable String id,
            int[] vertices,
            double[] heights,
            Map<String, String> attributes,
            long line,
            int feature,
            boolean isDeclared) {
        this.feature = feature;
        this.id = id;
        this.attributes = attributes;
        this.line = line;
        this.isDeclared = isDeclared;
        this.vertices = vertices;
        this.heights = heights;
        level = levelOf(attributes);
        follow(vertices, heights);
    }

    /** Takes a new course, without the repeats of a vertex. */
    void follow(int[] course, double[] courseHeights) {
        int[] kept = IntStream.range(0, course.length)
                .filter(i -> i == 0 || course[i] != course[i - 1])
                .toArray();
        vertices = Arrays.stream(kept).map(i -> course[i]).toArray();
        heights = courseHeights.length == 0
                ? courseHeights
                : Arrays.stream(kept).mapToDouble(i -> courseHeights[i]).toArray();
    }

    /** A stated layer or storey counts first. Without one, a bridge is one level up and a tunnel one down. */
    private static int levelOf(Map<String, String> attributes) {
        int structure = 0;
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            String name = attribute.getKey().toLowerCase(Locale.ROOT);
            String value = attribute.getValue().strip();
            if ((name.equals("layer") || name.equals("level") || name.equals("z_level"))
                    && value.matches("[-+]?[1-9]\\d?(\\.0+)?")) {
                return (int) Double.parseDouble(value);
            }
            if ((name.equals("bridge") || name.equals("tunnel"))
                    && !value.matches("(?i)|null|none|nan")
                    && Attributes.truth(value).orElse(true)) {
                structure = name.equals("bridge") ? 1 : -1;
            } else if (name.equals("location") && value.matches("underground|underwater|overhead")) {
                structure = value.equals("overhead") ? 1 : -1;
            }
        }
        return structure;
    }

    int first() {
        return vertices[0];
    }

    int last() {
        return vertices[vertices.length - 1];
    }

    boolean endsAt(int vertex) {
        return first() == vertex || last() == vertex;
    }

    boolean isOnAnotherLevel(Stroke other) {
        return level != other.level;
    }

    /** Returns the height at a vertex's index plus a share of the next segment; not a number if it has no heights. */
    double heightAt(int index, double share) {
        return heights.length == 0
                ? Double.NaN
                : share == 0 ? heights[index] : heights[index] + share * (heights[index + 1] - heights[index]);
    }

    static boolean areApart(double height, double other) {
        return Math.abs(height - other) > HEADROOM;
    }

    boolean isCopyOf(Stroke other) {
        return Objects.equals(id, other.id)
                && line == other.line
                && Arrays.equals(vertices, other.vertices)
                && attributes.equals(other.attributes);
    }

    boolean isReverseOf(Stroke other) {
        return vertices.length == other.vertices.length
                && IntStream.range(0, vertices.length)
                        .allMatch(i -> vertices[i] == other.vertices[vertices.length - 1 - i]);
    }

    String label() {
        String name = attributes.getOrDefault("name", "");
        return id != null || !name.isBlank()
                ? "\"" + Problems.shorten(requireNonNullElse(id, name)) + "\""
                : "the feature at line " + line;
    }
}
