package dev.picket.certified.bound;

import dev.picket.certified.search.Effort;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The latest flows to one target. Trying them all costs far less than finding a new one. */
final class FlowPool {
    private final Flow[] flows = new Flow[Effort.POOL_FLOWS];
    private final Map<Integer, float[]> sharesBySite = new HashMap<>();
    private final float[] lengths = new float[flows.length];
    private int added;

    void add(Flow flow) {
        int slot = added++ % flows.length;
        flows[slot] = flow;
        sharesBySite.forEach((site, shares) -> shares[slot] = (float) flow.share(site));
    }

    /** Returns the flow that falls furthest short of a need under the lengths of the given sites, in floats; null if there is none. */
    @Nullable
    Flow weakest(int[] sites, double[] length, double need) {
        int size = Math.min(added, flows.length);
        if (sharesBySite.size() > Effort.POOL_SITES + sites.length) {
            sharesBySite.clear();
        }
        for (int slot = 0; slot < size; slot++) {
            lengths[slot] = (float) (-need * flows[slot].meanBase);
        }
        for (int site : sites) {
            float[] shares = sharesBySite.computeIfAbsent(site, key -> {
                float[] fresh = new float[flows.length];
                for (int slot = 0; slot < size; slot++) {
                    fresh[slot] = (float) flows[slot].share(site);
                }
                return fresh;
            });
            float factor = (float) length[site];
            for (int slot = 0; slot < size; slot++) {
                lengths[slot] += factor * shares[slot];
            }
        }
        int best = 0;
        for (int slot = 1; slot < size; slot++) {
            best = lengths[slot] < lengths[best] ? slot : best;
        }
        return size == 0 ? null : flows[best];
    }
}
