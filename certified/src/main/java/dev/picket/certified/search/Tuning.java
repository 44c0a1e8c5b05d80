package dev.picket.certified.search;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Overrides the thresholds at which mechanisms start, for tests and benchmarks, and notes which ones ran. Thread-safe. */
public final class Tuning {
    private final Set<Mechanism> off;
    private final Set<Mechanism> forced;
    private final Set<Mechanism> used;

    public Tuning(Set<Mechanism> off, Set<Mechanism> forced) {
        this(off, forced, ConcurrentHashMap.newKeySet());
    }

    private Tuning(Set<Mechanism> off, Set<Mechanism> forced, Set<Mechanism> used) {
        this.used = used;
        this.off = off;
        this.forced = forced;
    }

    public static Tuning standard() {
        return new Tuning(Set.of(), Set.of());
    }

    Tuning without(Set<Mechanism> more) {
        return new Tuning(Stream.concat(off.stream(), more.stream()).collect(Collectors.toSet()), forced, used);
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
