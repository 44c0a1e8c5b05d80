package dev.picket.certified.bound;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.graph.CoreRoute;
import java.util.Arrays;
import java.util.List;

/**
 * An inequality for a route of any game, on which each action has a weight of its own.
 *
 * @param scale multiplies the whole inequality
 * @param actions ascending
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record RouteCut(int target, List<CoreRoute> routes, double scale, int[] actions, double[] weight, Inequality inequality)
        implements Cut {
    @Override
    public double need() {
        return scale * inequality.need();
    }

    @Override
    public boolean countsCap() {
        return inequality.countsCap();
    }

    @Override
    public double coefficient(CoreGame game, int action) {
        int slot = Arrays.binarySearch(actions, action);
        return slot < 0 ? 0 : coefficientAt(slot);
    }

    double coefficientAt(int slot) {
        return scale * inequality.coefficient(weight[slot], Double.NaN);
    }

    @Override
    public RouteCut within(double lowest, double highest) {
        double base = Math.max(Tolerances.TINY, scale);
        return new RouteCut(target, routes, scale, actions, weight, inequality.within(lowest / base, highest / base));
    }
}
