package dev.picket.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A route across open ground, as straight pieces from a source to a target. It climbs each barrier that a piece crosses. */
public record Trail(String target, List<Waypoint> points) {
    public Trail {
        points = List.copyOf(points);
    }

    /**
     * A point in the drawing's own coordinates.
     *
     * @param through the opening or the passage by which it is reached; null if it is walked to
     */
    public record Waypoint(Position at, @Nullable String through) {}
}
