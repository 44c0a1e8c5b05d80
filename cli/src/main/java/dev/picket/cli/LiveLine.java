package dev.picket.cli;

import dev.picket.model.Progress;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that shows how a search is going. It shows nothing in a pipe or a log. */
final class LiveLine implements Consumer<Progress>, AutoCloseable {
    private static final long REFRESH_MILLIS = 200;

    private final Console console;
    private final long start = System.nanoTime();
    private final AtomicReference<@Nullable Progress> latest = new AtomicReference<>();
    private final @Nullable ScheduledExecutorService timer;
    private boolean closed;

    LiveLine(Console console, boolean quiet) {
        this.console = console;
        timer = !quiet && isOnTerminal() ? Executors.newSingleThreadScheduledExecutor() : null;
        if (timer != null) {
            ScheduledFuture<?> unused =
                    timer.scheduleAtFixedRate(this::draw, REFRESH_MILLIS, REFRESH_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** Java cannot ask about standard error alone, so the launcher does. */
    static boolean isOnTerminal() {
        return Boolean.getBoolean("picket.terminal");
    }

    @Override
    public void accept(Progress progress) {
        latest.set(progress);
    }

    private synchronized void draw() {
        Progress now = latest.get();
        if (now != null && !closed) {
            console.overwrite(String.format(
                    Locale.ROOT,
                    "value %.5g  bound %.5g  gap %.3f%%  %.1f s  (Ctrl-C stops)",
                    now.value(),
                    now.bound(),
                    100 * now.gap(),
                    (System.nanoTime() - start) / 1e9));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.shutdownNow();
            console.overwrite("");
        }
    }
}
