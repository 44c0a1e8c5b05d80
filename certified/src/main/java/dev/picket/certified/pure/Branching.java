package dev.picket.certified.pure;

import dev.picket.certified.bound.Fixings;
import dev.picket.certified.bound.Foothold;
import dev.picket.certified.bound.Marginals;
import dev.picket.certified.bound.Relaxation;
import dev.picket.certified.bound.WarmStart;
import dev.picket.certified.curves.Survivors;
import dev.picket.certified.proof.Case;
import dev.picket.certified.proof.Rules;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Tuning;
import dev.picket.certified.search.Witness;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Game;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Expands nodes of the search for a fixed plan, by reliability branching (Achterberg, Koch and Martin): it solves both
 * sides of the most promising splits, and learns which kinds of split raise the bound. Not thread-safe.
 */
public final class Branching {

    /** Each side of a split is credited with this share of the way to the cutoff, so that a side that gains nothing does not hide the other. */
    private static final double LEAST_GAIN = 1e-3;
    /** The perturbation may lower a bound by at most this share of the way to the cutoff. */
    private static final double PERTURBATION_SHARE = 0.02;

    /** The root is solved in pieces, between which plans are exchanged, and every node inherits what it remembers. */
    private static final Effort.Solve ROOT = new Effort.Solve(150_000, 1e-3, 6, 0.02);

    /** Near the root a good split matters most, so more are tried there, within this much work for a node. */
    private static final int SHALLOW_DEPTH = 8;

    private static final int SHALLOW_TRIALS = 4;
    private static final int DEEP_TRIALS = 2;
    private static final long TRIAL_WORK = 250_000;

    /** A node that has not settled is split all the same once it was taken up this often. */
    private static final int ROOT_PIECES = 30;

    private static final int NODE_PIECES = 3;

    /** A whole solution that has not converged after this many solves is cycling, and its node is given up. */
    private static final int MOST_REPEATS = 1000;

    /** A node ignores violations below this share of its way to the cutoff, up to a wide gap. Branching gains more than they would. */
    private static final double VIOLATION_SHARE = 0.4;

    private static final double WIDE_GAP = 0.05;

    final Relaxation relaxation;
    /** Whole solutions met since the list was last emptied. They are feasible up to the LP's tolerance. */
    final List<Placement> plans = new ArrayList<>();

    /** What the splits tried since the list was last emptied have paid. */
    final List<Pseudocosts.Trial> trials = new ArrayList<>();

    Pseudocosts pseudocosts = Pseudocosts.NONE;
    /** Only plans within these are searched. */
    Survivors survivors = Survivors.ALL;

    Witness witness;

    private final Valuation valuation;
    private final CoreGame game;
    private final Tuning tuning;
    private final boolean checksSplits;
    private final Statistics statistics;
    private final BranchingCandidates candidates;

    /** A branch with what its relaxation showed. It has no solution before it is first solved. */
    public record Node(
            Branch branch,
            double bound,
            WarmStart start,
            @Nullable Marginals solution,
            boolean readyToSplit,
            int depth,
            int repeats) {
        /** Returns this node with other rows and columns to start from. */
        Node startingFrom(WarmStart other) {
            return new Node(branch, bound, other, solution, readyToSplit, depth, repeats);
        }
    }

    /** Returns nodes that together hold every plan. */
    public static List<Node> roots(Incumbent incumbent, Case all) {
        Fixings none = Fixings.none(incumbent.game);
        return incumbent.regionsIn(all).stream()
                .map(part -> new Node(
                        new Branch(part.region(), none, part.record()),
                        incumbent.bound(),
                        WarmStart.EMPTY,
                        null,
                        false,
                        0,
                        0))
                .toList();
    }

    public Branching(Incumbent incumbent, Programs programs) {
        valuation = incumbent.valuation;
        game = incumbent.game;
        tuning = programs.tuning;
        witness = incumbent.witness();
        checksSplits = incumbent.checksThoroughly();
        statistics = programs.statistics;
        relaxation = new Relaxation(incumbent.game, Game.PURE, programs);
        candidates = new BranchingCandidates(incumbent.game, valuation);
    }

    /** Returns the nodes that replace this one; null if nothing more can be proven about it. */
    public @Nullable List<Node> expand(Node node, double cutoff) {
        Marginals solution = node.solution;
        Goal goal = valuation.goal(node.branch.region());
        if (goal == null) {
            return List.of();
        }
        if (solution == null || !node.readyToSplit) {
            Node again = solve(node.branch, node, node.depth, cutoff);
            boolean stuck = again.solution == null || (again.repeats > MOST_REPEATS && !again.readyToSplit);
            return stuck && again.bound < cutoff ? null : List.of(again);
        }
        statistics.add(Statistics.Count.NODES, 1);
        List<BranchingCandidates.Split> splits = new ArrayList<>(candidates.of(
                node.branch,
                goal,
                footholds(node.branch, goal),
                solution,
                relaxation.nonDetection(solution.above(1 - Tolerances.PROGRESS))));
        splits.sort(Comparator.comparingDouble(split -> -pseudocosts.expected(split)));
        if (checksSplits
                && holdsWitness(node.branch)
                && !splits.stream()
                        .allMatch(split -> split.kind() == BranchingCandidates.Kind.APPROACH
                                || split.parts().stream().anyMatch(this::holdsWitness))) {
            throw new IllegalStateException("A split leaves out a plan of its branch");
        }
        List<Node> best = null;
        double bestScore = -1;
        int tries = Math.min(splits.size(), node.depth < SHALLOW_DEPTH ? SHALLOW_TRIALS : DEEP_TRIALS);
        long trialsEnd = relaxation.work() + TRIAL_WORK;
        for (int i = 0;
                i < tries
                        && (i == 0
                                || (bestScore < pseudocosts.expected(splits.get(i)) && relaxation.work() < trialsEnd));
                i++) {
            BranchingCandidates.Split split = splits.get(i);
            List<Node> parts = split.parts().stream()
                    .map(part -> solve(part, node, node.depth + 1, cutoff))
                    .toList();
            double room = cutoff - node.bound;
            double score = Math.pow(
                    parts.stream()
                            .mapToDouble(part -> Math.min(room, part.bound - node.bound) + LEAST_GAIN * room)
                            .reduce(Math.pow(room, Math.max(0, 2 - parts.size())), (a, b) -> a * b),
                    1.0 / Math.max(2, parts.size()));
            trials.add(new Pseudocosts.Trial(split, score));
            if (score > bestScore) {
                best = parts;
                bestScore = score;
            }
            if (parts.stream().allMatch(part -> part.bound >= cutoff)) {
                break;
            }
        }
        return best;
    }

    private List<Foothold> footholds(Branch branch, Goal goal) {
        List<Foothold> footholds = Foothold.in(game.graph, valuation, branch.region(), goal);
        return footholds.isEmpty() || tuning.uses(Mechanism.FOOTHOLDS) ? footholds : List.of();
    }

    private boolean holdsWitness(Branch branch) {
        return valuation.holds(branch.region(), witness.nonDetection)
                && branch.fixings().admit(game, witness.plan.placements.get(0));
    }

    private Node solve(Branch branch, Node parent, int depth, double cutoff) {
        Branch capped = branch.fixings().fixed().actions.length == 0 ? branch : capped(branch);
        Survivors.Part part = survivors.within(valuation, capped.region());
        Branch narrowed = new Branch(part.region(), branch.fixings(), capped.record());
        Goal goal = valuation.goal(narrowed.region());
        narrowed.record().closeByRanges(goal);
        double bound = goal == null ? Double.POSITIVE_INFINITY : Math.max(parent.bound, goal.trivialBound());
        boolean perturbed = parent.solution == null || !parent.solution.isIntegral();
        bound = part.bound() >= cutoff ? Math.max(bound, part.bound()) : bound;
        Relaxation.Result result = goal == null || bound >= cutoff
                ? null
                : relaxation.solve(
                        new Relaxation.Task(
                                goal,
                                narrowed.fixings(),
                                footholds(narrowed, goal),
                                depth == 0
                                        ? ROOT
                                        : Effort.NODE.withViolation(Math.max(
                                                Effort.NODE.violation(),
                                                VIOLATION_SHARE * Math.min(WIDE_GAP, cutoff - bound))),
                                perturbed
                                        ? Math.min(Effort.PERTURBATION / 2, PERTURBATION_SHARE * (cutoff - bound))
                                        : 0,
                                cutoff,
                                witness),
                        parent.start);
        if (result == null) {
            return new Node(narrowed, bound, parent.start, null, false, depth, 0);
        }
        narrowed.record().close(result.bound(), result.proof().asStep(game, goal));
        if (result.solution().isIntegral() && result.bound() < cutoff) {
            plans.add(result.solution().above(0.5));
        }
        int repeats = depth == parent.depth ? parent.repeats + 1 : 0;
        // No split may cut off a whole solution, so that is solved to the end.
        boolean solveAgain = result.solution().isIntegral()
                ? !result.converged() || (perturbed && result.bound() < cutoff)
                : !result.settled() && repeats < (depth == 0 ? ROOT_PIECES : NODE_PIECES);
        return new Node(
                narrowed,
                Math.max(bound, result.bound()),
                result.start(),
                result.solution(),
                !solveAgain,
                depth,
                repeats);
    }

    /** No plan of a branch lets more through than its fixed sensors alone do. */
    private Branch capped(Branch branch) {
        double[] most = Arrays.stream(relaxation.nonDetection(branch.fixings().fixed()))
                .map(chance -> chance + Tolerances.SAFETY)
                .toArray();
        Region region = valuation.narrow(branch.region(), new double[most.length], most);
        // Working the chances out again is dear for the checker too.
        boolean isNews =
                branch.record().isRecorded() && !Arrays.equals(upperLevels(region), upperLevels(branch.region()));
        return new Branch(
                region,
                branch.fixings(),
                isNews ? branch.record().then(Rules.ranges(game, List.of())) : branch.record());
    }

    private double[] upperLevels(Region region) {
        Goal goal = valuation.goal(region);
        return goal == null ? new double[0] : goal.upper;
    }
}
