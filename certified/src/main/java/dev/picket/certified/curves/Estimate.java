package dev.picket.certified.curves;

import java.util.List;

/**
 * What the known curves prove about a box.
 *
 * @param box the part that may still hold a plan below the cutoff
 * @param rest at most the loss of any plan in the part that was cut away
 * @param tight the curves that give the bound
 * @param point the distances at which the bound is reached
 * @param splits ways to split the box that each cut that query point off; none if it mixes no rungs
 */
public record Estimate(
        Box box, double bound, double rest, List<CostCurves> tight, QueryPoint point, List<List<Box>> splits) {
    /** Returns the estimate of a box that holds no feasible plan. */
    static Estimate empty(Box box) {
        QueryPoint none = QueryPoint.between(new int[0], new int[0], 0);
        return new Estimate(box, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, List.of(), none, List.of());
    }
}
