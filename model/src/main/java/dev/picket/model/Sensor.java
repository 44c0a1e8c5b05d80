package dev.picket.model;

import org.jspecify.annotations.Nullable;

/**
 * A sensing type in one processing mode.
 *
 * @param detection the chance of detecting an intruder who crosses the edge (ρ)
 * @param load the server load (u), which counts only when the sensor is offloaded
 * @param downgrade the sensor that RADAR steps down to, or null for the default rule
 */
public record Sensor(
        String id,
        String type,
        ProcessingMode mode,
        double detection,
        double falseAlarm,
        double cost,
        double load,
        @Nullable String downgrade) {
    /** Returns a locally processed sensor that raises no false alarms. */
    public static Sensor of(String id, double detection, double cost) {
        return new Sensor(id, id, ProcessingMode.LOCAL, detection, 0, cost, 0, null);
    }

    public Sensor withType(String type) {
        return new Sensor(id, type, mode, detection, falseAlarm, cost, load, downgrade);
    }

    public Sensor withFalseAlarm(double falseAlarm) {
        return new Sensor(id, type, mode, detection, falseAlarm, cost, load, downgrade);
    }

    /** Returns this sensor processed on the edge server, at the given load. */
    public Sensor offloaded(double load) {
        return new Sensor(id, type, ProcessingMode.OFFLOADED, detection, falseAlarm, cost, load, downgrade);
    }

    public Sensor withDowngrade(@Nullable String downgrade) {
        return new Sensor(id, type, mode, detection, falseAlarm, cost, load, downgrade);
    }

    /** Returns the load that counts against the server's capacity. */
    public double serverLoad() {
        return mode == ProcessingMode.OFFLOADED ? load : 0;
    }
}
