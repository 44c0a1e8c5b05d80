package dev.picket.core.response;

import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.Timing;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a label of {@link LabelOracle} changes as a route grows back from its destination. It holds, for each configuration, its
 * probability times the chance of success from there. Where alarms count in part, one more entry is minus the time that
 * remains, so that more is better in every entry.
 */
final class LabelSteps {
    private final ArcGraph graph;
    private final int target;
    private final double[] probability;
    private final double[][] survival;
    private final double[] base;
    private final Timing.@Nullable Lateness lateness;

    /** {@code plain} are the plain outlooks by node. */
    LabelSteps(
            ArcGraph graph,
            int target,
            double[] probability,
            double[][] survival,
            double[] base,
            List<List<double[]>> plain) {
        this.graph = graph;
        this.target = target;
        this.probability = probability;
        this.survival = survival;
        this.base = base;
        lateness = graph.timing == null
                ? null
                : graph.timing.lateness(
                        graph,
                        target,
                        node -> plain.get(node).isEmpty()
                                ? 0
                                : Outlooks.dot(probability, plain.get(node).get(0), survival[graph.siteCount]));
    }

    double[] atDestination() {
        return lateness == null ? probability : Arrays.copyOf(probability, probability.length + 1);
    }

    double[] before(int link, double[] label) {
        double[] passing = survival[graph.site[link]];
        if (graph.timing == null) {
            return Outlooks.product(label, passing, base[link]);
        }
        double[] earlier = new double[label.length];
        double remaining = graph.timing.before(target, link, -label[probability.length]);
        double late = 1 - graph.timing.stopping(target, remaining);
        for (int k = 0; k < probability.length; k++) {
            earlier[k] = label[k] - (1 - passing[k] * base[link]) * Math.max(0, label[k] - late * probability[k]);
        }
        earlier[probability.length] = -remaining;
        return earlier;
    }

    /** Bounds any route that takes a link and then a label's way, given the outlooks at the link's tail. From the origin it is exact. */
    double priority(int link, int tail, double[] label, List<double[]> outlooks) {
        double[] passing = survival[graph.site[link]];
        double best = 0;
        if (graph.timing == null || lateness == null) {
            for (double[] outlook : outlooks) {
                best = Math.max(best, base[link] * Outlooks.dot(label, passing, outlook));
            }
            return best;
        }
        double remaining = graph.timing.before(target, link, -label[probability.length]);
        double stopping = graph.timing.stopping(target, remaining);
        for (double[] outlook : outlooks) {
            best = Math.max(
                    best,
                    Outlooks.dot(outlook, passing, label)
                            - (1 - stopping) * Outlooks.dot(outlook, passing, probability));
        }
        return base[link] * best + (tail == graph.origin[target] ? 1 - stopping : lateness.bound(remaining, stopping));
    }
}
