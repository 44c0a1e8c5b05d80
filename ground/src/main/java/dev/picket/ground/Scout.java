package dev.picket.ground;

import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for the intruder's best walks against a defence. Each is real, so the true detection is never higher than it finds. Thread-safe. */
public final class Scout {
    /** The points on open ground of the mesh that every quick look shares. A search on it takes some milliseconds. */
    private static final int QUICK_POINTS = 4000;

    /** The first close look has this many, and each later one four times as many. */
    private static final int CLOSE_POINTS = 8000;

    /** A close look goes round the views of this many sensors, the most used first. The others of a large rota barely shape a route. */
    private static final int MOST_VIEWS = 60;

    /** Against a rota the best walk near one known walk need not be the best of all, so this many are started from. */
    private static final int ROTA_STARTS = 6;

    private final Scenario scenario;
    private final Terrain terrain;
    private final Mesh mesh;

    /** A walk with its chance of success. */
    public record Find(Walk walk, double chance) {}

    public Scout(Scenario scenario) {
        this(
                scenario,
                new Mesh(
                        Terrain.of(scenario).orElseThrow(),
                        new MeshPoints(Terrain.of(scenario).orElseThrow(), QUICK_POINTS, Watch.ofAll(scenario))));
    }

    private Scout(Scenario scenario, Mesh mesh) {
        this.scenario = scenario;
        this.mesh = mesh;
        terrain = Terrain.of(scenario).orElseThrow();
    }

    /** Returns a scout on the same mesh for a scenario with the same ground. */
    public Scout in(Scenario other) {
        return new Scout(other, mesh);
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
        return new Scout(scenario, new Mesh(terrain, points));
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

        /** Returns the best walks to a target that it finds from the best known ones, the best first. */
        public List<Find> improve(int target, List<Find> known, Deadline deadline) {
            boolean isRota = defence.odds.length > 1;
            List<Find> found = new ArrayList<>(List.of(search(target, null)));
            Stream.concat(Stream.of(found.get(0)), known.stream().limit(isRota ? ROTA_STARTS : 1)).toList().stream()
                    .filter(start -> isRota || !defence.clocks.get(target).isSharp())
                    .takeWhile(start -> !deadline.expired())
                    .forEach(start -> found.add(search(target, start.walk)));
            return bestFirst(Stream.concat(
                            bestFirst(found.stream()).stream(), known.stream().limit(1))
                    .map(find -> deadline.expired()
                            ? find
                            : value(polisher(find.walk).polished(mesh.spacing))));
        }

        private Find search(int target, @Nullable Walk near) {
            return value(
                    straightened(
                            target,
                            searchNear(target, near)
                                    .best(starts(target))
                                    .orElseThrow(
                                            () -> new IllegalStateException(
                                                    "The mesh has no way to a target that can be reached; please report this scenario"))));
        }

        /** Returns up to a count of other good walks than one, which go other ways, while they are above a chance. */
        public List<Find> detours(Walk near, int count, double above) {
            return searchNear(near.target, near)
                    .detours(starts(near.target))
                    .limit(count)
                    .map(stops -> value(straightened(near.target, stops)))
                    .filter(find -> find.chance > above)
                    .toList();
        }

        private MeshSearch searchNear(int target, @Nullable Walk near) {
            return new MeshSearch(
                    mesh, destination(target), Slope.at(defence, target, near), defence.watch.units, link -> false);
        }

        private Walk straightened(int target, List<Walk.Stop> stops) {
            return polisher(Walk.along(terrain, target, stops).orElseThrow()).straightened();
        }

        private Polisher polisher(Walk walk) {
            return new Polisher(terrain, walk, defence::chanceOf, sources(walk.target), destination(walk.target));
        }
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

    private int[] starts(int target) {
        return sources(target).stream()
                .flatMapToInt(place -> Arrays.stream(mesh.pointsIn(place)))
                .toArray();
    }

    private Place destination(int target) {
        return terrain.place(scenario.nodesOf(scenario.targets().get(target)).get(0));
    }
}
