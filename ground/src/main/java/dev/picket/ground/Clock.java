package dev.picket.ground;

import dev.picket.model.Scenario;
import dev.picket.model.internal.Interruption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A target's response on a grid of remaining times, on which its chance of being in time is nearly linear. Immutable. */
final class Clock {
    /** The grid spans this many deviations to each side, in so many steps. A step then holds at most 5% of the odds. */
    private static final int DEVIATIONS = 4;

    private static final int STEPS = 64;

    /** A sharp response is cut this share short, so that the later piece starts too late even after round-off. */
    private static final double SHORT = 1e-7;

    final Interruption response;

    /** Ascending. A sharp response has one. */
    final double[] ticks;

    /** The chance of being in time at each tick. */
    final double[] chance;

    Clock(Interruption response) {
        this.response = response;
        ticks = response.spread() == 0
                ? new double[] {justUnder(response.mean())}
                : IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(i ->
                                Math.max(0, response.mean() + DEVIATIONS * response.spread() * (2.0 * i / STEPS - 1)))
                        .distinct()
                        .toArray();
        chance = Arrays.stream(ticks).map(response::chance).toArray();
    }

    static List<Clock> of(Scenario scenario) {
        return scenario.targets().stream()
                .map(target -> new Clock(Interruption.of(scenario, target)))
                .toList();
    }

    static double justUnder(double time) {
        return time * (1 - SHORT);
    }

    boolean isSharp() {
        return response.spread() == 0;
    }

    /** Returns ticks that part the odds into about so many equal shares. */
    DoubleStream quantiles(int count) {
        return IntStream.range(0, ticks.length)
                .filter(i -> isSharp()
                        || (i > 0
                                && (int) (count * chance[i] / response.communication() + 0.5)
                                        > (int) (count * chance[i - 1] / response.communication() + 0.5)))
                .mapToDouble(i -> ticks[i]);
    }
}
