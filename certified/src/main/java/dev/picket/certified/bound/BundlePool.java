package dev.picket.certified.bound;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The latest bundles to one target. Trying them all costs far less than finding a new one. */
final class BundlePool {

    /** The bundles remembered for each target, and the sites for which their shares are cached. */
    private static final int POOL_BUNDLES = 256;

    private static final int POOL_SITES = 500;

    private final Bundle[] bundles = new Bundle[POOL_BUNDLES];
    private final Map<Integer, float[]> sharesBySite = new HashMap<>();
    private final float[] lengths = new float[bundles.length];
    private int added;

    void add(Bundle bundle) {
        int slot = added++ % bundles.length;
        bundles[slot] = bundle;
        sharesBySite.forEach((site, shares) -> shares[slot] = (float) bundle.share(site));
    }

    /** Returns the bundle that falls furthest short of a need under the lengths of the given sites, in floats; null if there is none. */
    @Nullable
    Bundle weakest(int[] sites, double[] length, double need) {
        int size = Math.min(added, bundles.length);
        if (sharesBySite.size() > POOL_SITES + sites.length) {
            sharesBySite.clear();
        }
        for (int slot = 0; slot < size; slot++) {
            lengths[slot] = (float) (-need * bundles[slot].meanBase);
        }
        for (int site : sites) {
            float[] shares = sharesBySite.computeIfAbsent(site, key -> {
                float[] fresh = new float[bundles.length];
                for (int slot = 0; slot < size; slot++) {
                    fresh[slot] = (float) bundles[slot].share(site);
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
        return size == 0 ? null : bundles[best];
    }
}
