package dev.picket.radar;

import dev.picket.model.Deadline;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.oracles.internal.PureOracle;
import dev.picket.radar.internal.DistanceLandscape;
import dev.picket.radar.internal.Found;
import dev.picket.radar.internal.Landscape;

/** Runs a search from the public types, and turns its outcome back into them. */
final class Searches {
    private Searches() {}

    /** A search over flat types. */
    interface Search {
        Found run(FlatGame game, Landscape landscape, Deadline deadline);
    }

    static Plan.Builder plan(String method, Search search, FlatGame game, TieBreaking tie, Deadline deadline) {
        Found found = search.run(game, new DistanceLandscape(game, tie), deadline);
        Plan.Builder plan = new PureOracle(game)
                .toPlan(method, found.placement(), tie)
                .diagnostic("evaluations", (double) found.evaluations());
        return found.finished() ? plan : plan.note("The search was stopped early; this is the best plan that it had.");
    }

    static SearchResult maximise(Search search, Scenario scenario, Objective objective, Deadline deadline) {
        FlatGame game = new FlatGame(scenario);
        Found found = search.run(game, new OpaqueLandscape(game, objective), deadline);
        return new SearchResult(
                game.toConfiguration(found.placement()), found.value(), found.evaluations(), found.finished());
    }
}
