package dev.picket.radar;

import dev.picket.core.game.CoreGame;
import dev.picket.core.local.Landscape;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.radar.internal.Found;
import dev.picket.radar.internal.RadarSearch;

/**
 * Resource-aware downgrading. It starts with the best sensor on every edge, and repeats the downgrade that frees
 * most of the exceeded resources for the least loss, until the limits hold. It guarantees only feasibility.
 */
public final class Rad implements PureSolver {
    public Rad() {}

    @Override
    public Plan solve(Scenario scenario, TieBreaking tie, Deadline deadline) {
        return Searches.plan(
                        "rad", Rad::search, CoreGame.of(scenario, Game.PURE).requirePlain("rad"), tie, deadline)
                .build();
    }

    /** Runs the repair on any objective, with up to |H|·M evaluations for |H| sensing actions on M edges. */
    public SearchResult maximise(Scenario scenario, Objective objective, Deadline deadline) {
        return Searches.maximise(Rad::search, scenario, objective, deadline);
    }

    private static Found search(CoreGame game, Landscape landscape, Deadline deadline) {
        return new RadarSearch(game).repairOnly(landscape, deadline);
    }
}
