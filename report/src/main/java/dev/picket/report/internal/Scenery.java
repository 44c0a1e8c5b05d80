package dev.picket.report.internal;

import dev.picket.ground.Feature;
import dev.picket.ground.Kind;
import dev.picket.ground.Pictures;
import dev.picket.ground.Terrain;
import dev.picket.io.internal.Landmark;
import dev.picket.model.Particulars;
import dev.picket.model.Position;
import dev.picket.model.Scenario;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a map shows under every plan, beside a network's links.
 *
 * @param features those of open ground, whose network only marks its sources and targets
 * @param outline gives the lines that are drawn of a feature
 */
public record Scenery(
        boolean isOpenGround,
        List<Feature> features,
        Function<Feature, List<List<Position>>> outline,
        List<Landmark> backdrop,
        Particulars.@Nullable Picture picture) {
    /** Shows open ground as far as its boundary. */
    static Scenery of(Scenario scenario, List<Landmark> backdrop) {
        Particulars.Picture picture = scenario.particulars().picture();
        return Terrain.of(scenario)
                .map(terrain -> new Scenery(
                        true,
                        terrain.features,
                        feature -> feature.kind() == Kind.OPENING
                                ? Pictures.linesOf(feature.shape())
                                : Pictures.linesOf(terrain, feature),
                        backdrop,
                        picture))
                .orElseGet(() -> new Scenery(false, List.of(), feature -> List.of(), backdrop, picture));
    }
}
