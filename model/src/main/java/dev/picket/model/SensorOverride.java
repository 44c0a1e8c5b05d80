package dev.picket.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of a catalogue sensor that differ on one edge. A null field keeps the catalogue's value. */
public record SensorOverride(
        @Nullable String type,
        @Nullable ProcessingMode mode,
        @Nullable Double detection,
        @Nullable Double falseAlarm,
        @Nullable Double cost,
        @Nullable Double load,
        @Nullable String downgrade) {
    /** The sensor as the catalogue has it. */
    public static final SensorOverride NONE = new SensorOverride(null, null, null, null, null, null, null);

    public SensorOverride withDetection(double detection) {
        return new SensorOverride(type, mode, detection, falseAlarm, cost, load, downgrade);
    }

    public SensorOverride withFalseAlarm(double falseAlarm) {
        return new SensorOverride(type, mode, detection, falseAlarm, cost, load, downgrade);
    }

    public SensorOverride withCost(double cost) {
        return new SensorOverride(type, mode, detection, falseAlarm, cost, load, downgrade);
    }

    public SensorOverride withLoad(double load) {
        return new SensorOverride(type, mode, detection, falseAlarm, cost, load, downgrade);
    }

    Sensor applyTo(Sensor sensor, double detectionShift, double costFactor) {
        double shifted = Objects.requireNonNullElse(detection, sensor.detection()) + detectionShift;
        double clamped = Math.max(0, Math.min(1, shifted));
        return new Sensor(
                sensor.id(),
                Objects.requireNonNullElse(type, sensor.type()),
                Objects.requireNonNullElse(mode, sensor.mode()),
                // A sum that leaves [0, 1] by round-off alone is not the user's mistake.
                Math.abs(clamped - shifted) < 1e-12 ? clamped : shifted,
                Objects.requireNonNullElse(falseAlarm, sensor.falseAlarm()),
                costFactor * Objects.requireNonNullElse(cost, sensor.cost()),
                Objects.requireNonNullElse(load, sensor.load()),
                downgrade == null ? sensor.downgrade() : downgrade);
    }
}
