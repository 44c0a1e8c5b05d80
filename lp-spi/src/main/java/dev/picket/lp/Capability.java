package dev.picket.lp;

/** What a backend can do beyond finding an LP's optimum. */
public enum Capability {
    /** It returns duals. For one that does not, {@link LpSolver} solves the dual program as well. */
    DUALS,
    /** It solves MILPs. */
    INTEGERS,
    /** It starts a solve from where the session's last one ended. */
    WARM_START
}
