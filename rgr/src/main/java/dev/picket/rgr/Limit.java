package dev.picket.rgr;

import dev.picket.lp.SolveLimit;
import dev.picket.model.Deadline;

/** Passes a deadline on to an LP backend. */
final class Limit {
    private Limit() {}

    static SolveLimit of(Deadline deadline) {
        return SolveLimit.of(deadline.remainingSeconds(), deadline::expired);
    }
}
