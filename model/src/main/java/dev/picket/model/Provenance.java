package dev.picket.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What it takes to repeat a run.
 *
 * @param options the solver's options, by their names on the command line
 * @param backend the LP backends that answered, or "none"
 * @param scenarioDigest see {@link Scenario#digest()}
 */
public record Provenance(
        String version, Map<String, String> options, long seed, String backend, String scenarioDigest) {
    public Provenance {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }
}
