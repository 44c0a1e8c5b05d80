package dev.picket.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out what one edge supports, and the downgrade hierarchy there. */
final class EdgeSensors {
    private EdgeSensors() {}

    static List<Sensor> supported(List<Sensor> catalogue, Edge edge) {
        Map<String, SensorOverride> overrides = edge.sensors();
        List<Sensor> supported = new ArrayList<>(catalogue.size());
        for (Sensor sensor : catalogue) {
            SensorOverride override = overrides == null ? SensorOverride.NONE : overrides.get(sensor.id());
            if (override != null) {
                supported.add(override.applyTo(sensor, edge.detectionShift(), edge.costFactor()));
            }
        }
        return supported;
    }

    /** Gives each sensor its named downgrade where the edge supports that one, and else the default. */
    static List<Sensor> withDowngrades(List<Sensor> sensors) {
        int[] next = namedDowngrades(sensors);
        // From the catalogue's end, so that of two equal sensors the later steps down to the earlier.
        for (int i = next.length - 1; i >= 0; i--) {
            if (next[i] < 0) {
                next[i] = defaultDowngrade(sensors, next, i);
            }
        }
        List<Sensor> resolved = new ArrayList<>(next.length);
        for (int i = 0; i < next.length; i++) {
            resolved.add(sensors.get(i)
                    .withDowngrade(next[i] < 0 ? null : sensors.get(next[i]).id()));
        }
        return Collections.unmodifiableList(resolved);
    }

    private static int defaultDowngrade(List<Sensor> sensors, int[] next, int from) {
        int best = -1;
        for (int i = 0; i < next.length; i++) {
            if (i == from || higherField(sensors.get(i), sensors.get(from)) != null || leadsTo(next, i, from)) {
                continue;
            }
            boolean equalButLater = i > from && higherField(sensors.get(from), sensors.get(i)) == null;
            if (!equalButLater
                    && (best < 0
                            || sensors.get(i).detection() > sensors.get(best).detection())) {
                best = i;
            }
        }
        return best;
    }

    /** Returns the index of each sensor's named downgrade, or -1. */
    static int[] namedDowngrades(List<Sensor> sensors) {
        int[] next = new int[sensors.size()];
        Arrays.fill(next, -1);
        for (int i = 0; i < next.length; i++) {
            for (int j = 0; j < next.length; j++) {
                if (sensors.get(j).id().equals(sensors.get(i).downgrade())) {
                    next[i] = j;
                }
            }
        }
        return next;
    }

    /** Returns whether one or more downgrades lead from {@code start} to {@code goal}. */
    static boolean leadsTo(int[] next, int start, int goal) {
        int at = next[start];
        for (int steps = 0; at >= 0 && at != goal && steps < next.length; steps++) {
            at = next[at];
        }
        return at == goal;
    }

    /** Returns a field in which {@code sensor} exceeds {@code other}, or null. */
    static @Nullable String higherField(Sensor sensor, Sensor other) {
        if (sensor.detection() > other.detection()) {
            return "detection";
        }
        if (sensor.cost() > other.cost()) {
            return "cost";
        }
        if (sensor.serverLoad() > other.serverLoad()) {
            return "load";
        }
        return sensor.falseAlarm() > other.falseAlarm() ? "falseAlarm" : null;
    }
}
