package dev.picket.workbench;

import dev.picket.engine.SolveOptions;
import dev.picket.model.Defence;
import dev.picket.model.Progress;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A solve on a thread of its own, which the page watches and can stop. */
final class Job {
    private final Thread thread = new Thread(this::run, "picket-solve");
    private final Runnable work;
    private final long start = System.nanoTime();
    private volatile boolean stopped;
    private volatile @Nullable Progress progress;
    private volatile @Nullable Defence best;
    private volatile @Nullable String failure;

    /** The work is given options that report here and that {@link #stop} cancels. */
    Job(SolveOptions options, Consumer<SolveOptions> watched) {
        work = () -> watched.accept(options.withCancellation(() -> stopped)
                .withListener(step -> progress = step)
                .withDefenceListener(defence -> best = defence));
    }

    /** The work reports nothing, and is only told when to stop. */
    Job(Consumer<BooleanSupplier> unwatched) {
        work = () -> unwatched.accept(() -> stopped);
    }

    private void run() {
        try {
            work.run();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            failure = e instanceof OutOfMemoryError
                    ? "The solve ran out of memory; start the workbench with PICKET_JAVA_OPTS=-Xmx8g"
                    : Objects.requireNonNullElse(e.getMessage(), e.toString());
        }
    }

    Job start() {
        thread.setDaemon(true);
        thread.start();
        return this;
    }

    boolean isRunning() {
        return thread.isAlive();
    }

    void stop() {
        stopped = true;
    }

    void await() throws InterruptedException {
        thread.join();
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    Optional<Progress> progress() {
        return Optional.ofNullable(progress);
    }

    Optional<Defence> best() {
        return Optional.ofNullable(best);
    }

    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }
}
