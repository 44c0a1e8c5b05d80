package dev.picket.io;

import dev.picket.model.Position;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line as a drawing has it. It names no nodes: the sink finds its junctions.
 *
 * @param id the file's own id for it, if any
 * @param heights the height of each point in metres, or none
 * @param attributes its other fields, by their names in the file
 * @param line where it starts in the file, or 0 if unknown
 */
public record DrawnLine(
        @Nullable String id, List<Position> points, List<Double> heights, Map<String, String> attributes, long line) {}
