package dev.picket.oracles;

import dev.picket.model.Attack;
import dev.picket.model.Route;
import dev.picket.model.Utilities;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The attacker's best response to a defence.
 *
 * @param bestRoutes a best route to each target, attacked or not, in the scenario's order
 * @param detection by target, the chance of detection on that route
 */
public record Response(Attack attack, Utilities utilities, List<Route> bestRoutes, Map<String, Double> detection) {
    public Response {
        bestRoutes = List.copyOf(bestRoutes);
        detection = Collections.unmodifiableMap(new LinkedHashMap<>(detection));
    }
}
