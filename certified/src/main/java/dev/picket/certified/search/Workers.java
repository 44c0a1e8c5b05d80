package dev.picket.certified.search;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs tasks on up to a number of threads. Tasks share nothing that changes, so results do not depend on that number. */
public final class Workers implements AutoCloseable {

    private final int helpers;
    private final AtomicInteger started = new AtomicInteger();
    private final @Nullable ExecutorService pool;

    public Workers(int threads) {
        helpers = threads - 1;
        pool = helpers == 0
                ? null
                : Executors.newFixedThreadPool(threads, task -> {
                    Thread thread = new Thread(task, "picket-search");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    /** Runs them all and waits. The first runs on the caller's thread. A task may call this too, since the caller takes any that no helper has begun. */
    public void runAll(List<? extends Runnable> tasks) {
        List<FutureTask<Boolean>> futures =
                tasks.stream().map(task -> new FutureTask<>(task, true)).toList();
        for (int i = 0; pool != null && i < Math.min(helpers - started.get(), futures.size() - 1); i++) {
            pool.execute(() -> futures.stream().skip(1).forEach(FutureTask::run));
        }
        futures.forEach(FutureTask::run);
        futures.forEach(this::finish);
    }

    /** Works out the results for 0 up to a count, as {@link #runAll} does. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        Map<Integer, T> results = new ConcurrentSkipListMap<>();
        runAll(IntStream.range(0, count)
                .<Runnable>mapToObj(i -> () -> results.put(i, task.apply(i)))
                .toList());
        return List.copyOf(results.values());
    }

    public boolean hasSpareThread() {
        return pool != null;
    }

    /** Starts a task on a spare thread. With only one thread, it runs when it is finished. */
    public FutureTask<Boolean> start(Runnable task) {
        started.incrementAndGet();
        FutureTask<Boolean> future = new FutureTask<>(
                () -> {
                    try {
                        task.run();
                    } finally {
                        started.decrementAndGet();
                    }
                },
                true);
        if (pool != null) {
            pool.execute(future);
        }
        return future;
    }

    /** Waits for a task, and passes on its failure.  */
    public void finish(FutureTask<Boolean> future) {
        try {
            if (pool == null) {
                future.run();
            }
            await(future);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        }
    }

    /** A task that has begun may be writing to the search, so the wait outlasts an interrupt. */
    private static void await(FutureTask<Boolean> future) throws ExecutionException {
        try {
            future.get();
        } catch (InterruptedException e) {
            await(future);
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
