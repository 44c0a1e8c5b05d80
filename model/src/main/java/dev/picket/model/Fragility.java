package dev.picket.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a plan loses if things are not as stated. Values are against the intruder's best response. A figure for which
 * there was no time is left out.
 *
 * @param margins by target, the chance of detection less the chance that deters; an attack pays where it is negative
 * @param weakerSensors by the share of its detection that every sensor loses, in ascending order, the plan's value
 * @param slowerResponse by the share that a response with no spread takes longer, in ascending order, the plan's value
 * @param lostSensors by site, the plan's value if the sensor there never works, the worst first; a large rota has only the sites whose loss was estimated to cost most
 */
public record Fragility(
        Map<String, Double> margins,
        Map<Double, Double> weakerSensors,
        Map<String, Double> lostSensors,
        Map<Double, Double> slowerResponse) {
    /** Makes one with no figures for a slower response. */
    public Fragility(Map<String, Double> margins, Map<Double, Double> weakerSensors, Map<String, Double> lostSensors) {
        this(margins, weakerSensors, lostSensors, Map.of());
    }

    public Fragility {
        slowerResponse = Collections.unmodifiableMap(new TreeMap<>(slowerResponse));
        margins = Collections.unmodifiableMap(new LinkedHashMap<>(margins));
        weakerSensors = Collections.unmodifiableMap(new TreeMap<>(weakerSensors));
        lostSensors = Collections.unmodifiableMap(new LinkedHashMap<>(lostSensors));
    }
}
