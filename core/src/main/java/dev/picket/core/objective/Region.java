package dev.picket.core.objective;

import dev.picket.core.graph.CoreRoute;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A set of plans, described by what the intruder does against them and by a range for each level of a {@link Goal}. Immutable. */
public final class Region {
    /** What is settled about one target. */
    public enum Fate {
        OPEN,
        DETERRED,
        ATTACKED
    }

    /** The last links of the intruder's route, and the links that do not come just before them. */
    public record Approach(CoreRoute suffix, Set<Integer> banned) {}

    private final Fate[] fate;
    private final double[] lower;
    private final double[] upper;
    private final Map<Integer, Approach> approaches;

    private Region(Fate[] fate, double[] lower, double[] upper, Map<Integer, Approach> approaches) {
        this.fate = fate;
        this.lower = lower;
        this.upper = upper;
        this.approaches = approaches;
    }

    /** Returns the region with the given fates, in which each level may be anything from -1 to 1. */
    static Region of(int levels, int targets, IntFunction<Fate> fates) {
        return new Region(
                IntStream.range(0, targets).mapToObj(fates).toArray(Fate[]::new),
                DoubleStream.generate(() -> -1).limit(levels).toArray(),
                DoubleStream.generate(() -> 1).limit(levels).toArray(),
                Map.of());
    }

    public Fate fate(int target) {
        return fate[target];
    }

    /** Returns the fates by target. */
    public List<Fate> fates() {
        return List.of(fate);
    }

    double lower(int level) {
        return lower[level];
    }

    double upper(int level) {
        return upper[level];
    }

    public boolean hasApproach(int target) {
        return approaches.containsKey(target);
    }

    public Approach approach(int target) {
        return approaches.getOrDefault(
                target, new Approach(new CoreRoute(target, new int[0], 1, new int[0], null), Set.of()));
    }

    public Region with(int target, Fate settled) {
        Fate[] changed = fate.clone();
        changed[target] = settled;
        return new Region(changed, lower, upper, approaches);
    }

    public Region with(Approach approach) {
        Map<Integer, Approach> changed = new TreeMap<>(approaches);
        changed.put(approach.suffix.target, approach);
        return new Region(fate, lower, upper, changed);
    }

    /** Returns the part of this region in which a level lies in the given range. */
    public Region within(int level, double from, double to) {
        return within(each -> each == level ? from : -1, each -> each == level ? to : 1);
    }

    Region within(IntToDoubleFunction from, IntToDoubleFunction to) {
        return new Region(
                fate,
                IntStream.range(0, lower.length)
                        .mapToDouble(level -> Math.max(from.applyAsDouble(level), lower[level]))
                        .toArray(),
                IntStream.range(0, upper.length)
                        .mapToDouble(level -> Math.min(to.applyAsDouble(level), upper[level]))
                        .toArray(),
                approaches);
    }
}
