package dev.picket.io.importing;

import dev.picket.model.Doubt;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A drawing's features as its file has them, for open ground.
 *
 * @param system null if none is stated
 * @param isMap whether it is from OpenStreetMap
 */
public record Sketch(
        Path file, List<Figure> figures, @Nullable String system, List<Doubt> doubts, boolean isMap) {
    /** The attribute of a figure that is one of the lines of a CAD block, or its point of insertion. */
    public static final String OF_BLOCK = "blockPart";

    /** One feature, whose shape may have several parts and need not be valid. */
    public record Figure(@Nullable String id, Geometry shape, Map<String, String> attributes, long line) {}
}
