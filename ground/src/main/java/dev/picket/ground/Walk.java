package dev.picket.ground;

import dev.picket.model.InvalidInputException;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.Trail;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A real route across the ground to one target. Immutable, and equal only to itself. */
public final class Walk {
    public final int target;
    final List<Stop> stops;
    final List<Leg> legs;
    final double time;

    /** A point, with the opening or the passage by which it is reached, if any. */
    record Stop(Coordinate at, @Nullable String through) {}

    private Walk(int target, List<Stop> stops, List<Leg> legs) {
        this.target = target;
        this.stops = stops;
        this.legs = legs;
        double sum = 0;
        for (Leg leg : legs) {
            sum += leg.time();
        }
        time = sum;
    }

    /** Returns nothing if the way is blocked. */
    static Optional<Walk> along(Terrain terrain, int target, List<Stop> stops) {
        List<Leg> legs = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            Coordinate from = stops.get(i - 1).at;
            Stop stop = stops.get(i);
            boolean isOpen = stop.through == null
                    ? terrain.walk(from, stop.at, legs)
                    : terrain.shortcuts
                            .between(stop.through, from, stop.at)
                            .map(legs::add)
                            .orElse(false);
            if (!isOpen) {
                return Optional.empty();
            }
        }
        return Optional.of(new Walk(target, stops, legs));
    }

    /**
     * Follows a saved route.
     *
     * @throws InvalidInputException unless it leads from a source to its target, past no obstacle
     */
    public static Walk of(Scenario scenario, Trail trail) {
        Terrain terrain = Terrain.of(scenario).orElseThrow();
        Target target = scenario.target(trail.target());
        List<Stop> stops = trail.points().stream()
                .map(point -> new Stop(terrain.plane.flat(point.at()), point.through()))
                .toList();
        return along(terrain, scenario.targets().indexOf(target), stops)
                .filter(walk -> stops.size() > 1
                        && terrain.isOnGround(stops.get(0).at)
                        && walk.sourceIn(scenario).isPresent()
                        && terrain.place(scenario.nodesOf(target).get(0)).holds(stops.get(stops.size() - 1).at))
                .orElseThrow(
                        () -> new InvalidInputException(
                                "the route to \"" + target.id() + "\"",
                                "is blocked, or does not lead from a source to its target; solve again, or evaluate the defence alone"));
    }

    Optional<String> sourceIn(Scenario scenario) {
        return scenario.sourcesOf(scenario.targets().get(target)).stream()
                .filter(node -> Terrain.of(scenario).orElseThrow().place(node).holds(stops.get(0).at))
                .findFirst();
    }

    public Trail toTrail(Scenario scenario) {
        Plane plane = Terrain.of(scenario).orElseThrow().plane;
        return new Trail(
                scenario.targets().get(target).id(),
                stops.stream()
                        .map(stop -> new Trail.Waypoint(plane.position(stop.at), stop.through))
                        .toList());
    }
}
