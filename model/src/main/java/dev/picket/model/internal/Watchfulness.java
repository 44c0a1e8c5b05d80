package dev.picket.model.internal;

import dev.picket.model.Defence;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Weighted;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a defence detects along routes, by the definitions. Not thread-safe. */
public final class Watchfulness {
    private final Scenario scenario;
    private final double strength;
    private final double[] odds;
    private final boolean needsOrder;
    /** By site, the sensor of each configuration, or null. */
    private final Map<String, @Nullable String[]> placed = new HashMap<>();

    private final Map<Map.Entry<String, String>, Double> survivals = new HashMap<>();

    /** {@code strength} multiplies every sensor's detection. */
    public Watchfulness(Scenario scenario, Defence defence, double strength) {
        this.scenario = scenario;
        this.strength = strength;
        needsOrder = !scenario.junctions().isEmpty() || TooLateZone.anyIn(scenario);
        odds = defence.configurations().stream()
                .mapToDouble(Weighted::probability)
                .toArray();
        for (int i = 0; i < odds.length; i++) {
            for (Map.Entry<String, String> sensor :
                    defence.configurations().get(i).value().sensors().entrySet()) {
                placed.computeIfAbsent(sensor.getKey(), site -> new String[odds.length])[i] = sensor.getValue();
            }
        }
    }

    public double nonDetection(Route route) {
        return pastAll(
                needsOrder
                        ? Journey.of(scenario, route).steps().stream()
                                .filter(Journey.Step::inTime)
                                .map(Journey.Step::site)
                                .toList()
                        : route.edges());
    }

    /** Returns the chance of passing all the given sites unseen. */
    public double pastAll(List<String> sites) {
        double standing = 1;
        double[] unseen = odds.clone();
        for (String site : sites) {
            int edge = scenario.network().indexOfEdge(site);
            standing *= (edge < 0 ? 1 : 1 - scenario.network().edges().get(edge).baseDetection())
                    * survival(site, scenario.installed().get(site));
            @Nullable String[] sensors = placed.get(site);
            for (int i = 0; sensors != null && i < sensors.length; i++) {
                unseen[i] *= survival(site, sensors[i]);
            }
        }
        return standing * Arrays.stream(unseen).sum();
    }

    private double survival(String site, @Nullable String sensor) {
        return sensor == null
                ? 1
                : survivals.computeIfAbsent(
                        Map.entry(site, sensor),
                        key -> 1 - strength * scenario.sensorOn(site, sensor).detection());
    }
}
