package dev.picket.io.internal;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Something on a map that is no part of its network, but helps people to find their way. */
public record Landmark(Kind kind, @Nullable String name, Geometry shape) {
    public enum Kind {
        BUILDING,
        FENCE,
        GATE
    }

    /** Returns what an OpenStreetMap feature is, if it is one of these. */
    public static Optional<Landmark> of(Map<String, String> tags, Geometry shape) {
        Kind kind = shape.getDimension() == 2 && tags.containsKey("building")
                ? Kind.BUILDING
                : shape.getDimension() == 0
                        ? (tags.containsKey("barrier") ? Kind.GATE : null)
                        : tags.getOrDefault("barrier", "").matches(".*(fence|wall|hedge|chain_link|railing)")
                                ? Kind.FENCE
                                : null;
        return Optional.ofNullable(kind)
                .map(found -> new Landmark(found, tags.getOrDefault("name", tags.get("ref")), shape));
    }
}
