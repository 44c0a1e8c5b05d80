package dev.picket.io;

import dev.picket.model.Position;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An edge or arc as a file has it.
 *
 * @param id the file's own id for it, if any
 * @param directed whether the file has a separate link for the way back
 * @param attributes its other fields, by their names in the file
 * @param shape the bends between its ends, in order
 * @param line where it starts in the file, or 0 if unknown
 */
public record Link(
        @Nullable String id,
        String from,
        String to,
        boolean directed,
        Map<String, String> attributes,
        List<Position> shape,
        long line) {}
