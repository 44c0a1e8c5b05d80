package dev.picket.certified.pure;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.search.Effort;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The distances that a route can have. Sums of a few sensors' weights leave gaps, which a branch can jump over. */
final class ReachableDistances {
    /** Knows of no gaps. */
    static final ReachableDistances ANY = new ReachableDistances();

    /** Disjoint ranges, by their start. Everything beyond the last one's start counts as reachable. */
    private final TreeMap<Double, Double> ranges = new TreeMap<>();

    private ReachableDistances() {}

    /** The game must have no standing weights. */
    static ReachableDistances of(CoreGame game) {
        ReachableDistances reachable = new ReachableDistances();
        reachable.list(game);
        return reachable;
    }

    private void list(CoreGame game) {
        Collection<DoubleSummaryStatistics> kinds = IntStream.range(0, game.actionCount)
                .filter(game::isUsable)
                .boxed()
                .collect(Collectors.groupingBy(
                        action -> game.sensorOf[action],
                        TreeMap::new,
                        Collectors.summarizingDouble(
                                action -> Math.min(Effort.FARTHEST_DISTANCE, game.weight[action]))))
                .values();
        TreeMap<Double, Double> pending =
                new TreeMap<>(Map.of(0.0, 0.0, Effort.FARTHEST_DISTANCE, Effort.FARTHEST_DISTANCE));
        for (int steps = 0; ; steps++) {
            Map.Entry<Double, Double> next = requireNonNull(pending.pollFirstEntry());
            boolean last = next.getKey() >= Effort.FARTHEST_DISTANCE || steps > Effort.DISTANCE_RANGES;
            Map.Entry<Double, Double> previous = ranges.lastEntry();
            double start = previous != null && next.getKey() <= previous.getValue() + Tolerances.VIOLATION
                    ? previous.getKey()
                    : next.getKey();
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
        return before == null || distance <= before.getValue() + Tolerances.VIOLATION || Double.isNaN(distance)
                ? nonDetection
                : Math.min(nonDetection, Math.exp(Tolerances.VIOLATION - requireNonNull(ranges.higherKey(distance))));
    }

    /** Returns a value, at least the given one, that no reachable non-detection probability above the given one is below. */
    double up(double nonDetection) {
        Map.Entry<Double, Double> before = ranges.floorEntry(Tolerances.VIOLATION - Math.log(nonDetection));
        return before == null
                ? nonDetection
                : Math.max(nonDetection, Math.exp(-Tolerances.VIOLATION - before.getValue()));
    }
}
