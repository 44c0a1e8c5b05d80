package dev.picket.report.internal;

import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.internal.Interruption;
import java.util.List;
import java.util.stream.IntStream;

/** Shades a map by the chance that an alarm is in time, if the intruder then takes the fastest way. */
final class Lateness {
    /** The bands lie on one another, so that each is darker than the one round it. */
    private static final double BAND_OPACITY = 0.22;

    private static final double SHARP_OPACITY = 0.45;

    /** The chances of being in time at the bands' rims, with the deviations from the mean at which a normal response has them. */
    private static final List<Band> BANDS =
            List.of(new Band("90%", 1.2816), new Band("50%", 0), new Band("10%", -1.2816));

    private record Band(String chance, double deviations) {}

    private Lateness() {}

    static List<Stroke> of(Scenario scenario, Target target, Scene scene, Drawing drawing) {
        Interruption response = Interruption.of(scenario, target);
        return BANDS.stream()
                .mapToDouble(band -> response.mean() + band.deviations * response.spread())
                .distinct()
                .filter(time -> time > 0)
                .mapToObj(time ->
                        scene.within(target, time, response.spread() > 0 ? BAND_OPACITY : SHARP_OPACITY, drawing))
                .filter(band -> !band.lines().isEmpty())
                .toList();
    }

    static List<Overlay.Key> legend(Scenario scenario) {
        if (scenario.targets().stream().allMatch(target -> scenario.responseSpreadOf(target) == 0)) {
            return List.of(new Overlay.Key(Symbols.late(SHARP_OPACITY), "An alarm here is too late"));
        }
        return IntStream.range(0, BANDS.size())
                .mapToObj(i -> new Overlay.Key(
                        Symbols.late(1 - Math.pow(1 - BAND_OPACITY, i + 1)),
                        (i == 0 ? "An alarm is in time under " : "under ")
                                + BANDS.get(i).chance
                                + (i == 0 ? " of the time" : "")))
                .toList();
    }
}
