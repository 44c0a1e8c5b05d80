package dev.picket.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** One deployment (z): the id of the sensor on each watched edge, by edge id. */
public record Configuration(Map<String, String> sensors) {
    public static final Configuration EMPTY = new Configuration(Map.of());

    public Configuration {
        sensors = Collections.unmodifiableMap(new LinkedHashMap<>(sensors));
    }
}
