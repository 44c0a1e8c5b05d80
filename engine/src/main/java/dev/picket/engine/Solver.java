package dev.picket.engine;

import dev.picket.lp.LpSolver;
import dev.picket.model.Deadline;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;

/** One method. Each is bound in Guice as {@code @Named} its name in lower case, such as "radar". */
@FunctionalInterface
public interface Solver {
    /** Finds a plan by the deadline, using {@code lp} for any linear program. */
    Plan solve(Scenario scenario, SolveOptions options, LpSolver lp, Deadline deadline);
}
