package dev.picket.certified.curves;

import java.util.Arrays;

/**
 * Distances that the known curves still allow, and that new ones should rule out. All is by target.
 *
 * @param reach the highest rung that is worth anything more
 * @param nearest the rung beyond which the target is worth less; the top rung if there is none
 * @param demands by rung, what the claim would give up to have that distance, in shares of the limits
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Claim(int[] rungs, int[] reach, int[] nearest, float[][] demands) {
    /** What a claim gives up for a distance that it must not have: the whole of the limits. */
    static final float REQUIRED = 1;

    /** Returns the claim to distances within some ranges, with no trading between targets. */
    static Claim between(int[] rungs, int[] nearest, int top) {
        float[][] demands = new float[rungs.length][top + 1];
        for (int target = 0; target < rungs.length; target++) {
            Arrays.fill(demands[target], 0, rungs[target], REQUIRED);
            Arrays.fill(demands[target], nearest[target] + 1, top + 1, REQUIRED);
        }
        return new Claim(rungs, rungs, nearest, demands);
    }

    /** Returns the claim to these same distances, with no trading. */
    Claim exactly(int top) {
        return new Claim(rungs, reach, nearest, between(rungs, nearest, top).demands);
    }
}
