package dev.picket.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node that can hold a sensor, which sees each route that visits the node. Its other fields are as on an {@link Edge}.
 *
 * @param sensors the sensors supported here, by id; null for the whole catalogue
 */
public record Junction(
        String node, @Nullable Map<String, SensorOverride> sensors, double detectionShift, double costFactor) {
    public Junction {
        sensors = sensors == null ? null : Collections.unmodifiableMap(new LinkedHashMap<>(sensors));
    }

    /** Returns a junction that supports every catalogue sensor unchanged. */
    public static Junction of(String node) {
        return new Junction(node, null, 0, 1);
    }

    /** Returns the name by which plans know this place for a sensor: "node:" and the node's id. */
    public String site() {
        return "node:" + node;
    }

    /** Sensors are fitted to a junction by the same rules as to an edge. */
    Edge asEdge() {
        return new Edge(site(), node, node, null, detectionShift, sensors, costFactor, List.of());
    }
}
