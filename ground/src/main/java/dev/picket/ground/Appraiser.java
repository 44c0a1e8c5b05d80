package dev.picket.ground;

import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Scenario;
import dev.picket.model.Weighted;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a defence detects along walks, moment by moment. Immutable. */
final class Appraiser {
    /** Stands in for the infinite weight of a perfect sensor, so that weights can be added and scaled. */
    private static final double CERTAIN = 40;

    final Watch watch;

    /** By unit, its weight for an exposure of 1, and the configurations that have it. */
    final double[] weight;

    final int[][] users;
    final double[] odds;
    final List<Clock> clocks;

    /**
     * A walk's chance of success, with what a search needs to improve on it.
     *
     * @param byConfiguration the part of the chance that each one's sensors could still take away
     * @param unseenAtTick the chance of being unseen when each of the clock's ticks remains
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Appraisal(double chance, double[] byConfiguration, double[] unseenAtTick) {}

    /** {@code strength} multiplies every sensor's detection. */
    Appraiser(Scenario scenario, Defence defence, double strength) {
        watch = Watch.of(scenario, defence);
        List<Weighted<Configuration>> all = defence.configurations();
        odds = all.stream().mapToDouble(Weighted::probability).toArray();
        weight = watch.units.stream()
                .mapToDouble(unit -> Math.min(
                        CERTAIN,
                        -Math.log1p(-strength
                                * scenario.sensorOn(unit.site(), unit.sensor()).detection())))
                .toArray();
        users = watch.units.stream()
                .map(unit -> IntStream.range(0, all.size())
                        .filter(k -> unit.sensor()
                                .equals(all.get(k)
                                        .value()
                                        .sensors()
                                        .getOrDefault(
                                                unit.site(),
                                                scenario.installed().get(unit.site()))))
                        .toArray())
                .toArray(int[][]::new);
        clocks = Clock.of(scenario);
    }

    double chanceOf(Walk walk) {
        return appraise(walk).chance;
    }

    /** A response that takes some time is beaten by getting unseen to where less remains. So the chance is a mean over the ticks. */
    Appraisal appraise(Walk walk) {
        Clock clock = clocks.get(walk.target);
        double[] ticks = clock.ticks;
        // By unit and tick, the weight collected while at least that time remains. The last row is the base
        // detection's.
        double[][] collected = new double[weight.length + 1][];
        watch.follow(walk.legs, walk.time, (unit, from, to, exposure) -> {
            int row = unit < 0 ? weight.length : unit;
            collected[row] = collected[row] == null ? new double[ticks.length] : collected[row];
            for (int tick = 0; tick < ticks.length && ticks[tick] <= from; tick++) {
                collected[row][tick] += (unit < 0 ? 1 : weight[unit])
                        * exposure
                        * (ticks[tick] <= to ? 1 : (from - ticks[tick]) / (from - to));
            }
        });
        double[] unseenAtTick = new double[ticks.length];
        double[] byConfiguration = new double[odds.length];
        double[] unseen = odds.clone();
        for (int tick = ticks.length - 1; tick >= 0; tick--) {
            for (int row = 0; row < collected.length; row++) {
                double more = collected[row] == null
                        ? 0
                        : collected[row][tick] - (tick + 1 < ticks.length ? collected[row][tick + 1] : 0);
                if (more > 0) {
                    scale(unseen, row, Math.exp(-more));
                }
            }
            double mass = massAt(clock, tick);
            for (int k = 0; k < unseen.length; k++) {
                unseenAtTick[tick] += unseen[k];
                byConfiguration[k] += mass * unseen[k];
            }
        }
        return new Appraisal(
                1
                        - clock.response.communication()
                        + Arrays.stream(byConfiguration).sum(),
                byConfiguration,
                unseenAtTick);
    }

    private void scale(double[] unseen, int row, double factor) {
        if (row == weight.length) {
            for (int k = 0; k < unseen.length; k++) {
                unseen[k] *= factor;
            }
        } else {
            for (int k : users[row]) {
                unseen[k] *= factor;
            }
        }
    }

    /** Returns the odds that an alarm gets through, and that the response takes about a tick's time. */
    static double massAt(Clock clock, int tick) {
        double[] chance = clock.chance;
        return (tick + 1 < chance.length ? (chance[tick] + chance[tick + 1]) / 2 : clock.response.communication())
                - (tick > 0 ? (chance[tick - 1] + chance[tick]) / 2 : 0);
    }
}
