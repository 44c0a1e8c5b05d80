package dev.picket.oracles;

import dev.picket.model.Scenario;
import java.util.List;

/** The union of {@link SupportRoutes} and {@link SurrogateRoutes}. */
public final class CombinedRoutes implements RouteGenerator {
    public CombinedRoutes() {}

    @Override
    public String name() {
        return "combined";
    }

    @Override
    public String description() {
        return "support and surrogate together";
    }

    @Override
    public boolean knowsRealSites() {
        return true;
    }

    @Override
    public Proposer prepare(Scenario scenario) {
        List<Proposer> parts = List.of(new SupportRoutes().prepare(scenario), new SurrogateRoutes().prepare(scenario));
        return (defence, candidates, deadline) -> parts.stream()
                .flatMap(part -> part.propose(defence, candidates, deadline).stream())
                .distinct()
                .toList();
    }
}
