package dev.picket.oracles;

import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.Weighted;

/** Collects the routes of the exact response to each configuration on its own. The best route may be in none of them. */
public final class SupportRoutes implements RouteGenerator {
    public SupportRoutes() {}

    @Override
    public String name() {
        return "support";
    }

    @Override
    public String description() {
        return "the best response to each configuration on its own";
    }

    @Override
    public boolean knowsRealSites() {
        return true;
    }

    @Override
    public Proposer prepare(Scenario scenario) {
        AttackerOracle oracle = new AttackerOracle(scenario);
        return (defence, candidates, deadline) -> defence.configurations().stream()
                .filter(entry -> entry.probability() > 0 && !deadline.expired())
                .flatMap(entry -> oracle.respond(entry.value(), TieBreaking.STRONG).attack().routes().stream())
                .map(Weighted::value)
                .distinct()
                .toList();
    }
}
