package dev.picket.certified.pure;

import static java.util.Objects.requireNonNull;

import dev.picket.model.internal.FlatGame;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The distances that a route can have. Sums of a few sensors' weights leave gaps, which a branch can jump over. */
final class Reachable {
    private static final double FARTHEST = 8;
    private static final int MOST_RANGES = 200;

    /** Disjoint ranges, by their start. Everything beyond the last one's start counts as reachable. */
    private final TreeMap<Double, Double> ranges = new TreeMap<>();

    Reachable(FlatGame game) {
        Collection<DoubleSummaryStatistics> kinds = IntStream.range(0, game.actionCount)
                .filter(game::isUsable)
                .boxed()
                .collect(Collectors.groupingBy(
                        action -> game.sensorOf[action],
                        TreeMap::new,
                        Collectors.summarizingDouble(action -> Math.min(FARTHEST, game.weight[action]))))
                .values();
        TreeMap<Double, Double> pending = new TreeMap<>(Map.of(0.0, 0.0, FARTHEST, FARTHEST));
        for (int steps = 0; ; steps++) {
            Map.Entry<Double, Double> next = requireNonNull(pending.pollFirstEntry());
            boolean last = next.getKey() >= FARTHEST || steps > MOST_RANGES;
            Map.Entry<Double, Double> previous = ranges.lastEntry();
            double start =
                    previous != null && next.getKey() <= previous.getValue() + 1e-9 ? previous.getKey() : next.getKey();
            ranges.merge(start, last ? Double.POSITIVE_INFINITY : next.getValue(), Math::max);
            if (last) {
                return;
            }
            kinds.forEach(
                    kind -> pending.merge(next.getKey() + kind.getMin(), next.getValue() + kind.getMax(), Math::max));
        }
    }

    /** Returns a value, at most the given one, that no reachable non-detection probability below the given one exceeds. */
    double down(double nonDetection) {
        double distance = -Math.log(nonDetection);
        Map.Entry<Double, Double> before = ranges.floorEntry(distance);
        return before == null || distance <= before.getValue() + 1e-9 || Double.isNaN(distance)
                ? nonDetection
                : Math.min(nonDetection, Math.exp(1e-9 - requireNonNull(ranges.higherKey(distance))));
    }

    /** Returns a value, at least the given one, that no reachable non-detection probability above the given one is below. */
    double up(double nonDetection) {
        Map.Entry<Double, Double> before = ranges.floorEntry(1e-9 - Math.log(nonDetection));
        return before == null ? nonDetection : Math.max(nonDetection, Math.exp(-1e-9 - before.getValue()));
    }
}
