package dev.picket.certified.mixed;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.game.Arena;
import dev.picket.certified.game.Frontier;
import dev.picket.certified.game.Goal;
import dev.picket.certified.game.Ledger;
import dev.picket.certified.game.Region;
import dev.picket.certified.game.Thresholds;
import dev.picket.model.Payoff;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.oracles.internal.BestRoutes;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The mixed Stackelberg game in one arena, by branching on which targets are attacked and by which routes.
 *
 * <p>Each node carries two bounds. Its <em>estimate</em> trusts that generation found every useful placement, and
 * steers the search. Its <em>proof</em> rests on exact searches alone, and only that ever reaches the ledger.
 */
final class PlanTree {
    private static final double[] PENALTIES = {Generation.PENALTY, 2e3, 2e5};

    private final Arena arena;
    private final Ledger ledger;
    private final Generation generation;
    private final Thresholds exact;
    private final List<Thresholds> aims;
    private final ToDoubleFunction<Goal> knownBound;
    private final Frontier<Node> frontier = new Frontier<>();

    /** The proofs of all open and closed leaves, with their numbers. */
    private final TreeMap<Double, Integer> proofs = new TreeMap<>();

    private record Node(Region region, double proof) {}

    /** {@code knownBound} gives what is already proven about a goal on the whole network. */
    PlanTree(Arena arena, Ledger ledger, Generation generation, double margin, ToDoubleFunction<Goal> knownBound) {

        this.arena = arena;
        this.ledger = ledger;
        this.generation = generation;
        this.knownBound = knownBound;
        exact = Thresholds.exact(arena.game, ledger.tie);
        aims = exact.aims(margin);
        Region.all(arena.game).forEach(region -> open(region, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY));
    }

    private void open(Region region, double estimate, double inherited) {
        Goal goal = region.toGoal(exact);
        if (goal != null) {
            double proof = Math.max(inherited, knownBound.applyAsDouble(goal));
            frontier.add(new Node(region, proof), Math.max(estimate, proof));
            proofs.merge(proof, 1, Integer::sum);
        }
    }

    /** Explores until the tree is finished or the generation's allowance is spent. */
    void explore() {
        while (frontier.hasBelow(ledger.cutoff()) && !ledger.isDone() && !generation.isSpent()) {
            Frontier.Open<Node> taken = frontier.take();
            expand(taken.node().region, taken.node().proof);
            proofs.merge(taken.node().proof, -1, (old, change) -> old == 1 ? null : old + change);
            if (arena.complete && !proofs.isEmpty()) {
                ledger.prove(Math.min(proofs.firstKey(), ledger.loss()));
            }
        }
    }

    private void expand(Region region, double inherited) {
        Goal proofGoal = requireNonNull(region.toGoal(exact));
        double proof = inherited;
        for (Thresholds aim : aims) {
            Goal goal = region.toGoal(aim);
            Generation.Ending ending = goal == null ? null : solve(goal, proofGoal, proof);
            proof = ending == null ? proof : Math.max(proof, ending.proven());
            Master.Solution solution = ending == null ? null : ending.solution();
            BestRoutes response = ending == null ? null : ending.response();
            if (proof >= ledger.cutoff() || ledger.isDone() || generation.isSpent()) {
                break;
            }
            if (goal == null || solution == null || response == null) {
                continue;
            }
            double estimate = proofGoal.bound(solution.byTarget, solution.byFloor, solution.threshold);
            List<Region> parts = estimate >= ledger.cutoff() ? null : split(region, aim, goal, solution, response);
            if (parts != null) {
                for (Region part : parts) {
                    open(part, estimate, proof);
                }
                return;
            }
            if (estimate >= ledger.cutoff() || (ledger.tie == TieBreaking.PESSIMISTIC && solution.meetsConstraints())) {
                break;
            }
        }
        proofs.merge(proof, 1, Integer::sum);
    }

    /** Raises the penalty while the LP prefers to pay it, unless the constraints turn out to be impossible. */
    private Generation.Ending solve(Goal goal, Goal proofGoal, double known) {
        double proven = known;
        for (int attempt = 0; ; attempt++) {
            double enough =
                    arena.complete ? Double.NEGATIVE_INFINITY : proven + 0.5 * (ledger.loss() - ledger.cutoff());
            Generation.Ending ending = generation.minimise(goal, proofGoal, PENALTIES[attempt], enough, ledger::cutoff);
            Master.Solution solution = ending.solution();
            proven = Math.max(proven, ending.proven());
            boolean settled = solution == null
                    || solution.meetsConstraints()
                    || solution.loss >= ledger.loss() + 1e-3
                    || proven >= ledger.cutoff()
                    || ledger.isDone()
                    || attempt == PENALTIES.length - 1;
            if (!settled && attempt == 0) {
                Generation.Ending check =
                        generation.minimise(goal.constraintsOnly(), proofGoal.constraintsOnly(), 1, 1e-10, () -> 1e-9);
                proven = check.proven() > 1e-10 ? Double.POSITIVE_INFINITY : proven;
                settled = check.solution() == null || !check.solution().meetsConstraints();
            }
            if (settled) {
                return new Generation.Ending(solution, ending.response(), proven);
            }
        }
    }

    /** Splits where the LP claims more than its plan really earns. Null if it claims nothing false. */
    private @Nullable List<Region> split(
            Region region, Thresholds aim, Goal goal, Master.Solution solution, BestRoutes response) {
        FlatGame game = arena.game;
        int worst = -1;
        double worstExcess = 1e-10 * game.scenario.defenderSpan();
        for (int target = 0; target < game.targetCount; target++) {
            double excess = region.fate(target) == Region.Fate.DETERRED
                    ? 0
                    : overstatement(region, target, aim, goal, solution, response.nonDetection[target]);
            if (excess > worstExcess) {
                worst = target;
                worstExcess = excess;
            }
        }
        if (worst < 0) {
            return null;
        }
        if (region.fate(worst) == Region.Fate.OPEN) {
            return List.of(region.with(worst, Region.Fate.DETERRED), region.with(worst, Region.Fate.ATTACKED));
        }
        return Approaches.split(game, region, worst, solution.defence);
    }

    private double overstatement(
            Region region, int target, Thresholds aim, Goal goal, Master.Solution solution, double actual) {
        FlatGame game = arena.game;
        Payoff payoff = game.defender(target);
        double level = goal.cap(target, solution.levels);
        boolean open = region.fate(target) == Region.Fate.OPEN;
        if (!game.single && !aim.isLure(target)) {
            return region.chordExcess(goal, aim, target, level) * game.scenario.defenderSpan();
        }
        boolean overprotected = actual < (game.single ? level : aim.attackedFrom(target)) - 1e-9;
        return overprotected && (open || !Approaches.isWhole(game.graph, region, target))
                ? Math.abs(payoff.expected(level)) + 1e-6 * game.scenario.defenderSpan()
                : 0;
    }
}
