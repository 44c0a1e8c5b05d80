package dev.picket.oracles;

import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import java.util.List;

/**
 * The service that proposes attack routes against a randomised defence. An implementation has a public constructor
 * with no arguments. Callers check and value every proposal themselves, so a generator may guess.
 */
public interface RouteGenerator {
    /** Returns the name that selects it, in lower case. */
    String name();

    /** Says in a few words what it does. */
    String description();

    /**
     * Returns whether it copes with targets that have their own id, nodes or sources, and with sensors at junctions. If
     * not, it is prepared for plain scenarios that between them have the same routes, and hears only of sensors on edges.
     * Either way, a proposal that takes a one-way edge the wrong way is dropped.
     */
    default boolean knowsRealSites() {
        return false;
    }

    /** Does whatever can be done once for a scenario. The result is used by one thread. */
    Proposer prepare(Scenario scenario);

    /** Proposes routes in one scenario. */
    @FunctionalInterface
    interface Proposer {
        /**
         * Returns simple paths from a source to a target, in any order, soon after the deadline at the latest.
         *
         * @param candidates how many routes to each target are wanted (K); a hint only
         */
        List<Route> propose(Defence defence, int candidates, Deadline deadline);
    }
}
