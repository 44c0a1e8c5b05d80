package dev.picket.radar;

import dev.picket.core.game.CoreGame;
import dev.picket.core.local.DistanceLandscape;
import dev.picket.core.local.Landscape;
import dev.picket.core.response.PlanAssembly;
import dev.picket.model.Deadline;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.radar.internal.Found;

/** Runs a search from the public types, and turns its outcome back into them. */
final class Searches {
    private Searches() {}

    /** A search over the compiled game. */
    interface Search {
        Found run(CoreGame game, Landscape landscape, Deadline deadline);
    }

    static Plan.Builder plan(String method, Search search, CoreGame game, TieBreaking tie, Deadline deadline) {
        return plan(method, search.run(game, new DistanceLandscape(game, tie), deadline), game, tie);
    }

    static Plan.Builder plan(String method, Found found, CoreGame game, TieBreaking tie) {
        Plan.Builder plan = PlanAssembly.pure(game, method, found.placement(), tie)
                .diagnostic("evaluations", (double) found.evaluations());
        return found.finished() ? plan : plan.note("The search was stopped early; this is the best plan that it had.");
    }

    static SearchResult maximise(Search search, Scenario scenario, Objective objective, Deadline deadline) {
        CoreGame game = CoreGame.of(scenario).requirePlain("the paper's search");
        Found found = search.run(game, new OpaqueLandscape(game, objective), deadline);
        return new SearchResult(
                game.toConfiguration(found.placement()), found.value(), found.evaluations(), found.finished());
    }
}
