package dev.picket.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A link that an intruder can take and a sensor can watch. Its {@link #oneWay()}, {@link #time()} and {@link
 * #baseDetection()} travel with its {@link #shape()}, so a copy that is given that list keeps them.
 *
 * @param detectionShift added to the detection probability of each sensor placed here
 * @param sensors the sensors supported here, by id; null for the whole catalogue
 * @param costFactor multiplies the cost of each sensor placed here
 * @param shape the bends between its ends, in the order from {@code from} to {@code to}; for display only
 */
public record Edge(
        String id,
        String from,
        String to,
        @Nullable String name,
        double detectionShift,
        @Nullable Map<String, SensorOverride> sensors,
        double costFactor,
        List<Position> shape) {
    public Edge {
        sensors = sensors == null ? null : Collections.unmodifiableMap(new LinkedHashMap<>(sensors));
        shape = shape instanceof Course ? shape : List.copyOf(shape);
    }

    /** Returns whether it can be taken only from {@code from} to {@code to}. */
    public boolean oneWay() {
        return shape instanceof Course course && course.oneWay;
    }

    /** Returns how long it takes to pass, barriers included, in the unit of the response time. */
    public double time() {
        return shape instanceof Course course ? course.time : 0;
    }

    /** Returns the chance of detection here with no sensor, by patrols, staff or passers-by. */
    public double baseDetection() {
        return shape instanceof Course course ? course.baseDetection : 0;
    }

    public Edge withOneWay(boolean oneWay) {
        return with(shape, oneWay, time(), baseDetection());
    }

    public Edge withTime(double time) {
        return with(shape, oneWay(), time, baseDetection());
    }

    public Edge withBaseDetection(double chance) {
        return with(shape, oneWay(), time(), chance);
    }

    private Edge with(List<Position> bends, boolean oneWay, double time, double baseDetection) {
        return new Edge(
                id, from, to, name, detectionShift, sensors, costFactor, Course.of(bends, oneWay, time, baseDetection));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Edge edge && parts().equals(edge.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(
                id, from, to, name, detectionShift, sensors, costFactor, shape, oneWay(), time(), baseDetection());
    }

    /** Returns a straight edge that supports every catalogue sensor unchanged. */
    public static Edge of(String id, String from, String to) {
        return new Edge(id, from, to, null, 0, null, 1, List.of());
    }

    public Edge withCostFactor(double factor) {
        return new Edge(id, from, to, name, detectionShift, sensors, factor, shape);
    }

    public Edge withShape(List<Position> bends) {
        return with(bends, oneWay(), time(), baseDetection());
    }

    public Edge withId(String id) {
        return new Edge(id, from, to, name, detectionShift, sensors, costFactor, shape);
    }

    public Edge withName(@Nullable String name) {
        return new Edge(id, from, to, name, detectionShift, sensors, costFactor, shape);
    }

    public Edge withDetectionShift(double shift) {
        return new Edge(id, from, to, name, shift, sensors, costFactor, shape);
    }

    /** Returns this edge with only the given sensors supported. An empty map supports none, and null supports all. */
    public Edge withSensors(@Nullable Map<String, SensorOverride> supported) {
        return new Edge(id, from, to, name, detectionShift, supported, costFactor, shape);
    }
}
