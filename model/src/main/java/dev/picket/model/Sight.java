package dev.picket.model;

import org.jspecify.annotations.Nullable;

/**
 * How far and how wide a catalogue sensor sees. Such a sensor stands at posts, and on an edge only if the edge names it.
 *
 * @param range in metres
 * @param fieldOfView in degrees, up to 360
 * @param dwell the time in view to which its detection refers; null if no view is worked out from it
 */
public record Sight(
        double range, double fieldOfView, @Nullable Double dwell) {
    public static final double ALL_ROUND = 360;
}
