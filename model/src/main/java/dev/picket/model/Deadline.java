package dev.picket.model;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Tells a search when to stop: at a moment in time, or when the caller cancels it. */
public final class Deadline {
    private static final double CENTURY_SECONDS = 3e9;

    private final long endNanos;
    private final BooleanSupplier cancelled;

    private Deadline(double seconds, BooleanSupplier cancelled) {
        this.endNanos = System.nanoTime() + (long) (Math.min(seconds, CENTURY_SECONDS) * 1e9);
        this.cancelled = cancelled;
    }

    public static Deadline never() {
        return new Deadline(CENTURY_SECONDS, () -> false);
    }

    /** Returns a deadline that counts from now. */
    public static Deadline after(Duration duration) {
        return new Deadline((double) duration.toSeconds() + duration.toNanosPart() / 1e9, () -> false);
    }

    /** Returns a deadline that also expires once the condition holds. Searches poll it often, from any thread. */
    public Deadline orWhen(BooleanSupplier condition) {
        return new Deadline(remainingSeconds(), () -> cancelled.getAsBoolean() || condition.getAsBoolean());
    }

    /** Returns a deadline that expires when the given share of the remaining time is used. */
    public Deadline share(double fraction) {
        return new Deadline(remainingSeconds() * fraction, cancelled);
    }

    /** Returns a deadline half a second after this one's time, which cancelling does not end: for finishing a check. */
    public Deadline withGrace() {
        return new Deadline(remainingSeconds() + 0.5, () -> false);
    }

    public boolean expired() {
        return System.nanoTime() - endNanos >= 0 || cancelled.getAsBoolean();
    }

    /** Returns the time left on the clock, which cancelling does not change. */
    public double remainingSeconds() {
        return Math.max(0, (endNanos - System.nanoTime()) / 1e9);
    }
}
