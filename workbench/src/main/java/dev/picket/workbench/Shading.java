package dev.picket.workbench;

import dev.picket.model.Scenario;
import dev.picket.model.internal.Extent;
import dev.picket.report.internal.Drawing;
import dev.picket.report.internal.Overlay;
import dev.picket.report.internal.Stroke;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an alarm may be too late, which takes too long to work out again for each change of open ground. */
record Shading(Scenario scenario, Extent frame, List<List<Stroke>> zones) {
    static Shading of(Scenario scenario, Drawing drawing) {
        return new Shading(scenario, drawing.extent, Overlay.zonesOf(scenario, drawing));
    }

    boolean isFor(Scenario other, Drawing drawing) {
        return scenario.equals(other) && frame.equals(drawing.extent);
    }

    /** Returns what to show for a moment in place of a scenario's own: this if it fits, and otherwise nothing. */
    static List<List<Stroke>> meanwhile(@Nullable Shading last, Scenario scenario, Drawing drawing) {
        int targets = scenario.targets().size();
        return last != null && last.frame.equals(drawing.extent) && last.zones.size() == targets
                ? last.zones
                : Collections.nCopies(targets, List.of());
    }
}
