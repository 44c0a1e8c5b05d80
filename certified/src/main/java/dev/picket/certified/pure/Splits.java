package dev.picket.certified.pure;

import dev.picket.certified.bound.Choices;
import dev.picket.certified.bound.Marginals;
import dev.picket.certified.game.Goal;
import dev.picket.certified.game.Region;
import dev.picket.certified.game.Thresholds;
import dev.picket.model.internal.FlatGame;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists the ways to split a branch whose relaxed solution is no real plan, or claims more than the plan earns. */
final class Splits {

    /** How far from the relaxed level towards the attained one a range is cut. */
    private static final double SPLIT_POINT = 0.4;

    private final FlatGame game;
    private final Thresholds thresholds;
    private final Reachable reachable;

    /**
     * Branches that together hold every plan of their parent.
     *
     * @param key splits with one key tend to pay alike
     * @param size how far the solution is from satisfying either side
     */
    record Split(int key, double size, List<Branch> parts) {}

    Splits(FlatGame game, Thresholds thresholds) {
        this.game = game;
        this.thresholds = thresholds;
        reachable = new Reachable(game);
    }

    /** {@code certain} is each target's non-detection probability under the sensors that the solution uses in full. */
    List<Split> of(Branch branch, Goal goal, Marginals solution, double[] certain) {
        List<Split> splits = new ArrayList<>();
        for (int level = 0; level < goal.cost.length; level++) {
            addLevelSplit(branch, goal, solution, certain, level, splits);
        }
        for (int kind = 0; kind < solution.room.length && !solution.isIntegral(); kind++) {
            int below = (int) solution.room[kind];
            double fraction = solution.room[kind] - below;
            Choices fewer = branch.choices().count(kind, 0, below);
            Choices more = branch.choices().count(kind, below + 1, Integer.MAX_VALUE);
            if (Math.min(fraction, 1 - fraction) > 1e-3 && fewer != null && more != null) {
                splits.add(new Split(
                        -2 - kind,
                        Math.min(fraction, 1 - fraction),
                        List.of(new Branch(branch.region(), fewer), new Branch(branch.region(), more))));
            }
        }
        boolean integral = solution.isIntegral();
        IntToDoubleFunction doubt = i -> integral
                ? solution.share[i] * game.weight[solution.actions[i]]
                : Math.min(solution.share[i], 1 - solution.share[i]) * (1 - game.survival[solution.actions[i]]);
        IntStream.range(0, solution.actions.length)
                .filter(i -> !branch.choices().isFixed(solution.actions[i])
                        && doubt.applyAsDouble(i) > 0
                        && (!integral || solution.share[i] > 0.5))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -doubt.applyAsDouble(i)))
                .limit(2)
                .forEach(i -> {
                    int action = solution.actions[i];
                    splits.add(new Split(
                            -1,
                            Math.min(1, doubt.applyAsDouble(i)),
                            Stream.of(
                                            branch.choices().ban(action),
                                            branch.choices().fix(game, action))
                                    .filter(Objects::nonNull)
                                    .map(choices -> new Branch(branch.region(), choices))
                                    .toList()));
                });
        return splits;
    }

    private void addLevelSplit(
            Branch branch, Goal goal, Marginals solution, double[] certain, int level, List<Split> splits) {
        Region region = branch.region();
        if (goal.cost[level] == 0) {
            return;
        }
        double relaxed = solution.levels[level];
        double attained = Math.min(goal.upper[level], goal.levelsAt(certain)[level]);
        if (!game.single
                && region.fate(level) == Region.Fate.OPEN
                && goal.lower[level] <= thresholds.deterredUpTo(level)) {
            // A lure may be deterred after all, and a costly target may only seem so, or be valued on the chord.
            double jump = Math.abs(game.defender(level).expected(goal.lower[level])) / game.scenario.defenderSpan();
            boolean inDoubt = thresholds.isLure(level)
                    ? certain[level] < goal.lower[level]
                    : certain[level] > goal.lower[level] && relaxed < goal.lower[level] + 1e-6;
            double excess = inDoubt ? jump + 1e-3 : region.chordExcess(goal, thresholds, level, relaxed);
            if (excess > 1e-10) {
                splits.add(new Split(
                        game.targetCount + level,
                        excess,
                        Stream.of(Region.Fate.DETERRED, Region.Fate.ATTACKED)
                                .map(fate -> new Branch(region.with(level, fate), branch.choices()))
                                .toList()));
            }
        }
        if (attained > relaxed + 1e-4
                && (splits.isEmpty()
                        || splits.get(splits.size() - 1).key != game.targetCount + level
                        || relaxed > goal.lower[level] + 1e-6)) {
            double middle = relaxed + SPLIT_POINT * (attained - relaxed);
            Region better = region.within(level, -1, game.single ? middle : reachable.down(middle));
            Region worse = region.within(level, game.single ? middle : reachable.up(middle), 1);
            splits.add(new Split(
                    level,
                    goal.cost[level] * (attained - relaxed),
                    List.of(new Branch(better, branch.choices()), new Branch(worse, branch.choices()))));
        }
    }
}
