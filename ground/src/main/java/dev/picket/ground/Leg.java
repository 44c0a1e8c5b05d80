package dev.picket.ground;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A part of a route that is passed at one pace. A delay is a leg that ends where it starts.
 *
 * @param feature the barrier, opening or passage; null for a walk
 * @param site where a sensor detects once, as the leg starts; null for a walk
 */
record Leg(
        Coordinate from,
        Coordinate to,
        double time,
        @Nullable Feature feature,
        @Nullable String site) {
    boolean canBeSeen() {
        return feature == null || feature.kind() != Kind.PASSAGE;
    }

    /** Returns the weight of its base detection. */
    double standing() {
        return feature == null ? 0 : -Math.log1p(-feature.traits().baseDetection());
    }

    String describe() {
        return feature == null
                ? "Across the ground"
                : (feature.kind() == Kind.BARRIER ? "Past " : "Through ") + feature.label();
    }
}
