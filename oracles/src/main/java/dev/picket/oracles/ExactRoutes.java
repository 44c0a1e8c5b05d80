package dev.picket.oracles;

import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import java.util.List;

/** Proposes the best route to each target. It takes exponential time at worst, and proposes nothing if it is stopped. */
public final class ExactRoutes implements RouteGenerator {
    public ExactRoutes() {}

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "the exact best route to each target";
    }

    @Override
    public boolean knowsRealSites() {
        return true;
    }

    @Override
    public Proposer prepare(Scenario scenario) {
        AttackerOracle oracle = new AttackerOracle(scenario);
        return (defence, candidates, deadline) -> oracle.respond(defence, TieBreaking.STRONG, deadline)
                .map(Response::bestRoutes)
                .orElse(List.of());
    }
}
