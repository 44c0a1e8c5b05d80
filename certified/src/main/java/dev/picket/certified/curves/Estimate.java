package dev.picket.certified.curves;

import java.util.List;

/**
 * What the known curves prove about a box.
 *
 * @param box the part that may still hold a plan below the cutoff
 * @param rest at most the loss of any plan in the part that was cut away
 * @param tight the curves that give the bound
 * @param claim the distances at which the bound is reached
 * @param splits ways to split the box that each cut that claim off; none if it mixes no rungs
 */
record Estimate(Box box, double bound, double rest, List<CostCurves> tight, Claim claim, List<List<Box>> splits) {
    /** Returns the estimate of a box that holds no feasible plan. */
    static Estimate empty(Box box) {
        Claim none = new Claim(box.low, box.low, box.high, new float[0][]);
        return new Estimate(box, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, List.of(), none, List.of());
    }
}
