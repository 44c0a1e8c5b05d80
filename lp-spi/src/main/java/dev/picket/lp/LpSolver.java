package dev.picket.lp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves programs on the best backend at hand, and returns only checked answers.
 *
 * <p>An LP's optimum comes with duals that prove it, and a verdict of infeasible or unbounded is confirmed. A MILP's
 * point is checked; its bound is the backend's word. When a backend fails, the next one gets the program. Thread-safe.
 */
public final class LpSolver {
    private final List<LpBackend> backends;
    private final @Nullable LpBackend preferred;
    private final Set<String> used = new ConcurrentSkipListSet<>();

    private LpSolver(List<LpBackend> backends, @Nullable LpBackend preferred) {
        this.backends = List.copyOf(backends);
        this.preferred = preferred;
    }

    /** Returns a solver that takes the fastest of the given backends for each program. */
    public static LpSolver of(LpBackend... backends) {
        return new LpSolver(List.of(backends), null);
    }

    /** Returns a solver that starts with one backend, and turns to the others only when that one fails. */
    public static LpSolver preferring(LpBackend first, List<LpBackend> others) {
        return new LpSolver(
                Stream.concat(Stream.of(first), others.stream()).distinct().toList(), first);
    }

    /** Returns the names of the backends that have answered so far. */
    public Set<String> backendsUsed() {
        return Collections.unmodifiableSet(used);
    }

    /**
     * Solves a program once.
     *
     * @throws LpException if no backend gives an answer that passes the checks
     */
    public LpResult solve(LinearProgram program, SolveLimit limit) {
        try (LpSession session = open(program)) {
            return session.solve(limit);
        }
    }

    /** Starts a session, whose solves throw as {@link #solve} does. */
    public LpSession open(LinearProgram program) {
        return new Failover(program);
    }

    private final class Failover implements LpSession {
        private final LinearProgram program;
        private final IdentityHashMap<LpBackend, CheckedSession> sessions = new IdentityHashMap<>(4);

        Failover(LinearProgram program) {
            this.program = program;
        }

        @Override
        public LpResult solve(SolveLimit limit) {
            List<String> failures = new ArrayList<>();
            List<LpBackend> ranked = new ArrayList<>(backends);
            ranked.sort(Comparator.comparingInt(this::rank).reversed());
            for (LpBackend backend : ranked) {
                if (limit.isReached()) {
                    return LpResult.stopped();
                }
                LpResult result = attempt(backend, limit);
                if (result.status() != LpStatus.FAILED) {
                    used.add(backend.name());
                    return result;
                }
                failures.add(backend.name() + ": " + result.message());
            }
            throw new LpException("no LP backend solved a program of " + program.rowCount() + " rows and "
                    + program.columnCount() + " columns (" + String.join("; ", failures)
                    + "); install another backend, or bring the scenario's numbers closer in size");
        }

        private int rank(LpBackend backend) {
            try {
                return backend.equals(preferred) ? Integer.MAX_VALUE : backend.speedRank(program);
            } catch (RuntimeException | LinkageError broken) {
                // Its attempt, if it comes to one, reports the fault.
                return Integer.MIN_VALUE;
            }
        }

        private LpResult attempt(LpBackend backend, SolveLimit limit) {
            try {
                if (program.hasIntegers() && !backend.capabilities().contains(Capability.INTEGERS)) {
                    return LpResult.failed("it solves no MILP");
                }
                return backend.whyUnavailable()
                        .map(LpResult::failed)
                        .orElseGet(() -> sessions.computeIfAbsent(backend, key -> new CheckedSession(key, program))
                                .solve(limit));
            } catch (RuntimeException | LinkageError e) {
                close();
                return LpResult.failed(e.toString());
            }
        }

        @Override
        public void close() {
            sessions.values().forEach(CheckedSession::close);
        }
    }
}
