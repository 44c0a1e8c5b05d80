package dev.picket.certified.curves;

import dev.picket.core.objective.Valuation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For each target a cost of each rung. At the distances of any feasible plan within the scope, these add up to at most
 * the room. Only a lure's cost may fall as its rung rises. Immutable.
 */
public final class CostCurves {
    /** A cost is cut off here, where it rules its rung out alone, so that LPs stay well scaled. */
    private static final double PROHIBITIVE = 3;

    final double room;
    /** The sweep that made them, and what its costs are divided by. */
    final Recipe.Sweep sweep;

    final double unit;

    private final Box scope;
    private final float[][] cost;

    /** The swept costs are by end, and the last of each holds for all higher rungs. The scope's lower ends count only at hubs. */
    public CostCurves(Sweeps.Swept swept, Recipe.Sweep sweep, Box scope, Valuation valuation, int targets) {
        this.scope = scope;
        this.sweep = sweep;
        float[][] raw = swept.costs();
        double[] base = new double[raw.length];
        Arrays.setAll(
                base,
                end -> end < targets
                        ? least(raw[end], 0, Integer.MAX_VALUE)
                        : least(raw[end], scope.low[end], scope.high[end]));
        double left = 1 + swept.roundOff() - Arrays.stream(base).sum();
        unit = Math.max(1, left);
        room = left / unit;
        cost = new float[targets][raw[0].length];
        for (int target = 0; target < targets; target++) {
            boolean mayFall = valuation.isLure(target);
            double least = PROHIBITIVE;
            for (int rung = raw[target].length - 1; rung >= 0; rung--) {
                least = Math.min(mayFall ? PROHIBITIVE : least, (raw[target][rung] - base[target]) / unit);
                cost[target][rung] = (float) least > least ? Math.nextDown((float) least) : (float) least;
            }
        }
    }

    private static double least(float[] costs, int from, int to) {
        int last = costs.length - 1;
        return IntStream.rangeClosed(Math.min(last, from), Math.min(last, to))
                .mapToDouble(rung -> costs[rung])
                .min()
                .orElseThrow();
    }

    double of(int target, int rung) {
        float[] curve = cost[target];
        return curve[Math.min(rung, curve.length - 1)];
    }

    /** Returns by how much the targets' distances cost too much. */
    public double excess(int[] rungs) {
        double sum = -room;
        for (int target = 0; target < cost.length; target++) {
            sum += of(target, rungs[target]);
        }
        return sum;
    }

    public boolean holdsIn(Box box) {
        for (int end = 0; end < box.low.length; end++) {
            if (box.high[end] > scope.high[end] || (end >= cost.length && box.low[end] < scope.low[end])) {
                return false;
            }
        }
        return true;
    }

    /** Returns how many numbers it holds. */
    public int size() {
        return cost.length * cost[0].length;
    }
}
