package dev.picket.certified.curves;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.objective.Valuation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Distances in whole <em>rungs</em>. Each weight is rounded up, so a distance in rungs overstates the real one.
 *
 * @param rung the weight of one
 * @param top stands for every distance from there on
 */
record Ladder(double rung, int top) {
    /** Rounding adds half a rung to a sensor. With these many up to deterrence, and in a mean sensor, that is worth about 0.2% of the span. */
    private static final int RUNGS = 170;

    private static final int RUNGS_IN_SENSOR = 40;
    /** A large network gets fewer, so that a sweep touches no more than this many rungs of roads, but never so few that they say nothing. */
    private static final double SWEEP_SIZE = 1.2e6;

    private static final int FEWEST = 64;
    private static final int MOST = 400;
    /** Chances below this are not told apart, since a target there has next to nothing left to lose. */
    private static final double LEAST_CHANCE = 0.01;
    /** So many sizes of rung are tried, up to this share larger, on a sample of the weights. A catalogue's few weights then round by little. */
    private static final int TRIES = 100;

    private static final double LEEWAY = 0.25;
    private static final int SAMPLE = 100;
    /** A lure is worth less beyond its deterring distance, so the rungs go on until rounding cannot hide that. */
    private static final double BEYOND_LURE = 1.1;

    /** Returns a ladder for a game, {@code fineness} times as fine as the first. */
    static Ladder of(CoreGame game, Valuation valuation, int roads, double fineness) {
        double farthest = Tolerances.PROGRESS
                + IntStream.range(0, game.targetCount)
                        .mapToDouble(target -> -Math.log(Math.max(
                                        LEAST_CHANCE, Math.min(1 - LEAST_CHANCE, valuation.ignoredBelow(target))))
                                * (valuation.isLure(target) ? BEYOND_LURE : 1))
                        .max()
                        .orElseThrow();
        double[] weights = IntStream.iterate(
                        0, action -> action < game.actionCount, action -> action + (game.actionCount / SAMPLE | 1))
                .mapToDouble(action -> Math.min(farthest, game.weight[action]))
                .toArray();
        double mean =
                Math.max(Tolerances.PROGRESS, Arrays.stream(weights).average().orElseThrow());
        double count = Math.min(
                Math.min(MOST, Math.max(FEWEST, SWEEP_SIZE / roads)),
                Math.max(RUNGS, RUNGS_IN_SENSOR * farthest / mean));
        double rung = IntStream.range(0, TRIES)
                .mapToObj(i -> farthest / (count * fineness) * (1 + LEEWAY * i / TRIES))
                .min(Comparator.comparingDouble(size -> Arrays.stream(weights)
                        .map(weight -> size * Math.ceil(weight / size + Tolerances.PROGRESS) - weight)
                        .sum()))
                .orElseThrow();
        return new Ladder(rung, (int) Math.ceil(farthest / rung));
    }
}
