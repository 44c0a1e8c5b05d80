package dev.picket.certified.curves;

import dev.picket.certified.proof.Case;
import dev.picket.certified.proof.Rules;
import dev.picket.certified.proof.Step;
import dev.picket.core.Tolerances;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The knapsack where one level caps every target, as under a single attack. A lower level asks more of each, so in a
 * region the curves rule out all levels up to some point, which bisection finds. A target that must attain the level is
 * then known to be no farther than that point allows.
 */
public final class SharedKnapsack implements Knapsack {
    /** Enough halvings to place a level within a thousandth of the gap that counts as optimal. */
    private static final int HALVINGS = 30;

    private final Roads roads;
    private final Valuation valuation;
    private final List<Region> regions;
    private long steps;

    public SharedKnapsack(Roads roads, Valuation valuation, List<Region> regions) {
        this.roads = roads;
        this.valuation = valuation;
        this.regions = regions;
    }

    @Override
    public long steps() {
        return steps;
    }

    @Override
    public Estimate estimate(Box box, List<CostCurves> first, List<CostCurves> all, double cutoff) {
        List<CostCurves> known = Stream.concat(first.stream(), all.stream()).toList();
        Region region = regions.get(box.region);
        Goal goal = valuation.goal(region);
        CostCurves againstAll = goal == null ? null : objection(known, rungsAt(goal, goal.upper[0]));
        if (goal == null || againstAll != null) {
            box.record.close(Double.POSITIVE_INFINITY, againstAll == null ? Step.END : rulingOut(againstAll));
            return Estimate.empty(box);
        }
        double ruledOut = goal.lower[0];
        double allowed = goal.upper[0];
        CostCurves decisive = null;
        for (int i = 0; i < HALVINGS && ruledOut < allowed; i++) {
            double level = (ruledOut + allowed) / 2;
            CostCurves objection = objection(known, rungsAt(goal, level));
            decisive = objection == null ? decisive : objection;
            ruledOut = objection == null ? ruledOut : level;
            allowed = objection == null ? level : allowed;
        }
        Box left = box;
        if (decisive != null) {
            List<Case> parts = box.record.split(Rules.level(roads.game, region, 0, ruledOut));
            parts.get(0).close(Double.POSITIVE_INFINITY, rulingOut(decisive));
            left = new Box(box.low, box.high, box.region, parts.get(1));
        }
        for (int target = 0; target < goal.offset.length; target++) {
            double attained = valuation.mustAttain(region, goal, target, new double[] {ruledOut});
            if (attained > 0) {
                if (roads.mostRung(attained) < left.high[target]) {
                    List<Box> parts = left.split(target, roads.mostRung(attained));
                    parts.get(1).record.closeAsEmpty();
                    left = parts.get(0);
                }
                // Sums of weights leave gaps, so the level may be higher still.
                ruledOut = Math.max(
                        ruledOut,
                        (roads.leastChance(left.high[target]) - Tolerances.SAFETY - goal.offset[target])
                                / goal.slope[target]);
            }
        }
        allowed = Math.max(allowed, Math.min(goal.upper[0], ruledOut + Tolerances.VIOLATION));
        double bound = goal.constant + goal.cost[0] * ruledOut - Tolerances.SAFETY;
        left.record.close(bound, Step.END);
        return new Estimate(
                left,
                bound,
                Double.POSITIVE_INFINITY,
                Stream.ofNullable(decisive).toList(),
                point(goal, allowed),
                List.of());
    }

    private static Step rulingOut(CostCurves curves) {
        return Recipe.weighing(List.of(curves), new double[] {1});
    }

    @Override
    public Optional<QueryPoint> pointAt(Box box, double loss) {
        Goal goal = Objects.requireNonNull(valuation.goal(regions.get(box.region)));
        double level =
                goal.cost[0] == 0 ? goal.upper[0] : Math.min(goal.upper[0], (loss - goal.constant) / goal.cost[0]);
        return Optional.of(point(goal, level));
    }

    private QueryPoint point(Goal goal, double level) {
        int[] noLimit = new int[goal.offset.length];
        Arrays.fill(noLimit, roads.top);
        return QueryPoint.between(rungsAt(goal, level), noLimit, roads.top);
    }

    /** Returns the least distances that a level asks of the targets. */
    private int[] rungsAt(Goal goal, double level) {
        return IntStream.range(0, goal.offset.length)
                .map(target -> roads.leastRung(goal.cap(target, new double[] {level})))
                .toArray();
    }

    private @Nullable CostCurves objection(List<CostCurves> known, int[] rungs) {
        for (int i = known.size() - 1; i >= 0; i--) {
            steps += 4L * rungs.length;
            if (known.get(i).excess(rungs) > 0) {
                return known.get(i);
            }
        }
        return null;
    }
}
