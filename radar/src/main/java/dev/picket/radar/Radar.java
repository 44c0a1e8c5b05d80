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
 * Resource-aware downgrading with adaptive refinement. After {@link Rad}, it moves to the best repaired upgrade or
 * exchange of two edges' sensors for as long as that gains. It ends at a local optimum, which may be far from the best.
 */
public final class Radar implements PureSolver {
    public Radar() {}

    @Override
    public Plan solve(Scenario scenario, TieBreaking tie, Deadline deadline) {
        return Searches.plan(
                        "radar", Radar::search, CoreGame.of(scenario, Game.PURE).requirePlain("radar"), tie, deadline)
                .build();
    }

    /** Runs the search on any objective, with O(|H|³) evaluations a round for |H| sensing actions. */
    public SearchResult maximise(Scenario scenario, Objective objective, Deadline deadline) {
        return Searches.maximise(Radar::search, scenario, objective, deadline);
    }

    private static Found search(CoreGame game, Landscape landscape, Deadline deadline) {
        return new RadarSearch(game).run(landscape, deadline);
    }
}
