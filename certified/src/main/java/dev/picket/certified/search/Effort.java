package dev.picket.certified.search;

/**
 * The measures of effort that several parts of the search share. None of these can make a certificate false; they only change how soon a gap
 * closes. <em>Work</em> is counted and not timed, in units of about a microsecond, so that runs repeat.
 */
public final class Effort {

    /**
     * How hard one solve of the relaxation tries.
     *
     * @param work after this much it stops, and can be taken up again
     * @param violation below this, an inequality is not added to a fractional solution
     * @param memory for how many rounds an unused row or column is passed on
     * @param tailShare a solve ends when a few rounds gain less than this share of the way to the cutoff
     */
    public record Solve(long work, double violation, int memory, double tailShare) {
        public Solve withViolation(double least) {
            return new Solve(work, least, memory, tailShare);
        }
    }

    /** A node of the pure tree is left early, since branching gains more than its last rounds would. */
    public static final Solve NODE = new Solve(150_000, 1e-3, 3, 0.15);
    /** A solution may be left once no inequality lacks more than this share of what it needs. */
    public static final double NEARLY_MET = 0.15;
    /** The cost of slack in a row. It exceeds any level's cost, and so is paid only where a row cannot be met. */
    public static final double PENALTY = 20;
    /** A charge for using the whole budget, without which an LP that can meet its goal wanders among wasteful solutions. */
    public static final double PERTURBATION = 2e-3;
    /** The work of one LP solve, beside that for its size. */
    public static final int LP_WORK = 100;

    /** Covers with more parts than this round too little to cut anything off. */
    public static final int COVER_PARTS = 5;
    /** The routes in a flow. A road junction has fewer ways in than this, so they are concentrated only at real bottlenecks. */
    public static final int BUNDLE_ROUTES = 6;

    /** The steps of about a nanosecond in handling one number of a label. */
    public static final int LABEL_STEPS = 6;

    /** The steps of about a nanosecond in a unit of work. */
    public static final int STEPS_IN_WORK = 1000;

    /** A search that gains nothing in this much work, a few dozen runs of annealing, counts as stale. */
    public static final long ANNEALING_PATIENCE = 300_000;
    /** A bound that closes less than this share of the gap counts as not moving. */
    public static final double NOTABLE_PROOF = 0.05;

    /** A game with no more sites than this is solved exactly at once. */
    public static final int TINY_MIXED = 24;

    /** Each stage has this many times the pieces and the rounds of the last, so that starting over costs a bounded share. */
    public static final double STAGE_GROWTH = 1.6;

    /** If a subgame would have this share of all sites, it takes them all, and can then prove bounds. */
    public static final double NEARLY_ALL_SITES = 0.83;
    /** Violated routes come from a search with this many labels at a node, which nearly always finds the best. */
    public static final int BEAM = 6;

    /** The exact response to a plan that may soon be replaced gets this many numbers, about a tenth of a second. */
    public static final long INTERIM_LABEL_NUMBERS = 3_000_000;

    private Effort() {}
}
