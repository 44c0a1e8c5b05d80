package dev.picket.ground;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;

/** Improves a walk on the ground itself, by leaving out its points and by moving them. Not thread-safe. */
final class Polisher {
    /** Points within this many metres of each other move as one, and those as near to a wall also slide along it. */
    private static final double NEAR = 0.01;

    /** The steps halve this often, to about a hundredth of the mesh's spacing. */
    private static final int HALVINGS = 7;

    private final Terrain terrain;
    private final ToDoubleFunction<Walk> worth;
    private final List<Place> sources;
    private final Place destination;
    private Walk best;
    private double bestWorth;

    Polisher(Terrain terrain, Walk start, ToDoubleFunction<Walk> chance, List<Place> sources, Place destination) {
        this.terrain = terrain;
        this.sources = sources;
        this.destination = destination;
        worth = walk -> chance.applyAsDouble(walk) - Slope.HASTE * walk.time;
        best = start;
        bestWorth = worth.applyAsDouble(start);
    }

    /** Returns the walk without the points that do not help. Long runs are tried first, since most of a mesh's way is nearly straight. */
    Walk straightened() {
        for (int run = Integer.highestOneBit(Math.max(1, best.stops.size() / 4)); run > 0; run /= 2) {
            for (int first = 1; first + run < best.stops.size(); ) {
                List<Walk.Stop> stops = new ArrayList<>(best.stops);
                boolean isLoose =
                        stops.subList(first, first + run + 1).stream().allMatch(stop -> stop.through() == null);
                stops.subList(first, first + run).clear();
                first += isLoose && take(stops, Slope.HASTE * Shapes.HAIR) ? 0 : run;
            }
        }
        return best;
    }

    /** Returns the walk after a pattern search that starts with steps of some length. */
    Walk polished(double spacing) {
        straightened();
        for (int halving = 0; halving < HALVINGS; halving++) {
            for (int first = 0, last = 0; first < best.stops.size(); first = ++last) {
                while (last + 1 < best.stops.size()
                        && best.stops
                                        .get(last + 1)
                                        .at()
                                        .distance(best.stops.get(first).at())
                                < NEAR) {
                    last++;
                }
                if (best.stops.subList(first, Math.min(best.stops.size(), last + 2)).stream()
                        .allMatch(stop -> stop.through() == null)) {
                    move(first, last, Math.scalb(spacing, -halving), halving);
                }
            }
        }
        return straightened();
    }

    private void move(int first, int last, double step, int turn) {
        Optional<Double> alongWall = terrain.walls
                .within(best.stops.get(first).at(), NEAR)
                .map(wall -> wall.side().angle())
                .findFirst();
        for (int quarter = 0; quarter < 4; quarter++) {
            double angle = alongWall.orElse((double) turn) + quarter * Math.PI / 2;
            // A step that gains is tried once more. The next, shorter ones add up to as much again.
            if (shift(first, last, step * Math.cos(angle), step * Math.sin(angle))) {
                shift(first, last, step * Math.cos(angle), step * Math.sin(angle));
            }
        }
    }

    private boolean shift(int first, int last, double east, double north) {
        List<Walk.Stop> stops = new ArrayList<>(best.stops);
        for (int i = first; i <= last; i++) {
            Coordinate moved =
                    new Coordinate(stops.get(i).at().x + east, stops.get(i).at().y + north);
            List<Place> ends = i == 0 ? sources : i == stops.size() - 1 ? List.of(destination) : List.of();
            stops.set(
                    i,
                    new Walk.Stop(
                            ends.stream()
                                    .map(place -> place.nearest(moved))
                                    .min(Comparator.comparingDouble(moved::distance))
                                    .orElse(moved),
                            null));
        }
        // If every point moves, no wall between them shows that they have entered an obstacle.
        return last - first + 1 < stops.size() && take(stops, 0);
    }

    private boolean take(List<Walk.Stop> stops, double allowance) {
        Walk walk = Walk.along(terrain, best.target, stops).orElse(null);
        double found = walk == null ? Double.NEGATIVE_INFINITY : worth.applyAsDouble(walk);
        if (walk == null || found + allowance <= bestWorth) {
            return false;
        }
        best = walk;
        bestWorth = found;
        return true;
    }
}
