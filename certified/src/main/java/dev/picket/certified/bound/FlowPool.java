package dev.picket.certified.bound;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The latest flows to one target. Trying them all costs far less than finding a new one. */
final class FlowPool {
    private static final int CAPACITY = 256;
    private static final int MOST_EDGES = 500;

    private final Flow[] flows = new Flow[CAPACITY];
    private final Map<Integer, float[]> sharesByEdge = new HashMap<>();
    private final float[] lengths = new float[CAPACITY];
    private int added;

    void add(Flow flow) {
        int slot = added++ % CAPACITY;
        flows[slot] = flow;
        sharesByEdge.forEach((edge, shares) -> shares[slot] = (float) flow.share(edge));
    }

    /** Returns the shortest flow under the given edge lengths, if it is shorter than {@code below}. */
    @Nullable
    Flow shortest(int[] edges, double[] length, double below) {
        int size = Math.min(added, CAPACITY);
        if (sharesByEdge.size() > MOST_EDGES + edges.length) {
            sharesByEdge.clear();
        }
        Arrays.fill(lengths, 0);
        for (int i = 0; i < edges.length; i++) {
            float[] shares = sharesByEdge.computeIfAbsent(edges[i], edge -> {
                float[] fresh = new float[CAPACITY];
                for (int slot = 0; slot < size; slot++) {
                    fresh[slot] = (float) flows[slot].share(edge);
                }
                return fresh;
            });
            float factor = (float) length[i];
            for (int slot = 0; slot < size; slot++) {
                lengths[slot] += factor * shares[slot];
            }
        }
        int best = 0;
        for (int slot = 1; slot < size; slot++) {
            best = lengths[slot] < lengths[best] ? slot : best;
        }
        Flow flow = size == 0 ? null : flows[best];
        return flow != null
                        && IntStream.range(0, edges.length)
                                        .mapToDouble(i -> length[i] * flow.share(edges[i]))
                                        .sum()
                                < below
                ? flow
                : null;
    }
}
