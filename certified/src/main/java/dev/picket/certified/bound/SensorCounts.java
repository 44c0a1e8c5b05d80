package dev.picket.certified.bound;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The largest numbers of each catalogue sensor that the limits allow together. Keeping the expected counts in their
 * convex hull is stronger than the limits themselves, which would allow a fraction of one more sensor.
 */
public final class SensorCounts {

    /** A catalogue whose combinations take more steps than this to list gets no hull of counts. */
    private static final int COUNT_STEPS = 300_000;

    final List<int[]> vectors;

    private SensorCounts(List<int[]> vectors) {
        this.vectors = vectors;
    }

    /** Charges each sensor the least that it uses anywhere. A catalogue with too many combinations gets no hull. */
    public static SensorCounts of(CoreGame searched) {
        CoreGame game = searched.counted();
        int kinds = game.kindCount();
        int[] most = new int[kinds];
        double[][] least = new double[kinds][CoreGame.RESOURCES];
        for (int action = 0; action < game.actionCount; action++) {
            int kind = game.sensorOf[action];
            for (int resource = 0; game.isUsable(action) && resource < CoreGame.RESOURCES; resource++) {
                least[kind][resource] = most[kind] == 0
                        ? game.use[resource][action]
                        : Math.min(least[kind][resource], game.use[resource][action]);
            }
            most[kind] += game.isUsable(action) ? 1 : 0;
        }
        Listing listing = new Listing(most, least);
        // The extra room keeps a count that meets a limit exactly from being lost to round-off.
        listing.extend(
                new int[kinds],
                0,
                Arrays.stream(game.capacity)
                        .map(capacity -> capacity * (1 + Tolerances.WEIGHT_ERROR))
                        .toArray());
        return new SensorCounts(listing.steps > COUNT_STEPS ? List.of(most) : listing.vectors);
    }

    private static final class Listing {
        final List<int[]> vectors = new ArrayList<>();
        final int[] most;
        final double[][] least;
        int steps;

        Listing(int[] most, double[][] least) {
            this.most = most;
            this.least = least;
        }

        void extend(int[] counts, int kind, double[] room) {
            if (kind == counts.length) {
                if (IntStream.range(0, kind)
                        .allMatch(other -> counts[other] == most[other] || fitting(other, room) == 0)) {
                    vectors.add(counts.clone());
                }
                return;
            }
            int highest = fitting(kind, room);
            for (int count = highest;
                    count >= (kind == counts.length - 1 ? highest : 0) && ++steps <= COUNT_STEPS;
                    count--) {
                counts[kind] = count;
                extend(
                        counts,
                        kind + 1,
                        IntStream.range(0, room.length)
                                .mapToDouble(resource -> room[resource] - counts[kind] * least[kind][resource])
                                .toArray());
            }
        }

        int fitting(int kind, double[] room) {
            double count = most[kind];
            for (int resource = 0; resource < room.length; resource++) {
                count = least[kind][resource] > 0 ? Math.min(count, room[resource] / least[kind][resource]) : count;
            }
            return (int) Math.max(0, count);
        }
    }

    /** Returns those in which one sensor's count lies in a range. */
    public SensorCounts where(int kind, int from, int to) {
        Predicate<int[]> fits = vector -> vector[kind] >= from && vector[kind] <= to;
        return vectors.stream().allMatch(fits)
                ? this
                : new SensorCounts(vectors.stream().filter(fits).toList());
    }

    public int size() {
        return vectors.size();
    }

    public boolean isEmpty() {
        return vectors.isEmpty();
    }

    /** Returns the vector that is worth most at the given prices. */
    public int[] best(double[] prices) {
        int[] best = vectors.get(0);
        double bestWorth = worth(best, prices);
        for (int[] vector : vectors) {
            double worth = worth(vector, prices);
            if (worth > bestWorth) {
                best = vector;
                bestWorth = worth;
            }
        }
        return best;
    }

    public static double worth(int[] vector, double[] prices) {
        double worth = 0;
        for (int kind = 0; kind < vector.length; kind++) {
            worth += vector[kind] * prices[kind];
        }
        return worth;
    }
}
