package dev.picket.certified.curves;

import java.util.Arrays;

/**
 * Distances that the known curves still allow, and that new ones should rule out. All is by target.
 *
 * @param reach the highest rung that is worth anything more
 * @param nearest the rung beyond which the target is worth less; the top rung if there is none
 * @param demands by rung, what the query point would give up to have that distance, in shares of the limits
 * @param outline the same in a few numbers
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record QueryPoint(int[] rungs, int[] reach, int[] nearest, float[][] demands, Outline outline) {
    /**
     * Each target requires the rungs from {@code first} to {@code last}, and would give up {@code scale} times its loss, which is taken as flat from the rung {@code flat} on.
     */
    record Outline(double scale, int[] first, int[] last, int[] flat) {}

    /** What a query point gives up for a distance that it must not have: the whole of the limits. */
    public static final float REQUIRED = 1;

    /** Returns the query point at distances within some ranges, with no trading between targets. */
    public static QueryPoint between(int[] rungs, int[] nearest, int top) {
        float[][] demands = new float[rungs.length][top + 1];
        for (int target = 0; target < rungs.length; target++) {
            Arrays.fill(demands[target], 0, rungs[target], REQUIRED);
            Arrays.fill(demands[target], nearest[target] + 1, top + 1, REQUIRED);
        }
        return new QueryPoint(rungs, rungs, nearest, demands, new Outline(0, rungs, nearest, rungs));
    }

    /** Returns the query point at these same distances, with no trading. */
    public QueryPoint exactly(int top) {
        QueryPoint exact = between(rungs, nearest, top);
        return new QueryPoint(rungs, reach, nearest, exact.demands, exact.outline);
    }
}
