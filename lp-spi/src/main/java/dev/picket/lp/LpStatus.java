package dev.picket.lp;

/** How a solve ended. */
public enum LpStatus {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** The time ran out or the caller cancelled. A MILP may still have a point and a bound. */
    STOPPED,
    /** The backend gave up. An {@link LpSolver} never returns this: it tries again or throws. */
    FAILED
}
