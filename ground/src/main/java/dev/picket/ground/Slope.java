package dev.picket.ground;

import dev.picket.model.internal.Interruption;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a walk's chance falls, near one walk, with what a link adds to it: each sensor's exposure, and time. That is linear, so
 * the best walk by it is a shortest path. Immutable.
 */
final class Slope {
    /** Time always costs this little, so that of equally hidden walks the fastest comes first. */
    static final double HASTE = 1e-7;

    /** Every configuration and tick keeps this share of its say, since another walk may get past what stops this one. */
    private static final double DOUBT = 0.001;

    /** A tentative slope takes the response up to this many deviations off, and raises its random weights to at most this power, at which a few configurations have all the say. */
    private static final double DEVIATIONS = 2;

    private static final double MOST_SKEW = 8;

    /** Below this weight a look is as good as linear, which saves two calls on nearly every link. */
    private static final double SLIGHT = 0.3;

    /** Counts time alone. */
    static final Slope FASTEST = new Slope(new double[0], new double[0], 0, 0, new double[] {0}, new double[] {1});

    /** By unit, its weight for an exposure of 1, and the share of the say that its configurations have. */
    private final double[] weight;

    private final double[] share;

    private final double firstTick;
    private final double tickLength;

    /** By tick, the share of that cost which holds from there to the next, and what a second costs. Before the first, nothing is in time. */
    private final double[] counted;

    private final double[] haste;

    private Slope(
            double[] weight, double[] share, double firstTick, double tickLength, double[] counted, double[] haste) {
        this.weight = weight;
        this.share = share;
        this.firstTick = firstTick;
        this.tickLength = tickLength;
        this.counted = counted;
        this.haste = haste;
    }

    /** Returns the slope at a walk to a target, or with none at a walk that nothing has seen. */
    static Slope at(Appraiser defence, int target, @Nullable Walk walk) {
        Clock clock = defence.clocks.get(target);
        int ticks = clock.ticks.length;
        Appraiser.Appraisal known = walk == null ? null : defence.appraise(walk);
        double[] say = IntStream.range(0, defence.odds.length)
                .mapToDouble(k -> DOUBT * defence.odds[k] + (known == null ? 0 : known.byConfiguration()[k]))
                .toArray();
        double[] unseen = IntStream.range(0, ticks)
                .mapToDouble(tick -> DOUBT + (known == null ? 0 : known.unseenAtTick()[tick]))
                .toArray();
        double[] counted = new double[ticks];
        double[] haste = new double[ticks];
        double length = ticks == 1 ? 0 : (clock.ticks[ticks - 1] - clock.ticks[0]) / (ticks - 1);
        for (int tick = 0; tick < ticks; tick++) {
            counted[tick] = (tick == 0 ? 0 : counted[tick - 1]) + Appraiser.massAt(clock, tick) * unseen[tick];
        }
        double total = counted[ticks - 1];
        for (int tick = ticks - 2; tick >= 0; tick--) {
            haste[tick] = haste[tick + 1]
                    + (unseen[tick + 1] - unseen[tick])
                            * (clock.chance[tick + 1] - clock.chance[tick])
                            / length
                            / total;
        }
        return new Slope(
                defence.weight,
                shares(defence, say),
                clock.ticks[0],
                length,
                Arrays.stream(counted).map(part -> part / total).toArray(),
                haste);
    }

    /** Returns a slope by chance: some configurations count most, and the response is exact. Its best walk may lie where no known one leads. */
    static Slope tentative(Appraiser defence, int target, RandomGenerator random) {
        Interruption response = defence.clocks.get(target).response;
        double skew = random.nextDouble(MOST_SKEW);
        double[] say = Arrays.stream(defence.odds)
                .map(odds -> odds * Math.pow(random.nextExponential(), skew))
                .toArray();
        return new Slope(
                defence.weight,
                shares(defence, say),
                Clock.justUnder(
                        Math.max(0, response.mean() + response.spread() * random.nextDouble(-DEVIATIONS, DEVIATIONS))),
                0,
                new double[] {1},
                new double[] {0});
    }

    private static double[] shares(Appraiser defence, double[] say) {
        double all = Arrays.stream(say).sum();
        return IntStream.range(0, defence.weight.length)
                .mapToDouble(unit -> Arrays.stream(defence.users[unit])
                                .mapToDouble(k -> say[k])
                                .sum()
                        / all)
                .toArray();
    }

    /**
     * Returns what a unit's exposure on one link costs while an alarm is surely in time. In a rota a long look, as at a wall that
     * is being broken, can take no more than the configurations that have the unit.
     */
    double cost(int unit, double exposure) {
        double whole = weight[unit] * exposure;
        return whole < SLIGHT || share[unit] >= 1 ? share[unit] * whole : -Math.log1p(share[unit] * Math.expm1(-whole));
    }

    /** Returns the cost of a link, given the weights that it collects as it starts and while it lasts, and the time that remains after it. */
    double cost(double atStart, double spread, double time, double after) {
        if (tickLength == 0) {
            double timely = after + time - firstTick;
            return (HASTE + haste[0]) * time
                    + (timely < 0 ? 0 : counted[0] * (atStart + (timely >= time ? spread : spread * timely / time)));
        }
        int pieces = 1 + (int) Math.min(counted.length, time / tickLength / 2);
        double sum = HASTE * time + atStart * counted[tickAt(after + time)];
        for (int piece = 0; piece < pieces; piece++) {
            int tick = tickAt(after + time * (piece + 0.5) / pieces);
            sum += (spread * counted[tick] + time * haste[tick]) / pieces;
        }
        return sum;
    }

    private int tickAt(double remaining) {
        return (int) Math.max(0, Math.min(counted.length - 1, (remaining - firstTick) / tickLength + 0.5));
    }
}
