package dev.picket.checker;

import static dev.picket.checker.Interval.down;
import static dev.picket.checker.Interval.up;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The weights that a route can have under a fixed plan, which are sums of those that exist. A best chance never lies in a gap between them. */
final class Sums {
    static final Sums ANY = new Sums();

    /** The stated limit on the ranges. The last one has no end. */
    private static final int MOST_RANGES = 1000;

    /** And that on a line's groups, each of which every weight is tried against. */
    private static final int MOST_GROUPS = 10_000;

    /** Disjoint ranges of weight, by their start. */
    private TreeMap<Double, Double> ranges = new TreeMap<>(Map.of(0.0, 0.0));

    private Sums() {}

    /** Applies the rule "sums". Each weight counts as anything in the first of the line's groups that holds it; from one in no group on, there are no gaps. */
    Sums(Json line, Game game) {
        line.require(line.get(1).size() <= MOST_GROUPS, "has more than " + MOST_GROUPS + " groups");
        List<Interval> groups = line.get(1).items().stream()
                .map(group -> new Interval(group.get(0).amount(), group.get(1).amount()))
                .toList();
        Map<Interval, Integer> counts = new LinkedHashMap<>();
        for (Interval weight : game.plainWeights(line)) {
            Interval open = new Interval(weight.lo(), Double.POSITIVE_INFINITY);
            counts.merge(
                    groups.stream()
                            .filter(group -> group.lo() <= weight.lo() && weight.hi() <= group.hi())
                            .findFirst()
                            .orElse(open),
                    1,
                    Integer::sum);
        }

        // Batches of 1, 2, 4 and so on give every count.
        counts.forEach((group, count) -> {
            for (int batch = 1, left = count; left > 0; left -= batch, batch *= 2) {
                add(group.times(Interval.of(Math.min(batch, left))));
            }
        });
    }

    private void add(Interval term) {
        TreeMap<Double, Double> all = new TreeMap<>(ranges);
        ranges.forEach((start, end) -> all.merge(Math.max(0, down(start + term.lo())), up(end + term.hi()), Math::max));
        ranges = new TreeMap<>();
        all.forEach((start, end) -> {
            boolean joins = !ranges.isEmpty() && start <= ranges.lastEntry().getValue();
            ranges.merge(
                    joins ? ranges.lastKey() : start,
                    ranges.size() < MOST_RANGES ? end : Double.POSITIVE_INFINITY,
                    Math::max);
        });
    }

    /** Returns a range of chance without the gaps at its two ends. It may be empty. */
    Interval attainable(double from, double to) {
        if (equals(ANY) || from > to) {
            return new Interval(from, to);
        }
        double heaviest = from > 0 ? up(up(-Math.log(from))) : Double.POSITIVE_INFINITY;
        double lightest = Math.max(0, to > 0 ? down(down(-Math.log(to))) : 0);
        double last = requireNonNull(ranges.floorEntry(Math.max(0, heaviest))).getValue();
        double first = requireNonNull(ranges.floorEntry(lightest)).getValue() >= lightest
                ? lightest
                : requireNonNullElse(ranges.higherKey(lightest), Double.POSITIVE_INFINITY);
        Interval chance = new Interval(first, last).survival();
        return new Interval(Math.max(from, chance.lo()), Math.min(to, chance.hi()));
    }
}
