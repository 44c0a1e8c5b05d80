package dev.picket.lp;

import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** When a solve must stop: after some time, or once the caller cancels. */
public final class SolveLimit {
    private static final double CENTURY_SECONDS = 3e9;

    private final long endNanos;
    private final BooleanSupplier cancelled;

    private SolveLimit(double seconds, BooleanSupplier cancelled) {
        this.endNanos = System.nanoTime() + (long) (Math.min(seconds, CENTURY_SECONDS) * 1e9);
        this.cancelled = cancelled;
    }

    public static SolveLimit none() {
        return of(CENTURY_SECONDS, () -> false);
    }

    /** Returns a limit that counts from now. The condition is polled from any thread. */
    public static SolveLimit of(double seconds, BooleanSupplier cancelled) {
        return new SolveLimit(seconds, cancelled);
    }

    public boolean isReached() {
        return System.nanoTime() - endNanos >= 0 || cancelled.getAsBoolean();
    }

    public double remainingSeconds() {
        return Math.max(0, (endNanos - System.nanoTime()) / 1e9);
    }

    /**
     * Runs a solver that cannot poll. Once the limit is reached, another thread calls {@code interrupt} every few
     * milliseconds, and never after this method returns.
     */
    public <T> T enforce(Supplier<T> solve, Runnable interrupt) {
        Object lock = new Object();
        AtomicBoolean running = new AtomicBoolean(true);
        ScheduledFuture<?> watch = Watchdog.TIMER.scheduleWithFixedDelay(
                () -> {
                    synchronized (lock) {
                        if (running.get() && isReached()) {
                            interrupt.run();
                        }
                    }
                },
                10,
                10,
                TimeUnit.MILLISECONDS);
        try {
            return solve.get();
        } finally {
            synchronized (lock) {
                running.set(false);
            }
            watch.cancel(false);
        }
    }

    private static final class Watchdog {
        static final ScheduledExecutorService TIMER = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "picket-lp-watchdog");
            thread.setDaemon(true);
            return thread;
        });
    }
}
