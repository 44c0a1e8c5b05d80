package dev.picket.certified.boxes;

import dev.picket.certified.bound.SensorCounts;
import dev.picket.certified.curves.Roads;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.core.game.CoreGame;
import dev.picket.core.objective.Valuation;
import java.util.Arrays;
import java.util.Optional;

/** What all the threads of one search share. Immutable. */
record CurveContext(Roads roads, Laplacian laplacian, SensorCounts counts, Valuation valuation, Programs programs) {
    /** Where more than this share of the links have a standing weight, flows that ignore it mislead, and its rounding adds up to more than a sensor. */
    private static final double MOST_STANDING = 0.25;
    /** A solve for the potentials may take this many steps, about a third of a second. */
    private static final long MOST_FLOW_STEPS = 150_000_000;

    /** Returns nothing for a game that flows from one origin do not suit. The game must be presolved. */
    static Optional<CurveContext> of(CoreGame game, Valuation valuation, Programs programs) {
        if (!game.counted().isPlain
                || game.graph.origins.length > 1
                || game.actionCount == 0
                || !programs.tuning.uses(
                        Mechanism.COST_CURVES,
                        Arrays.stream(game.graph.standing)
                                        .filter(weight -> weight > 0)
                                        .count()
                                <= MOST_STANDING * game.graph.linkCount)) {
            return Optional.empty();
        }
        Roads roads = new Roads(game, valuation, 1);
        return roads.count == 0
                ? Optional.empty()
                : Laplacian.of(roads.vertices, roads.from, roads.to, MOST_FLOW_STEPS, programs.deadline)
                        .map(laplacian ->
                                new CurveContext(roads, laplacian, SensorCounts.of(game), valuation, programs));
    }

    CurveContext withFineness(double fineness) {
        return new CurveContext(new Roads(roads.game, valuation, fineness), laplacian, counts, valuation, programs);
    }
}
