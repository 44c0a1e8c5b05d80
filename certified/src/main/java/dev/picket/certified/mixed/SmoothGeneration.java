package dev.picket.certified.mixed;

import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Workers;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.game.Subgame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.DefenderLocalSearch;
import dev.picket.core.response.MixedOracle;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Row and column generation for one goal on a {@link MatrixGame}. Where a plan needs hundreds of configurations, it gets
 * near the best several times sooner than generation on the simplex, which is still needed for the last digits.
 */
final class SmoothGeneration {
    /** A round takes about equally long over its iterations, its routes for each target, and its placements from short searches. */
    private static final int ITERATIONS = 30;

    private static final int ROUTES_EACH_TARGET = 8;
    private static final int SEARCHES = 2;
    private static final int PLACEMENTS_EACH_SEARCH = 6;
    private static final int MOVES = 6;
    /** Routes are taken while they are still this far below their cap, so that they are there when they reach it. */
    private static final double FORESIGHT = 0.002;
    /** Every few rounds the search for routes is this many times as wide, since a narrow one keeps missing the same. */
    private static final int WIDER = 4;
    /** An exact response costs as much as several rounds, so a plan is offered at most this often, and if it seems to close this share of the gap. */
    private static final int ROUNDS_BETWEEN_PLANS = 16;

    private static final double WORTH_A_PLAN = 0.1;
    /** The iterates wander round the caps, so each is kept clear of by a margin. That grows by each miss and a little, up to the widest, and decays otherwise. */
    private static final double LEAST_MARGIN = 3e-4;

    private static final double WIDEST_MARGIN = 0.01;
    private static final double MARGIN_DECAY = 0.9;

    /** Whether some iterate of the last run seemed to keep every target within its cap. */
    boolean metCaps;

    final Subgame subgame;
    final MatrixGame matrix;
    private final CoreGame game;
    private final Valuation aim;
    private final Region region;
    private final Goal goal;
    private final double[] margins;
    private int roundsSincePlan;
    private long roundsBetweenPlans = ROUNDS_BETWEEN_PLANS;
    private final Programs programs;
    private final Workers workers;
    private final SplittableRandom random;

    /** The aim must have a goal in the region. The start and the routes are of the whole game. */
    SmoothGeneration(
            Subgame subgame,
            Valuation aim,
            Region region,
            Mixture start,
            List<CoreRoute> routes,
            Programs programs,
            Workers workers,
            long seed) {
        this.subgame = subgame;
        this.aim = aim;
        this.region = region;
        goal = Objects.requireNonNull(aim.goal(region));
        margins = new double[subgame.game.targetCount];
        this.programs = programs;
        this.workers = workers;
        game = subgame.game;
        random = new SplittableRandom(seed);
        matrix = new MatrixGame(game, goal, subgame.fromWhole(start));
        routes.forEach(route -> matrix.add(subgame.fromWhole(route)));
    }

    void run(long rounds, Incumbent incumbent) {
        metCaps = false;
        for (long round = 1; round <= rounds && !programs.deadline.expired() && !incumbent.isDone(); round++) {
            incumbent.heartbeat();
            Mixture defence = matrix.defence();
            boolean wide = ++roundsSincePlan % WIDER == 0;
            double[] chances =
                    programs.statistics.time(Statistics.Phase.SEPARATION, () -> addRoutes(defence, wide ? WIDER : 1));
            if (wide) {
                adjustMargins(chances);
                double gain = incumbent.loss() - incumbent.valuation.loss(chances);
                if (roundsSincePlan >= roundsBetweenPlans
                        && gain > WORTH_A_PLAN * (incumbent.loss() - incumbent.bound())) {
                    double before = incumbent.loss();
                    offer(defence, incumbent);
                    // A plan that is worse than it seemed, or too tangled to value, is likely to be followed by more.
                    roundsBetweenPlans = incumbent.loss() < before ? ROUNDS_BETWEEN_PLANS : 2 * roundsBetweenPlans;
                }
            }
            long start = System.nanoTime();
            matrix.iterate(ITERATIONS);
            programs.statistics.charge(Statistics.Phase.LP, start);
            start = System.nanoTime();
            addPlacements();
            programs.statistics.charge(Statistics.Phase.PRICING, start);
        }
    }

    /** Returns about each target's best chance: that of the best route found, or else what was looked for. */
    private double[] addRoutes(Mixture defence, int width) {
        MixedOracle attacker = new MixedOracle(game, defence);
        double[] chances = IntStream.range(0, game.targetCount)
                .mapToDouble(target -> matrix.cap(target) - FORESIGHT)
                .toArray();
        List<List<CoreRoute>> found = workers.map(
                game.targetCount,
                target -> attacker.goodRoutes(
                        target, chances[target], width * ROUTES_EACH_TARGET, width * Effort.BEAM, programs.deadline));
        for (List<CoreRoute> routes : found) {
            routes.forEach(matrix::add);
            routes.stream().findFirst().ifPresent(best -> chances[best.target] = defence.nonDetection(game, best));
        }
        return chances;
    }

    private void addPlacements() {
        RouteWeights prices = matrix.prices();
        List<Placement> starts = matrix.defence().placements;
        List<SplittableRandom> randoms =
                IntStream.range(0, SEARCHES).mapToObj(i -> random.split()).toList();
        workers.map(SEARCHES, i -> {
                    SplittableRandom own = randoms.get(i);
                    DefenderLocalSearch search = new DefenderLocalSearch(game, prices, own);
                    return own.ints(PLACEMENTS_EACH_SEARCH, 0, starts.size()).boxed().toList().stream()
                            .map(start -> search.improve(starts.get(start), MOVES))
                            .toList();
                })
                .forEach(found -> found.forEach(matrix::add));
    }

    /** Offers a plan, and learns the routes that the quick search missed. */
    private void offer(Mixture defence, Incumbent incumbent) {
        roundsSincePlan = 0;
        programs.statistics
                .time(
                        Statistics.Phase.RESPONSE,
                        () -> new MixedOracle(game, defence)
                                .bestRoutes(programs.deadline, Effort.INTERIM_LABEL_NUMBERS))
                .ifPresent(response -> {
                    incumbent.offer(subgame, defence, response);
                    response.routes.forEach(matrix::add);
                    adjustMargins(response.nonDetection);
                });
    }

    private void adjustMargins(double[] chances) {
        // The intruder's choice holds if no target is above its cap at the highest levels that the plan really attains.
        double[] levels = goal.upper.clone();
        for (int target = 0; target < game.targetCount; target++) {
            if (levels.length == 1 && aim.mustAttain(region, goal, target, goal.upper) > 0) {
                levels[0] = (chances[target] - goal.offset[target]) / goal.slope[target];
            }
        }
        boolean met = true;
        for (int target = 0; target < game.targetCount; target++) {
            double excess = chances[target] - goal.cap(target, levels);
            margins[target] = excess > Tolerances.VIOLATION
                    ? Math.min(WIDEST_MARGIN, margins[target] + excess + LEAST_MARGIN)
                    : Math.max(MARGIN_DECAY * margins[target], margins[target] + excess / WIDER);
            met &= excess <= Tolerances.VIOLATION;
        }
        metCaps |= met;
        matrix.keepClear(margins);
    }
}
