package dev.picket.model;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's page says of its scenario, and no solver reads. It is no part of the digest.
 *
 * @param currency a sign or a code, in which costs and the defender's payoffs are given
 * @param falseAlarmPeriod the time to which each chance of a false alarm applies, such as "day"
 */
public record Particulars(
        @Nullable String author,
        @Nullable String currency,
        @Nullable String falseAlarmPeriod,
        @Nullable Picture picture) {
    public static final Particulars NONE = new Particulars(null, null, null, null);

    /**
     * A PNG or a JPEG that lies under the map, with three of its corners in the scenario's coordinates.
     *
     * @param inPage whether a plan's page holds a copy of it
     */
    public record Picture(Path file, Position topLeft, Position topRight, Position bottomLeft, boolean inPage) {}
}
