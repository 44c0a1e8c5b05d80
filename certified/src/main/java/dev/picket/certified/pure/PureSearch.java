package dev.picket.certified.pure;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves the pure Stackelberg game in steps, by best-first branch and bound. Each step gives some lanes a counted amount
 * of work, on the tree and on annealing, and then merges what they found. So the result does not depend on the threads.
 */
public final class PureSearch {
    private final CoreGame game;
    private final Incumbent incumbent;
    private final Programs programs;
    private final Workers workers;
    private final Frontier<Branching.Node> frontier = new Frontier<>();
    private final List<Lane> lanes = new ArrayList<>();
    private final FixedPlanHeuristic heuristic;
    private WarmStart rootStart = WarmStart.EMPTY;
    private long directNodes = Effort.DIRECT_NODES;
    private int steps;
    private int lastGain;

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
            step();
        }
    }

    /** Does a bounded amount of work. The first step finds a plan quickly. */
    public void step() {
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
        if (frontier.hasBelow(incumbent.cutoff())) {
            growTree();
        } else {
            // What the tree left open are exact ties, which only a search over real plans can settle.
            searchDirectly();
        }
        incumbent.heartbeat();
    }

    private void searchDirectly() {
        new RouteBranching(incumbent, programs.deadline).run(directNodes);
        directNodes = Math.min(4 * directNodes, Long.MAX_VALUE / 4);
    }

    private void growTree() {
        List<Branching.Node> taken = new ArrayList<>();
        while (taken.size() < Effort.LANES * Effort.NODES_EACH_LANE && frontier.hasBelow(incumbent.cutoff())) {
            taken.add(frontier.take().node());
        }
        int busy = Math.min(Effort.LANES, taken.size());
        while (lanes.size() < busy) {
            lanes.add(new Lane());
        }
        IntStream.range(0, taken.size())
                .forEach(i -> lanes.get(i % busy).assigned.add(taken.get(i)));
        long quota = Math.min(Effort.LONGEST_STEP_WORK, Effort.FIRST_STEP_WORK + Effort.STEP_WORK_GROWTH * steps);
        int annealers = steps % (1 + (steps - lastGain) / Effort.ANNEALING_PATIENCE) == 0 ? Math.max(1, busy / 2) : 0;
        List<Marginals> relaxed = taken.stream()
                .map(Branching.Node::solution)
                .filter(Objects::nonNull)
                .toList();
        List<FixedPlanHeuristic.Run> runs = heuristic.prepare(annealers, relaxed, quota);
        workers.runAll(Stream.concat(
                        lanes.stream().limit(busy).<Runnable>map(lane -> () -> lane.work(quota)), runs.stream())
                .toList());
        double before = incumbent.loss();
        runs.forEach(run -> incumbent.offer(run.result()));
        lanes.forEach(this::collect);
        lastGain = incumbent.loss() < before - Tolerances.PROGRESS ? steps : lastGain;
        incumbent.prove(Math.min(frontier.bound(), incumbent.loss()));
    }

    private void collect(Lane lane) {
        // A whole solution may still break "one sensor to a site", a row that is added only when needed.
        lane.branching.plans.stream()
                .filter(plan -> Mixture.of(plan).watchedSites(game).cardinality() == plan.actions.length)
                .forEach(incumbent::offer);
        for (Branching.Node node : lane.produced) {
            rootStart = node.depth() == 0 ? node.start() : rootStart;
            if (node.bound() >= incumbent.cutoff() || frontier.size() > 10 * Effort.CROWDED) {
                frontier.close(node.bound());
            } else {
                frontier.add(frontier.size() < Effort.CROWDED ? node : node.startingFrom(rootStart), node.bound());
                Optional.ofNullable(node.solution()).ifPresent(heuristic::notePromising);
            }
        }
        lane.abandoned.forEach(node -> frontier.close(node.bound()));
        List.of(lane.branching.plans, lane.produced, lane.abandoned, lane.assigned)
                .forEach(List::clear);
    }

    /** One part of a step's work on the tree. While it works it only reads the rest of the search. */
    private final class Lane {
        final List<Branching.Node> assigned = new ArrayList<>();
        final List<Branching.Node> produced = new ArrayList<>();
        final List<Branching.Node> abandoned = new ArrayList<>();
        final Branching branching = new Branching(incumbent, programs);

        void work(long quota) {
            long end = branching.relaxation.work() + quota;
            for (Branching.Node node : assigned) {
                boolean spent = branching.relaxation.work() > end || programs.deadline.expired();
                List<Branching.Node> parts = spent ? List.of(node) : branching.expand(node, incumbent.cutoff());
                if (parts == null) {
                    abandoned.add(node);
                } else {
                    produced.addAll(parts);
                }
            }
        }
    }
}
