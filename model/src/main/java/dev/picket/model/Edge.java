package dev.picket.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An undirected link that an intruder can take and a sensor can watch.
 *
 * @param detectionShift added to the detection probability of each sensor placed here
 * @param sensors the sensors supported here, by id; null for the whole catalogue
 */
public record Edge(
        String id,
        String from,
        String to,
        @Nullable String name,
        double detectionShift,
        @Nullable Map<String, SensorOverride> sensors) {
    public Edge {
        sensors = sensors == null ? null : Collections.unmodifiableMap(new LinkedHashMap<>(sensors));
    }

    /** Returns an edge that supports every catalogue sensor unchanged. */
    public static Edge of(String id, String from, String to) {
        return new Edge(id, from, to, null, 0, null);
    }

    public Edge withId(String id) {
        return new Edge(id, from, to, name, detectionShift, sensors);
    }

    public Edge withName(String name) {
        return new Edge(id, from, to, name, detectionShift, sensors);
    }

    public Edge withDetectionShift(double shift) {
        return new Edge(id, from, to, name, shift, sensors);
    }

    /** Returns this edge with only the given sensors supported. An empty map supports none. */
    public Edge withSensors(Map<String, SensorOverride> supported) {
        return new Edge(id, from, to, name, detectionShift, supported);
    }
}
