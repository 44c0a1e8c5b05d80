package dev.picket.certified.mixed;

import dev.picket.certified.proof.ExactPricing;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Workers;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.Goal;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.DefenderBranching;
import dev.picket.core.response.MixedOracle;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Row and column generation for one goal at a time, in one subgame: the double oracle of McMahan, Gordon and Blum. It
 * offers its plans to the incumbent as it goes.
 */
final class ColumnGeneration implements AutoCloseable {

    /** Generation leaves a goal once those rounds gain less than this share of the gap, and its plan is within so many times that of what the LP claims. */
    private static final double NEGLIGIBLE_GAIN = 0.02;

    private static final double NEARLY_REAL = 10;

    /** Before pricing is taken as exhausted, it tries this many times as hard. */
    private static final int LAST_PRICING = 10;

    /** A plan needs an exact response, which costs as much as several rounds, so one is made only this often. */
    private static final int ROUNDS_BETWEEN_PLANS = 12;

    /** Exact pricing takes about so many steps for each site that it looks at, since it sums over that site's routes. */
    private static final int EXACT_STEPS = 100;

    final MasterProgram master;
    private final Subgame subgame;
    private final CoreGame game;
    private final Incumbent incumbent;
    private final Statistics statistics;
    private final Deadline deadline;
    private final ConfigurationPricing pricing;
    private final long exactWork;
    private long roundsLeft;
    private boolean exhaustive = true;
    private boolean finishedAGoal;

    /**
     * Where generation ended.
     *
     * @param response the exact response to the solution's defence; null if generation was cut short
     * @param proven a lower bound on the proof goal's loss over all of the subgame's placements
     * @param reason the search that showed it, if any
     */
    record Ending(
            MasterProgram.@Nullable Solution solution,
            @Nullable BestRoutes response,
            double proven,
            @Nullable ExactPricing reason) {}

    /** {@code exactWork} limits each exact search for a placement; 0 leaves pricing to local search alone. */
    record Allowance(long rounds, long exactWork) {}

    ColumnGeneration(
            Subgame subgame, Incumbent incumbent, Programs programs, Workers workers, long seed, Allowance allowance) {
        this.subgame = subgame;
        this.incumbent = incumbent;
        game = subgame.game;
        statistics = programs.statistics;
        deadline = programs.deadline;
        roundsLeft = allowance.rounds;
        exactWork = allowance.exactWork;
        pricing = new ConfigurationPricing(game, workers, programs, new SplittableRandom(seed + allowance.rounds));
        master = new MasterProgram(
                game,
                programs,
                incumbent.regions.stream()
                        .map(incumbent.valuation::goal)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow());
        master.add(Placement.EMPTY);
        subgame.fromWhole(incumbent.defence()).placements.forEach(master::add);
    }

    /**
     * Minimises a goal until nothing improves it, its loss reaches {@code floor}, or {@code proof} is shown to be above
     * {@code cutoff}. The two goals differ only in their bounds and offsets.
     */
    Ending minimise(Goal goal, Goal proof, double penalty, double floor, DoubleSupplier cutoff) {
        double proven = Double.NEGATIVE_INFINITY;
        ExactPricing reason = null;
        double lastLoss = Double.POSITIVE_INFINITY;
        for (int round = 1; !isSpent(); round++) {
            roundsLeft--;
            incumbent.heartbeat();
            master.forgetStale();
            MasterProgram.Solution solution = master.solve(goal, penalty, placement -> true);
            if (solution == null) {
                break;
            }
            long start = System.nanoTime();
            MixedOracle attacker = MixedOracle.of(game, solution.defence);
            boolean grew = master.addOpenRoutes(attacker, solution);
            statistics.charge(Statistics.Phase.SEPARATION, start);
            statistics.addSteps(Effort.LABEL_STEPS * attacker.steps());
            boolean goodEnough = solution.loss <= floor;
            grew |= !goodEnough && addPlacements(solution, 1);
            if (grew && round % ROUNDS_BETWEEN_PLANS != 0 && roundsLeft > 0) {
                continue;
            }
            long numbers = grew ? Effort.INTERIM_LABEL_NUMBERS : MixedOracle.MOST_NUMBERS;
            BestRoutes response = statistics
                    .time(Statistics.Phase.RESPONSE, () -> attacker.bestRoutes(deadline, numbers))
                    .orElse(null);
            if (response != null) {
                incumbent.offer(subgame, solution.defence, response);
                grew |= master.addViolated(response, solution);
            }
            // While the gap is wide, the last digits on these sites matter less than other fates and other sites.
            double negligible = subgame.complete ? 0 : NEGLIGIBLE_GAIN * incumbent.gap();
            boolean tailingOff = response != null
                    && Math.abs(lastLoss - solution.loss) < negligible
                    && goal.lossAt(response.nonDetection) < solution.loss + NEARLY_REAL * negligible;
            lastLoss = solution.loss;
            if (incumbent.isDone() || tailingOff) {
                finishedAGoal = true;
                return new Ending(solution, response, proven, reason);
            }
            if (grew || (!goodEnough && !pricing.isTiny() && addPlacements(solution, LAST_PRICING))) {
                continue;
            }
            if (exactWork > 0 && !goodEnough) {
                DefenderBranching.Result exact = priceExactly(solution);
                double bound = proof.bound(solution.byTarget, solution.byFloor, exact.lowerBound());
                ExactPricing search = new ExactPricing(game, solution.prices, exact.lowerBound(), bound, 1);
                if (bound > proven) {
                    proven = bound;
                    reason = search;
                }
                if (incumbent.kind == Game.NASH && subgame.complete) {
                    incumbent.prove(
                            () -> subgame.toWhole(solution.prices), solution.byTarget, exact.lowerBound(), search);
                }
                if (proven < cutoff.getAsDouble()
                        && exact.value() < solution.threshold - Tolerances.VIOLATION
                        && master.add(exact.placement())) {
                    continue;
                }
            }
            finishedAGoal = true;
            return new Ending(solution, response, proven, reason);
        }
        return new Ending(null, null, proven, reason);
    }

    private DefenderBranching.Result priceExactly(MasterProgram.Solution solution) {
        DefenderBranching search = new DefenderBranching(game, solution.prices);
        DefenderBranching.Result exact = statistics.time(
                Statistics.Phase.PRICING,
                () -> search.minimise(solution.defence.placements.get(0), exactWork, deadline));
        statistics.addSteps(EXACT_STEPS * (exactWork - search.workLeft()));
        exhaustive &= exact.finished();
        return exact;
    }

    /** Returns whether generation has run to its end for some goal. */
    boolean finishedAGoal() {
        return finishedAGoal;
    }

    boolean isSpent() {
        return roundsLeft <= 0 || deadline.expired();
    }

    /** Returns whether a larger allowance would have changed nothing so far. */
    boolean wasExhaustive() {
        return exhaustive && exactWork > 0 && !isSpent();
    }

    private boolean addPlacements(MasterProgram.Solution solution, int effort) {
        boolean added = false;
        for (Placement column : statistics.time(Statistics.Phase.PRICING, () -> pricing.improving(solution, effort))) {
            added |= master.add(column);
        }
        return added;
    }

    @Override
    public void close() {
        master.close();
    }
}
