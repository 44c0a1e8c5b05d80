package dev.picket.radar;

import dev.picket.model.Deadline;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;

/** A method for the pure Stackelberg game. */
public interface PureSolver {
    /** Returns a feasible, exactly valued plan, also when the deadline cuts the search short. */
    Plan solve(Scenario scenario, TieBreaking tie, Deadline deadline);
}
