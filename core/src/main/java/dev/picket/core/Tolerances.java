package dev.picket.core;

/**
 * Every tolerance of the solvers. Probabilities, weights and losses are all of order 1, a loss being a share of the
 * defender's span. Those that are part of the game's definition are {@code Limits.TOLERANCE} and {@code TieBreaking.TOLERANCE}.
 */
public final class Tolerances {
    /** Weights are multiples of one over this, so that their sums are exact and equal routes tie in any order of adding. */
    public static final double WEIGHT_GRID = 0x1p42;
    /** More than a weight moves when it is put on that grid. */
    public static final double WEIGHT_ERROR = 1e-12;
    /** Beyond this weight, the chance of passing unseen is 0 in doubles. */
    public static final double OPAQUE = 750;
    /** Stands in for the weight of a perfect sensor, which is opaque at any exposure. */
    public static final double ENDLESS = 1e100;

    /** Stands in for 0 under a logarithm or a division. */
    public static final double TINY = 1e-300;
    /** The round-off of one short sum. A smaller dual, gain or difference between routes is taken as 0. */
    public static final double ROUND_OFF = 1e-13;
    /** The round-off of a long sum, such as a bound or a route's weight. Each is loosened by this much. */
    public static final double SAFETY = 1e-11;
    /** Losses closer than this are equal, and a smaller share or profit is 0. The dense simplex works to the same. */
    public static final double NOISE = 1e-10;
    /** A row or a column must be violated by this much to be added. It is above the LP's own error, so that none is added twice. */
    public static final double VIOLATION = 1e-9;
    /** A share this close to 0 or 1 is whole. Backends' answers are checked to the same. */
    public static final double INTEGRALITY = 1e-7;
    /** A bound that exceeds a verified plan by this much is a bug and no round-off. */
    public static final double CONTRADICTION = 1e-7;
    /** The gap that counts as optimal. A smaller gain is no progress, and a step this long surely crosses a tie. */
    public static final double PROGRESS = 1e-6;

    private Tolerances() {}
}
