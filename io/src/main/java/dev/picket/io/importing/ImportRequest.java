package dev.picket.io.importing;

import dev.picket.io.NetworkFile;
import java.util.List;

/**
 * A network file with all that a scenario says of how to read it.
 *
 * @param keepsAttributes for editors, which show each edge's attributes; keeping them doubles a network's memory
 */
public record ImportRequest(NetworkFile file, List<PassageRule> passageRules, boolean keepsAttributes) {
    /** The options that a scenario's network section can set. */
    public static final List<String> OPTIONS = List.of(
            "format",
            "encoding",
            "decimal",
            "directed",
            "sheet",
            "keepZones",
            "joinTouching",
            "layer",
            "crs",
            "ways",
            "snap",
            "joinCrossings",
            "declaredEnds",
            "rings",
            "splitAtPoints",
            "pairArcs",
            "wholeIds",
            "keepDirections",
            "speed",
            "baseRate",
            "lengthUnit",
            "timeUnit",
            "directionCodes",
            "floors");

    public static ImportRequest of(NetworkFile file) {
        return new ImportRequest(file, List.of(), false);
    }

    public ImportRequest keepingAttributes() {
        return new ImportRequest(file, passageRules, true);
    }

    ImportRequest withOption(String name, String value) {
        return new ImportRequest(file.withOption(name, value), passageRules, keepsAttributes);
    }
}
