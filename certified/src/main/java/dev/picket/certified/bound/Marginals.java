package dev.picket.certified.bound;

import dev.picket.core.Tolerances;
import dev.picket.core.game.Placement;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A solution of the relaxation: how often each action is used. Callers must not change its arrays. */
public final class Marginals {
    /** The actions in use, ascending, with their shares. */
    public final int[] actions;

    public final double[] share;
    public final double[] levels;

    /** By target, how far the LP paid to exceed its constraints. */
    public final double[] slack;

    /** By catalogue sensor, the count that the mix of count vectors allows. */
    public final double[] room;

    Marginals(int[] actions, double[] share, double[] levels, double[] slack, double[] room) {
        this.actions = actions;
        this.share = share;
        this.levels = levels;
        this.slack = slack;
        this.room = room;
    }

    public boolean isIntegral() {
        return Arrays.stream(share)
                .allMatch(value -> value < Tolerances.INTEGRALITY || value > 1 - Tolerances.INTEGRALITY);
    }

    /** Returns the actions whose share is above a threshold of at least one half. */
    public Placement above(double threshold) {
        return Placement.of(IntStream.range(0, actions.length)
                .filter(i -> share[i] > threshold)
                .map(i -> actions[i]));
    }
}
