package dev.picket.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An undirected link that an intruder can take and a sensor can watch.
 *
 * @param detectionShift added to the detection probability of each sensor placed here
 * @param sensors the sensors supported here, by id; null for the whole catalogue
 * @param costFactor multiplies the cost of each sensor placed here
 * @param shape the bends between its ends, in the order from {@code from} to {@code to}; for display only
 */
public record Edge(
        String id,
        String from,
        String to,
        @Nullable String name,
        double detectionShift,
        @Nullable Map<String, SensorOverride> sensors,
        double costFactor,
        List<Position> shape) {
    public Edge {
        sensors = sensors == null ? null : Collections.unmodifiableMap(new LinkedHashMap<>(sensors));
        shape = List.copyOf(shape);
    }

    /** Returns a straight edge that supports every catalogue sensor unchanged. */
    public static Edge of(String id, String from, String to) {
        return new Edge(id, from, to, null, 0, null, 1, List.of());
    }

    public Edge withCostFactor(double factor) {
        return new Edge(id, from, to, name, detectionShift, sensors, factor, shape);
    }

    public Edge withShape(List<Position> bends) {
        return new Edge(id, from, to, name, detectionShift, sensors, costFactor, bends);
    }

    public Edge withId(String id) {
        return new Edge(id, from, to, name, detectionShift, sensors, costFactor, shape);
    }

    public Edge withName(@Nullable String name) {
        return new Edge(id, from, to, name, detectionShift, sensors, costFactor, shape);
    }

    public Edge withDetectionShift(double shift) {
        return new Edge(id, from, to, name, shift, sensors, costFactor, shape);
    }

    /** Returns this edge with only the given sensors supported. An empty map supports none, and null supports all. */
    public Edge withSensors(@Nullable Map<String, SensorOverride> supported) {
        return new Edge(id, from, to, name, detectionShift, supported, costFactor, shape);
    }
}
