package dev.picket.certified.search;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Overrides the thresholds at which mechanisms start, for tests and benchmarks, and notes which ones ran. Thread-safe. */
public final class Tuning {
    private final Set<Mechanism> off;
    private final Set<Mechanism> forced;
    private final Set<Mechanism> used = ConcurrentHashMap.newKeySet();

    public Tuning(Set<Mechanism> off, Set<Mechanism> forced) {
        this.off = off;
        this.forced = forced;
    }

    public static Tuning standard() {
        return new Tuning(Set.of(), Set.of());
    }

    /** Returns whether to use a mechanism that is valid here, given whether its own threshold calls for it. */
    public boolean uses(Mechanism mechanism, boolean isDue) {
        boolean uses = !off.contains(mechanism) && (isDue || forced.contains(mechanism));
        if (uses) {
            used.add(mechanism);
        }
        return uses;
    }

    public boolean uses(Mechanism mechanism) {
        return uses(mechanism, true);
    }

    public boolean hasUsed(Mechanism mechanism) {
        return used.contains(mechanism);
    }
}
