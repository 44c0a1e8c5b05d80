package dev.picket.lp.scip;

import dev.picket.lp.LpResult;
import dev.picket.lp.SolveLimit;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs native code that may not notice a request to stop, as SCIP does not inside a large LP. */
final class Abandonable {
    /** SCIP normally answers a request within milliseconds, and with its best point, which is worth this wait. */
    private static final long GRACE_NANOS = 1_000_000_000;

    private static final long POLL_MILLIS = 20;

    private Abandonable() {}

    /** Returns the solve's result or, soon after the limit, "stopped". The solve then ends on its own thread, and frees what it holds. */
    static LpResult run(Callable<LpResult> solve, SolveLimit limit) {
        FutureTask<LpResult> task = new FutureTask<>(solve);
        Thread thread = new Thread(task, "picket-scip");
        thread.setDaemon(true);
        thread.start();
        for (long lastInTime = System.nanoTime(); System.nanoTime() - lastInTime < GRACE_NANOS; ) {
            try {
                return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                lastInTime = limit.isReached() ? lastInTime : System.nanoTime();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure
                        ? failure
                        : new IllegalStateException(e.getCause());
            }
        }
        return LpResult.stopped();
    }
}
