package dev.picket.certified.proof;

/** Some lines of a proof, which are worked out only if the proof needs them. */
@FunctionalInterface
public interface Step {
    /** Closes a case by its ranges alone. */
    Step END = out -> out.line("end");

    void write(ProofText out);

    /** Says that it will be written, before any step is. */
    default void announce(ProofText out) {}
}
