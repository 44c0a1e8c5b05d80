package dev.picket.certified.curves;

import dev.picket.core.Tolerances;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import java.util.Arrays;
import java.util.Objects;

/** The least loss that each target adds at each rung, where the targets' losses add up. Immutable. */
public final class Losses {
    /** By target and rung. */
    final double[][] at;
    /** By target, the last rung before its loss rises again; the top rung unless it is a lure. */
    final int[] nearest;

    public Losses(Roads roads, Valuation valuation, Region region) {
        int targets = roads.game.targetCount;
        double least = Objects.requireNonNull(valuation.goal(region)).trivialBound();
        at = new double[targets][roads.top + 1];
        nearest = new int[targets];
        Arrays.fill(nearest, roads.top);
        for (int target = 0; target < targets; target++) {
            double[] loss = at[target];
            for (int rung = roads.top; rung >= 0; rung--) {
                double lowest = roads.leastChance(rung) - Tolerances.SAFETY;
                Goal goal = valuation.isLure(target)
                        ? valuation.goal(region.within(target, lowest, roads.mostChance(rung) + Tolerances.SAFETY))
                        : null;
                goal = goal != null ? goal : valuation.goal(region.within(target, lowest, 1));
                // A distance that cannot occur may be given any loss.
                loss[rung] = goal == null ? loss[rung + 1] : goal.trivialBound() - least + least / targets;
            }
            for (int rung = 1; rung <= roads.top; rung++) {
                loss[rung] = roads.canBe(rung) ? loss[rung] : Math.max(loss[rung], loss[rung - 1]);
                if (loss[rung] > loss[rung - 1] + Tolerances.PROGRESS && nearest[target] == roads.top) {
                    nearest[target] = rung - 1;
                }
            }
        }
    }
}
