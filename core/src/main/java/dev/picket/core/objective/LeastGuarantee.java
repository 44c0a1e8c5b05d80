package dev.picket.core.objective;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The guarantee under a single attack: the worst of the targets. Its one level is the loss itself. A target whose
 * loss jumps by more than that on becoming unsafe must be safe, so there is a region between each two jumps.
 */
final class LeastGuarantee extends Valuation {
    private final SummedGuarantee each;

    LeastGuarantee(SummedGuarantee each) {
        super(each.scenario, each.aim);
        this.each = each;
    }

    @Override
    Valuation aimedAt(Aim other) {
        return new LeastGuarantee(each.aimedAt(other));
    }

    @Override
    public double value(double[] nonDetection) {
        double least = 0;
        for (int target = 0; target < targets; target++) {
            least = Math.min(least, each.worth(target, nonDetection[target]));
        }
        return least;
    }

    @Override
    public double ignoredBelow(int target) {
        return each.ignoredBelow(target);
    }

    @Override
    public OptionalDouble urgency(int target, double nonDetection) {
        return OptionalDouble.of(-each.worth(target, nonDetection));
    }

    private double jump(int target) {
        return Math.max(0, -defender(target).expected(each.deterredUpTo(target)) / span);
    }

    @Override
    public List<Region> regions() {
        return DoubleStream.concat(
                        DoubleStream.of(0), IntStream.range(0, targets).mapToDouble(this::jump))
                .sorted()
                .distinct()
                .mapToObj(this::regionAt)
                .toList();
    }

    private Region regionAt(double loss) {
        double[] jumps = IntStream.range(0, targets).mapToDouble(this::jump).toArray();
        return Region.of(1, targets, target -> jumps[target] <= loss ? Region.Fate.ATTACKED : Region.Fate.DETERRED)
                .within(
                        0,
                        Arrays.stream(jumps).filter(jump -> jump <= loss).max().orElse(0),
                        Arrays.stream(jumps).filter(jump -> jump > loss).min().orElse(1));
    }

    @Override
    public Region regionOf(double[] nonDetection) {
        return regionAt(loss(nonDetection));
    }

    @Override
    public Region narrow(Region region, double[] lowest, double[] highest) {
        return region.within(0, loss(lowest), loss(highest));
    }

    @Override
    public @Nullable Goal goal(Region region) {
        Goal goal = new Goal(1, targets);
        goal.cost[0] = 1;
        goal.lower[0] = region.lower(0);
        goal.upper[0] = region.upper(0);
        for (int target = 0; target < targets; target++) {
            boolean safe = region.fate(target) == Region.Fate.DETERRED;
            goal.offset[target] =
                    safe ? each.deterredUpTo(target) : defender(target).breakEven();
            goal.slope[target] = safe ? 0 : span / defender(target).span();
        }
        return goal.lower[0] <= goal.upper[0] ? goal : null;
    }
}
