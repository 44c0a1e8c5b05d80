package dev.picket.model.internal;

import dev.picket.model.Defence;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Weighted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a defence detects along routes, by the definitions. Not thread-safe. */
public final class Watchfulness {
    private final Scenario scenario;
    private final double[] odds;
    private final boolean needsOrder;

    /** By the site at which it stands, or for a post by each edge that it watches. */
    private final Map<String, List<Watcher>> watchers = new HashMap<>();

    /** A sensor as it bears on one edge or junction, and the configurations that have it. */
    private record Watcher(double survival, BitSet configurations) {}

    /** {@code strength} multiplies every sensor's detection. */
    public Watchfulness(Scenario scenario, Defence defence, double strength) {
        this.scenario = scenario;
        needsOrder = scenario.ground().isPresent()
                || !scenario.junctions().isEmpty()
                || TooLateZone.anyIn(scenario)
                || Interruption.variesIn(scenario);
        odds = defence.configurations().stream()
                .mapToDouble(Weighted::probability)
                .toArray();
        Map<Map.Entry<String, String>, BitSet> users = new LinkedHashMap<>();
        for (int i = 0; i < odds.length; i++) {
            for (Map<String, String> sensors : List.of(
                    scenario.installed(),
                    defence.configurations().get(i).value().sensors())) {
                for (Map.Entry<String, String> placed : sensors.entrySet()) {
                    users.computeIfAbsent(Map.entry(placed.getKey(), placed.getValue()), key -> new BitSet())
                            .set(i);
                }
            }
        }
        users.forEach((placed, configurations) -> {
            double survival = 1
                    - strength
                            * scenario.sensorOn(placed.getKey(), placed.getValue())
                                    .detection();
            viewOf(scenario, placed.getKey(), placed.getValue())
                    .forEach((place, exposure) -> watchers.computeIfAbsent(place, key -> new ArrayList<>())
                            .add(new Watcher(Math.pow(survival, exposure), configurations)));
        });
    }

    /** Returns the edges or the junction that a sensor at a site watches, with their exposures. */
    public static Map<String, Double> viewOf(Scenario scenario, String site, String sensor) {
        return scenario.postAt(site).map(post -> post.watches(sensor)).orElseGet(() -> Map.of(site, 1.0));
    }

    /** Returns whether some configuration, or an installed sensor, watches an edge or a junction. */
    public boolean watches(String site) {
        return watchers.containsKey(site);
    }

    public double nonDetection(Route route) {
        return needsOrder ? along(Journey.of(scenario, route).steps()) : pastAll(route.edges());
    }

    /** Returns the chance that none of some steps stops the intruder. Only its first detection counts. */
    public double along(List<Journey.Step> steps) {
        double[] unseen = odds.clone();
        double escaped = 0;
        double before = Arrays.stream(unseen).sum();
        for (Journey.Step step : steps) {
            double after = step.stopping() > 0 ? pass(step.site(), unseen) : before;
            escaped += (before - after) * (1 - step.stopping());
            before = after;
        }
        return escaped + before;
    }

    /** Returns the chance of passing all the given sites unseen. */
    public double pastAll(List<String> sites) {
        double[] unseen = odds.clone();
        sites.forEach(site -> pass(site, unseen));
        return Arrays.stream(unseen).sum();
    }

    /** Multiplies each configuration's share by the chance of passing a site, and returns their sum. */
    private double pass(String site, double[] unseen) {
        int edge = scenario.network().indexOfEdge(site);
        double base = edge < 0 ? 1 : 1 - scenario.network().edges().get(edge).baseDetection();
        for (Watcher watcher : watchers.getOrDefault(site, List.of())) {
            watcher.configurations.stream().forEach(i -> unseen[i] *= watcher.survival);
        }
        double sum = 0;
        for (int i = 0; i < unseen.length; i++) {
            unseen[i] *= base;
            sum += unseen[i];
        }
        return sum;
    }
}
