package dev.picket.certified.search;

import java.util.List;

/**
 * How hard each part of the search tries. None of these can make a certificate false; they only change how soon a gap
 * closes. <em>Work</em> is counted and not timed, in units of about a microsecond, so that runs repeat.
 */
public final class Effort {
    // The relaxation

    /**
     * How hard one solve of the relaxation tries.
     *
     * @param work after this much it stops, and can be taken up again
     * @param violation below this, an inequality is not added to a fractional solution
     * @param memory for how many rounds an unused row or column is passed on
     * @param tailShare a solve ends when a few rounds gain less than this share of the way to the cutoff
     */
    public record Solve(long work, double violation, int memory, double tailShare) {
public Solve withViolation(double least) { return new Solve(work, least, memory, tailShare); } }

    /** A node of the pure tree is left early, since branching gains more than its last rounds would. */
    public static final Solve NODE = new Solve(150_000, 1e-3, 3, 0.15);
    /** The root is solved in pieces, between which plans are exchanged, and every node inherits what it remembers. */
    public static final Solve ROOT = new Solve(150_000, 1e-3, 6, 0.02);
    /** A randomised game has no tree to fall back on, so its relaxation is solved to the gap that counts as optimal. */
    public static final Solve MIXED = new Solve(150_000, 2e-7, 4, 0);
    /** A node that is still to be split on a fate is left as early, and once it is this far past the next best. */
    public static final Solve FATES = new Solve(150_000, 2e-3, 4, 0.03);

    public static final double LEAD = 0.003;
    /** On a subgame it only has to be near, and mostly is within a tenth of this work. */
    public static final Solve FOCUS = new Solve(600_000, 2e-3, 4, 0);
    /** How many rounds back the gain of a solve is measured. */
    public static final int TAIL_ROUNDS = 2;
    /** A solution may be left once no inequality lacks more than this share of what it needs. */
    public static final double NEARLY_MET = 0.15;
    /** More new columns than this in a round enlarge the LP faster than they raise the bound. */
    public static final int COLUMNS_EACH_ROUND = 35;
    /** An LP is rebuilt from what still matters once it has this many cells more than three times its start. */
    public static final int SMALL_PROGRAM = 40_000;
    /** An unused column is passed on if it loses less than this share of its price, since it is likely to come back. */
    public static final double NEAR_COLUMN = 0.15;
    /** So many of those are passed on, beside half as many as are in use. */
    public static final int NEAR_COLUMNS = 60;
    /** The cost of slack in a row. It exceeds any level's cost, and so is paid only where a row cannot be met. */
    public static final double PENALTY = 20;
    /** A charge for using the whole budget, without which an LP that can meet its goal wanders among wasteful solutions. */
    public static final double THRIFT = 2e-3;
    /** A catalogue whose combinations take more steps than this to list gets no hull of counts. */
    public static final int COUNT_STEPS = 300_000;
    /** The work of one LP solve, beside that for its size; the entries that a unit of work pivots on; and those that it builds. */
    public static final int LP_WORK = 100;

    public static final int CELLS_SOLVED = 500;
    public static final int CELLS_BUILT = 20;
    /** The steps of a graph search in a unit of work. */
    public static final int SEARCH_STEPS = 6;

    /** The sites of flows that pricing looks at in a unit of work. */
    public static final int PRICING_STEPS = 60;

    /** A game with more sites than this is surveyed, at first for this share of each target's highest chance: about one good sensor. */
    public static final int SITES_TO_SURVEY = 100;

    public static final double FIRST_SURVEY = 0.3;
    /** Only this many of the first solves are surveyed. Later ones would find the same flow, and swell the LP. */
    public static final int SURVEYED_SOLVES = 3;
    /** A surveyed route to a target with a higher chance seldom meets two sensors at once, so it gets the tangent at 0. */
    public static final double SELDOM_TWO = 0.45;

    // Separation







    /** Tangents are tried this far to either side of a target's present weight, where the next solution is likely to be. */
    public static final List<Double> PIVOT_STEPS = List.of(0.0, -0.1, 0.1, -0.3, 0.3);
    /** Covers with more parts than this round too little to cut anything off. */
    public static final int COVER_PARTS = 5;
    /** Each chord costs a search, and a route seldom has more distinct sensors. */
    public static final int CHORDS = 12;
    /** A flow will do if it shows this much of the greatest violation. A known one costs far less than a new one. */
    public static final double ENOUGH_VIOLATION = 0.4;
    /** The network is contracted to the sites that were lately in use, until they are this many more than a solution needs. */
    public static final int RECENT_SITES = 1500;
    /** With more targets than this for each origin, one search serves them all, since a search for each would dominate a round. */
    public static final int TARGETS_TO_SHARE = 16;
    /** The routes in a flow. A road junction has fewer ways in than this, so they are concentrated only at real bottlenecks. */
    public static final int FLOW_ROUTES = 6;
    /** The search for a flow's route overestimates the hops that remain by this factor, since it need not be the shortest. */
    public static final double FLOW_HASTE = 2.5;
    /** A detour of this many hops is worth taking to avoid a link that the flow already uses. */
    public static final double FLOW_DETOUR = 7;
    /** And one of this many to avoid a site that the last multipliers fill, where a new flow would add nothing. */
    public static final double FULL_SITE_DETOUR = 15;
    /** After this many nodes without getting nearer, the search is at a bottleneck and pushes through. */
    public static final int FLOW_PATIENCE = 150;

    /** The flows remembered for each target, and the sites for which their shares are cached. */
    public static final int POOL_FLOWS = 256;

    public static final int POOL_SITES = 500;

    // The pure search

    /** The steps of about a nanosecond in handling one number of a label. */
public static final int LABEL_STEPS = 6;

/** The steps of about a nanosecond in a unit of work. */
    public static final int STEPS_IN_WORK = 1000;
    /** The LP tree's work as a share of the curves': little while they lead by far, and most once it has overtaken them. */
    public static final double LP_SHARE_BEHIND = 0.05;

    public static final double LP_SHARE_NEAR_END = 1;
    public static final double LP_SHARE_AHEAD = 3;
    /** Within this gap the curves' rounding counts, and only the LP tree can prove the rest. */
    public static final double NEAR_END = 0.0025;



    /** So many jobs run at once whatever the number of threads, with one more for each so many open nodes. With fewer, a thread often waits for the oldest; a narrow tree would waste more. */
    public static final int FEWEST_JOBS = 6;

    public static final int NODES_EACH_JOB = 12;
    public static final int MOST_JOBS = 64;

    /** A step of the pure search, when the mixed search takes turns with it. */
    public static final long STEP_WORK = 150_000;
    /** Past this many open nodes, new ones keep no rows of their own, to save memory; past ten times, they are given up. */
    public static final int CROWDED = 60_000;
    /** A kind of split is tried in earnest this often before its average gain is trusted (reliability branching). */
    public static final int TRIALS_TO_TRUST = 3;
    /** So many fractional actions are candidates for a split, and one more for each so many targets. With few targets, splits on levels pay better. */
    public static final int ACTIONS_TO_SPLIT = 2;

    public static final int TARGETS_EACH_ACTION = 40;

    /** Near the root a good split matters most, so more are tried there, within this much work for a node. */
    public static final int SHALLOW_DEPTH = 8;

    public static final int SHALLOW_TRIALS = 4;
    public static final int DEEP_TRIALS = 2;
    public static final long TRIAL_WORK = 250_000;
    /** A node that has not settled is split all the same once it was taken up this often. */
    public static final int ROOT_PIECES = 30;

    public static final int NODE_PIECES = 3;
    /** A whole solution that has not converged after this many solves is cycling, and its node is given up. */
    public static final int MOST_REPEATS = 1000;
    /** A range is cut this far from the relaxed level towards the attained one, so that both parts gain. */
    public static final double SPLIT_POINT = 0.4;
    /** A level or a count that is off by less than this is not worth a split. */
    public static final double SMALLEST_SPLIT = 1e-4;




    // Annealing

    /** Its first sites are about three rings round each origin and goal, where the narrow cuts usually are. */
    public static final int SITES_NEAR_TERMINAL = 14;

    public static final double RINGS_NEAR_TERMINAL = 4.5;
    /** It also has this many of the sites that relaxed solutions used last. */
    public static final int PROMISING_SITES = 500;
    /** The first plan is annealed in pieces of this much work, so that something is on the table at once. */
    public static final List<Long> FIRST_ANNEALING = List.of(0L, 5_000L, 40_000L);
    /** The loss that is accepted at the start of a run: about what one sensor is worth on a city. */
    public static final double TEMPERATURE = 0.005;
    /** Its work as a share of the tree's: the most just after a gain, and less as that recedes by multiples of the patience. */
    public static final double MOST_ANNEALING = 0.5;

    public static final double LEAST_ANNEALING = 0.2;
    public static final long ANNEALING_PATIENCE = 300_000;
    /** It also gets more while the bound closes less than this share of the gap. */
    public static final double NOTABLE_PROOF = 0.05;

    /** A run starts short, for quick proofs, and grows by a part in this many of the tree's work, up to about a node's. */
    public static final long FIRST_JOB_WORK = 5_000;

    public static final long JOB_GROWTH = 10;
    public static final long LONGEST_JOB_WORK = 100_000;

    /** Runs start from one of this many latest relaxed solutions, and share their sites in groups, since choosing those takes a pass over the network. */
    public static final int RECENT_SOLUTIONS = 16;

    public static final int RUNS_ON_SAME_SITES = 2;
    /** The cuts that are sampled before the best for its price is bought. */
    public static final int CUT_SAMPLES = 5;

    // The mixed search

    /** A game with no more sites than this is solved exactly at once, with this many rounds. */
    public static final int TINY_MIXED = 24;

    public static final long TINY_ROUNDS = 20_000;
    /** The bound is worked in pieces of this much work, and the first stage waits for one. */
    public static final long BOUND_PIECE_WORK = 100_000;

    /** Each stage has this many times the pieces and the rounds of the last, so that starting over costs a bounded share. */
    public static final double STAGE_GROWTH = 1.6;

    /** A stage waits for this many times the pieces once the plan seems good enough, and only its proof is missing. */
    public static final int BOUND_HASTE = 4;

    /** The first stage's rounds of generation, and its work for an exact pricing. */
    public static final long FIRST_ROUNDS = 40;

    public static final long FIRST_PRICING_WORK = 400_000;
    /** A bound that gains less than this in a solve has stalled; one that gains less than the second is ready to be split. */
    public static final double STALL = 1e-7;

    public static final double SLOW_GAIN = 1e-4;
    /** A node is also ready to be split once a solve gains less than this share of what its chord hides. */
    public static final double GAIN_BEFORE_SPLIT = 0.15;

    /** Generation is struggling if it has not converged after these stages, at a gap above this. */
    public static final int STAGES_TO_STRUGGLE = 3;

    public static final double GAP_TO_STRUGGLE = 0.005;
    /** A first stage of smooth generation would have this many rounds, and the simplex keeps its turn while it closes this share of the gap. */
    public static final long FIRST_SMOOTH_ROUNDS = 25;

    public static final double GAIN_TO_GO_ON = 0.05;
    /** The simplex has this many stages first, in which it finishes most thin games. */
    public static final int STAGES_BEFORE_SMOOTHING = 2;
    /** Smooth generation's margins cost about this much, so only the simplex can close a narrower gap. */
    public static final double GAP_TO_FINISH = 5e-4;
    /** At a wider gap than this a fixed plan may well be the better one, so its search gets as many turns as the bound. */
    public static final double GAP_FOR_FIXED_PLANS = 0.02;
    /** On more sites than this the simplex is so slow that it gets only those of smooth generation. */
    public static final int SITES_TO_FOCUS = 125;
    /** A first stage would have this much work to look for better fates, enough to try a few. */
    public static final long FIRST_FATES_WORK = 300_000;

    /** If a subgame would have this share of all sites, it takes them all, and can then prove bounds. */
    public static final double NEARLY_ALL_SITES = 0.83;
    /** Violated routes come from a search with this many labels at a node, which nearly always finds the best, and this many to a target. */
    public static final int BEAM = 6;

    public static final int ROUTES_EACH_TARGET = 3;
    /** A plan needs an exact response, which costs as much as several rounds, so one is made only this often, and within this many numbers. */
    public static final int ROUNDS_BETWEEN_PLANS = 12;

    public static final long INTERIM_LABEL_NUMBERS = 3_000_000;
    /** Generation leaves a goal once those rounds gain less than this share of the gap, and its plan is within so many times that of what the LP claims. */
    public static final double NEGLIGIBLE_GAIN = 0.02;

    public static final double NEARLY_REAL = 10;

    /** Each pricing makes this many local searches of this many moves for each set of prices. */
    public static final int PRICING_STARTS = 3;

    public static final int PRICING_MOVES = 40;
    /** Before pricing is taken as exhausted, it tries this many times as hard. */
    public static final int LAST_PRICING = 10;
    /** The weight of past duals in their running average, and the least that is kept (dual smoothing, after Wentges). */
    public static final double INERTIA = 0.9;

    public static final double FADED_DUAL = 1e-5;
    /** A column or a route that has not mattered for this many solves may be forgotten. Routes come back more often. */
    public static final int COLUMN_MEMORY = 5;

    public static final int ROUTE_MEMORY = 12;
    /** The master forgets once it has grown by this factor and this many. */
    public static final double MASTER_GROWTH = 1.4;

    public static final int MASTER_SLACK = 120;
    /** Slack is charged at these rates in turn, while the master would rather pay than meet its rows. */
    public static final List<Double> PENALTIES = List.of(PENALTY, 2e3, 2e5);

    // Rotas

    /** A mixed search that the clock ends leaves the rest of the time for smaller rotas. */
    public static final double SHARE_BEFORE_SHRINKING = 0.94;

    /** From a plan with more configurations than this, spare ones are dropped only by a part in so many. One fewer would help nobody. */
    public static final int LARGE_ROTA = 40;

    public static final int SPARE_PARTS = 3;
    /** Spare configurations are among the rarest, so the search for them ends once this many in a row were needed. */
    public static final int NEEDED_IN_A_ROW = 12;

    /** The plan without a cap gets this many stages first, since it shows which sites matter. */
    public static final int STAGES_BEFORE_ROTA = 3;

    /** Each annealing has three times the work of the last, up to a few seconds, so that little is lost when time runs out. */
    public static final long FIRST_ROTA_WORK = 40_000;

    public static final long TINY_ROTA_WORK = 3_000;

    public static final long LONGEST_ROTA_WORK = 3_000_000;

    /** The search ends after this many annealings that gain nothing. On a city that is over a minute. */
    public static final int ROTA_PATIENCE = 30;

    public static final int TINY_ROTA_PATIENCE = 12;

    /** The rotas that are only reported get work that grows with the stages, to a few percent of the solve's. */
    public static final long FIRST_SIDE_ROTA_WORK = 3_000;

    public static final long LONGEST_SIDE_ROTA_WORK = 400_000;

    /** An annealing has √(work / this) passes. Each adds up to this many routes to a target, and every few are valued exactly. */
    public static final int ROTA_PASS_SCALE = 100;

    public static final int ROTA_ROUTES = 12;
    public static final int PASSES_BETWEEN_ROTAS = 6;

    /** The loss accepted at first, times the cap: a small part of one sensor's worth. It falls to this share of that. */
    public static final double ROTA_TEMPERATURE = 0.002;

    public static final double ROTA_COOLING = 0.05;

    /** Routes within 1 / sharpness of the best count at first. By the end that is this many times narrower. */
    public static final double FIRST_SHARPNESS = 30;

    public static final double SHARPENING = 5;

    private Effort() {}
}
