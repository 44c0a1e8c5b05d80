package dev.picket.certified.mixed;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.proof.Case;
import dev.picket.certified.proof.Part;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Frontier;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Statistics;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.BestRoutes;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A randomised game in one subgame, by branch and price on which targets are attacked and by which routes.
 *
 * <p>Each node carries two bounds. Its <em>estimate</em> trusts that generation found every useful placement, and
 * steers the search. Its <em>proof</em> rests on exact searches alone, and only that ever reaches the incumbent.
 */
final class PlanTree {
    /** A master that is this much worse than the incumbent while it still pays for slack will not recover at a higher rate. */
    private static final double HOPELESS = 1e-3;

    /** Slack is charged at these rates in turn, while the master would rather pay than meet its rows. */
    private static final List<Double> PENALTIES = List.of(Effort.PENALTY, 2e3, 2e5);

    private final Subgame subgame;
    private final Incumbent incumbent;
    private final ColumnGeneration generation;
    private final Statistics statistics;
    private final List<Valuation> aims;
    private final KnownBounds knownBound;
    private final Frontier<Node> frontier = new Frontier<>();
    /** The proofs of all open and closed leaves, with their numbers. */
    private final TreeMap<Double, Integer> proofs = new TreeMap<>();

    private final Case all;

    private record Node(Region region, Case record, double proof) {}

    /** {@code knownBound} gives what is already proven about a goal on the whole network. */
    PlanTree(
            Subgame subgame,
            Incumbent incumbent,
            ColumnGeneration generation,
            Statistics statistics,
            double margin,
            KnownBounds knownBound) {
        this.subgame = subgame;
        this.incumbent = incumbent;
        this.generation = generation;
        this.statistics = statistics;
        this.knownBound = knownBound;
        aims = incumbent.valuation.aims(margin);
        all = Case.all(subgame.game);
        incumbent
                .regionsIn(all)
                .forEach(
                        part -> open(part.region(), part.record(), Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY));
    }

    private void open(Region region, Case record, double estimate, double inherited) {
        Goal goal = incumbent.valuation.goal(region);
        record.closeByRanges(goal).keep();
        if (goal != null) {
            double proof = Math.max(inherited, knownBound.close(record, goal));
            frontier.add(new Node(region, record, proof), Math.max(estimate, proof));
            proofs.merge(proof, 1, Integer::sum);
        }
    }

    /** Explores until the tree is finished or the generation's allowance is spent. */
    void explore() {
        while (frontier.hasBelow(incumbent.cutoff()) && !incumbent.isDone() && !generation.isSpent()) {
            Frontier.Open<Node> taken = frontier.take();
            statistics.add(Statistics.Count.NODES, 1);
            expand(taken.node().region, taken.node().record, taken.node().proof);
            proofs.merge(taken.node().proof, -1, (old, change) -> old == 1 ? null : old + change);
            if (subgame.complete && !proofs.isEmpty()) {
                incumbent.prove(proofs.firstKey(), all);
            }
        }
    }

    private void expand(Region region, Case record, double inherited) {
        Goal proofGoal = requireNonNull(incumbent.valuation.goal(region));
        double proof = inherited;
        for (Valuation aim : aims) {
            Goal goal = aim.goal(region);
            ColumnGeneration.Ending ending = goal == null ? null : solve(goal, proofGoal, record, proof);
            proof = ending == null ? proof : Math.max(proof, ending.proven());
            MasterProgram.Solution solution = ending == null ? null : ending.solution();
            BestRoutes response = ending == null ? null : ending.response();
            if (proof >= incumbent.cutoff() || incumbent.isDone() || generation.isSpent()) {
                break;
            }
            if (goal == null || solution == null || response == null) {
                continue;
            }
            double estimate = proofGoal.bound(solution.byTarget, solution.byFloor, solution.threshold);
            List<Part> parts =
                    estimate >= incumbent.cutoff() ? null : split(region, record, aim, goal, solution, response);
            if (parts != null) {
                for (Part part : parts) {
                    open(part.region(), part.record(), estimate, proof);
                }
                return;
            }
            if (estimate >= incumbent.cutoff() || (aim.isLastWhenMet() && solution.meetsConstraints())) {
                break;
            }
        }
        proofs.merge(proof, 1, Integer::sum);
    }

    /** Raises the penalty while the LP prefers to pay it, unless the constraints turn out to be impossible. */
    private ColumnGeneration.Ending solve(Goal goal, Goal proofGoal, Case record, double known) {
        double proven = known;
        for (int attempt = 0; ; attempt++) {
            double enough =
                    subgame.complete ? Double.NEGATIVE_INFINITY : proven + (incumbent.loss() - incumbent.cutoff()) / 2;
            ColumnGeneration.Ending ending =
                    generation.minimise(goal, proofGoal, PENALTIES.get(attempt), enough, incumbent::cutoff);
            MasterProgram.Solution solution = ending.solution();
            proven = Math.max(proven, ending.proven());
            Optional.ofNullable(ending.reason()).ifPresent(reason -> record.close(reason.bound(), reason));
            boolean settled = solution == null
                    || solution.meetsConstraints()
                    || solution.loss >= incumbent.loss() + HOPELESS
                    || proven >= incumbent.cutoff()
                    || incumbent.isDone()
                    || attempt == PENALTIES.size() - 1;
            if (!settled && attempt == 0) {
                ColumnGeneration.Ending check = generation.minimise(
                        goal.constraintsOnly(),
                        proofGoal.constraintsOnly(),
                        1,
                        Tolerances.NOISE,
                        () -> Tolerances.VIOLATION);
                if (check.proven() > Tolerances.NOISE) {
                    proven = Double.POSITIVE_INFINITY;
                    record.close(proven, requireNonNull(check.reason()).asContradiction());
                }
                settled = check.solution() == null || !check.solution().meetsConstraints();
            }
            if (settled) {
                return new ColumnGeneration.Ending(solution, ending.response(), proven, null);
            }
        }
    }

    /** Splits where the LP claims more than its plan really earns. Null if it claims nothing false. */
    private @Nullable List<Part> split(
            Region region,
            Case record,
            Valuation aim,
            Goal goal,
            MasterProgram.Solution solution,
            BestRoutes response) {
        int worst = -1;
        double worstExcess = Tolerances.NOISE;
        for (int target = 0; target < subgame.game.targetCount; target++) {
            double excess = overstatement(region, target, aim, goal, solution.levels, response.nonDetection[target]);
            if (excess > worstExcess) {
                worst = target;
                worstExcess = excess;
            }
        }
        if (worst < 0) {
            return null;
        }
        if (region.fate(worst) != Region.Fate.OPEN) {
            return RouteSplits.split(subgame.game, region, record, worst, solution.defence);
        }
        return new Part(region, record).byFate(subgame.game, worst);
    }

    private double overstatement(Region region, int target, Valuation aim, Goal goal, double[] levels, double actual) {
        CoreGame game = subgame.game;
        double level = goal.cap(target, levels);
        boolean overprotected = actual < aim.mustAttain(region, goal, target, levels) - Tolerances.VIOLATION;
        return overprotected
                        && (region.fate(target) == Region.Fate.OPEN || !RouteSplits.isWhole(game.graph, region, target))
                ? Math.abs(game.defender(target).expected(level)) / game.scenario.defenderSpan() + Tolerances.PROGRESS
                : aim.hiddenLoss(region, goal, target, level);
    }
}
