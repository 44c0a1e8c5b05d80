package dev.picket.ground;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * A walk as the edges of a network, on which it is never better for the intruder than on the ground. An edge counts all its
 * exposure as it starts, which overstates the chance of being in time. So only the share of each moment's exposure by which
 * its chance is above the next edge's stays, and the rest moves to that edge. The manual's page on open ground proves that.
 */
final class Steps {
    /** Where steps are named, each leg ends in one this many seconds long, which keeps what is moved on within that leg. */
    private static final double LEG_END = 1e-3;

    final Walk walk;

    /** The time that remains as each step starts. The last takes none. */
    final double[] starts;

    /** By unit, and then by step. Base detection is the unit -1, with its weight. */
    final Map<Integer, double[]> exposures = new TreeMap<>();

    private final Clock clock;
    private final double[] chances;

    private Steps(Walk walk, Clock clock, Watch watch, DoubleStream cuts) {
        this.walk = walk;
        this.clock = clock;
        starts = DoubleStream.concat(DoubleStream.of(walk.time, 0), cuts.filter(cut -> cut > 0 && cut < walk.time))
                .map(cut -> -cut)
                .sorted()
                .distinct()
                .map(Math::abs)
                .toArray();
        chances = Arrays.stream(starts).map(clock.response::chance).toArray();
        watch.follow(walk.legs, walk.time, this::add);
    }

    /** Returns about so many steps; two for a sharp response, for which they are exact. */
    static Steps few(Walk walk, Clock clock, Watch watch, int count) {
        return new Steps(walk, clock, watch, clock.quantiles(count));
    }

    /** Returns steps that give the ground's chance to a few hundredths of a point, also for a sharp response that is slower by some shares. */
    static Steps fine(Walk walk, Clock clock, Watch watch, List<Double> delays) {
        DoubleStream.Builder cuts = DoubleStream.builder();
        Arrays.stream(clock.ticks).forEach(cuts);
        delays.forEach(delay -> cuts.add(Clock.justUnder((1 + delay) * clock.response.mean())));
        double remaining = walk.time;
        for (Leg leg : walk.legs) {
            cuts.add(remaining).add(remaining + LEG_END);
            remaining -= leg.time();
        }
        return new Steps(walk, clock, watch, cuts.build());
    }

    private void add(int unit, double from, double to, double exposure) {
        double[] byStep = exposures.computeIfAbsent(unit, key -> new double[starts.length]);
        int step = 0;
        double start = from;
        do {
            while (step + 1 < starts.length && starts[step + 1] >= start) {
                step++;
            }
            // Between two ticks the chance is convex or concave, so its mean is at most the larger of these two
            // estimates.
            int found = Arrays.binarySearch(clock.ticks, start);
            int below = (found < 0 ? ~found : found) - 1;
            double end = Math.max(
                    Math.max(to, below < 0 ? 0 : clock.ticks[below]), step + 1 < starts.length ? starts[step + 1] : 0);
            double part = from == to ? exposure : exposure * (start - end) / (from - to);
            double stays = clock.isSharp() || step + 1 == starts.length || chances[step] == chances[step + 1]
                    ? 1
                    : Math.min(
                            1,
                            (Math.max(
                                                    clock.response.chance((start + end) / 2),
                                                    (clock.response.chance(start) + clock.response.chance(end)) / 2)
                                            - chances[step + 1])
                                    / (chances[step] - chances[step + 1]));
            byStep[step] += stays * part;
            byStep[Math.min(step + 1, starts.length - 1)] += (1 - stays) * part;
            start = end;
        } while (start > Math.max(0, to));
    }

    /** Returns the leg in which a step lies. */
    Leg legOf(int step) {
        double middle = step + 1 < starts.length ? (starts[step] + starts[step + 1]) / 2 : 0;
        double remaining = walk.time;
        for (Leg leg : walk.legs) {
            remaining -= leg.time();
            if (remaining < middle) {
                return leg;
            }
        }
        return walk.legs.get(walk.legs.size() - 1);
    }
}
