package dev.picket.certified.boxes;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.curves.Box;
import dev.picket.certified.curves.CostCurves;
import dev.picket.certified.curves.Losses;
import dev.picket.certified.curves.Messages;
import dev.picket.certified.curves.Prices;
import dev.picket.certified.curves.Recipe;
import dev.picket.certified.curves.Roads;
import dev.picket.certified.curves.SeparateKnapsack;
import dev.picket.certified.curves.SharedKnapsack;
import dev.picket.certified.curves.Survivors;
import dev.picket.certified.heuristic.Guide;
import dev.picket.certified.proof.Case;
import dev.picket.certified.proof.Part;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Frontier;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Witness;
import dev.picket.core.Tolerances;
import dev.picket.core.objective.Goal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open boxes of a best-first search over the distances, on one ladder, with the curves made so far. Used by one
 * thread; any thread may run its jobs.
 */
public final class CurveTree {
    /** Beyond this many targets the knapsack's LPs would take longer than the sweeps. */
    private static final int MOST_TARGETS = 200;
    /** Each ladder is this much finer than the last, while it stays within these rungs, and rungs of roads. */
    private static final double FINER = 2.5;

    private static final int MOST_RUNGS = 2000;
    private static final long LARGEST_SWEEP = 5_000_000;
    /** The floats that the curves, the messages and the running jobs' sweeps may each hold: 280 MB in all. */
    private static final long CURVE_NUMBERS = 10_000_000;

    private static final long MESSAGE_NUMBERS = 30_000_000;
    private static final long SWEEP_NUMBERS = 30_000_000;
    /** Every estimate looks through all the curves, so the oldest beyond this many are dropped. */
    private static final int MOST_CURVES = 1500;
    /** The search has stalled if it has not closed this share of the gap in so many boxes and while its work grew by this factor. */
    private static final double PROGRESS = 0.03;

    private static final int STALLED_BOXES = 40;
    private static final double STALLED_WORK = 1.6;
    /** Matching a region against more open boxes than this would cost more than its LP. */
    private static final int MOST_SURVIVORS = 2000;

    /** The record of this search. */
    public final Case all;

    private final Incumbent incumbent;
    private final CurveContext context;
    private final Roads roads;
    private final double fineness;
    private final @Nullable Losses losses;
    private final Frontier<BoxSplitter.Node> frontier = new Frontier<>();
    private final List<BoxSplitter.Node> stuck = new ArrayList<>();
    private final List<Job> running = new ArrayList<>();
    private final Deque<BoxSplitter> idle = new ArrayDeque<>();
    private final Deque<CostCurves> pool = new ArrayDeque<>();
    private final Deque<Checkpoint> checkpoints = new ArrayDeque<>();
    private final Map<Integer, DoubleSummaryStatistics> hubRecords = new TreeMap<>();
    private double stuckBound = Double.POSITIVE_INFINITY;
    private long curveNumbers;
    private long messageNumbers;
    private long work;
    private @Nullable Witness witness;
    private @Nullable Box witnessBox;
    private int boxes;
    private Milestone milestone = new Milestone(Double.NEGATIVE_INFINITY, 0, 0);

    private record Milestone(double bound, long work, int boxes) {}

    private CurveTree(Incumbent incumbent, CurveContext context, double fineness) {
        this.incumbent = incumbent;
        this.context = context;
        this.fineness = fineness;
        roads = context.roads();
        losses = incumbent.valuation.hasLevelForEachTarget()
                ? new Losses(roads, incumbent.valuation, incumbent.regions.get(0))
                : null;
        Checkpoint checkpoint = new Checkpoint(Prices.first(roads.game, context.counts()), List.of(), Messages.NONE);
        all = Case.all(roads.game);
        List<Part> parts = incumbent.regionsIn(all, ranged -> ranged.then(Recipe.ladder(roads, losses)));
        // The incumbent's bound would hide this search's own progress.
        for (int region = 0; region < parts.size(); region++) {
            Goal goal = incumbent.valuation.goal(parts.get(region).region());
            if (goal != null) {
                frontier.add(
                        new BoxSplitter.Node(
                                Box.whole(roads, region, parts.get(region).record()),
                                goal.trivialBound(),
                                List.of(),
                                checkpoint,
                                false,
                                0),
                        goal.trivialBound());
            }
        }
    }

    /** Returns nothing for a game that curves do not suit. The game must be presolved. */
    public static Optional<CurveTree> of(Incumbent incumbent, Programs programs) {
        return incumbent.game.targetCount > MOST_TARGETS
                ? Optional.empty()
                : CurveContext.of(incumbent.game, incumbent.valuation, programs)
                        .map(context -> new CurveTree(incumbent, context, 1));
    }

    /** Returns a new search on a finer ladder, if that fits. */
    public Optional<CurveTree> finer() {
        double rungs = FINER * roads.top;
        return rungs > MOST_RUNGS || rungs * roads.count > LARGEST_SWEEP
                ? Optional.empty()
                : Optional.of(new CurveTree(incumbent, context.withFineness(FINER * fineness), FINER * fineness));
    }

    /** Returns the least loss that any plan can have. */
    public double bound() {
        return running.stream()
                .mapToDouble(job -> job.node.bound())
                .reduce(Math.min(stuckBound, frontier.bound()), Math::min);
    }

    /** Returns the work of the jobs merged so far. */
    public long work() {
        return work;
    }

    public int openBoxes() {
        return frontier.size();
    }

    /** Returns whether a job may be started that could raise the bound. */
    public boolean hasJob() {
        // A sweep keeps two arrays for each road and two for each vertex.
        long fitting = SWEEP_NUMBERS / (2L * (roads.count + roads.vertices) * roads.top);
        return hasOpenBox() && running.size() < Math.max(2, fitting);
    }

    private boolean hasOpenBox() {
        return frontier.hasBelow(Math.min(stuckBound, incumbent.cutoff()));
    }

    /** Returns whether the bound has stopped rising on this ladder. */
    public boolean isSpent() {
        return (!hasOpenBox() && running.isEmpty())
                || (boxes > milestone.boxes + STALLED_BOXES && work > STALLED_WORK * milestone.work);
    }

    public Survivors survivors() {
        if (losses == null
                || !context.programs().tuning.uses(Mechanism.SURVIVORS)
                || frontier.size() + stuck.size() > MOST_SURVIVORS) {
            return Survivors.ALL;
        }
        Map<Boolean, List<BoxSplitter.Node>> isOpen = Stream.of(
                        frontier.nodes(), stuck.stream(), running.stream().map(job -> job.node))
                .flatMap(nodes -> nodes)
                .collect(Collectors.partitioningBy(node -> node.bound() < incumbent.cutoff()));
        int targets = roads.game.targetCount;
        return new Survivors(
                isOpen.getOrDefault(true, List.of()).stream()
                        .map(node -> new Survivors.Range(
                                Arrays.stream(node.box().high, 0, targets)
                                        .mapToDouble(rung -> roads.leastChance(rung) - Tolerances.SAFETY)
                                        .toArray(),
                                Arrays.stream(node.box().low, 0, targets)
                                        .mapToDouble(rung -> roads.mostChance(rung) + Tolerances.SAFETY)
                                        .toArray(),
                                node.bound()))
                        .toList(),
                isOpen.getOrDefault(false, List.of()).stream()
                        .mapToDouble(BoxSplitter.Node::bound)
                        .reduce(frontier.closedBound(), Math::min));
    }

    /** Takes the best box. There must be {@linkplain #hasJob a job}. */
    public Job next() {
        Job job = new Job(frontier.take().node());
        running.add(job);
        return job;
    }

    /** The expansion of one box. */
    public final class Job implements Runnable {
        private final BoxSplitter.Node node;
        private final BoxSplitter splitter = idle.isEmpty() ? newSplitter() : idle.pop();
        private final long stepsBefore = splitter.tightener.steps();
        private final double next = Math.min(frontier.bound(), incumbent.cutoff());
        private final DoubleSummaryStatistics hubRecord = new DoubleSummaryStatistics();
        private List<BoxSplitter.Node> parts;

        private Job(BoxSplitter.Node taken) {
            node = new BoxSplitter.Node(
                    taken.box(),
                    taken.bound(),
                    taken.tight(),
                    taken.checkpoint().with(taken.checkpoint().messages),
                    taken.easy(),
                    taken.stalls());
            parts = List.of(node);
            hubRecord.combine(hubRecordAt(node));
            splitter.tightener.start(List.copyOf(pool), incumbent.cutoff());
        }

        @Override
        public void run() {
            try {
                parts = context.programs().deadline.expired() ? parts : splitter.expand(node, next, hubRecord);
            } finally {
                splitter.tightener.maker.close();
            }
        }

        /** Takes the result into the tree, and returns the guides to plans that it met. */
        public List<Guide> merge() {
            running.remove(this);
            Tightener tightener = splitter.tightener;
            work += (tightener.steps() - stepsBefore) / Effort.STEPS_IN_WORK;
            context.programs().statistics.addSteps(tightener.steps() - stepsBefore);
            context.programs().statistics.add(Statistics.Count.BOXES, 1);
            frontier.close(tightener.dropped);
            parts.forEach(CurveTree.this::keep);
            tightener.made.forEach(CurveTree.this::keep);
            splitter.hubScores.forEach(hubRecordAt(node)::accept);
            idle.push(splitter);
            boxes++;
            if (bound() > milestone.bound + PROGRESS * (incumbent.loss() - bound())) {
                milestone = new Milestone(bound(), work, boxes);
            }
            return List.copyOf(tightener.guides);
        }
    }

    private DoubleSummaryStatistics hubRecordAt(BoxSplitter.Node node) {
        return hubRecords.computeIfAbsent(node.settledHubs(roads), count -> new DoubleSummaryStatistics());
    }

    /** Returns the box that holds just the witness's distances. */
    private Box witnessed() {
        if (!incumbent.witness().equals(witness)) {
            witness = incumbent.witness();
            int[] rungs = roads.rungsUnder(witness.plan.placements.get(0));
            witnessBox = new Box(rungs, rungs, 0);
        }
        return requireNonNull(witnessBox);
    }

    private void keep(BoxSplitter.Node node) {
        node.box().record.keep();
        if (losses != null && node.box().holds(witnessed().low)) {
            Witness.requireAtMost(node.bound(), incumbent.witness().loss, "the bound of its own distances");
        }
        if (node.bound() >= incumbent.cutoff()) {
            frontier.close(node.bound());
            return;
        }
        if (node.isStuck()) {
            stuck.add(node);
            stuckBound = Math.min(stuckBound, node.bound());
        } else {
            frontier.add(node, node.bound());
        }
        if (!node.checkpoint().equals(checkpoints.peekLast())) {
            checkpoints.add(node.checkpoint());
            messageNumbers += node.checkpoint().messages.size();
        }
        while (messageNumbers > MESSAGE_NUMBERS) {
            Checkpoint oldest = checkpoints.remove();
            messageNumbers -= oldest.messages.size();
            oldest.messages = Messages.NONE;
        }
    }

    private void keep(CostCurves curves) {
        if (curves.holdsIn(witnessed())) {
            Witness.requireAtMost(curves.excess(witnessed().low), 0, "a cost curve");
        }
        pool.add(curves);
        curveNumbers += curves.size();
        while (curveNumbers > CURVE_NUMBERS || pool.size() > MOST_CURVES) {
            curveNumbers -= pool.remove().size();
        }
    }

    private BoxSplitter newSplitter() {
        return new BoxSplitter(
                context,
                losses != null
                        ? new SeparateKnapsack(losses, context.programs())
                        : new SharedKnapsack(roads, incumbent.valuation, incumbent.regions));
    }
}
