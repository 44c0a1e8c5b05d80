package dev.picket.certified.bound;

import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Tuning;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Separation for a plain game of any size. An inequality gives each site a length, so the route that breaks it
 * most is a shortest path. For each target a probe finds a weak route, which suggests the inequalities to try. The worst
 * is then spread into a bundle. Not thread-safe.
 */
final class BundleSeparation extends Separation {

    /** The steps of a graph search in a unit of work. */
    private static final int SEARCH_STEPS = 6;

    /** A surveyed route to a target with a higher chance seldom meets two sensors at once, so it gets the tangent at 0. */
    private static final double SELDOM_TWO = 0.45;

    /** Tangents are tried this far to either side of a target's present weight, where the next solution is likely to be. */
    private static final List<Double> PIVOT_STEPS = List.of(0.0, -0.1, 0.1, -0.3, 0.3);

    /** Each chord costs a search, and a route seldom has more distinct sensors. */
    private static final int CHORDS = 12;

    /** A bundle will do if it shows this much of the greatest violation. A known one costs far less than a new one. */
    private static final double ENOUGH_VIOLATION = 0.4;

    /** With more targets than this for each origin, one search serves them all, since a search for each would dominate a round. */
    private static final int TARGETS_TO_SHARE = 16;

    private final Zones zones;
    private final BundleFinder ties;
    private final DetourFinder detours;
    private final BundlePool[] pools;
    private final @Nullable StepSeparation stairs;
    private final boolean sharesSearches;

    /** By site, under the inequality in hand; 0 where the solution has no sensor. */
    private final double[] length;

    private int[] sites = new int[0];

    BundleSeparation(CoreGame game, Game kind, float[] crowding, Tuning tuning) {
        super(game, kind);
        zones = new Zones(game.graph);
        ties = new BundleFinder(game.graph, crowding);
        detours = new DetourFinder(game.graph);
        pools = Stream.generate(BundlePool::new).limit(game.targetCount).toArray(BundlePool[]::new);
        sharesSearches = zones.isWhole && game.targetCount > TARGETS_TO_SHARE * game.graph.origins.length;
        length = game.graph.newWeights();
        stairs = fixedPlan && tuning.uses(Mechanism.STEPS, sharesSearches) ? new StepSeparation(game) : null;
    }

    @Override
    long work() {
        return (zones.steps + ties.steps + detours.steps + (stairs == null ? 0 : stairs.steps)) / SEARCH_STEPS;
    }

    /** Remembers groups of routes as bundles, and returns their tangents at the targets' chances. */
    List<Cut> seed(List<List<CoreRoute>> groups, double[] chances) {
        List<Bundle> bundles =
                groups.stream().map(routes -> new Bundle(routes, keepsRoutes)).toList();
        bundles.forEach(bundle -> pools[bundle.target].add(bundle));
        return bundles.stream()
                .<Cut>map(bundle -> new BundleCut(
                        bundle,
                        tangentAt(
                                chances[bundle.target] > SELDOM_TWO * bundle.meanBase
                                        ? 1
                                        : chances[bundle.target] / bundle.meanBase)))
                .toList();
    }

    @Override
    void avoid(int site) {
        ties.avoid(site);
    }

    @Override
    double[] nonDetection(Placement placement) {
        use(placement.actions, IntStream.empty());
        Arrays.stream(placement.actions).forEach(action -> length[game.siteOf[action]] = game.weight[action]);
        zones.search.search(zones.lengths(length));
        return IntStream.range(0, game.targetCount)
                .mapToDouble(target -> Math.exp(-zones.search.distanceTo(target)))
                .toArray();
    }

    private void use(int[] actions, IntStream likelySites) {
        Arrays.stream(sites).forEach(site -> length[site] = 0);
        sites = Arrays.stream(actions)
                .map(action -> game.siteOf[action])
                .distinct()
                .toArray();
        zones.keep(sites, likelySites);
    }

    @Override
    void begin(IntStream likelySites) {

        use(solution.actions, likelySites);
    }

    /** Returns, for each target, the most violated tangent or chord and the most violated cover. */
    @Override
    List<Cut> separateOnce(Goal goal, double tolerance, Deadline deadline) {
        List<CoreRoute> probes = zones.isWhole ? weakestIfIndependent() : List.of();
        List<Cut> steps = stairs == null ? List.of() : stairs.strongestCuts(solution);
        List<Cut> cuts = new ArrayList<>();
        for (int target = 0; target < game.targetCount && !deadline.expired(); target++) {
            double cap = goal.cap(target, solution.levels);
            double allowed = Math.max(0, cap + solution.slack[target]);
            CoreRoute probe = zones.isWhole
                    ? probes.get(target)
                    : shortest(adapt(goal, target, 1, tangentAt(allowed)), target, allowed);
            OneTarget round = new OneTarget(goal, target, cap, probe, tolerance);
            // With many targets, a second row for each would slow the LP more than it helps.
            (steps.isEmpty() ? Optional.<Cut>empty() : round.ifBroken(steps.get(target)))
                    .or(() -> round.worst(tangentsAndChords(allowed / Math.max(Tolerances.TINY, probe.base), probe)))
                    .ifPresent(cuts::add);
            if (fixedPlan && goal.cap(target, goal.upper) < probe.base - Tolerances.VIOLATION) {
                round.worst(IntStream.rangeClosed(0, Effort.COVER_PARTS)
                                .<Inequality>mapToObj(parts -> Inequality.Cover.of(parts, 1))
                                .toList())
                        .ifPresent(cuts::add);
            }
        }
        return cuts;
    }

    /** Returns the best routes if each site drew its sensor on its own. One search from each origin finds them all. */
    private List<CoreRoute> weakestIfIndependent() {
        measure(action -> 1 - game.survival[action]);
        Arrays.stream(sites).forEach(site -> length[site] = -Math.log(Math.max(Tolerances.TINY, 1 - length[site])));
        zones.search.search(zones.lengths(length));
        zones.steps += (long) game.graph.nodeCount * (game.graph.origins.length - 1);
        return IntStream.range(0, game.targetCount).mapToObj(zones::routeTo).toList();
    }

    private List<Inequality> tangentsAndChords(double cap, CoreRoute probe) {
        List<Inequality> candidates = new ArrayList<>(List.of(tangentAt(1)));
        PIVOT_STEPS.stream()
                .map(step -> cap * Math.exp(-step))
                .filter(shifted -> shifted < 1)
                .map(Separation::tangentAt)
                .forEach(candidates::add);
        Arrays.stream(solution.actions)
                .filter(action -> probe.contains(game.siteOf[action]))
                .mapToDouble(action -> game.survival[action])
                .distinct()
                .limit(CHORDS)
                .filter(through -> cap < through && through < 1)
                .forEach(through -> candidates.add(new Inequality.Chord(through, 0)));
        return candidates;
    }

    private void measure(IntToDoubleFunction coefficient) {
        for (int site : sites) {
            length[site] = 0;
        }
        for (int i = 0; i < solution.actions.length; i++) {
            length[game.siteOf[solution.actions[i]]] +=
                    solution.share[i] * coefficient.applyAsDouble(solution.actions[i]);
        }
    }

    private void measure(Inequality inequality) {
        measure(action -> inequality.coefficient(game.weight[action], game.survival[action]));
    }

    private CoreRoute shortest(Inequality inequality, int target, double standingFactor) {
        measure(inequality);
        zones.search.searchTo(target, zones.lengths(length), standingFactor);
        return zones.routeTo(target);
    }

    /** The separation for one target in one round. */
    private final class OneTarget {
        private final Goal goal;
        private final int target;
        private final double cap;
        private final CoreRoute probe;
        private final double tolerance;

        OneTarget(Goal goal, int target, double cap, CoreRoute probe, double tolerance) {
            this.goal = goal;
            this.target = target;
            this.cap = cap;
            this.probe = probe;
            this.tolerance = tolerance;
        }

        /** A route's standing weight scales its whole inequality. Near the probe, that is worth this much length for each unit. */
        private double standingFactor(Inequality inequality) {
            return inequality instanceof Inequality.Cover cover
                    ? 1 / Math.max(Tolerances.VIOLATION, cover.distance())
                    : Math.min(1, Math.max(0, cap + solution.slack[target]) / Math.max(Tolerances.TINY, probe.base));
        }

        private double violation(Cut cut) {
            return BundleSeparation.this.violation(cut, goal);
        }

        private double violation(Inequality candidate, CoreRoute route) {
            Inequality fitted = adapt(goal, target, route.base, candidate);
            double missing = fitted.need();
            for (int site : route.sites) {
                int found = Arrays.binarySearch(solution.actions, game.firstAction[site]);
                for (int i = found < 0 ? ~found : found;
                        i < solution.actions.length && game.siteOf[solution.actions[i]] == site;
                        i++) {
                    missing -= solution.share[i]
                            * fitted.coefficient(game.weight[solution.actions[i]], game.survival[solution.actions[i]]);
                }
            }
            return route.base * missing - (fitted.countsCap() ? cap : 0) - solution.slack[target];
        }

        /** Searching the whole network for each candidate would be too slow, so there they are ranked on the probe. */
        private double searchedViolation(Inequality candidate) {
            if (zones.isWhole) {
                return violation(candidate, probe);
            }
            Inequality fitted = adapt(goal, target, probe.base, candidate);
            if (game.graph.hasStanding) {
                return Math.max(
                        violation(candidate, probe),
                        violation(candidate, shortest(fitted, target, standingFactor(fitted))));
            }
            measure(fitted);
            zones.search.searchTo(target, zones.lengths(length), 1);
            return fitted.need()
                    - zones.search.distanceTo(target)
                    - (fitted.countsCap() ? cap : 0)
                    - solution.slack[target];
        }

        Optional<Cut> worst(List<Inequality> candidates) {
            Inequality worst = candidates.get(0);
            double violation = Double.NEGATIVE_INFINITY;
            for (Inequality candidate : candidates) {
                double missing = searchedViolation(candidate);
                if (missing > violation) {
                    worst = candidate;
                    violation = missing;
                }
            }
            // On the whole network the probe may pass where the candidate's own shortest route fails.
            if (violation <= tolerance && (!zones.isWhole || sharesSearches)) {
                return Optional.empty();
            }
            Cut cut = sharesSearches
                    ? cutOn(List.of(probe), worst)
                    : spread(adapt(goal, target, probe.base, worst), violation);
            if (cut == null || violation(cut) <= tolerance * ENOUGH_VIOLATION / 2) {
                return Optional.empty();
            }
            worstViolation = Math.max(worstViolation, Math.max(violation, violation(cut)) / cut.need());
            return Optional.of(cut);
        }

        Optional<Cut> ifBroken(Cut cut) {
            worstViolation = Math.max(worstViolation, violation(cut) / cut.need());
            return Optional.of(cut).filter(each -> violation(each) > tolerance);
        }

        private Cut cutOn(List<CoreRoute> routes, Inequality inequality) {
            return adapt(new BundleCut(new Bundle(routes, keepsRoutes), inequality), goal);
        }

        private @Nullable Cut spread(Inequality inequality, double known) {
            measure(inequality);
            Bundle pooled = pools[target].weakest(sites, length, inequality.need());
            Cut cut = pooled == null ? null : adapt(new BundleCut(pooled, inequality), goal);
            if (cut != null && violation(cut) > ENOUGH_VIOLATION * Math.max(known, tolerance)) {
                return cut;
            }
            double factor = standingFactor(inequality);
            zones.search.searchPast(
                    target, zones.lengths(length), factor, zones.isWhole ? Math.max(0, known) : Tolerances.SAFETY);
            double found = zones.isWhole ? violation(inequality, zones.routeTo(target)) : known;
            if (found <= tolerance || found < ENOUGH_VIOLATION * known) {
                return known > tolerance ? cutOn(List.of(probe), inequality) : null;
            }
            Metric metric = new Metric(length, factor, zones.distancesFor(target));
            Bundle bundle = new Bundle(
                    zones.isWhole
                            ? detours.find(
                                    target, metric, Effort.BUNDLE_ROUTES, (1 - ENOUGH_VIOLATION) * found / probe.base)
                            : ties.find(target, metric),
                    keepsRoutes);
            cut = adapt(new BundleCut(bundle, inequality), goal);
            if (violation(cut) < ENOUGH_VIOLATION / 2 * found) {
                // Routes of one length can differ in their bases, so that their mix breaks nothing. The probe's own
                // metric then finds one that does.
                return zones.isWhole ? cutOn(List.of(zones.routeTo(target)), inequality) : alongProbe(inequality);
            }
            pools[target].add(bundle);

            return cut;
        }

        private Cut alongProbe(Inequality inequality) {
            double allowed = Math.max(0, cap + solution.slack[target]);
            measure(adapt(goal, target, 1, tangentAt(allowed)));
            zones.search.searchPast(target, zones.lengths(length), allowed, Tolerances.SAFETY);
            return cutOn(
                    detours.find(target, new Metric(length, allowed, zones.distancesFor(target)), 1, 0), inequality);
        }
    }
}
