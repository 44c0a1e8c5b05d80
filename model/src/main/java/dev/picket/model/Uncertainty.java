package dev.picket.model;

/**
 * How wrong a scenario's numbers may be.
 *
 * @param detection every sensor may detect this share less than stated: 0.1 turns 80% into 72%
 * @param deterrence the chance of detection that deters an intruder may be higher than stated by this much
 */
public record Uncertainty(double detection, double deterrence) {
    /** The numbers are right. A plan for this still trusts neither a tie nor a lure. */
    public static final Uncertainty ZERO = new Uncertainty(0, 0);
}
