package dev.picket.certified.pure;

import dev.picket.certified.bound.Choices;
import dev.picket.certified.bound.Marginals;
import dev.picket.certified.bound.Relaxation;
import dev.picket.certified.bound.Start;
import dev.picket.certified.game.Context;
import dev.picket.certified.game.Goal;
import dev.picket.certified.game.Region;
import dev.picket.certified.game.Thresholds;
import dev.picket.model.Game;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Expands nodes of the search for a fixed plan. It learns which splits raise the bound. Not thread-safe. */
public final class Brancher {
    private static final Relaxation.Effort EFFORT = new Relaxation.Effort(50, 1e-3, 3, 0.03);
    private static final Relaxation.Effort ROOT_EFFORT = new Relaxation.Effort(30, 1e-3, 5, 0);
    private static final int TRIALS_TO_TRUST = 3;
    private static final long TRIAL_WORK = 250_000;

    private static final int ROOT_PATIENCE = 3;
    private static final int MOST_REPEATS = 1000;

    final Relaxation relaxation;

    /** Whole solutions met since the list was last emptied. They are feasible up to the LP's tolerance. */
    final List<Placement> plans = new ArrayList<>();

    private int rootStalls;
    private final FlatGame game;
    private final Thresholds thresholds;
    private final Splits splits;
    private final Map<Integer, DoubleSummaryStatistics> payback = new HashMap<>();

    /** A branch with what its relaxation showed. It has no solution before it is first solved. */
    public record Node(
            Branch branch,
            double bound,
            Start start,
            @Nullable Marginals solution,
            boolean readyToSplit,
            int depth,
            int repeats) {
        /** Returns this node with other rows and columns to start from. */
        Node startingFrom(Start other) {
            return new Node(branch, bound, other, solution, readyToSplit, depth, repeats);
        }
    }

    /** Returns nodes that together hold every plan. */
    public static List<Node> roots(FlatGame game, double bound) {
        Choices none = Choices.none(game);
        return Region.all(game).stream()
                .map(region -> new Node(new Branch(region, none), bound, Start.EMPTY, null, false, 0, 0))
                .toList();
    }

    public Brancher(Context context, TieBreaking tie) {
        game = context.game;
        thresholds = Thresholds.exact(game, tie);
        relaxation = new Relaxation(context, Game.PURE);
        splits = new Splits(game, thresholds);
    }

    /** Returns the nodes that replace this one; null if nothing more can be proven about it. */
    public @Nullable List<Node> expand(Node node, double cutoff) {
        Marginals solution = node.solution;
        Goal goal = node.branch.region().toGoal(thresholds);
        if (goal == null) {
            return List.of();
        }
        if (solution == null || !node.readyToSplit) {
            Node again = solve(node.branch, node, node.depth, cutoff);
            boolean stuck = again.solution == null || (again.repeats > MOST_REPEATS && !again.readyToSplit);
            return stuck && again.bound < cutoff ? null : List.of(again);
        }
        List<Splits.Split> candidates = new ArrayList<>(
                splits.of(node.branch, goal, solution, relaxation.nonDetection(solution.above(1 - 1e-6))));
        candidates.sort(Comparator.comparingDouble(split -> -expected(split)));
        List<Node> best = null;
        double bestScore = -1;

        int trials = node.depth < 8 && relaxation.work() < 3_000_000 ? 4 : 2;
        long trialsEnd = relaxation.work() + TRIAL_WORK;
        for (int i = 0;
                i < Math.min(trials, candidates.size())
                        && (i == 0 || (bestScore < expected(candidates.get(i)) && relaxation.work() < trialsEnd));
                i++) {
            Splits.Split split = candidates.get(i);
            List<Node> parts = split.parts().stream()
                    .map(part -> solve(part, node, node.depth + 1, cutoff))
                    .toList();
            double room = cutoff - node.bound;
            double score = Math.sqrt(parts.stream()
                    .mapToDouble(part -> Math.min(room, part.bound - node.bound) + 1e-3 * room)
                    .reduce(parts.size() == 1 ? room : 1, (a, b) -> a * b));
            payback.computeIfAbsent(split.key(), key -> new DoubleSummaryStatistics())
                    .accept(score / split.size());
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

    private double expected(Splits.Split split) {
        DoubleSummaryStatistics seen = payback.get(split.key());
        return split.size() * (seen == null || seen.getCount() < TRIALS_TO_TRUST ? 10 : seen.getAverage());
    }

    private Node solve(Branch branch, Node parent, int depth, double cutoff) {
        Branch narrowed =
                branch.choices().fixed().actions.length == 0 ? branch : new Branch(capped(branch), branch.choices());
        Goal goal = narrowed.region().toGoal(thresholds);
        double bound = goal == null ? Double.POSITIVE_INFINITY : Math.max(parent.bound, goal.trivialBound());
        boolean thrifty = parent.solution == null || !parent.solution.isIntegral();
        Relaxation.Result result = goal == null || bound >= cutoff
                ? null
                : relaxation.solve(
                        goal,
                        narrowed.choices(),
                        parent.start,
                        depth == 0 ? ROOT_EFFORT : EFFORT,
                        thrifty ? Math.min(1e-3, 0.02 * (cutoff - bound)) : 0,
                        cutoff);
        if (result == null) {
            return new Node(narrowed, bound, parent.start, null, false, depth, 0);
        }
        if (result.solution().isIntegral() && result.bound() < cutoff) {
            plans.add(result.solution().above(0.5));
        }
        // Only the root, while it gains, and a whole solution, which no split may cut off, are worth solving further.
        boolean solveAgain = result.solution().isIntegral()
                ? !result.converged() || (thrifty && result.bound() < cutoff)
                : !result.converged() && depth == 0 && (result.bound() > bound + 2e-4 || ++rootStalls < ROOT_PATIENCE);
        return new Node(
                narrowed,
                Math.max(bound, result.bound()),
                result.start(),
                result.solution(),
                !solveAgain,
                depth,
                depth == parent.depth ? parent.repeats + 1 : 0);
    }

    /** No plan of a branch lets more through than its fixed sensors alone do. */
    private Region capped(Branch branch) {
        double[] most = relaxation.nonDetection(branch.choices().fixed());
        Region region = branch.region();
        for (int target = 0; target < most.length; target++) {
            if (!game.single) {
                region = region.within(target, -1, most[target] + 1e-11);
            } else if (target == region.attacked()) {
                region = region.within(
                        0, -1, most[target] + 1e-11 - game.attacker(target).breakEven());
            }
        }
        return region;
    }
}
