package dev.picket.core.graph;

import dev.picket.core.Tolerances;
import dev.picket.model.internal.Interruption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What a graph needs where an alarm counts only in part: its links' times, and each target's response. Thread-safe. */
public final class Timing {
    /** Bounds tell this many spans of remaining time apart. A span then holds at most a few percent of the response's odds. */
    private static final int SPANS = 128;

    /** By link. */
    public final double[] time;

    private final List<Interruption> responses;
    private final Map<Integer, Spans> spans = new ConcurrentHashMap<>();

    /** By node, the span of its fastest time to a target; and by span, the chance of stopping at its end. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Spans(double width, int[] ofNode, double[] stopping) {}

    public Timing(double[] time, List<Interruption> responses) {
        this.time = time;
        this.responses = responses;
    }

    /** Returns the timing of a graph that has only some of the links. */
    Timing of(int[] links) {
        return new Timing(Arrays.stream(links).mapToDouble(link -> time[link]).toArray(), responses);
    }

    /** Returns the time that remains before a link, given that after it. It stops growing once it makes no difference. */
    public double before(int target, int link, double remaining) {
        return Math.min(responses.get(target).surelyInTime(), remaining + time[link]);
    }

    /** Returns the chance that a detection stops the intruder (F). */
    public double stopping(int target, double remaining) {
        return responses.get(target).chance(remaining);
    }

    /**
     * Bounds what an intruder gains by alarms that fail, given the time that remains of its route. Any alarm may be lost.
     * Otherwise a response that takes t is beaten only by getting unseen to where less than t remains.
     *
     * @param reach by node, at least the chance of getting there unseen
     */
    public Lateness lateness(ArcGraph graph, int target, IntToDoubleFunction reach) {
        return new Lateness(
                spans.computeIfAbsent(target, key -> spansOf(graph, target)),
                responses.get(target).communication(),
                reach);
    }

    private double[] fastestTo(ArcGraph graph, int target) {
        Links links = new Links();
        IntStream.range(0, graph.linkCount)
                .forEach(link -> links.add(
                        graph.from[link], graph.to[link], ArcGraph.NO_SITE, time[link], graph.twoWay.get(link)));
        DistanceTree fastest = new DistanceTree(
                new ArcGraph(graph.nodeCount, 0, links, graph.origin, graph.destination),
                new double[1],
                graph.destination[target],
                false);
        fastest.grow(Double.POSITIVE_INFINITY);
        return fastest.distance;
    }

    /** Returns the graph in which each response always takes its mean and some deviations more, and no alarm is lost. */
    public ArcGraph sharpened(ArcGraph graph, double deviations) {
        Links links = graph.copyOfLinks();
        int[] destinations = IntStream.range(0, graph.destination.length)
                .map(target -> graph.nodeCount + target)
                .toArray();
        for (int target = 0; target < destinations.length; target++) {
            double[] fastest = fastestTo(graph, target);
            for (int node = 0; node < fastest.length; node++) {
                if (node == graph.destination[target]
                        || fastest[node]
                                < responses.get(target).mean()
                                        + deviations * responses.get(target).spread()) {
                    links.add(node, destinations[target], ArcGraph.NO_SITE, 0, false);
                }
            }
        }
        return new ArcGraph(graph.nodeCount + destinations.length, graph.siteCount, links, graph.origin, destinations);
    }

    private Spans spansOf(ArcGraph graph, int target) {
        double width = Math.max(Tolerances.TINY, responses.get(target).surelyInTime() / SPANS);
        return new Spans(
                width,
                Arrays.stream(fastestTo(graph, target))
                        .mapToInt(least -> (int) Math.min(SPANS, least / width * (1 - Tolerances.SAFETY)))
                        .toArray(),
                IntStream.rangeClosed(0, SPANS)
                        .mapToDouble(span -> stopping(target, (span + 1) * width))
                        .toArray());
    }

    /** See {@link #lateness}. */
    public static final class Lateness {
        private final Spans spans;

        /** By span, the best chance of getting to a node in it or a nearer one, and what all later spans add. */
        private final double[] nearest = new double[SPANS + 1];

        private final double[] beyond = new double[SPANS + 1];

        private Lateness(Spans spans, double communication, IntToDoubleFunction reach) {
            this.spans = spans;
            for (int node = 0; node < spans.ofNode.length; node++) {
                nearest[spans.ofNode[node]] = Math.max(nearest[spans.ofNode[node]], reach.applyAsDouble(node));
            }
            for (int span = 1; span <= SPANS; span++) {
                nearest[span] = Math.max(nearest[span], nearest[span - 1]);
            }
            beyond[SPANS] = 1 - communication;
            for (int span = SPANS; span > 0; span--) {
                beyond[span - 1] = beyond[span] + (spans.stopping[span] - spans.stopping[span - 1]) * nearest[span];
            }
        }

        public double bound(double remaining, double stopping) {
            int span = (int) Math.min(SPANS, remaining / spans.width);
            return beyond[span] + Math.max(0, spans.stopping[span] - stopping) * nearest[span];
        }
    }
}
