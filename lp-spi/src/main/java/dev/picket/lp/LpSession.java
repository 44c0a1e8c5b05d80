package dev.picket.lp;

/** Solves one program, again and again as it changes. Not thread-safe. */
@FunctionalInterface
public interface LpSession extends AutoCloseable {
    /** Solves the program as it now stands. */
    LpResult solve(SolveLimit limit);

    /** Frees what the session holds. */
    @Override
    default void close() {}
}
