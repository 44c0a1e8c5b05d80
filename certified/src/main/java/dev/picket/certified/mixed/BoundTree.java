package dev.picket.certified.mixed;

import dev.picket.certified.bound.DualBound;
import dev.picket.certified.bound.Fixings;
import dev.picket.certified.bound.Relaxation;
import dev.picket.certified.bound.WarmStart;
import dev.picket.certified.boxes.Survey;
import dev.picket.certified.proof.Case;
import dev.picket.certified.proof.Part;
import dev.picket.certified.proof.Step;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Frontier;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Game;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Bounds a randomised game on the whole network, by the relaxation and by branching on which targets are deterred. */
public final class BoundTree {

    /** A randomised game has no tree to fall back on, so its relaxation is solved to the gap that counts as optimal. */
    private static final Effort.Solve MIXED = new Effort.Solve(150_000, 2e-7, 4, 0);

    /** A node that is still to be split on a fate is left as early, and once it is this far past the next best. */
    private static final Effort.Solve FATES = new Effort.Solve(150_000, 2e-3, 4, 0.03);

    private static final double LEAD = 0.003;

    /** Only this many of the first solves are surveyed. Later ones would find the same flow, and swell the LP. */
    private static final int SURVEYED_SOLVES = 3;

    /** A bound that gains less than this in a solve has stalled; one that gains less than the second is ready to be split. */
    private static final double STALL = 1e-7;

    private static final double SLOW_GAIN = 1e-4;

    /** A node is also ready to be split once a solve gains less than this share of what its chord hides. */
    private static final double GAIN_BEFORE_SPLIT = 0.15;

    /** A game with no more sites than this needs few rounds without a survey. */
    private static final int SITES_TO_SURVEY = 100;

    private final Programs programs;
    private final Valuation valuation;
    private final Relaxation relaxation;
    private final Fixings none;
    private final Case all;
    private final Frontier<Node> frontier = new Frontier<>();
    private final List<DualBound> duals = new ArrayList<>();
    /** The solves at which a node was finished. */
    private final List<Leaf> leaves = new ArrayList<>();

    private final Incumbent incumbent;
    private Relaxation.@Nullable Result latest;

    private @Nullable Survey survey;

    private @Nullable Leaf nearlyMet;

    /** @param isRough whether it is solved only far enough to rank it and to split it */
    private record Node(
            Region region, Case record, WarmStart start, double perturbation, int stalls, boolean isRough) {}

    public BoundTree(Incumbent incumbent, Programs programs) {
        this.programs = programs;
        this.incumbent = incumbent;
        valuation = incumbent.valuation;
        relaxation = new Relaxation(incumbent.game, incumbent.kind, programs);
        none = Fixings.none(incumbent.game);
        all = Case.all(incumbent.game);
        incumbent
                .regionsIn(all)
                .forEach(part -> frontier.add(
                        new Node(part.region(), part.record(), WarmStart.EMPTY, Effort.PERTURBATION, 0, false),
                        incumbent.bound()));
    }

    /** Returns the solves so far. Later ones do not change it. */
    KnownBounds knownBounds() {
        return new KnownBounds(incumbent.game, List.copyOf(duals));
    }

    /** Works until the lowest node is a finished leaf, or the given work is used. */
    public void explore(long work) {
        long end = relaxation.work() + work;
        while (isOpen() && relaxation.work() < end && !programs.deadline.expired() && !incumbent.isDone()) {
            Frontier.Open<Node> taken = frontier.take();
            expand(taken.node(), taken.bound());
            if (incumbent.kind != Game.NASH) {
                incumbent.prove(frontier.bound(), all);
            }
        }
    }

    /** Returns whether more work could raise the bound. */
    boolean isOpen() {
        return frontier.hasBelow(Math.min(incumbent.cutoff(), Math.nextUp(frontier.bound())));
    }

    private void expand(Node node, double inherited) {
        Goal goal = valuation.goal(node.region);
        if (goal == null) {
            node.record.closeAsEmpty();
            return;
        }
        double known = Math.max(inherited, knownBounds().close(node.record, goal));
        if (known > inherited + SLOW_GAIN) {
            frontier.add(node, known);
            return;
        }
        Relaxation.Result result = relaxation.solve(
                new Relaxation.Task(
                        goal,
                        none,
                        List.of(),
                        node.isRough ? FATES : MIXED,
                        node.perturbation,
                        cutoffFor(node, known),
                        incumbent.witness()),
                surveyed(node.start == WarmStart.EMPTY && latest != null ? latest.start() : node.start, goal));
        if (result == null) {
            frontier.close(known);
            return;
        }
        latest = result;
        Leaf leaf = new Leaf(node.region, goal, result);
        nearlyMet = relaxation.worstViolation() < Effort.NEARLY_MET ? leaf : nearlyMet;
        DualBound dual = result.proof();
        Step step = dual.asStep(incumbent.game, null);
        duals.add(dual);
        node.record.close(result.bound(), step);
        if (incumbent.kind == Game.NASH) {
            incumbent.prove(dual::routes, dual.byTarget, dual.least, step);
        }
        replace(node, leaf, known);
    }

    private double cutoffFor(Node node, double known) {
        if (node.isRough) {
            return Math.min(incumbent.loss(), Math.max(known, frontier.bound()) + LEAD);
        }
        return incumbent.kind == Game.NASH ? Double.POSITIVE_INFINITY : incumbent.loss();
    }

    /** Closes a node after a solve, splits it, or puts it back. */
    private void replace(Node node, Leaf leaf, double known) {
        Relaxation.Result result = leaf.result();
        double bound = Math.max(known, result.bound());
        int stalls =
                bound < known + STALL && relaxation.worstViolation() < Effort.NEARLY_MET / 10 ? node.stalls + 1 : 0;
        int target = leaf.mostOverstated(valuation);
        // With perturbation the solution only has to be near, since it is solved again without.
        boolean solved = result.converged() || stalls > (node.perturbation > 0 ? 1 : 3);
        if (bound >= incumbent.loss()) {
            frontier.close(bound);
        } else if (node.isRough && (target < 0 || !result.settled())) {
            frontier.add(
                    new Node(node.region, node.record, result.start(), node.perturbation, 0, !result.settled()), bound);
        } else if (target >= 0 && (solved || node.isRough || gainsLittle(bound - known, leaf, target))) {
            programs.statistics.add(Statistics.Count.NODES, 1);
            new Part(node.region, node.record)
                    .byFate(incumbent.game, target)
                    .forEach(part -> frontier.add(
                            new Node(part.region(), part.record().keep(), result.start(), Effort.PERTURBATION, 0, true),
                            bound));
        } else if (solved && (node.perturbation == 0 || bound <= leaf.goal().trivialBound())) {
            frontier.close(bound);
            leaves.add(leaf);
        } else {
            frontier.add(
                    new Node(
                            node.region,
                            node.record,
                            result.start(),
                            solved ? 0 : node.perturbation,
                            solved ? 0 : stalls,
                            false),
                    bound);
        }
    }

    private boolean gainsLittle(double gain, Leaf leaf, int target) {
        return gain < Math.max(SLOW_GAIN, GAIN_BEFORE_SPLIT * leaf.hidden(valuation, target))
                && relaxation.worstViolation() < Effort.NEARLY_MET;
    }

    /** Adds what a survey finds, at first and while the solutions still leave large holes. */
    private WarmStart surveyed(WarmStart start, Goal goal) {
        Relaxation.Result last = latest;
        if (last == null && programs.tuning.uses(Mechanism.SURVEY, incumbent.game.graph.siteCount > SITES_TO_SURVEY)) {
            survey = Survey.of(incumbent.game, valuation, programs).orElse(null);
        }
        if (survey == null
                || duals.size() >= SURVEYED_SOLVES
                || (last != null && relaxation.worstViolation() < Effort.NEARLY_MET)) {
            return start;
        }
        return survey.seed(relaxation, start, goal, last == null ? null : last.solution());
    }

    /** Returns the best finished solution, or else the latest if it nearly meets every inequality. */
    Optional<Leaf> bestSolution() {
        return leaves.stream()
                .min(Comparator.comparingDouble(leaf -> leaf.result().bound()))
                .or(() -> Optional.ofNullable(nearlyMet));
    }

    /** Returns the sites that the best relaxed solutions use, and if asked also those that they nearly use. */
    BitSet candidateSites(boolean nearlyUsed) {
        BitSet sites = new BitSet();
        Stream.concat(
                        leaves.stream()
                                .map(Leaf::result)
                                .sorted(Comparator.comparingDouble(Relaxation.Result::bound))
                                .limit(2),
                        Stream.ofNullable(latest))
                .flatMapToInt(
                        result -> nearlyUsed ? result.start().actions() : Arrays.stream(result.solution().actions))
                .forEach(action -> sites.set(incumbent.game.siteOf[action]));
        return sites;
    }
}
