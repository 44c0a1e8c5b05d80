package dev.picket.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** One deployment (z): the id of the sensor at each watched site, which is an edge's id or a {@link Junction#site()}. Installed sensors are not listed. */
public record Configuration(Map<String, String> sensors) {
    public static final Configuration EMPTY = new Configuration(Map.of());

    public Configuration {
        sensors = Collections.unmodifiableMap(new LinkedHashMap<>(sensors));
    }
}
