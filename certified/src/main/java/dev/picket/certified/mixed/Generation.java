package dev.picket.certified.mixed;

import dev.picket.certified.game.Arena;
import dev.picket.certified.game.Context;
import dev.picket.certified.game.Goal;
import dev.picket.certified.game.Ledger;
import dev.picket.model.Game;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.Mixture;
import dev.picket.model.internal.Placement;
import dev.picket.model.internal.RouteWeights;
import dev.picket.oracles.internal.BestRoutes;
import dev.picket.oracles.internal.DefenderBranching;
import dev.picket.oracles.internal.DefenderLocalSearch;
import dev.picket.oracles.internal.MixedOracle;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Row and column generation for one goal at a time, in one arena. It offers its plans to the ledger as it goes. */
final class Generation implements AutoCloseable {
    static final double PENALTY = 20;

    private static final double TOLERANCE = 1e-9;
    private static final int BEAM = 6;
    private static final int ROUTES_EACH = 3;
    private static final int ROUNDS_BETWEEN_PLANS = 12;
    private static final int SMALL_ARENA = 24;
    private static final double INERTIA = 0.9;

    final Master master;
    private final Context context;
    private final Arena arena;
    private final FlatGame game;
    private final Ledger ledger;
    private final SplittableRandom random;
    private final long proofWork;
    private RouteWeights pastPrices = new RouteWeights();
    private long roundsLeft;
    private boolean exhaustive = true;

    /**
     * Where generation ended.
     *
     * @param response the exact response to the solution's defence; null if generation was cut short
     * @param proven a lower bound on the proof goal's loss over all of the arena's placements
     */
    record Ending(
            Master.@Nullable Solution solution, @Nullable BestRoutes response, double proven) {}

    /** {@code proofWork} limits each exact search for a placement; 0 leaves that to local search alone. */
    Generation(Context context, Arena arena, Ledger ledger, long rounds, long proofWork) {
        roundsLeft = rounds;
        this.context = context;
        this.arena = arena;
        this.game = arena.game;
        this.ledger = ledger;
        this.proofWork = proofWork;
        random = new SplittableRandom(context.seed + rounds);
        master = new Master(context, game);
        master.add(Placement.EMPTY);
        ledger.defence().placements.forEach(placement -> master.add(arena.fromWhole(placement)));
    }

    /**
     * Minimises a goal until nothing improves it, its loss reaches {@code floor}, or {@code proof} is shown to be
     * above {@code cutoff}. The two goals differ only in their bounds and offsets.
     */
    Ending minimise(Goal goal, Goal proof, double penalty, double floor, DoubleSupplier cutoff) {
        double proven = Double.NEGATIVE_INFINITY;
        for (int round = 1; !isSpent(); round++) {
            roundsLeft--;
            master.forgetStale();
            Master.Solution solution = master.solve(goal, penalty, placement -> true);
            if (solution == null) {
                break;
            }
            MixedOracle attacker = new MixedOracle(game, solution.defence);
            boolean goodEnough = solution.loss <= floor;
            boolean grew = addRoutes(attacker, goal, solution);
            grew |= !goodEnough && addPlacements(solution, 1);
            if (grew && round % ROUNDS_BETWEEN_PLANS != 0) {
                continue;
            }
            BestRoutes response = attacker.bestRoutes(grew ? context.deadline.share(0.05) : context.deadline)
                    .orElse(null);
            if (response != null) {
                offer(solution.defence, response);
                grew |= addViolated(response, goal, solution);
            }
            if (ledger.isDone()) {
                return new Ending(solution, response, proven);
            }
            if (grew || (!goodEnough && game.graph.edgeCount > SMALL_ARENA && addPlacements(solution, 10))) {
                continue;
            }
            if (proofWork > 0 && !goodEnough) {
                DefenderBranching.Result exact = new DefenderBranching(game, solution.prices)
                        .minimise(solution.defence.placements.get(0), proofWork, context.deadline);
                exhaustive &= exact.finished();
                proven = Math.max(proven, proof.bound(solution.byTarget, solution.byFloor, exact.lowerBound()));
                if (ledger.kind == Game.NASH && arena.complete) {
                    ledger.prove(() -> inWhole(solution.prices), solution.byTarget, exact.lowerBound());
                }
                if (proven < cutoff.getAsDouble()
                        && exact.value() < solution.threshold - TOLERANCE
                        && master.add(exact.placement())) {
                    continue;
                }
            }
            return new Ending(solution, response, proven);
        }
        return new Ending(null, null, proven);
    }

    boolean isSpent() {
        return roundsLeft <= 0 || context.deadline.expired();
    }

    /** Returns whether a larger allowance of work would have changed nothing so far. */
    boolean wasExhaustive() {
        return exhaustive && proofWork > 0 && !isSpent();
    }

    private RouteWeights inWhole(RouteWeights weights) {
        RouteWeights whole = new RouteWeights();
        weights.forEach((route, weight) -> whole.add(arena.toWhole(route), weight));
        return whole;
    }

    void offer(Mixture defence, BestRoutes response) {
        if (ledger.wouldTake(ledger.lossOf(response.nonDetection), defence.size())) {
            ledger.offer(arena.toWhole(defence), context.deadline);
        }
    }

    private static double allowed(Goal goal, Master.Solution solution, int target) {
        return goal.cap(target, solution.levels) + solution.slack[target] + TOLERANCE;
    }

    private boolean addRoutes(MixedOracle attacker, Goal goal, Master.Solution solution) {
        boolean added = false;
        for (int target = 0; target < game.targetCount; target++) {
            for (FlatRoute route :
                    attacker.goodRoutes(target, allowed(goal, solution, target), ROUTES_EACH, BEAM, context.deadline)) {
                added |= master.add(route);
            }
        }
        return added;
    }

    /** Adds each best route that the solution does not allow for, and returns whether one was new. */
    boolean addViolated(BestRoutes response, Goal goal, Master.Solution solution) {
        boolean added = false;
        for (int target = 0; target < game.targetCount; target++) {
            if (response.nonDetection[target] > allowed(goal, solution, target)) {
                added |= master.add(response.routes.get(target));
            }
        }
        return added;
    }

    /** Searches from placements in use, which all lie on the threshold, and returns whether a better one was new. */
    boolean addPlacements(Master.Solution solution, int effort) {
        boolean small = game.graph.edgeCount <= SMALL_ARENA;
        RouteWeights averaged = small ? solution.prices : averagedPrices(solution);
        List<List<Placement>> found = List.of(new ArrayList<>(), new ArrayList<>());
        SplittableRandom other = random.split();
        Runnable sharp =
                () -> search(solution, solution.prices, random, effort * (small ? 2 : 3), small ? 6 : 40, found.get(0));
        if (small) {
            sharp.run();
        } else {
            context.both(sharp, () -> search(solution, averaged, other, effort * 3, 40, found.get(1)));
        }
        boolean added = false;
        for (Placement column : found.stream().flatMap(List::stream).toList()) {
            added |= solution.prices.sum(route -> game.nonDetection(column, route)) < solution.threshold - TOLERANCE
                    && master.add(column);
        }
        return added;
    }

    /** The duals swing from round to round. Placements that are good against their running average stay useful for longer. */
    private RouteWeights averagedPrices(Master.Solution solution) {
        RouteWeights next = solution.prices.scaled(target -> 1 - INERTIA);
        pastPrices.forEach((route, weight) -> next.add(route, Math.abs(weight) > 1e-5 ? INERTIA * weight : 0));
        pastPrices = next;
        return next;
    }

    private void search(
            Master.Solution solution,
            RouteWeights prices,
            SplittableRandom own,
            int starts,
            int moves,
            List<Placement> results) {
        DefenderLocalSearch search = new DefenderLocalSearch(game, prices, own);
        for (int start = 0; start < starts && !context.deadline.expired(); start++) {
            results.add(search.improve(solution.defence.placements.get(own.nextInt(solution.defence.size())), moves));
        }
    }

    @Override
    public void close() {
        master.close();
    }
}
