package dev.picket.study.internal;

import static dev.picket.model.internal.Ranges.require;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Runs tasks on several threads, and hands each result to the calling thread as it finishes. */
public final class Tasks {
    private Tasks() {}

    static void requireThreads(int threads) {
        require(threads >= 1, "threads", threads, "1 or more");
    }

    public static <T> void run(List<Supplier<T>> tasks, int threads, BiConsumer<Integer, T> collector) {
        requireThreads(threads);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletionService<Map.Entry<Integer, T>> finished = new ExecutorCompletionService<>(pool);
            for (int i = 0; i < tasks.size(); i++) {
                int index = i;
                finished.submit(() -> Map.entry(index, tasks.get(index).get()));
            }
            for (int i = 0; i < tasks.size(); i++) {
                Map.Entry<Integer, T> result = finished.take().get();
                collector.accept(result.getKey(), result.getValue());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the run was interrupted", e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure
                    ? failure
                    : new IllegalStateException(String.valueOf(e.getCause()), e);
        } finally {
            pool.shutdownNow();
        }
    }
}
