package dev.picket.certified.bound;

import dev.picket.core.Tolerances;
import dev.picket.core.graph.ArcGraph;

/**
 * Lengths of arcs, with the distances from a target's origin under them.
 *
 * @param length by site
 * @param distance by node; exact up to a little beyond the target
 */
@SuppressWarnings("ArrayRecordComponent") // A view of the search's own arrays, which is never compared.
record Metric(double[] length, double standingFactor, double[] distance) {
    /** Returns how much longer a route gets by taking an arc. It is infinite or no number at a node that was not reached. */
    double excess(int tail, ArcGraph.Arcs arcs, int arc, int head) {
        return distance[tail] + (length[arcs.site[arc]] + standingFactor * arcs.standing[arc]) - distance[head];
    }

    boolean isTight(int tail, ArcGraph.Arcs arcs, int arc, int head) {
        return excess(tail, arcs, arc, head) <= Tolerances.SAFETY;
    }
}
