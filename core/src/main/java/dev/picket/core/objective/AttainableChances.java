package dev.picket.core.objective;

import static java.util.Objects.requireNonNull;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The chances that a route can have under a fixed plan. Sums of a few weights leave gaps, and a target's best chance is
 * that of a real route, so it never lies in one. In particular, a lure cannot be attacked just at its break-even point.
 */
public final class AttainableChances {
    /** Knows of no gaps. */
    public static final AttainableChances ANY = new AttainableChances();

    /** Sums are listed in up to this many ranges and up to this distance. Beyond, they leave no useful gaps. */
    private static final int MOST_RANGES = 300;

    private static final double FARTHEST = 8;

    /** Up to this many distinct weights are each a term. More are taken by their range, for each kind of sensor. */
    private static final int MOST_TERMS = 40;

    /** Disjoint ranges of distance, by their start. Everything beyond the last one's start counts as attainable. */
    private final TreeMap<Double, Double> ranges = new TreeMap<>();

    private final List<List<Double>> terms = new ArrayList<>();

    private AttainableChances() {}

    public static AttainableChances of(CoreGame searched) {
        CoreGame game = searched.counted();
        if (!game.isPlain) {
            return ANY;
        }
        Map<Integer, List<Double>> byKind = new TreeMap<>();
        IntStream.range(0, game.actionCount)
                .filter(game::isUsable)
                .forEach(action -> byKind.computeIfAbsent(game.sensorOf[action], kind -> new ArrayList<>())
                        .add(Math.min(FARTHEST, game.weight[action])));
        byKind.put(
                CoreGame.NONE,
                Arrays.stream(game.graph.standing)
                        .filter(weight -> weight > 0)
                        .map(weight -> Math.min(FARTHEST, weight))
                        .boxed()
                        .toList());
        AttainableChances attainable = new AttainableChances();
        attainable.ranges.putAll(Map.of(0.0, 0.0, FARTHEST, Double.POSITIVE_INFINITY));
        for (List<Double> weights : byKind.values()) {
            boolean areFew = Set.copyOf(weights).size() <= MOST_TERMS;
            weights.stream()
                    .collect(Collectors.groupingBy(
                            weight -> areFew ? weight : 0,
                            TreeMap::new,
                            Collectors.summarizingDouble(weight -> weight)))
                    .values()
                    .forEach(attainable::addTerm);
        }
        return attainable;
    }

    /** A route passes each link once, so it has at most as many of a weight as there are. Batches of 1, 2, 4 and so on give every such count. */
    private void addTerm(DoubleSummaryStatistics term) {
        terms.add(
                List.of(Math.max(0, term.getMin() - Tolerances.WEIGHT_ERROR), term.getMax() + Tolerances.WEIGHT_ERROR));
        for (long batch = 1, left = term.getCount(); left > 0; left -= batch, batch *= 2) {
            double count = (double) Math.min(batch, left);
            TreeMap<Double, Double> all = new TreeMap<>(ranges);
            ranges.forEach(
                    (start, end) -> all.merge(start + count * term.getMin(), end + count * term.getMax(), Math::max));
            ranges.clear();
            all.forEach((start, end) -> {
                Map.Entry<Double, Double> last = ranges.lastEntry();
                ranges.merge(
                        last != null && start <= last.getValue() + Tolerances.VIOLATION ? last.getKey() : start,
                        ranges.size() < MOST_RANGES ? end : Double.POSITIVE_INFINITY,
                        Math::max);
            });
        }
    }

    /** Returns the least and the most of each group of weights that counts as one term, the narrowest first. */
    public List<List<Double>> terms() {
        return terms.stream()
                .sorted(Comparator.comparingDouble(term -> term.get(1) - term.get(0)))
                .toList();
    }

    /** Returns a value, at most the given one, that no attainable chance below the given one exceeds. */
    public double down(double chance) {
        double distance = -Math.log(chance);
        Map.Entry<Double, Double> before = ranges.floorEntry(distance);
        return before == null || distance <= before.getValue() + Tolerances.VIOLATION || Double.isNaN(distance)
                ? chance
                : Math.min(chance, Math.exp(Tolerances.VIOLATION - requireNonNull(ranges.higherKey(distance))));
    }

    /** Returns a value, at least the given one, that no attainable chance above the given one is below. */
    public double up(double chance) {
        Map.Entry<Double, Double> before =
                chance > 0 ? ranges.floorEntry(Tolerances.VIOLATION - Math.log(chance)) : null;
        return before == null ? chance : Math.max(chance, Math.exp(-Tolerances.VIOLATION - before.getValue()));
    }
}
