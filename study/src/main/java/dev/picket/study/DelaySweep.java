package dev.picket.study;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.ground.Terrain;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Open ground solved at several delays of one barrier, opening or passage. Each step's {@code limit} is that delay, in seconds. */
public record DelaySweep(Scenario scenario, String feature, List<Sweep.Step> steps) {
    public DelaySweep {
        steps = List.copyOf(steps);
    }

    /**
     * Returns the delay that a scenario states for a feature.
     *
     * @throws InvalidInputException if it has no open ground with such a feature
     */
    public static double delayOf(Scenario scenario, String feature) {
        return terrainOf(scenario).delayOf(feature);
    }

    /** Solves from the shortest delay up, each within the options' time limit and starting from the plan before. */
    public static DelaySweep run(
            Picket picket, Scenario scenario, String feature, List<Double> delays, SolveOptions options) {
        if (delays.isEmpty() || !delays.stream().allMatch(delay -> delay >= 0 && Double.isFinite(delay))) {
            throw new InvalidInputException("", "a sweep needs at least one delay, and each must be 0 seconds or more");
        }
        List<Sweep.Step> steps = new ArrayList<>();
        for (double delay : new TreeSet<>(delays)) {
            Scenario changed = scenario.toBuilder()
                    .ground(terrainOf(scenario).withDelay(feature, delay))
                    .build();
            steps.add(Sweep.measure(
                    changed,
                    delay,
                    picket.solve(
                            changed,
                            steps.isEmpty()
                                    ? options
                                    : options.withStart(
                                            steps.get(steps.size() - 1).plan().defence()))));
        }
        return new DelaySweep(scenario, feature, steps);
    }

    private static Terrain terrainOf(Scenario scenario) {
        return Terrain.of(scenario)
                .orElseThrow(() -> new InvalidInputException(
                        "", "only open ground has delays to vary; on a network, change the link's time"));
    }

    private SweepReport report() {
        return new SweepReport(scenario, "delay", "Delay (s)", steps);
    }

    public String toCsv() {
        return report().toCsv();
    }

    /** Returns a self-contained page with the chart. */
    public String toPage(String title) {
        return report().toPage(
                        title,
                        "Each point has the best plan found when \"" + feature
                                + "\" takes that long to get past. A sweep of the budget shows what the same money buys in sensors.");
    }
}
