package dev.picket.model;

/** How much is proven about a plan. */
public enum Status {
    /** The proven gap is at most {@link #OPTIMAL_GAP}. */
    OPTIMAL,
    /** A larger gap is proven. */
    BOUNDED,
    /** Nothing is proven. */
    HEURISTIC;

    public static final double OPTIMAL_GAP = 1e-6;
}
