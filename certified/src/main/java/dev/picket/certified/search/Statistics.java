package dev.picket.certified.search;

import dev.picket.model.Plan;
import dev.picket.model.internal.Words;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a solve has done so far. Thread-safe. */
public final class Statistics {
    /** What is counted. */
    public enum Count {
        NODES,
        BOXES,
        CUTS,
        COLUMNS,
        LP_SOLVES,
        /** In units of about a microsecond, which are the same on every run. */
        WORK
    }

    /** What is timed, over all threads. */
    public enum Phase {
        PRESOLVE,
        LP,
        SEPARATION,
        PRICING,
        FLOWS,
        SWEEPS,
        HEURISTIC,
        RESPONSE
    }

    private final Map<Enum<?>, LongAdder> totals = new ConcurrentHashMap<>();

    public Statistics() {}

    private LongAdder total(Enum<?> kind) {
        return totals.computeIfAbsent(kind, key -> new LongAdder());
    }

    public void add(Count count, long amount) {
        total(count).add(amount);
    }

    public long get(Count count) {
        return total(count).sum();
    }

    /** Counts steps of about a nanosecond as work. */
    public void addSteps(long steps) {
        add(Count.WORK, steps / Effort.STEPS_IN_WORK);
    }

    /** Charges a phase with the time since a reading of {@link System#nanoTime()}. */
    public void charge(Phase phase, long since) {
        total(phase).add(System.nanoTime() - since);
    }

    public <T> T time(Phase phase, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        charge(phase, start);
        return result;
    }

    public void addTo(Plan.Builder plan) {
        Stream.of(Count.values())
                .forEach(count ->
                        plan.diagnostic(count == Count.LP_SOLVES ? "lpSolves" : Words.of(count), (double) get(count)));
        Stream.of(Phase.values())
                .forEach(phase -> plan.diagnostic(
                        Words.of(phase) + "Seconds",
                        (double) TimeUnit.NANOSECONDS.toMillis(total(phase).sum()) / 1000));
    }
}
