package dev.picket.core.objective;

import static java.util.Objects.requireNonNull;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The chances that a route can have under a fixed plan. Sums of a few weights leave gaps, and a target's best chance is
 * that of a real route, so it never lies in one. In particular, a lure cannot be attacked just at its break-even point.
 */
public final class AttainableChances {
    /** Knows of no gaps. */
    public static final AttainableChances ANY = new AttainableChances();

    /** Sums are listed in up to this many steps and up to this distance. Beyond, they leave no useful gaps. */
    private static final int MOST_STEPS = 2000;

    private static final double FARTHEST = 8;

    /** Up to this many distinct weights are each a term. More are taken by their range, for each kind of sensor. */
    private static final int MOST_TERMS = 40;

    /** Disjoint ranges of distance, by their start. Everything beyond the last one's start counts as attainable. */
    private final TreeMap<Double, Double> ranges = new TreeMap<>();

    private AttainableChances() {}

    public static AttainableChances of(CoreGame game) {
        if (!game.isPlain) { return ANY; }
        Map<Integer, Set<Double>> byKind = new TreeMap<>();
        IntStream.range(0, game.actionCount).forEach(action -> byKind.computeIfAbsent(game.sensorOf[action], kind -> new HashSet<>()).add(game.weight[action]));
        byKind.put(CoreGame.NONE, Arrays.stream(game.graph.standing).filter(weight -> weight > 0).boxed().collect(Collectors.toSet()));
        AttainableChances attainable = new AttainableChances();
        attainable.list(byKind.values().stream()
                .flatMap(weights -> weights.size() > MOST_TERMS ? Stream.of(weights) : weights.stream().map(Set::of))
                .map(weights -> weights.stream().mapToDouble(weight -> Math.min(FARTHEST, weight)).summaryStatistics()).toList());
        return attainable;
    }

    private void list(List<DoubleSummaryStatistics> terms) {
        TreeMap<Double, Double> pending = new TreeMap<>(Map.of(0.0, 0.0, FARTHEST, FARTHEST));
        for (int steps = 0; ; steps++) {
            Map.Entry<Double, Double> next = requireNonNull(pending.pollFirstEntry());
            boolean last = next.getKey() >= FARTHEST || steps > MOST_STEPS;
            Map.Entry<Double, Double> previous = ranges.lastEntry();
            double start = previous != null && next.getKey() <= previous.getValue() + Tolerances.VIOLATION ? previous.getKey() : next.getKey();
            ranges.merge(start, last ? Double.POSITIVE_INFINITY : next.getValue(), Math::max);
            if (last) { return; }
            terms.forEach(term -> pending.merge(next.getKey() + term.getMin(), next.getValue() + term.getMax(), Math::max));
        }
    }

    /** Returns a value, at most the given one, that no attainable chance below the given one exceeds. */
    public double down(double chance) {
        double distance = -Math.log(chance);
        Map.Entry<Double, Double> before = ranges.floorEntry(distance);
        return before == null || distance <= before.getValue() + Tolerances.VIOLATION || Double.isNaN(distance)
                ? chance : Math.min(chance, Math.exp(Tolerances.VIOLATION - requireNonNull(ranges.higherKey(distance))));
    }

    /** Returns a value, at least the given one, that no attainable chance above the given one is below. */
    public double up(double chance) {
        Map.Entry<Double, Double> before = chance > 0 ? ranges.floorEntry(Tolerances.VIOLATION - Math.log(chance)) : null;
        return before == null ? chance : Math.max(chance, Math.exp(-Tolerances.VIOLATION - before.getValue()));
    }
}
