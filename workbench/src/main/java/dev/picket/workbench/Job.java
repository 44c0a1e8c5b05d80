package dev.picket.workbench;

import dev.picket.engine.SolveOptions;
import dev.picket.model.Defence;
import dev.picket.model.Progress;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A solve on a thread of its own, which the page watches and can stop. */
final class Job {
    private final Thread thread;
    private final long start = System.nanoTime();
    private volatile boolean stopped;
    private volatile @Nullable Progress progress;
    private volatile @Nullable Defence best;
    private volatile @Nullable String failure;

    /** The work is given options that report here and that {@link #stop} cancels. */
    Job(SolveOptions options, Consumer<SolveOptions> work) {
        thread = new Thread(
                () -> {
                    try {
                        work.accept(options.withCancellation(() -> stopped)
                                .withListener(step -> progress = step)
                                .withDefenceListener(defence -> best = defence));
                    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
                        failure = e instanceof OutOfMemoryError
                                ? "The solve ran out of memory; start the workbench with PICKET_JAVA_OPTS=-Xmx8g"
                                : Objects.requireNonNullElse(e.getMessage(), e.toString());
                    }
                },
                "picket-solve");
        thread.setDaemon(true);
    }

    Job start() {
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
