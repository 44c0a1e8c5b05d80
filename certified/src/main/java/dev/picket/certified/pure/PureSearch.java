package dev.picket.certified.pure;

import dev.picket.certified.bound.FlowExchange;
import dev.picket.certified.bound.Marginals;
import dev.picket.certified.bound.WarmStart;
import dev.picket.certified.heuristic.FixedPlanHeuristic;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Frontier;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Workers;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Solves the pure Stackelberg game by best-first branch and bound, with annealing beside it. Several jobs run at once,
 * and their results are merged in the order in which they were started. What is started depends only on what has been
 * merged, so the result does not depend on the threads.
 */
public final class PureSearch {
    private final CoreGame game;
    private final Incumbent incumbent;
    private final Programs programs;
    private final Workers workers;
    private final Frontier<Branching.Node> frontier = new Frontier<>();
    private final Deque<Started> running = new ArrayDeque<>();
    private final Deque<Branching> idle = new ArrayDeque<>();
    private final Deque<Marginals> relaxed = new ArrayDeque<>();
    private final FixedPlanHeuristic heuristic;
    private final FlowExchange flows = new FlowExchange();
    private Paybacks paybacks = Paybacks.NONE;
    private WarmStart rootStart = WarmStart.EMPTY;
    private long directNodes = Effort.DIRECT_NODES;
    private int steps;
    private long treeWork;
    private long annealingWork;
    private long workAtLastGain;

    /** A job, with the bound of the part of the tree that it holds and what to do with its result. */
    private record Started(FutureTask<Boolean> task, double bound, Runnable merge) {}

    public PureSearch(Incumbent incumbent, Programs programs, Workers workers, long seed) {
        game = incumbent.game;
        this.incumbent = incumbent;
        this.programs = programs;
        this.workers = workers;
        heuristic = new FixedPlanHeuristic(incumbent, programs.deadline, programs.statistics, seed);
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
        advance(treeWork + annealingWork + Effort.STEP_WORK);
    }

    private void advance(long untilWork) {
        if (steps++ == 0) {
            if (game.graph.siteCount <= Effort.TINY_PURE) {
                searchDirectly();
            }
            if (!incumbent.isDone()) {
                heuristic.findFirstPlan();
            }
            return;
        }
        if (steps == 2) {
            Branching.roots(incumbent).forEach(root -> frontier.add(root, root.bound()));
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
        } while (!running.isEmpty()
                || (treeWork + annealingWork < untilWork && !isFinished() && frontier.hasBelow(incumbent.cutoff())));
    }

    private void searchDirectly() {
        new RouteBranching(incumbent, programs.deadline).run(directNodes);
        directNodes = Math.min(4 * directNodes, Long.MAX_VALUE / 4);
    }

    private boolean startAnother() {
        boolean hasNode = frontier.hasBelow(incumbent.cutoff());
        boolean treeIsBusy = running.stream().anyMatch(job -> job.bound < incumbent.cutoff());
        if (running.size() >= Math.min(Effort.MOST_JOBS, Effort.FEWEST_JOBS + frontier.size() / Effort.NODES_EACH_JOB)
                || !(hasNode || treeIsBusy)) {
            return false;
        }
        double freshness = (double) (workAtLastGain + Effort.ANNEALING_PATIENCE)
                / (treeWork + annealingWork + Effort.ANNEALING_PATIENCE);
        boolean annealingIsDue =
                annealingWork < treeWork * Math.max(Effort.LEAST_ANNEALING, Effort.MOST_ANNEALING * freshness);
        if (hasNode && (!annealingIsDue || !treeIsBusy)) {
            startNode(frontier.take().node());
        } else if (annealingIsDue || running.size() == 1) {
            startAnnealing();
        } else {
            return false;
        }
        return true;
    }

    private void startAnnealing() {
        long work = Math.min(Effort.LONGEST_JOB_WORK, Effort.FIRST_JOB_WORK + treeWork / Effort.JOB_GROWTH);
        annealingWork += work;
        FixedPlanHeuristic.Run run = heuristic.prepare(List.copyOf(relaxed), work);
        running.add(new Started(workers.start(run), Double.POSITIVE_INFINITY, () -> incumbent.offer(run.result())));
    }

    private void startNode(Branching.Node node) {
        Branching branching = idle.isEmpty() ? new Branching(incumbent, programs) : idle.pop();
        double cutoff = incumbent.cutoff();
        long before = branching.relaxation.work();
        branching.paybacks = paybacks;
        flows.deliverTo(branching.relaxation);
        AtomicReference<@Nullable List<Branching.Node>> parts = new AtomicReference<>();
        running.add(new Started(
                workers.start(() -> parts.set(programs.deadline.expired() ? null : branching.expand(node, cutoff))),
                node.bound(),
                () -> {
                    treeWork += branching.relaxation.work() - before;
                    paybacks = paybacks.plus(branching.trials);
                    // A whole solution may still break "one sensor to a site", a row that is added only when needed.
                    branching.plans.stream()
                            .filter(plan -> Mixture.of(plan).watchedSites(game).cardinality() == plan.actions.length)
                            .forEach(incumbent::offer);
                    branching.plans.clear();
                    branching.trials.clear();
                    flows.collectFrom(branching.relaxation);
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
        incumbent.prove(running.stream()
                .mapToDouble(Started::bound)
                .reduce(Math.min(frontier.bound(), incumbent.loss()), Math::min));
    }

    private void keep(Branching.Node node) {
        rootStart = node.depth() == 0 ? node.start() : rootStart;
        if (node.bound() >= incumbent.cutoff() || frontier.size() > 10 * Effort.CROWDED) {
            frontier.close(node.bound());
            return;
        }
        frontier.add(frontier.size() < Effort.CROWDED ? node : node.startingFrom(rootStart), node.bound());
        Optional.ofNullable(node.solution()).ifPresent(solution -> {
            heuristic.notePromising(solution);
            relaxed.add(solution);
            if (relaxed.size() > Effort.RECENT_SOLUTIONS) {
                relaxed.remove();
            }
        });
    }
}
