package dev.picket.certified.search;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Subgame;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpException;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import dev.picket.lp.LpSolver;
import dev.picket.lp.LpStatus;
import dev.picket.lp.SolveLimit;
import dev.picket.model.Deadline;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Solves a search's linear programs until its deadline, counts them, and survives a backend's failure. Thread-safe. */
public final class Programs {
    public final Deadline deadline;
    public final Statistics statistics;
    public final Tuning tuning;
    private final LpSolver lp;
    private final AtomicReference<@Nullable String> failure;

    public Programs(LpSolver lp, Deadline deadline, Statistics statistics, Tuning tuning) {
        this(lp, deadline, statistics, tuning, new AtomicReference<>());
    }

    private Programs(
            LpSolver lp,
            Deadline deadline,
            Statistics statistics,
            Tuning tuning,
            AtomicReference<@Nullable String> failure) {
        this.tuning = tuning;
        this.lp = lp;
        this.deadline = deadline;
        this.statistics = statistics;
        this.failure = failure;
    }

    /** Returns the same with another deadline. */
    public Programs until(Deadline other) {
        return new Programs(lp, other, statistics, tuning, failure);
    }

    /** Returns the same for a search that is to be written as a proof. */
    public Programs forProof() {
        return new Programs(lp, deadline, statistics, tuning.without(Mechanism.UNPROVABLE), failure);
    }

    public LpSession open(LinearProgram program) {
        return lp.open(program);
    }

    /** Returns an optimum, or null if the time ran out or every backend failed. A failure is kept for the plan's notes. */
    public @Nullable LpResult solve(LpSession session) {
        statistics.add(Statistics.Count.LP_SOLVES, 1);
        try {
            LpResult result = statistics.time(
                    Statistics.Phase.LP,
                    () -> session.solve(SolveLimit.of(deadline.remainingSeconds(), deadline::expired)));
            return result.status() == LpStatus.OPTIMAL ? result : null;
        } catch (LpException e) {
            failure.set(e.getMessage());
            return null;
        }
    }

    public Optional<String> failure() {
        return Optional.ofNullable(failure.get());
    }

    /** Returns the game with only some sites, and charges the time to presolving. */
    public Subgame subgame(CoreGame whole, BitSet sites) {
        return statistics.time(Statistics.Phase.PRESOLVE, () -> Subgame.of(whole, sites));
    }
}
