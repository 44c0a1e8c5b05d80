package dev.picket.study;

import dev.picket.model.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs tasks on several threads, and hands each result to the calling thread as it finishes. */
final class Tasks {
    private Tasks() {}

    static <T> void run(List<Supplier<T>> tasks, int threads, BiConsumer<Integer, T> collector) {
        if (threads < 1) {
            throw new InvalidInputException("threads", threads + " is out of range; use 1 or more");
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletionService<Map.Entry<Integer, T>> finished = new ExecutorCompletionService<>(pool);
            int count = IntStream.range(0, tasks.size())
                    .mapToObj(
                            i -> finished.submit(() -> Map.entry(i, tasks.get(i).get())))
                    .toList()
                    .size();
            for (int i = 0; i < count; i++) {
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
