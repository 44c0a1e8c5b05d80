package dev.picket.ground;

import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Looks for the intruder's best walks against a defence. Each is real, so the true detection is never higher than it finds. Thread-safe. */
public final class Scout {
    /** The points on open ground of the mesh that every quick look shares. A search on it takes some milliseconds. */
    private static final int QUICK_POINTS = 4000;

    /** The first close look has this many, and each later one four times as many. */
    private static final int CLOSE_POINTS = 8000;

    /** A close look goes round the views of this many sensors, the most used first. The others of a large rota barely shape a route. */
    private static final int MOST_VIEWS = 40;

    /** Against a rota the best walk near one known walk need not be the best of all, so this many are started from. */
    private static final int ROTA_STARTS = 3;

    /** Against one configuration only the time is left to chance, so it makes one try in this many. */
    private static final int FIXED_FEWER = 5;

    /** The search goes on from the best of each so many tries. */
    private static final int TRIES_EACH_START = 6;

    /** A climb ends after this many searches, or at one that gains less than this. */
    private static final int CLIMBS = 2;

    private static final double SMALL_GAIN = 2e-3;

    /** Polishing gains a point or two, so only the best few walks can win by it. */
    private static final int POLISHED = 6;

    private final Scenario scenario;
    private final Terrain terrain;
    private final Mesh quick;
    private final Mesh mesh;

    /** A walk with its chance of success. */
    public record Find(Walk walk, double chance) {}

    public Scout(Scenario scenario) {
        this.scenario = scenario;
        terrain = Terrain.of(scenario).orElseThrow();
        quick = new Mesh(terrain, new MeshPoints(terrain, QUICK_POINTS, Watch.ofAll(scenario)));
        mesh = quick;
    }

    private Scout(Scenario scenario, Mesh quick, Mesh mesh) {
        this.quick = quick;
        this.scenario = scenario;
        this.mesh = mesh;
        terrain = Terrain.of(scenario).orElseThrow();
    }

    /** Returns a scout for one defence, on a mesh of its own with so many points. */
    static Scout coarse(Scenario scenario, Defence defence, int points) {
        Terrain terrain = Terrain.of(scenario).orElseThrow();
        Mesh mesh = new Mesh(terrain, new MeshPoints(terrain, points, Watch.of(scenario, defence)));
        return new Scout(scenario, mesh, mesh);
    }

    /** Returns a scout on the same mesh for a scenario with the same ground. */
    public Scout in(Scenario other) {
        return new Scout(other, quick, mesh);
    }

    /** Returns a scout whose mesh follows the rims of one defence's views, and is finer for each level from 0. */
    public Scout closer(Defence defence, int level) {
        Watch watch = Watch.of(scenario, defence);
        MeshPoints points = new MeshPoints(terrain, CLOSE_POINTS << (2 * level), watch);
        watch.units.stream()
                .map(Watch.Unit::view)
                .filter(Objects::nonNull)
                .limit(MOST_VIEWS)
                .forEach(points::addBeside);
        return new Scout(scenario, quick, new Mesh(terrain, points));
    }

    /** Starts a look at a defence whose sensors have a share of their detection. */
    public Look at(Defence defence, double strength) {
        return new Look(new Appraiser(scenario, defence, strength));
    }

    /** The search against one defence. */
    public final class Look {
        private final Appraiser defence;

        private Look(Appraiser defence) {
            this.defence = defence;
        }

        public Find value(Walk walk) {
            return new Find(walk, defence.chanceOf(walk));
        }

        /** Returns those of some walks that lead to a target, the best first. */
        public List<Find> ranked(int target, Collection<Walk> walks) {
            return bestFirst(
                    walks.stream().filter(walk -> walk.target == target).map(this::value));
        }

        /** Returns the best walks to a target that it finds from the best known ones and from so many tries by chance, the best first. */
        public List<Find> improve(int target, List<Find> known, int tries, RandomGenerator random, Deadline deadline) {
            List<Find> found = new ArrayList<>(List.of(search(mesh, target, Slope.at(defence, target, null))));

            // Against one configuration and an exact response, the slope is the same at every walk.
            if (defence.odds.length > 1 || !defence.clocks.get(target).isSharp()) {
                List<Find> tried = bestFirst(Stream.generate(() -> Slope.tentative(defence, target, random))
                        .limit(defence.odds.length > 1 ? tries : tries / FIXED_FEWER)
                        .takeWhile(slope -> !deadline.expired())
                        .map(slope -> climb(quick, search(quick, target, slope))));
                Stream.of(
                                found.stream(),
                                tried.stream().limit(1 + tried.size() / TRIES_EACH_START),
                                known.stream().limit(defence.odds.length > 1 ? ROTA_STARTS : 1))
                        .flatMap(starts -> starts)
                        .toList()
                        .stream()
                        .takeWhile(start -> !deadline.expired())
                        .forEach(start -> found.add(climb(mesh, start)));
                found.addAll(tried);
            }
            // Many searches end on one walk, and polishing is dear.
            List<Find> distinct =
                    bestFirst(found.stream()).stream().filter(distinct()).toList();
            return bestFirst(Stream.concat(
                    Stream.concat(
                                    distinct.stream().limit(POLISHED),
                                    known.stream().limit(1))
                            .map(find -> deadline.expired()
                                    ? find
                                    : value(polisher(find.walk).polished(mesh.spacing))),
                    distinct.stream().skip(POLISHED)));
        }

        private Find search(Mesh on, int target, Slope slope) {
            return value(
                    straightened(
                            target,
                            new MeshSearch(on, destination(target), slope, defence.watch.units, starts(on, target))
                                    .best(starts(on, target))
                                    .orElseThrow(
                                            () -> new IllegalStateException(
                                                    "The mesh has no way to a target that can be reached; please report this scenario"))));
        }

        /** Returns up to a count of other good walks than one, which go other ways, while they are above a chance. */
        public List<Find> detours(Walk near, int count, double above) {
            return new MeshSearch(
                            mesh,
                            destination(near.target),
                            Slope.at(defence, near.target, near),
                            defence.watch.units,
                            new int[0])
                    .detours(starts(mesh, near.target))
                    .limit(count)
                    .map(stops -> value(straightened(near.target, stops)))
                    .filter(find -> find.chance > above)
                    .toList();
        }

        /** The chance is convex in the exposures, so the best walk by the slope at one walk is seldom worse than that. */
        private Find climb(Mesh on, Find start) {
            Find reached = start;
            for (int step = 0; step < CLIMBS; step++) {
                Find next = search(on, start.walk.target, Slope.at(defence, start.walk.target, reached.walk));
                if (next.chance < reached.chance + SMALL_GAIN) {
                    return next.chance > reached.chance ? next : reached;
                }
                reached = next;
            }
            return reached;
        }

        private Walk straightened(int target, List<Walk.Stop> stops) {
            return polisher(Walk.along(terrain, target, stops).orElseThrow()).straightened();
        }

        private Polisher polisher(Walk walk) {
            return new Polisher(terrain, walk, defence::chanceOf, sources(walk.target), destination(walk.target));
        }
    }

    private static Predicate<Find> distinct() {
        Set<List<Walk.Stop>> seen = new HashSet<>();
        return find -> seen.add(find.walk.stops);
    }

    private static List<Find> bestFirst(Stream<Find> finds) {
        return finds.sorted(Comparator.comparingDouble(find -> Slope.HASTE * find.walk.time - find.chance))
                .toList();
    }

    private List<Place> sources(int target) {
        return scenario.sourcesOf(scenario.targets().get(target)).stream()
                .map(terrain::place)
                .toList();
    }

    private int[] starts(Mesh on, int target) {
        return sources(target).stream()
                .flatMapToInt(place -> Arrays.stream(on.pointsIn(place)))
                .toArray();
    }

    private Place destination(int target) {
        return terrain.place(scenario.nodesOf(scenario.targets().get(target)).get(0));
    }
}
