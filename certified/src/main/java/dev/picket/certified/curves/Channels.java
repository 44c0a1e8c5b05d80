package dev.picket.certified.curves;

import dev.picket.core.Tolerances;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The roads that carry a flow, as a network without cycles. Each vertex passes all that reaches it on to its channels
 * and its ends, in the flow's proportions. No site is in two channels, so no sensor is paid for twice. Immutable.
 */
public final class Channels {
    /** A road with less than this share of a full one's flow is left out, unless it is the best way in. That halves the work on a city. */
    private static final double THIN = 0.05;

    /** Flows are whole multiples of this share of a full road's, so that a proof can give them in a few digits. */
    private static final double LEAST_FLOW = 1e-6;

    /** The vertices in use, each before all that feed it. Channels and ends name them by their places here. */
    public final int[] vertices;
    /** The channels into the vertex at place i are those from firstIn[i] up to firstIn[i + 1]. */
    public final int[] firstIn;

    public final int[] tail;
    public final int[] road;
    /** Twice the road, plus 1 if it is taken from its second vertex. */
    public final int[] way;
    /** A channel's share of what leaves its tail, and of what enters its head. */
    public final double[] outShare;

    public final double[] inShare;
    /** By end, its place or -1, and its share of what leaves there. */
    public final int[] placeOfEnd;

    public final double[] endShare;
    /** The flows from which the shares come, by channel and by end, in units of the least flow. */
    final float[] flowIn;

    final double[] flowToEnd;

    /** The origin's place, or -1. */
    public final int origin;

    /** The flow is by road and then by end. Only the ends that are {@code fed} take any. */
    public Channels(Roads roads, double[] flow, double[] potential, boolean[] fed) {
        double[] leaving = new double[roads.vertices];
        endShare = new double[roads.ends.length];
        for (int end = 0; end < endShare.length; end++) {
            endShare[end] = fed[end] ? rounded(flow[roads.count + end]) : 0;
            leaving[roads.ends[end]] += endShare[end];
        }
        flowToEnd = endShare.clone();
        int[] byPotential = descending(potential, roads.origin);
        int[] place = new int[roads.vertices];
        Arrays.fill(place, -1);
        boolean[] passed = new boolean[roads.vertices];
        BitSet usedSites = new BitSet();
        IntList inUse = new IntList();
        IntList first = new IntList();
        IntList tails = new IntList();
        IntList used = new IntList();
        double[] amount = new double[roads.count];
        inShare = new double[roads.count];
        float[] inflows = new float[roads.count];
        Adjacency links = roads.links;
        for (int head : byPotential) {
            passed[head] = true;
            if (leaving[head] == 0) {
                continue;
            }
            place[head] = inUse.size();
            inUse.add(head);
            int start = used.size();
            first.add(start);
            double widest = 0;
            for (int arc = links.firstArc[head]; arc < links.firstArc[head + 1]; arc++) {
                widest = Math.max(
                        widest, passed[links.arcHead[arc]] ? 0 : inflow(roads, flow, links.arcEdge[arc], head));
            }
            double entering = 0;
            for (int arc = links.firstArc[head]; arc < links.firstArc[head + 1]; arc++) {
                int each = links.arcEdge[arc];
                double inflow = passed[links.arcHead[arc]] ? 0 : inflow(roads, flow, each, head);
                if (inflow > 0 && inflow >= Math.min(widest, THIN / LEAST_FLOW) && take(roads.sites[each], usedSites)) {
                    inShare[used.size()] = inflow;
                    inflows[used.size()] = (float) inflow;
                    entering += inflow;
                    used.add(each);
                    tails.add(links.arcHead[arc]);
                }
            }
            for (int channel = start; channel < used.size(); channel++) {
                inShare[channel] /= entering;
                amount[channel] = Math.max(Tolerances.TINY, inShare[channel] * leaving[head]);
                leaving[tails.get(channel)] += amount[channel];
            }
        }
        first.add(used.size());
        vertices = inUse.toArray();
        firstIn = first.toArray();
        road = used.toArray();
        flowIn = Arrays.copyOf(inflows, road.length);
        way = new int[road.length];
        Arrays.setAll(way, channel -> 2 * road[channel] + (roads.from[road[channel]] == tails.get(channel) ? 0 : 1));
        outShare = new double[road.length];
        Arrays.setAll(outShare, channel -> amount[channel] / leaving[tails.get(channel)]);
        tail = new int[road.length];
        Arrays.setAll(tail, channel -> place[tails.get(channel)]);
        placeOfEnd = Arrays.stream(roads.ends).map(vertex -> place[vertex]).toArray();
        Arrays.setAll(endShare, end -> fed[end] ? endShare[end] / leaving[roads.ends[end]] : 0);
        origin = place[roads.origin];
    }

    /** Returns what a road brings to one of its vertices: a trickle if it runs the other way, and 0 if it cannot be taken. */
    private static double inflow(Roads roads, double[] flow, int road, int head) {
        boolean forward = roads.to[road] == head;
        double amount = forward ? flow[road] : -flow[road];
        return !forward && !roads.twoWay[road] ? 0 : rounded(amount);
    }

    private static double rounded(double flow) {
        return flow > LEAST_FLOW ? (float) Math.rint(flow / LEAST_FLOW) : 1;
    }

    private static boolean take(int[] sites, BitSet used) {
        for (int i = 0; i < sites.length; i++) {
            if (used.get(sites[i])) {
                Arrays.stream(sites, 0, i).forEach(used::clear);
                return false;
            }
            used.set(sites[i]);
        }
        return true;
    }

    /** Returns the vertices from the highest potential down, with the origin last. Each is sorted as one number, its potential's leading bits and its own. */
    private static int[] descending(double[] potential, int origin) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(potential.length);
        long[] keys = new long[potential.length];
        for (int vertex = 0; vertex < keys.length; vertex++) {
            double height = vertex == origin ? 0 : potential[vertex] > -1 ? 2 + potential[vertex] : 1;
            keys[vertex] = Double.doubleToRawLongBits(height) >> bits << bits | vertex;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        Arrays.setAll(order, i -> (int) (keys[keys.length - 1 - i] & ((1L << bits) - 1)));
        return order;
    }
}
