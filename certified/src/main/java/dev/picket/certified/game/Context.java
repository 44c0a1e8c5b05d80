package dev.picket.certified.game;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpException;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import dev.picket.lp.LpSolver;
import dev.picket.lp.LpStatus;
import dev.picket.lp.SolveLimit;
import dev.picket.model.Deadline;
import dev.picket.model.internal.FlatGame;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What every part of one solve shares. */
public final class Context {
    public final FlatGame game;
    public final Deadline deadline;
    public final long seed;

    /** The edges on which a sensor can matter. Callers must not change it. */
    public final BitSet useful;

    private final LpSolver lp;
    private final @Nullable ExecutorService helper;
    private final AtomicReference<@Nullable String> lpFailure;

    /** With a helper, pairs of tasks run on two threads. Results do not depend on it. */
    public Context(FlatGame game, LpSolver lp, Deadline deadline, long seed, @Nullable ExecutorService helper) {
        this.game = game;
        this.lp = lp;
        this.deadline = deadline;
        this.seed = seed;
        this.helper = helper;
        useful = Arena.usefulEdges(game);
        lpFailure = new AtomicReference<>();
    }

    private Context(Context other, Deadline deadline, @Nullable ExecutorService helper) {
        game = other.game;
        lp = other.lp;
        this.deadline = deadline;
        seed = other.seed;
        this.helper = helper;
        useful = other.useful;
        lpFailure = other.lpFailure;
    }

    public Context until(Deadline sooner) {
        return new Context(this, sooner, helper);
    }

    /** Returns a context for a task that runs while the helper is busy. */
    public Context alone() {
        return new Context(this, deadline, null);
    }

    public Arena arena(BitSet candidates) {
        return Arena.of(game, candidates, useful);
    }

    public LpSession open(LinearProgram program) {
        return lp.open(program);
    }

    /** Returns an optimum, or null if the time ran out or every backend failed. A failure is kept for the plan's notes. */
    public @Nullable LpResult solve(LpSession session) {
        try {
            LpResult result = session.solve(SolveLimit.of(deadline.remainingSeconds(), deadline::expired));
            return result.status() == LpStatus.OPTIMAL ? result : null;
        } catch (LpException e) {
            lpFailure.set(e.getMessage());
            return null;
        }
    }

    public Optional<String> lpFailure() {
        return Optional.ofNullable(lpFailure.get());
    }

    /** Runs two tasks that share nothing that changes, and waits for both. */
    public void both(Runnable first, Runnable second) {
        if (helper == null) {
            first.run();
            second.run();
            return;
        }
        CompletableFuture<Void> other = CompletableFuture.runAsync(second, helper);
        first.run();
        try {
            other.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
