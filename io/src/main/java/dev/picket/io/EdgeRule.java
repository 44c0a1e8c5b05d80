package dev.picket.io;

import dev.picket.model.SensorOverride;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sets the sensing on the edges whose attributes match. A null field leaves that part as it is.
 *
 * @param where for each attribute, the values that match, in any letter case, whole or as a member of a list; all attributes must match
 */
public record EdgeRule(
        Map<String, List<String>> where,
        @Nullable Map<String, SensorOverride> sensors,
        @Nullable Double detectionShift,
        @Nullable Double costFactor) {
    public EdgeRule {
        where = Collections.unmodifiableMap(new LinkedHashMap<>(where));
    }
}
