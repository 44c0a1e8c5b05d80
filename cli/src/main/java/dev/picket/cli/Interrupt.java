package dev.picket.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** Makes Ctrl-C end a search and not the program, so that the best plan so far is still written. */
final class Interrupt {
    private static final long PATIENCE_SECONDS = 20;
    private static final AtomicBoolean ARMED = new AtomicBoolean();
    private static final AtomicBoolean RECEIVED = new AtomicBoolean();
    private static final AtomicInteger STATUS = new AtomicInteger(1);
    private static final CountDownLatch FINISHED = new CountDownLatch(1);

    private Interrupt() {}

    /** Starts listening, and returns whether the signal has come. */
    static BooleanSupplier arm() {
        if (!ARMED.getAndSet(true)) {
            Runtime.getRuntime().addShutdownHook(new Thread(Interrupt::awaitCommand, "picket-interrupt"));
        }
        return RECEIVED::get;
    }

    static boolean wasReceived() {
        return RECEIVED.get();
    }

    /** Says that the command has ended and its output is written. */
    static void finish(int status) {
        STATUS.set(status);
        FINISHED.countDown();
    }

    private static void awaitCommand() {
        if (FINISHED.getCount() == 0) {
            return;
        }
        RECEIVED.set(true);
        try {
            // The JVM would exit with the signal's status, though the command did its job.
            if (FINISHED.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(STATUS.get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
