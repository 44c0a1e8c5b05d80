package dev.picket.certified.mixed;

import dev.picket.certified.bound.Relaxation;
import dev.picket.core.Tolerances;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A solve of the relaxation, and what it bounds. */
record Leaf(Region region, Goal goal, Relaxation.Result result) {
    /** Returns a target's chance in the relaxed solution. */
    double chance(int target) {
        return goal.cap(target, result.solution().levels);
    }

    /** Returns how much loss the goal hides at a target whose fate is open. */
    double hidden(Valuation valuation, int target) {
        return valuation.hiddenLoss(region, goal, target, chance(target));
    }

    /** Returns the target at which most is hidden, or -1 if nothing is. */
    int mostOverstated(Valuation valuation) {
        return targets()
                .filter(target -> hidden(valuation, target) > Tolerances.VIOLATION)
                .boxed()
                .max(Comparator.comparingDouble(target -> hidden(valuation, target)))
                .orElse(-1);
    }

    /** Returns the region with every fate as the relaxed solution has it. A lure at its break-even point is attacked. */
    Region settled(Valuation valuation) {
        if (!valuation.hasLevelForEachTarget()) {
            return region;
        }
        return valuation.regionOf(targets()
                .mapToDouble(target -> chance(target)
                        + (valuation.mustAttain(region, goal, target, result.solution().levels) > 0 ? 1 : -1)
                                * Tolerances.VIOLATION)
                .toArray());
    }

    private IntStream targets() {
        return IntStream.range(0, goal.offset.length);
    }
}
