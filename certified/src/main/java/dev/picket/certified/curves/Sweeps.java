package dev.picket.certified.curves;

import java.util.Arrays;

/**
 * Passes cost curves along channels, by Kolmogorov's sequential reweighted message passing. A forward sweep works out
 * for each vertex a least cost of each distance, from the sensors upstream, and shares it out. That is valid however
 * it is shared. A backward sweep tells each vertex which distances matter downstream, so that the next forward sweep
 * shares better. Each takes time in proportion to the channels times the rungs. Not thread-safe.
 */
public final class Sweeps {
    /** The cost of a distance that a vertex cannot have. Any would be valid; this exceeds the limits and keeps round-off small. */
    private static final float IMPOSSIBLE = 2;
    /** The relative error of one operation on floats. */
    private static final double EPSILON = Math.ulp(1f) / 2;
    /** The roundings at a vertex beside those of its sums: of a share, its product, the difference, a price added and a range tested. */
    private static final int ROUNDINGS = 8;
    /** The steps of a sweep for each channel, beside those for its rungs. */
    private static final int CHANNEL_STEPS = 100;

    public Channels channels;
    /** Distances beyond this rung are not told apart. */
    public int top;

    private final Roads roads;
    private final Passage passage;
    private final float[] ofOrigin;
    private int[] highest = {};
    /** By channel: the cost that it brings to each rung of its head, and what is left to pay from each rung of its tail. */
    private float[][] brought = {};

    private float[][] remaining = {};
    /** By channel, at least the magnitude of what remains at any rung. */
    private float[] magnitude = {};
    /** By place: the sum of what remains to pay from there, and that plus what is brought. */
    private float[][] downstream = {};

    private float[][] total = {};
    private float[][] demands = {};
    private long steps;

    /** Costs by end and rung, whose sum at a plan's distances is at most the price of its sensors plus the round-off. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Swept(float[][] costs, double roundOff) {}

    public Sweeps(Roads roads) {
        this.roads = roads;
        channels = new Channels(roads, new double[0], new double[roads.vertices], new boolean[roads.ends.length]);
        passage = new Passage(roads);
        ofOrigin = new float[roads.top + 1];
        Arrays.fill(ofOrigin, 1, ofOrigin.length, IMPOSSIBLE);
    }

    public long steps() {
        return steps + passage.steps;
    }

    /**
     * Turns to other channels.
     *
     * @param highestByEnd the curves will hold only for plans that keep each end within this
     * @param newDemands by end and rung; they count from the first backward sweep, or at once if there is a sharing to start from
     */
    public void reset(Channels other, int newTop, int[] highestByEnd, Messages start, float[][] newDemands) {
        channels = other;
        top = newTop;
        highest = highestByEnd;
        brought = grown(brought, channels.road.length);
        remaining = grown(remaining, channels.road.length);
        downstream = grown(downstream, channels.vertices.length);
        total = grown(total, channels.vertices.length);
        magnitude = new float[channels.road.length];
        start.copyTo(channels.way, top, remaining, magnitude);
        setDemands(start.equals(Messages.NONE) ? new float[roads.ends.length][top + 1] : newDemands);
        for (int channel = 0; channel < channels.road.length; channel++) {
            add(downstream[channels.tail[channel]], remaining[channel], top + 1);
        }
        steps += (long) channels.road.length * (top + CHANNEL_STEPS);
    }

    private float[][] grown(float[][] arrays, int count) {
        float[][] more = arrays.length >= count ? arrays : Arrays.copyOf(arrays, count);
        for (int i = arrays.length; i < count; i++) {
            more[i] = new float[roads.top + 1];
        }
        return more;
    }

    private void setDemands(float[][] byEnd) {
        demands = byEnd;
        for (int place = 0; place < channels.vertices.length; place++) {
            Arrays.fill(downstream[place], 0, top + 1, 0);
        }
        for (int end = 0; end < byEnd.length; end++) {
            for (int rung = 0; channels.placeOfEnd[end] >= 0 && rung <= top; rung++) {
                downstream[channels.placeOfEnd[end]][rung] += byEnd[end][rung] + (rung > highest[end] ? IMPOSSIBLE : 0);
            }
        }
    }

    public Swept forward(RoadOffers offers) {
        // By place, the terms in its total and the sum of their magnitudes.
        int[] terms = new int[channels.vertices.length];
        double[] size = new double[terms.length];
        for (int place = terms.length - 1; place >= 0; place--) {
            float[] sum = total[place];
            System.arraycopy(downstream[place], 0, sum, 0, top + 1);
            for (int channel = channels.firstIn[place]; channel < channels.firstIn[place + 1]; channel++) {
                size[place] += bring(channel, offers);
                terms[place]++;
                size[channels.tail[channel]] += magnitude[channel];
                terms[channels.tail[channel]]++;
                add(sum, brought[channel], top + 1);
            }
        }
        steps += (long) channels.road.length * (2 * top + CHANNEL_STEPS);
        float[][] costs = new float[demands.length][top + 1];
        for (int end = 0; end < costs.length; end++) {
            int place = channels.placeOfEnd[end];
            if (roads.ends[end] == roads.origin) {
                System.arraycopy(ofOrigin, 0, costs[end], 0, top + 1);
            } else if (place >= 0) {
                shareOut(costs[end], (float) channels.endShare[end], total[place], demands[end], top + 1);
                size[place] += Passage.magnitude(demands[end], top + 1);
                terms[place] += 2;
            }
        }
        // An offer's price is a sum of at most as many prices as there are rungs.
        double roundings = roads.top + ROUNDINGS;
        for (int place = 0; place < terms.length; place++) {
            roundings += (terms[place] + ROUNDINGS) * size[place];
        }
        return new Swept(costs, EPSILON * roundings);
    }

    /** Returns at least the magnitude of what is brought. */
    private float bring(int channel, RoadOffers offers) {
        int tail = channels.tail[channel];
        if (tail == channels.origin) {
            System.arraycopy(ofOrigin, 0, brought[channel], 0, top + 1);
        } else {
            shareOut(brought[channel], (float) channels.outShare[channel], total[tail], remaining[channel], top + 1);
        }
        return passage.carry(brought[channel], top, channels.road[channel], true, offers);
    }

    /** Passes back what each end would give up for each distance. It must follow a forward sweep. */
    public void backward(RoadOffers offers, float[][] newDemands) {
        for (int place = 0; place < channels.vertices.length; place++) {
            shareOut(total[place], 1, total[place], downstream[place], top + 1);
        }
        setDemands(newDemands);
        for (int place = 0; place < channels.vertices.length; place++) {
            add(total[place], downstream[place], top + 1);
            for (int channel = channels.firstIn[place]; channel < channels.firstIn[place + 1]; channel++) {
                if (channels.tail[channel] != channels.origin) {
                    shareOut(
                            remaining[channel],
                            (float) channels.inShare[channel],
                            total[place],
                            brought[channel],
                            top + 1);
                    magnitude[channel] = passage.carry(remaining[channel], top, channels.road[channel], false, offers);
                    add(downstream[channels.tail[channel]], remaining[channel], top + 1);
                }
            }
        }
        steps += (long) channels.road.length * (2 * top + CHANNEL_STEPS);
    }

    // These two loops are kept plain, with one index for all their arrays, so that the compiler vectorises them.

    private static void shareOut(float[] part, float share, float[] sum, float[] own, int length) {
        for (int i = 0; i < length; i++) {
            part[i] = share * sum[i] - own[i];
        }
    }

    private static void add(float[] sum, float[] term, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += term[i];
        }
    }

    /** Returns the sharing so far, from which later sweeps can go on. */
    public Messages messages() {
        float[][] copies = new float[channels.road.length][];
        Arrays.setAll(copies, channel -> Arrays.copyOf(remaining[channel], top + 1));
        return new Messages(channels.way, copies, magnitude.clone());
    }

    /** Returns what the flow through a place pays, upstream and down, if its distance is a rung. */
    public float totalAt(int place, int rung) {
        return total[place][rung];
    }

    /** Returns what the last forward sweep gave a channel at a rung of its tail. */
    public float given(int channel, int rung) {
        int tail = channels.tail[channel];
        return tail == channels.origin
                ? ofOrigin[rung]
                : (float) channels.outShare[channel] * total[tail][rung] - remaining[channel][rung];
    }

    /** Returns what it brought to a rung of the head. */
    public float brought(int channel, int rung) {
        return brought[channel][rung];
    }
}
