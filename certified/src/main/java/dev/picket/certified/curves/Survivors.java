package dev.picket.certified.curves;

import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ranges of the targets' chances that the curves leave open, for another search to finish. Immutable. */
public final class Survivors {
    /** Leaves everything open. */
    public static final Survivors ALL = new Survivors(null, Double.POSITIVE_INFINITY);

    /** At most the loss of any plan in none of the ranges. */
    public final double outside;

    private final @Nullable List<Range> ranges;

    /** Chances by target, and at most the loss of any plan that has them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Range(double[] lowest, double[] highest, double bound) {}

    /** The part of a region that may hold a plan in the ranges, and at most that plan's loss; infinite if there is none. */
    public record Part(Region region, double bound) {}

    public Survivors(@Nullable List<Range> ranges, double outside) {
        this.ranges = ranges;
        this.outside = outside;
    }

    public Part within(Valuation valuation, Region region) {
        Goal goal = valuation.goal(region);
        if (ranges == null || goal == null) {
            return new Part(region, Double.NEGATIVE_INFINITY);
        }
        int targets = goal.offset.length;
        double[] least = IntStream.range(0, targets)
                .mapToDouble(target -> valuation.leastIn(region, target))
                .toArray();
        double[] lowest = new double[targets];
        double[] highest = new double[targets];
        Arrays.fill(lowest, 1);
        double bound = Double.POSITIVE_INFINITY;
        for (Range range : ranges) {
            if (IntStream.range(0, targets)
                    .allMatch(target ->
                            range.lowest[target] <= goal.upper[target] && range.highest[target] >= least[target])) {
                Arrays.setAll(lowest, target -> Math.min(lowest[target], range.lowest[target]));
                Arrays.setAll(highest, target -> Math.max(highest[target], range.highest[target]));
                bound = Math.min(bound, range.bound);
            }
        }
        return new Part(bound < Double.POSITIVE_INFINITY ? valuation.narrow(region, lowest, highest) : region, bound);
    }
}
