package dev.picket.certified.pure;

import dev.picket.certified.bound.Fixings;
import dev.picket.certified.bound.Foothold;
import dev.picket.certified.bound.Marginals;
import dev.picket.certified.proof.Case;
import dev.picket.certified.proof.Part;
import dev.picket.certified.proof.Rules;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.PureOracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Lists the ways to split a branch whose relaxed solution is no real plan, or claims more than the plan earns. */
final class BranchingCandidates {

    /** So many fractional actions are candidates for a split, and one more for each so many targets. With few targets, splits on levels pay better. */
    private static final int ACTIONS_TO_SPLIT = 2;

    private static final int TARGETS_EACH_ACTION = 40;

    /** A range is cut this far from the relaxed level towards the attained one, so that both parts gain. */
    private static final double SPLIT_POINT = 0.4;

    /** A level or a count that is off by less than this is not worth a split. */
    private static final double SMALLEST_SPLIT = 1e-4;

    private final CoreGame game;
    private final Valuation valuation;
    private final PureOracle oracle;
    private final double dearest;

    /** What a split settles. */
    enum Kind {
        FATE,
        APPROACH,
        LEVEL,
        COUNT,
        ACTION
    }

    /**
     * Branches that together hold every plan of their parent.
     *
     * @param index of the target, the catalogue sensor or the action
     * @param size how far the solution is from satisfying either side
     */
    record Split(Kind kind, int index, double size, List<Branch> parts) {}

    BranchingCandidates(CoreGame game, Valuation valuation) {
        this.game = game;
        this.valuation = valuation;
        oracle = new PureOracle(game);
        dearest = Arrays.stream(game.use[0]).max().orElse(0);
    }

    /** {@code certain} is each target's non-detection probability under the sensors that the solution uses in full. */
    List<Split> of(Branch branch, Goal goal, List<Foothold> footholds, Marginals solution, double[] certain) {
        List<Split> splits = new ArrayList<>();

        for (Foothold held : footholds) {
            if (meanChance(solution, held.target()) < held.chance() - SMALLEST_SPLIT) {
                held.waysOn(game.graph)
                        .ifPresent(links -> splits.add(new Split(
                                Kind.APPROACH,
                                held.target(),
                                goal.cost[goal.levelOf(held.target())],
                                extended(branch, held.target(), links))));
            }
        }
        for (int level = 0; level < goal.cost.length; level++) {
            addLevelSplit(
                    branch,
                    goal,
                    solution,
                    certain,
                    valuation.isLure(level) && game.graph.timing == null ? meanChance(solution, level) : certain[level],
                    level,
                    splits);
        }
        for (int kind = 0; kind < solution.room.length && !solution.isIntegral(); kind++) {
            int below = (int) solution.room[kind];
            double fraction = solution.room[kind] - below;
            Fixings fewer = branch.fixings().count(kind, 0, below);
            Fixings more = branch.fixings().count(kind, below + 1, Integer.MAX_VALUE);
            if (Math.min(fraction, 1 - fraction) > 10 * SMALLEST_SPLIT && fewer != null && more != null) {
                List<Case> cases = branch.record().split(Rules.quota(game, kind, below));
                splits.add(new Split(
                        Kind.COUNT,
                        kind,
                        Math.min(fraction, 1 - fraction),
                        List.of(
                                new Branch(branch.region(), fewer, cases.get(0)),
                                new Branch(branch.region(), more, cases.get(1)))));
            }
        }
        boolean integral = solution.isIntegral();
        IntToDoubleFunction doubt = i -> integral
                ? solution.share[i] * game.weight[solution.actions[i]]
                : Math.min(solution.share[i], 1 - solution.share[i]) * strengthOf(solution.actions[i]);
        IntStream.range(0, solution.actions.length)
                .filter(i -> !branch.fixings().isFixed(solution.actions[i])
                        && doubt.applyAsDouble(i) > 0
                        && (!integral || solution.share[i] > 0.5))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -doubt.applyAsDouble(i)))
                .limit(ACTIONS_TO_SPLIT + (long) game.targetCount / TARGETS_EACH_ACTION)
                .forEach(i -> {
                    int action = solution.actions[i];
                    splits.add(new Split(
                            Kind.ACTION, action, Math.min(1, doubt.applyAsDouble(i)), withoutAndWith(branch, action)));
                });
        return splits;
    }

    /** A post's detection says little of what it sees, and its price says more. */
    private double strengthOf(int action) {
        return game.isPost(game.siteOf[action]) && dearest > 0
                ? Math.max(SMALLEST_SPLIT, game.use[0][action] / dearest)
                : 1 - game.survival[action];
    }

    /** Returns about a target's best chance where every sensor has its weight times its share. */
    private double meanChance(Marginals solution, int target) {
        double[] weight = game.graph.newWeights();
        IntStream.range(0, solution.actions.length)
                .forEach(i -> game.addWeight(solution.actions[i], solution.share[i], weight));
        CoreRoute route = oracle.route(target, weight, 1);
        return route.base
                * Math.exp(-Arrays.stream(route.sites)
                        .mapToDouble(site -> weight[site])
                        .sum());
    }

    private List<Branch> withoutAndWith(Branch branch, int action) {
        List<Case> cases = branch.record().split(Rules.place(game, action));
        Branch without = new Branch(branch.region(), branch.fixings().ban(action), cases.get(1));
        Fixings with = branch.fixings().fix(game, action);
        if (with == null) {
            cases.get(0).closeAsEmpty();
        }
        return with == null ? List.of(without) : List.of(without, new Branch(branch.region(), with, cases.get(0)));
    }

    /** Returns a branch for each link by which the way to a target may come. */
    private List<Branch> extended(Branch branch, int target, int[] waysOn) {
        int[] last = branch.region().approach(target).suffix().links;
        List<Branch> parts = new ArrayList<>();
        Case rest = branch.record();
        for (int link : waysOn) {
            List<Case> cases = rest.split(Rules.via(game, target, link, last));
            int[] links =
                    IntStream.concat(IntStream.of(link), Arrays.stream(last)).toArray();
            parts.add(new Branch(
                    branch.region().with(new Region.Approach(game.graph.route(target, links), Set.of())),
                    branch.fixings(),
                    cases.get(0)));
            rest = cases.get(1);
        }
        rest.closeAsEmpty();
        return parts;
    }

    private void addLevelSplit(
            Branch branch,
            Goal goal,
            Marginals solution,
            double[] certain,
            double likely,
            int level,
            List<Split> splits) {
        Region region = branch.region();
        if (goal.cost[level] == 0) {
            return;
        }
        double relaxed = solution.levels[level];
        double attained = Math.min(goal.upper[level], goal.levelsAt(certain)[level]);
        double hidden = valuation.fateInDoubt(region, goal, level, relaxed, likely);
        boolean fateInDoubt = hidden > Tolerances.NOISE;
        if (fateInDoubt) {

            splits.add(new Split(
                    Kind.FATE,
                    level,
                    hidden,
                    new Part(region, branch.record())
                            .byFate(game, level).stream()
                                    .map(part -> new Branch(part.region(), branch.fixings(), part.record()))
                                    .toList()));
        }
        if (attained > relaxed + SMALLEST_SPLIT
                && (!fateInDoubt || relaxed > goal.lower[level] + Tolerances.PROGRESS)) {
            double middle = relaxed + SPLIT_POINT * (attained - relaxed);
            Region better = region.within(level, -1, middle);
            Region worse = region.within(level, middle, 1);
            List<Case> cases = branch.record().split(Rules.level(game, region, level, middle));
            splits.add(new Split(
                    Kind.LEVEL,
                    level,
                    goal.cost[level] * (attained - relaxed),
                    List.of(
                            new Branch(better, branch.fixings(), cases.get(0)),
                            new Branch(worse, branch.fixings(), cases.get(1)))));
        }
    }
}
