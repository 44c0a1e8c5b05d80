package dev.picket.certified;

import dev.picket.certified.run.Solve;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Tuning;
import dev.picket.lp.LpSolver;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;

/**
 * Solves any of the three games with a proven gap, without enumeration. It holds a verified plan and a bound for the
 * whole network at all times, so it can be stopped whenever. When it stops by its gap, the plan depends only on the
 * scenario, the settings and the LP backend, and not on the number of threads.
 *
 * <p>It logs its progress as a table, to the {@link System.Logger} named for this package, at the level DEBUG.
 */
public final class CertifiedSolver {
    private final LpSolver lp;
    private final SearchSettings settings;

    public CertifiedSolver(LpSolver lp, SearchSettings settings) {
        this.lp = lp;
        this.settings = settings;
    }

    /** Returns the best plan found, with its certificate. The tie rule plays no part in the Nash game, nor in a guarantee. */
    public Plan solve(Scenario scenario, Game kind, TieBreaking tie, Deadline deadline) {
        return Solve.of(
                scenario,
                kind,
                tie,
                settings.toRequest(),
                new Programs(lp, deadline, new Statistics(), Tuning.standard()));
    }
}
