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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Row and column generation for one goal on a {@link MatrixGame}. Where a plan needs hundreds of configurations, it gets
 * near the best several times sooner than generation on the simplex, which is still needed for the last digits.
 */
final class SmoothGeneration {
    /** A round looks for this many routes to each target. Then it takes a few turns of iterating and of short searches for placements. */
    private static final int ROUTES_EACH_TARGET = 8;

    private static final int TURNS = 3;
    private static final int ITERATIONS = 10;
    private static final int SEARCHES = 2;
    private static final int PLACEMENTS_EACH_SEARCH = 3;
    private static final int MOVES = 10;
    /** Routes are taken while they are still this far below their cap, so that they are there when they reach it. */
    private static final double FORESIGHT = 0.002;
    /** Every few rounds the search for routes is this many times as wide, since a narrow one keeps missing the same. */
    private static final int WIDER = 4;
    /** An exact response costs as much as several rounds, so a plan is offered at most this often, and if it seems to close this share of the gap. */
    private static final int ROUNDS_BETWEEN_PLANS = 16;

    private static final double WORTH_A_PLAN = 0.02;
    /** The iterates wander round the caps, so each is kept clear of by a backoff. That grows by each miss and a little, up to the widest, and decays otherwise. */
    private static final double LEAST_BACKOFF = 3e-4;

    private static final double WIDEST_BACKOFF = 0.01;
    private static final double BACKOFF_DECAY = 0.75;
    /** A target that is given up is expected to let this much more through before its own sensors stop paying. */
    private static final double RELIEF = 0.05;

    final Subgame subgame;
    final MatrixGame matrix;
    private final CoreGame game;
    private final Valuation aim;
    private final Region region;
    private final Goal goal;
    private final double[] backoffs;
    /** By target that must stay worth attacking, the route that is held open. */
    private final Map<Integer, Goal.Floor> floors = new TreeMap<>();

    private double[] chances;
    private double estimate = Double.POSITIVE_INFINITY;
    /** The iterate that seemed best since the last plan. */
    private @Nullable Candidate candidate;

    private long leastNumbers = Effort.INTERIM_LABEL_NUMBERS;
    private int rounds;
    private int roundsSincePlan;
    private long roundsBetweenPlans = ROUNDS_BETWEEN_PLANS;
    private final Programs programs;
    private final Workers workers;
    private final SplittableRandom random;

    private record Candidate(Mixture defence, double loss) {}

    /** The aim must have a goal in the region. The start is of the whole game. */
    SmoothGeneration(
            Subgame subgame,
            Valuation aim,
            Region region,
            Mixture start,
            Programs programs,
            Workers workers,
            long seed) {
        this.subgame = subgame;
        this.aim = aim;
        this.region = region;
        goal = Objects.requireNonNull(aim.goal(region));
        backoffs = new double[subgame.game.targetCount];
        this.programs = programs;
        this.workers = workers;
        game = subgame.game;
        random = new SplittableRandom(seed);
        matrix = new MatrixGame(game, goal, subgame.fromWhole(start));
        chances = new double[game.targetCount];
    }

    void run(long count, Incumbent incumbent) {
        estimate = Double.POSITIVE_INFINITY;
        for (long round = 1; round <= count && !programs.deadline.expired() && !incumbent.isDone(); round++) {
            incumbent.heartbeat();
            Mixture defence = matrix.defence();
            boolean wide = ++rounds % WIDER == 0;
            chances = programs.statistics.time(Statistics.Phase.SEPARATION, () -> addRoutes(defence, wide ? WIDER : 1));
            if (wide) {
                review(defence, incumbent);
            }
            if (++roundsSincePlan >= roundsBetweenPlans) {
                offerCandidate(incumbent);
            }
            for (int turn = 0; turn < TURNS; turn++) {
                long start = System.nanoTime();
                matrix.iterate(ITERATIONS);
                programs.statistics.addSteps(ITERATIONS * matrix.cells());
                programs.statistics.charge(Statistics.Phase.LP, start);
                start = System.nanoTime();
                addPlacements();
                programs.statistics.charge(Statistics.Phase.PRICING, start);
            }
        }
    }

    /** Returns about the least loss that the last run's iterates would have had, once mended to meet their caps. */
    double estimate() {
        return estimate;
    }

    /** Returns the fates without the deterrence that seems to cost most beyond what it gains, if any does. */
    Optional<Region> withoutDearest() {
        double[] weight = matrix.prices().byTarget(game.targetCount);
        double[] gain = IntStream.range(0, aim.hasLevelForEachTarget() ? game.targetCount : 0)
                .mapToDouble(target -> {
                    double[] kept = withinCaps();
                    double before = aim.loss(kept);
                    kept[target] += RELIEF;
                    return RELIEF * weight[target] - (aim.loss(kept) - before);
                })
                .toArray();
        return IntStream.range(0, gain.length)
                .filter(target -> region.fate(target) == Region.Fate.DETERRED && gain[target] > 0)
                .boxed()
                .max(Comparator.comparingDouble(target -> gain[target]))
                .map(target -> region.with(target, Region.Fate.ATTACKED));
    }

    private double[] withinCaps() {
        return IntStream.range(0, game.targetCount)
                .mapToDouble(target -> Math.min(chances[target], goal.cap(target, goal.upper)))
                .toArray();
    }

    private void review(Mixture defence, Incumbent incumbent) {
        double[] weight = matrix.prices().byTarget(game.targetCount);
        double[] kept = withinCaps();
        estimate = Math.min(
                estimate,
                goal.lossAt(kept)
                        + IntStream.range(0, kept.length)
                                .mapToDouble(target -> weight[target] * (chances[target] - kept[target]))
                                .sum());
        double loss = incumbent.valuation.loss(chances);
        if (candidate == null || loss < candidate.loss) {
            candidate = new Candidate(defence, loss);
        }
        // The first iterates miss by far, which says nothing of what the later ones will need.
        if (rounds >= ROUNDS_BETWEEN_PLANS) {
            adjustBackoffs(chances);
            holdOpen(defence);
        }
    }

    /** A target that the intruder is meant to choose may be protected for nothing by others' sensors, so its best route gets a floor. */
    private void holdOpen(Mixture defence) {
        for (int target = 0; target < game.targetCount; target++) {
            if (!floors.containsKey(target)
                    && chances[target] < aim.mustAttain(region, goal, target, goal.levelsAt(chances))) {
                MixedOracle.of(game, defence).goodRoutes(target, 0, 1, WIDER * Effort.BEAM, programs.deadline).stream()
                        .map(route -> aim.goal(region.with(new Region.Approach(route, Set.of()))))
                        .filter(Objects::nonNull)
                        .flatMap(pinned -> pinned.floors.stream())
                        .forEach(floor -> floors.put(floor.route().target, floor));
            }
        }
        floors.values().forEach(matrix::add);
    }

    private void offerCandidate(Incumbent incumbent) {
        Candidate offered = candidate;
        double before = incumbent.loss();
        if (offered != null && before - offered.loss > WORTH_A_PLAN * (before - incumbent.bound())) {
            offer(offered.defence, Math.min(1, 2 * (before - offered.loss) / (before - incumbent.bound())), incumbent);
            candidate = null;
            // A plan that is worse than it seemed, or too tangled to value, is likely to be followed by more.
            roundsBetweenPlans = incumbent.loss() < before
                    ? ROUNDS_BETWEEN_PLANS * leastNumbers / Effort.INTERIM_LABEL_NUMBERS
                    : 2 * roundsBetweenPlans;
        }
    }

    /** Returns about each target's best chance: that of the best route found, or else what was looked for. */
    private double[] addRoutes(Mixture defence, int width) {
        MixedOracle attacker = MixedOracle.of(game, defence);
        double[] best = IntStream.range(0, game.targetCount)
                .mapToDouble(target -> matrix.cap(target) - FORESIGHT)
                .toArray();
        List<List<CoreRoute>> found = workers.map(
                game.targetCount,
                target -> attacker.goodRoutes(
                        target, best[target], width * ROUTES_EACH_TARGET, width * Effort.BEAM, programs.deadline));
        programs.statistics.addSteps(Effort.LABEL_STEPS * attacker.steps());
        for (List<CoreRoute> routes : found) {
            routes.forEach(matrix::add);
            routes.stream().findFirst().ifPresent(route -> best[route.target] = defence.nonDetection(game, route));
        }
        return best;
    }

    private void addPlacements() {
        RouteWeights prices = matrix.prices();
        List<Placement> starts = matrix.defence().placements;
        List<SplittableRandom> randoms =
                IntStream.range(0, SEARCHES).mapToObj(i -> random.split()).toList();
        workers.map(SEARCHES, i -> {
                    SplittableRandom own = randoms.get(i);
                    DefenderLocalSearch search = new DefenderLocalSearch(game, prices, own);
                    List<Placement> found = own.ints(PLACEMENTS_EACH_SEARCH, 0, starts.size()).boxed().toList().stream()
                            .map(start -> search.improve(starts.get(start), MOVES))
                            .toList();
                    programs.statistics.addSteps(search.steps());
                    return found;
                })
                .forEach(found -> found.forEach(matrix::add));
    }

    /** Offers a plan, and learns the routes that the quick search missed. */
    private void offer(Mixture defence, double promise, Incumbent incumbent) {
        roundsSincePlan = 0;
        // A response may take longer if the plan promises more, or if the last was given up.
        long numbers =
                Math.min(MixedOracle.MOST_NUMBERS, Math.max(leastNumbers, (long) (promise * MixedOracle.MOST_NUMBERS)));
        programs.statistics
                .time(
                        Statistics.Phase.RESPONSE,
                        () -> MixedOracle.of(game, defence).bestRoutes(programs.deadline, numbers))
                .ifPresentOrElse(
                        response -> {
                            incumbent.offer(subgame, defence, response);
                            response.routes.forEach(matrix::add);
                            adjustBackoffs(response.nonDetection);
                        },
                        () -> leastNumbers = 2 * numbers);
    }

    private void adjustBackoffs(double[] actual) {
        // The intruder's choice holds if no target is above its cap at the highest levels that the plan really attains.
        double[] levels = goal.upper.clone();
        for (int target = 0; target < game.targetCount; target++) {
            if (!aim.hasLevelForEachTarget() && aim.mustAttain(region, goal, target, goal.upper) > 0) {
                levels[0] = (actual[target] - goal.offset[target]) / goal.slope[target];
            }
        }
        for (int target = 0; target < game.targetCount; target++) {
            double least = aim.hasLevelForEachTarget() ? aim.mustAttain(region, goal, target, levels) : 0;
            backoffs[target] = least > 0
                    ? -nextBackoff(-backoffs[target], least - actual[target])
                    : nextBackoff(backoffs[target], actual[target] - goal.cap(target, levels));
        }
        matrix.keepClear(backoffs);
    }

    private static double nextBackoff(double backoff, double miss) {
        return miss > Tolerances.VIOLATION
                ? Math.min(WIDEST_BACKOFF, backoff + miss + LEAST_BACKOFF)
                : Math.max(BACKOFF_DECAY * backoff, backoff + miss / WIDER);
    }
}
