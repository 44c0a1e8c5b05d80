package dev.picket.model;

/** How many routes the attacker may take at once. */
public enum AttackMode {
    /** At most one route to each target. */
    MULTI,
    /** At most one route in all. */
    SINGLE
}
