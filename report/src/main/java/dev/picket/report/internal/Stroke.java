package dev.picket.report.internal;

import dev.picket.io.internal.JsonText;
import dev.picket.model.Position;
import java.util.List;
import java.util.Map;

/**
 * Lines of one style on a map.
 *
 * @param lines on the drawing's square
 * @param width in pixels
 * @param filled whether the lines are the rings of an area
 */
public record Stroke(List<List<Position>> lines, String colour, double width, double opacity, boolean filled) {
    static Stroke line(List<List<Position>> lines, String colour, double width, double opacity) {
        return new Stroke(lines, colour, width, opacity, false);
    }

    static Stroke area(List<List<Position>> rings, String colour, double opacity) {
        return new Stroke(rings, colour, 1, opacity, true);
    }

    /** Returns lines as the map's script takes them: each as x, y, x, y, ... */
    static List<List<Long>> flat(List<List<Position>> lines) {
        return lines.stream()
                .map(line -> line.stream()
                        .flatMap(at -> Drawing.rounded(at).stream())
                        .toList())
                .toList();
    }

    Map<String, Object> toData() {
        return JsonText.object(
                "lines", flat(lines), "colour", colour, "width", width, "opacity", opacity, "filled", filled);
    }

    /** Returns it for a sensor that is there only a share of the time. It stays just visible. */
    Stroke faded(double share) {
        return new Stroke(lines, colour, width, opacity * (1 + 3 * share) / 4, filled);
    }
}
