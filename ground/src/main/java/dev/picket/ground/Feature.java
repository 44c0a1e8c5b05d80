package dev.picket.ground;

import dev.picket.model.SensorOverride;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One thing on the ground, with its shape in the coordinates of its file. */
public record Feature(Kind kind, String id, @Nullable String name, Geometry shape, Traits traits, Sensing sensing) {
    /**
     * How it is passed or placed. Each kind uses a few of these.
     *
     * @param seconds the delay of a barrier or an opening, or the time of a passage
     * @param stretch the longest piece of a barrier that one sensor watches, in metres
     */
    public record Traits(
            double seconds,
            double speed,
            boolean opaque,
            double stretch,
            double baseDetection,
            boolean oneWay,
            double heading) {
        public static final double USUAL_STRETCH = 100;
    }

    /** What its sites support, as on an edge. With no list, that is every sensor that suits its kind. */
    public record Sensing(@Nullable Map<String, SensorOverride> sensors, double detectionShift, double costFactor) {}

    public Feature withShape(Geometry other) {
        return new Feature(kind, id, name, other, traits, sensing);
    }

    Feature withSeconds(double seconds) {
        return new Feature(
                kind,
                id,
                name,
                shape,
                new Traits(
                        seconds,
                        traits.speed,
                        traits.opaque,
                        traits.stretch,
                        traits.baseDetection,
                        traits.oneWay,
                        traits.heading),
                sensing);
    }

    /** Returns its name, or its id if it has none. */
    public String label() {
        return name == null ? id : name;
    }
}
