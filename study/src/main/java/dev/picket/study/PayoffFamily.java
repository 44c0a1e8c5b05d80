package dev.picket.study;

/** A way to draw the targets' payoffs. */
public enum PayoffFamily {
    /** Attacks hurt, and are hard to deter. */
    COSTLY,
    /** The attacker's penalty is near its prize, so a few sensors deter. */
    DETER,
    /** A detection is worth so much that the defender may want an attack. */
    LURE,
    /** As DETER, with at most one route in all. */
    SINGLE,
    /** The players' stakes have one ratio at every target. */
    COMMON_RATIO,
    /** The defender's payoffs are a negative multiple of the attacker's. */
    ZERO_SUM
}
