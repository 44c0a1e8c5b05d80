package dev.picket.certified.mixed;

import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Workers;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Subgame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link SmoothGeneration} going from stage to stage, for the goal and on the sites that the relaxation points to. */
final class Smoothing {
    /** It starts again on more sites once this share of the relaxed solution lies outside its own. */
    private static final double STRAYED = 0.02;

    private final Incumbent incumbent;
    private final Programs programs;
    private final Workers workers;
    private final Valuation aim;
    private final SplittableRandom random;
    private @Nullable SmoothGeneration generation;
    /** The targets that the relaxation deters and real mixtures seem unable to. */
    private final BitSet givenUp = new BitSet();

    private boolean hasGivenUp;
    private double[] lastGoal = {};
    private BitSet lastSites = new BitSet();

    Smoothing(Incumbent incumbent, Programs programs, Workers workers, long seed, double margin) {
        this.incumbent = incumbent;
        this.programs = programs;
        this.workers = workers;
        aim = incumbent.valuation.aims(margin).get(0);
        random = new SplittableRandom(seed);
    }

    /** Returns whether the last rounds never met their deterrences, so that the next will try for one fewer. */
    boolean hasGivenUpATarget() {
        return hasGivenUp;
    }

    /** Makes some rounds on at least the given sites, and offers the plan. Returns the generation, unless the start has no goal. */
    Optional<SmoothGeneration> advance(RelaxedStart start, BitSet sites, long rounds) {
        Region region = givenUp.stream()
                .boxed()
                .reduce(start.region(), (sofar, target) -> sofar.with(target, Region.Fate.ATTACKED), (a, b) -> b);
        Goal goal = aim.goal(region);
        if (goal == null) {
            return Optional.empty();
        }
        CoreGame game = incumbent.game;
        double[] signature = Stream.of(goal.cost, goal.upper, goal.offset, goal.slope)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Mixture draws = start.draws();
        double outside = draws.placements.stream()
                .flatMapToInt(placement -> Arrays.stream(placement.actions))
                .mapToDouble(action -> lastSites.get(game.siteOf[action]) ? 0 : 1)
                .average()
                .orElse(0);
        SmoothGeneration last = generation;
        SmoothGeneration now = last;
        if (now == null || outside > STRAYED || !Arrays.equals(signature, lastGoal)) {
            Mixture from = last == null ? draws : last.subgame.toWhole(last.matrix.defence());
            List<CoreRoute> routes = last == null
                    ? List.of()
                    : last.matrix.weightedRoutes().stream()
                            .takeWhile(route -> !programs.deadline.expired())
                            .map(last.subgame::toWhole)
                            .toList();
            lastSites = from.watchedSites(game);
            lastSites.or(sites);
            lastSites.or(draws.watchedSites(game));
            lastGoal = signature;
            Subgame subgame = programs.statistics.time(Statistics.Phase.PRESOLVE, () -> Subgame.of(game, lastSites));
            now = new SmoothGeneration(subgame, aim, region, from, routes, programs, workers, random.nextLong());
            subgame.fromWhole(draws).placements.forEach(now.matrix::add);
            generation = now;
        }
        now.run(rounds, incumbent);
        double[] weight = now.matrix.prices().byTarget(game.targetCount);
        Optional<Integer> dearest = IntStream.range(0, now.metCaps || !aim.hasLevelForEachTarget() ? 0 : weight.length)
                .filter(target -> region.fate(target) == Region.Fate.DETERRED)
                .boxed()
                .max(Comparator.comparingDouble(target -> weight[target]));
        dearest.ifPresent(givenUp::set);
        hasGivenUp = dearest.isPresent();
        return Optional.of(now);
    }
}
