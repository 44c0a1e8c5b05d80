package dev.picket.core.objective;

import dev.picket.core.graph.CoreRoute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A linear objective over protection: minimise constant + Σ cost · level, with each level within its bounds, while
 * every route to target t has a non-detection probability of at most offset[t] + slope[t] · level.
 *
 * <p>Under multi attacks each target has its own level; under single attacks all share one. The objective is a
 * <em>loss</em>: minus the defender's value over its span, or in the Nash game the rescaled exposure.
 */
public final class Goal {
    public final double[] cost;
    public final double[] lower;
    public final double[] upper;
    public final double[] offset;
    public final double[] slope;
    public final List<Floor> floors = new ArrayList<>();
    public double constant;

    /** Requires a route, or its last links, to keep a non-detection probability of at least offset + slope · level. */
    public record Floor(CoreRoute route, double offset, double slope) {}

    Goal(int levels, int targets) {
        cost = new double[levels];
        lower = new double[levels];
        upper = new double[levels];
        offset = new double[targets];
        slope = new double[targets];
        Arrays.fill(slope, 1);
    }

    public int levelOf(int target) {
        return cost.length == 1 ? 0 : target;
    }

    /** Returns the most non-detection that a target is allowed at the given levels. */
    public double cap(int target, double[] levels) {
        return offset[target] + slope[target] * levels[levelOf(target)];
    }

    /** Returns the lowest levels that allow the given non-detection probabilities, whatever their upper bounds. */
    public double[] levelsAt(double[] nonDetection) {
        double[] levels = lower.clone();
        for (int target = 0; target < offset.length; target++) {
            // With a slope of 0, no level allows more than the offset.
            if (nonDetection[target] > cap(target, levels)) {
                levels[levelOf(target)] = (nonDetection[target] - offset[target]) / slope[target];
            }
        }
        return levels;
    }

    /** Returns the loss at {@link #levelsAt} the given probabilities. */
    public double lossAt(double[] nonDetection) {
        double[] levels = levelsAt(nonDetection);
        return constant
                + IntStream.range(0, levels.length)
                        .mapToDouble(level -> cost[level] * levels[level])
                        .sum();
    }

    /**
     * Returns a lower bound on the loss, from any multipliers that are at least 0.
     *
     * @param byTarget the total multiplier of the routes to each target
     * @param byFloor the multiplier of each floor; missing ones are 0
     * @param least a proven lower bound, over all placements, on the routes' weighted non-detection less the floors'
     */
    public double bound(double[] byTarget, double[] byFloor, double least) {
        double[] net = cost.clone();
        double bound = constant + least;
        for (int target = 0; target < byTarget.length; target++) {
            bound -= byTarget[target] * offset[target];
            net[levelOf(target)] -= byTarget[target] * slope[target];
        }
        for (int i = 0; i < byFloor.length; i++) {
            bound += byFloor[i] * floors.get(i).offset();
            net[levelOf(floors.get(i).route().target)] +=
                    byFloor[i] * floors.get(i).slope();
        }
        for (int level = 0; level < net.length; level++) {
            bound += net[level] * (net[level] > 0 ? lower[level] : upper[level]);
        }
        return bound;
    }

    /** Returns whether some levels within their bounds allow the given probabilities. */
    public boolean allows(double[] nonDetection) {
        return IntStream.range(0, offset.length).allMatch(target -> nonDetection[target] <= cap(target, upper));
    }

    /** Returns the least loss that the levels' own bounds allow. */
    public double trivialBound() {
        return bound(new double[0], new double[0], 0);
    }

    /** Returns the same constraints with no loss. A bound above 0 on that proves that they cannot be met. */
    public Goal constraintsOnly() {
        Goal copy = new Goal(cost.length, offset.length);
        System.arraycopy(lower, 0, copy.lower, 0, lower.length);
        System.arraycopy(upper, 0, copy.upper, 0, upper.length);
        System.arraycopy(offset, 0, copy.offset, 0, offset.length);
        System.arraycopy(slope, 0, copy.slope, 0, slope.length);
        copy.floors.addAll(floors);
        return copy;
    }
}
