package dev.picket.model;

/** What an indifferent attacker does. */
public enum TieBreaking {
    /** It takes the best response that is best for the defender. */
    STRONG,
    /** It takes the best response that is worst for the defender. */
    PESSIMISTIC;

    /** Indifference reaches this far: in non-detection probability, or under single attacks in the attacker's span. */
    public static final double TOLERANCE = 1e-7;
}
