package dev.picket.model;

/** What the attacker knows when it chooses. */
public enum Game {
    /** Pure Stackelberg: the attacker sees a fixed deployment. */
    PURE,
    /** Simultaneous play: neither player sees the other's choice. */
    NASH,
    /** Mixed Stackelberg: the attacker knows the odds of each configuration, but not today's draw. */
    MIXED
}
