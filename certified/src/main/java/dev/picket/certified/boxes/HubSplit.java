package dev.picket.certified.boxes;

import dev.picket.certified.curves.Box;
import dev.picket.certified.curves.Roads;
import dev.picket.certified.curves.Sweeps;
import java.util.List;
import java.util.Optional;

/**
 * A split of a hub's range between two distances that cost the flow through it about the same.
 *
 * @param size how far apart they are as weights, less the more their costs differ
 */
record HubSplit(List<Box> parts, double size) {
    /** Two costs count as the same within this share of the cheapest sensor's price. */
    private static final double SAME = 0.1;
    /** A hub with less flow than this, in full roads, says little about what its distance costs. */
    private static final double LEAST_FLOW = 0.1;
    /** Each hub counts for this much less than the one before, which is better connected. */
    private static final double RANK = 0.02;

    /** Returns the largest split that a maker's last sweep suggests. */
    static Optional<HubSplit> of(Roads roads, CurveMaker maker, Box box) {
        HubSplit best = null;
        int targets = roads.game.targetCount;
        double same = SAME * maker.cheapest();
        Sweeps sweeps = maker.sweeps;
        for (int end = targets; end < roads.ends.length; end++) {
            int place = sweeps.channels.placeOfEnd[end];
            double flow = roads.links
                            .edgesAt(roads.ends[end])
                            .mapToDouble(road -> Math.abs(maker.currents.flow[road]))
                            .sum()
                    / 2;
            int last = place < 0 || flow < LEAST_FLOW ? -1 : Math.min(sweeps.top, box.high[end]);
            int cheapest = box.low[end];
            for (int rung = cheapest; rung <= last; rung++) {
                cheapest = sweeps.totalAt(place, rung) < sweeps.totalAt(place, cheapest) ? rung : cheapest;
            }
            for (int rung = box.low[end]; rung <= last; rung++) {
                double dearer = (sweeps.totalAt(place, rung) - sweeps.totalAt(place, cheapest)) / Math.min(1, flow);
                double size =
                        Math.abs(rung - cheapest) * roads.rung * same / (same + dearer) * (1 - RANK * (end - targets));
                if (size > (best == null ? 0 : best.size)) {
                    best = new HubSplit(box.split(end, (rung + cheapest) / 2), size);
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
