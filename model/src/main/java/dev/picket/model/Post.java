package dev.picket.model;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A site that watches any number of edges: a mast, a guard's station, or a cable along a fence. It holds at most one
 * sensor. On an edge with the <em>exposure</em> k, a sensor of detection p misses with the chance (1 - p)^k. Immutable.
 */
public final class Post {
    private final String id;
    private Map<String, Double> watches = Map.of();
    private Map<String, Map<String, Double>> watchesBySensor = Map.of();
    private @Nullable Map<String, SensorOverride> sensors;
    private double detectionShift;
    private double costFactor = 1;
    private @Nullable Position position;
    private double heading;

    private Post(String id) {
        this.id = id;
    }

    /** Returns a post that supports every catalogue sensor, with each edge's exposure by its id. */
    public static Post of(String id, Map<String, Double> watches) {
        Post post = new Post(id);
        post.watches = frozen(watches);
        return post;
    }

    private static <T> Map<String, T> frozen(Map<String, T> map) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    private Post copy(Consumer<Post> change) {
        Post copy = new Post(id);
        copy.watches = watches;
        copy.watchesBySensor = watchesBySensor;
        copy.sensors = sensors;
        copy.detectionShift = detectionShift;
        copy.costFactor = costFactor;
        copy.position = position;
        copy.heading = heading;
        change.accept(copy);
        return copy;
    }

    /** Gives one sensor a view of its own, in place of the post's. */
    public Post withWatches(String sensor, Map<String, Double> own) {
        Map<String, Map<String, Double>> more = new LinkedHashMap<>(watchesBySensor);
        more.put(sensor, frozen(own));
        return copy(post -> post.watchesBySensor = frozen(more));
    }

    /** Supports only the given sensors, as on an {@link Edge}; null supports all. */
    public Post withSensors(@Nullable Map<String, SensorOverride> supported) {
        return copy(post -> post.sensors = supported == null ? null : frozen(supported));
    }

    public Post withDetectionShift(double shift) {
        return copy(post -> post.detectionShift = shift);
    }

    public Post withCostFactor(double factor) {
        return copy(post -> post.costFactor = factor);
    }

    /** Places it on the map, facing a heading in degrees clockwise from north. That changes nothing that it watches. */
    public Post at(Position place, double facing) {
        return copy(post -> {
            post.position = place;
            post.heading = facing;
        });
    }

    public String id() {
        return id;
    }

    /** Returns the name by which plans know it: "post:" and its id. */
    public String site() {
        return "post:" + id;
    }

    /** Returns the view of the sensors that have none of their own. */
    public Map<String, Double> watches() {
        return watches;
    }

    /** Returns, by edge, the exposure to a sensor here. */
    public Map<String, Double> watches(String sensor) {
        return watchesBySensor.getOrDefault(sensor, watches);
    }

    public Optional<Map<String, SensorOverride>> sensors() {
        return Optional.ofNullable(sensors);
    }

    public double detectionShift() {
        return detectionShift;
    }

    public double costFactor() {
        return costFactor;
    }

    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    public double heading() {
        return heading;
    }

    /** Returns an edge that supports the same sensors, so that one piece of code resolves and checks both. */
    Edge asEdge(List<Sensor> catalogue) {
        Map<String, SensorOverride> all = new LinkedHashMap<>();
        catalogue.forEach(sensor -> all.put(sensor.id(), SensorOverride.NONE));
        return new Edge(site(), id, id, null, detectionShift, requireNonNullElse(sensors, all), costFactor, List.of());
    }
}
