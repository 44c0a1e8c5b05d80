package dev.picket.lp;

import java.util.Optional;
import java.util.Set;

/**
 * The service that an LP plug-in provides. An implementation has a public constructor with no arguments, which loads
 * no native code, and can open sessions from many threads. Callers go through {@link LpSolver}, which checks answers.
 */
public interface LpBackend {
    /** Returns the name that selects it, in lower case. */
    String name();

    /** Says in a few words what it is. */
    String description();

    Set<Capability> capabilities();

    /** Returns why it cannot run here, with the fix; empty if it can. This may load native code. */
    default Optional<String> whyUnavailable() {
        return Optional.empty();
    }

    /** Ranks it for a job; the highest goes first. Built-in backends use 10 to 40. */
    default int speedRank(LinearProgram program) {
        return 0;
    }

    /** Starts work on a program, which the caller may change between solves. */
    LpSession open(LinearProgram program);
}
