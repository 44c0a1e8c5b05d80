package dev.picket.certified.pure;

import dev.picket.certified.bound.WarmStart;
import dev.picket.certified.boxes.CurveTree;
import dev.picket.certified.heuristic.FixedPlanHeuristic;
import dev.picket.certified.heuristic.Guide;
import dev.picket.certified.proof.Case;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Frontier;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Workers;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.objective.Goal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Solves the pure Stackelberg game by two best-first searches, with annealing beside them. The one over cost curves
 * narrows the gap quickly, and the one over LPs, which starts from what that leaves open, can close it. Several jobs run at once,
 * and their results are merged in the order in which they were started. What is started depends only on what has been
 * merged, so the result does not depend on the threads.
 */
public final class PureSearch {

    /** So many jobs run at once whatever the number of threads, with one more for each so many open nodes. With fewer, a thread often waits for the oldest; a narrow tree would waste more. */
    private static final int FEWEST_JOBS = 6;

    private static final int NODES_EACH_JOB = 12;

    /** A step of the pure search, when the mixed search takes turns with it. */
    private static final long STEP_WORK = 150_000;

    private static final int MOST_JOBS = 64;

    /** Past this many open nodes, new ones keep no rows of their own, to save memory; past ten times, they are given up. */
    private static final int CROWDED = 60_000;

    /** A run starts short, for quick proofs, and grows by a part in this many of the tree's work, up to about a node's. */
    private static final long FIRST_JOB_WORK = 5_000;

    private static final long JOB_GROWTH = 10;
    private static final long LONGEST_JOB_WORK = 100_000;

    /** The first direct search settles a tiny game sooner than an LP is set up, and sizes up any other. Each later one has this many times the work. */
    private static final long FIRST_DIRECT_WORK = 30_000;

    private static final int DIRECT_GROWTH = 4;

    /** Its first branches are by far its largest, so it overrates its tree by up to this factor. */
    private static final double DIRECT_OVERRATING = 10;

    /** Local search gets this share of the trees' work just after a gain, and less as that recedes. */
    private static final double MOST_ANNEALING = 0.5;

    /** It never gets less than this, since a better plan also prunes the trees. */
    private static final double LEAST_ANNEALING = 0.2;

    /** It starts from one of this many latest relaxed solutions; older ones lie in finished branches. */
    private static final int RECENT_SOLUTIONS = 16;

    private final CoreGame game;
    private final Incumbent incumbent;
    private final Programs programs;
    private final Workers workers;
    private final Frontier<Branching.Node> frontier = new Frontier<>();
    private final Deque<Started> running = new ArrayDeque<>();
    private final Deque<Branching> idle = new ArrayDeque<>();
    private final Deque<Guide> guides = new ArrayDeque<>();
    private final FixedPlanHeuristic heuristic;
    private final CurveSearch curves;
    private final Case all;

    private Pseudocosts pseudocosts = Pseudocosts.NONE;
    private WarmStart rootStart = WarmStart.EMPTY;
    /** The work that the next direct search may take, and about how much it would need. */
    private long directWork = FIRST_DIRECT_WORK;

    private double directNeed;
    private int steps;
    private long lpWork;
    private double lpBound = Double.NEGATIVE_INFINITY;
    private long treeWork;
    private long annealingWork;
    private long workAtLastGain;
    private long workAtLastProof;
    private double lastProof = Double.NEGATIVE_INFINITY;

    /** A job, with the bound of the part of the tree that it holds and what to do with its result. */
    private record Started(FutureTask<Boolean> task, double bound, Runnable merge) {}

    public PureSearch(Incumbent incumbent, Programs programs, Workers workers, long seed) {
        game = incumbent.game;
        this.incumbent = incumbent;
        this.programs = programs;
        this.workers = workers;
        curves = new CurveSearch(incumbent);
        all = Case.all(game);
        heuristic = new FixedPlanHeuristic(incumbent, programs, seed);
    }

    /** Returns the best plan so far, with its bound. */
    public Incumbent incumbent() {
        return incumbent;
    }

    public boolean isFinished() {
        return incumbent.isDone() || programs.deadline.expired();
    }

    public void run() {
        while (!isFinished()) {
            advance(Long.MAX_VALUE);
        }
    }

    /** Does a bounded amount of work. The first step finds a plan quickly. */
    public void step() {
        advance(treeWork + annealingWork + STEP_WORK);
    }

    private void advance(long untilWork) {
        if (steps++ == 0) {
            if (programs.tuning.uses(Mechanism.DIRECT_SEARCH)) {
                searchDirectly();
            }
            if (!incumbent.isDone()) {
                heuristic.findFirstPlan();
            }
            return;
        }
        if (steps == 2) {
            curves.begin(programs);
            Branching.roots(incumbent, all).forEach(root -> frontier.add(root, root.bound()));
        }
        if (!frontier.hasBelow(incumbent.cutoff())) {
            // What the tree left open are exact ties, which only a search over real plans can settle.
            searchDirectly();
        }
        do {
            while (treeWork + annealingWork < untilWork && !isFinished() && startAnother()) {
                incumbent.heartbeat();
            }
            Optional.ofNullable(running.poll()).ifPresent(this::merge);
            searchDirectlyIfDue();
        } while (!running.isEmpty()
                || (treeWork + annealingWork < untilWork && !isFinished() && frontier.hasBelow(incumbent.cutoff())));
    }

    private void searchDirectly() {
        directNeed = new DirectSearch(incumbent, programs).run(directWork);
        directWork = Math.min(DIRECT_GROWTH * directWork, Long.MAX_VALUE / DIRECT_GROWTH);
    }

    /** It has its turn once it may finish, and the other searches have had the work that it will take. */
    private void searchDirectlyIfDue() {
        long wanted = (long) Math.max((double) directWork, directNeed / DIRECT_OVERRATING);
        if (directNeed > 0 && !isFinished() && treeWork + annealingWork > wanted) {
            directWork = wanted;
            searchDirectly();
        }
    }

    private boolean startAnother() {
        boolean hasNode = frontier.hasBelow(incumbent.cutoff());
        long nodesRunning =
                running.stream().filter(job -> job.bound < incumbent.cutoff()).count();
        CurveTree tree = curves.tree();
        int open = frontier.size() + (tree == null ? 0 : tree.openBoxes());
        if (running.size() >= Math.min(MOST_JOBS, FEWEST_JOBS + open / NODES_EACH_JOB)
                || !(hasNode || nodesRunning > 0)) {
            return false;
        }
        double freshness = (double) (workAtLastGain + Effort.ANNEALING_PATIENCE)
                / (treeWork + annealingWork + Effort.ANNEALING_PATIENCE);
        // A bound that has stopped rising may be right, and the plan at fault.
        double boundStall =
                1 - (double) (workAtLastProof + Effort.ANNEALING_PATIENCE) / (treeWork + Effort.ANNEALING_PATIENCE);
        boolean annealingIsDue = annealingWork
                < treeWork
                        * (boundStall * Math.sqrt(freshness) + Math.max(LEAST_ANNEALING, MOST_ANNEALING * freshness));
        if (annealingIsDue && !running.isEmpty()) {
            startAnnealing();
        } else if (hasNode && curves.allowsLp(lpWork + nodesRunning * Effort.NODE.work())) {
            startNode(frontier.take().node());
        } else if (tree != null && tree.hasJob()) {
            startBox(tree);
        } else if (hasNode && running.isEmpty()) {
            startNode(frontier.take().node());
        } else if (running.size() == 1) {
            startAnnealing();
        } else {
            return false;
        }
        return true;
    }

    private void startBox(CurveTree tree) {
        CurveTree.Job job = tree.next();
        running.add(new Started(workers.start(job), Double.POSITIVE_INFINITY, () -> {
            long before = tree.work();
            job.merge().forEach(this::suggest);
            treeWork += tree.work() - before;
            curves.record(tree, tree.work() - before, lpBound);
        }));
    }

    private void startAnnealing() {
        long work = Math.min(LONGEST_JOB_WORK, FIRST_JOB_WORK + treeWork / JOB_GROWTH);
        annealingWork += work;
        FixedPlanHeuristic.Run run = heuristic.prepare(List.copyOf(guides), work);
        running.add(new Started(workers.start(run), Double.POSITIVE_INFINITY, run::merge));
    }

    private void startNode(Branching.Node node) {
        Branching branching = idle.isEmpty() ? new Branching(incumbent, programs) : idle.pop();
        double cutoff = incumbent.cutoff();
        long before = branching.relaxation.work();
        branching.pseudocosts = pseudocosts;
        branching.witness = incumbent.witness();
        branching.survivors = curves.survivors();
        frontier.close(branching.survivors.outside);

        AtomicReference<@Nullable List<Branching.Node>> parts = new AtomicReference<>();
        running.add(new Started(
                workers.start(() -> parts.set(programs.deadline.expired() ? null : branching.expand(node, cutoff))),
                node.bound(),
                () -> {
                    treeWork += branching.relaxation.work() - before;
                    lpWork += branching.relaxation.work() - before;
                    pseudocosts = pseudocosts.plus(branching.trials);
                    // A whole solution may still break "one sensor to a site", a row that is added only when needed.
                    branching.plans.stream()
                            .filter(plan -> Mixture.of(plan).usedSites(game).cardinality() == plan.actions.length)
                            .forEach(incumbent::offer);
                    branching.plans.clear();
                    branching.trials.clear();

                    idle.push(branching);
                    Optional.ofNullable(parts.get())
                            .ifPresentOrElse(found -> found.forEach(this::keep), () -> frontier.close(node.bound()));
                }));
    }

    private void merge(Started job) {
        workers.finish(job.task);
        double before = incumbent.loss();
        job.merge.run();
        workAtLastGain = incumbent.loss() < before - Tolerances.PROGRESS ? treeWork + annealingWork : workAtLastGain;
        lpBound = running.stream().mapToDouble(Started::bound).reduce(frontier.bound(), Math::min);
        incumbent.prove(lpBound, all);
        if (incumbent.bound() > lastProof + Effort.NOTABLE_PROOF * incumbent.gap()) {
            lastProof = incumbent.bound();
            workAtLastProof = treeWork;
        }
    }

    private void keep(Branching.Node node) {
        node.branch().record().keep();
        rootStart = node.depth() == 0 ? node.start() : rootStart;
        if (node.bound() >= incumbent.cutoff() || frontier.size() > 10 * CROWDED) {
            frontier.close(node.bound());
            return;
        }
        frontier.add(frontier.size() < CROWDED ? node : node.startingFrom(rootStart), node.bound());
        Goal goal = incumbent.valuation.goal(node.branch().region());
        if (node.solution() != null && goal != null) {
            suggest(Guide.of(node.solution(), goal));
        }
    }

    private void suggest(Guide guide) {
        heuristic.notePromising(guide);
        guides.add(guide);
        if (guides.size() > RECENT_SOLUTIONS) {
            guides.remove();
        }
    }
}
