package dev.picket.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** Makes Ctrl-C end a search and not the program, so that the best plan so far is still written. */
final class Interrupt {
    /** A search ends within a second or two, and a large proof may take a minute to write. */
    private static final long PATIENCE_SECONDS = 20;

    private static final long PROOF_SECONDS = 300;
    private static final AtomicLong PATIENCE = new AtomicLong(PATIENCE_SECONDS);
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

    static void waitLonger() {
        PATIENCE.set(PROOF_SECONDS);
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
            if (FINISHED.await(PATIENCE.get(), TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(STATUS.get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
