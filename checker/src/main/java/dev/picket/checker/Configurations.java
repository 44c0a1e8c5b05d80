package dev.picket.checker;

import dev.picket.checker.Sensors.Action;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A set of configurations: those within the limits that have some actions and lack others. Each configuration has a <em>quota</em>, a
 * largest number of each sensor that it does not exceed, and the set may allow only some quotas. Immutable.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Configurations(List<Action> placed, BitSet banned, double[] used, List<int[]> quotas) {
    /** The stated limit on listing quotas. Past it, the only quota is every sensor at once. */
    private static final int MOST_STEPS = 1_000_000;

    static Configurations all(Sensors sensors) {
        int[] most = new int[sensors.kinds.size()];
        double[][] least = new double[most.length][Limits.COUNT];
        for (Action action : sensors.usable) {
            double[] use = least[action.kind];
            Arrays.setAll(
                    use,
                    limit -> most[action.kind] == 0 ? action.share[limit] : Math.min(use[limit], action.share[limit]));
            most[action.kind]++;
        }
        List<int[]> quotas = new ArrayList<>();
        int[] counts = new int[most.length];
        double[] used = new double[Limits.COUNT];
        IntPredicate hasRoom = kind -> counts[kind] < most[kind] && fits(used, least[kind]);
        // An odometer over the counts that fit, whose last wheel goes straight to its highest.
        int last = counts.length - 1;
        for (int kind = last, steps = 0; kind >= 0; ) {
            if (hasRoom.test(kind)) {
                int more = kind < last ? 1 : Math.min(most[kind], fitting(used, least[kind]));
                counts[kind] += more;
                add(used, more, least[kind]);
                kind = last;
            } else {
                if (kind == last && IntStream.range(0, counts.length).noneMatch(hasRoom)) {
                    quotas.add(counts.clone());
                }
                if (kind == last && ++steps > MOST_STEPS) {
                    return new Configurations(List.of(), new BitSet(), new double[Limits.COUNT], List.of(most));
                }
                add(used, -counts[kind], least[kind]);
                counts[kind--] = 0;
            }
        }
        return new Configurations(List.of(), new BitSet(), used, counts.length == 0 ? List.of(most) : quotas);
    }

    /** Returns how many of something fit. A quotient of doubles is never rounded below a whole number that it reaches. */
    private static int fitting(double[] used, double[] each) {
        return (int) IntStream.range(0, each.length)
                .filter(limit -> each[limit] > 0)
                .mapToDouble(limit -> (1 - used[limit]) / each[limit])
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private static boolean fits(double[] used, double[] more) {
        return used[0] + more[0] <= 1 && used[1] + more[1] <= 1 && used[2] + more[2] <= 1;
    }

    private static void add(double[] used, int times, double[] each) {
        Arrays.setAll(used, limit -> used[limit] + times * each[limit]);
    }

    boolean isEmpty() {
        return quotas.isEmpty();
    }

    /** Returns whether a usable action may be added to those that are placed. */
    boolean allow(Action action) {
        return !banned.get(action.index) && fits(used, action.share);
    }

    /** Applies the rule "place" or "quota", each of which splits the set in two. */
    List<Configurations> split(Json line, Sensors sensors) {
        if (line.get(0).oneOf("place", "quota").equals("quota")) {
            int kind = line.get(1).in(sensors.kinds);
            double count = line.get(2).amount();
            return List.of(
                    new Configurations(placed, banned, used, where(quota -> quota[kind] <= count)),
                    new Configurations(placed, banned, used, where(quota -> quota[kind] > count)));
        }
        Map<String, Action> atSite = line.get(1).in(sensors.actions);
        Action action = line.get(2).in(atSite);
        line.require(!sensors.required.contains(action), "splits on a required sensor");
        List<Action> more = Stream.concat(placed.stream(), Stream.of(action)).toList();
        long count = more.stream().filter(other -> other.kind == action.kind).count();
        double[] moreUsed = used.clone();
        add(moreUsed, 1, action.share);
        return List.of(
                new Configurations(
                        more,
                        banning(atSite.values()),
                        moreUsed,
                        where(quota -> allow(action) && quota[action.kind] >= count)),
                new Configurations(placed, banning(List.of(action)), used, quotas));
    }

    private List<int[]> where(Predicate<int[]> test) {
        return quotas.stream().filter(test).toList();
    }

    private BitSet banning(Collection<Action> actions) {
        BitSet more = (BitSet) banned.clone();
        actions.forEach(action -> more.set(action.index));
        return more;
    }
}
