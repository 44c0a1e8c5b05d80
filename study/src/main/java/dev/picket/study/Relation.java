package dev.picket.study;

/**
 * One of the paper's relations, checked on three plans.
 *
 * @param excess how far the plans are from satisfying it, as a share of the span; 0 if they do
 */
public record Relation(String statement, Verdict verdict, double excess) {
    /** How a check came out. */
    public enum Verdict {
        HOLDS,
        /** The plans miss it by no more than their proven gaps. */
        HOLDS_WITHIN_GAPS,
        /** The plans miss it, but one is not optimal, and its gap does not bound the figure in question. */
        UNDECIDED,
        FAILS
    }
}
