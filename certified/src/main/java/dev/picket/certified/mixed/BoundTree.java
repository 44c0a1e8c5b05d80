package dev.picket.certified.mixed;

import dev.picket.certified.bound.DualBound;
import dev.picket.certified.bound.Fixings;
import dev.picket.certified.bound.Marginals;
import dev.picket.certified.bound.Relaxation;
import dev.picket.certified.bound.WarmStart;
import dev.picket.certified.curves.Survey;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Frontier;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.core.Tolerances;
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
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Bounds a randomised game on the whole network, by the relaxation and by branching on which targets are deterred. */
public final class BoundTree {
    private final Programs programs;
    private final Valuation valuation;
    private final Relaxation relaxation;
    private final Fixings none;
    private final Frontier<Node> frontier = new Frontier<>();
    private final List<DualBound> proofs = new ArrayList<>();
    /** The solves at which a node was finished. */
    private final List<Leaf> leaves = new ArrayList<>();

    private final Incumbent incumbent;
    private Relaxation.@Nullable Result latest;

    private @Nullable Survey survey;

    private @Nullable Leaf nearlyMet;

    /** A solve of the relaxation, and what it bounds. */
    record Leaf(Region region, Goal goal, Relaxation.Result result) {}

    private record Node(Region region, WarmStart start, double thrift, int stalls) {}

    public BoundTree(Incumbent incumbent, Programs programs) {
        this.programs = programs;
        this.incumbent = incumbent;
        valuation = incumbent.valuation;
        relaxation = new Relaxation(incumbent.game, incumbent.kind, programs, incumbent.check);
        none = Fixings.none(incumbent.game);
        incumbent.regions.forEach(
                region -> frontier.add(new Node(region, WarmStart.EMPTY, Effort.THRIFT, 0), incumbent.bound()));
    }

    /** Returns the best bound on any goal that the proofs so far give. Later proofs do not change it. */
    ToDoubleFunction<Goal> knownBounds() {
        List<DualBound> known = List.copyOf(proofs);
        return goal -> known.stream().mapToDouble(proof -> proof.bound(goal)).reduce(goal.trivialBound(), Math::max);
    }

    /** Works until the lowest node is a finished leaf, or the given work is used. */
    public void explore(long work) {
        long end = relaxation.work() + work;
        while (isOpen() && relaxation.work() < end && !programs.deadline.expired() && !incumbent.isDone()) {
            Frontier.Open<Node> taken = frontier.take();
            expand(taken.node(), taken.bound());
            if (incumbent.kind != Game.NASH) {
                incumbent.prove(Math.min(frontier.bound(), incumbent.loss()));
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
            return;
        }
        double known = Math.max(inherited, knownBounds().applyAsDouble(goal));
        if (known > inherited + Effort.SLOW_GAIN) {
            frontier.add(node, known);
            return;
        }
        boolean nash = incumbent.kind == Game.NASH;
        Relaxation.Result result = relaxation.solve(
                new Relaxation.Task(
                        goal, none, Effort.MIXED, node.thrift, nash ? Double.POSITIVE_INFINITY : incumbent.loss()),
                surveyed(node.start == WarmStart.EMPTY && latest != null ? latest.start() : node.start, goal));
        if (result == null) {
            frontier.close(known);
            return;
        }
        latest = result;
        nearlyMet = relaxation.worstViolation() < Effort.NEARLY_MET ? new Leaf(node.region, goal, result) : nearlyMet;
        proofs.add(result.proof());
        if (nash) {
            incumbent.prove(result.proof()::routes, result.proof().byTarget, result.proof().least);
        }
        double bound = Math.max(known, result.bound());
        int stalls = bound < known + Effort.STALL && relaxation.worstViolation() < Effort.NEARLY_MET / 10
                ? node.stalls + 1
                : 0;
        int target = mostOverstated(node.region, goal, result.solution());
        // With thrift the solution only has to be near, since it is solved again without.
        boolean solved = result.converged() || stalls > (node.thrift > 0 ? 1 : 3);
        if (bound >= incumbent.loss()) {
            frontier.close(bound);
        } else if (target >= 0
                && (solved
                        || (bound
                                        < known
                                                + Math.max(
                                                        Effort.SLOW_GAIN,
                                                        Effort.GAIN_BEFORE_SPLIT
                                                                * hidden(node.region, goal, result.solution(), target))
                                && relaxation.worstViolation() < Effort.NEARLY_MET))) {
            programs.statistics.add(Statistics.Count.NODES, 1);
            Stream.of(Region.Fate.DETERRED, Region.Fate.ATTACKED)
                    .forEach(fate -> frontier.add(
                            new Node(node.region.with(target, fate), result.start(), Effort.THRIFT, 0), bound));
        } else if (solved && (node.thrift == 0 || bound <= goal.trivialBound())) {
            frontier.close(bound);
            leaves.add(new Leaf(node.region, goal, result));
        } else {
            frontier.add(new Node(node.region, result.start(), solved ? 0 : node.thrift, solved ? 0 : stalls), bound);
        }
    }

    /** Adds what a survey finds, at first and while the solutions still leave large holes. */
    private WarmStart surveyed(WarmStart start, Goal goal) {
        Relaxation.Result last = latest;
        if (last == null && incumbent.game.graph.siteCount > Effort.SITES_TO_SURVEY) {
            survey = Survey.of(incumbent.game, valuation, programs).orElse(null);
        }
        if (survey == null
                || proofs.size() >= Effort.SURVEYED_SOLVES
                || (last != null && relaxation.worstViolation() < Effort.NEARLY_MET)) {
            return start;
        }
        double[] chances = IntStream.range(0, incumbent.game.targetCount)
                .mapToDouble(target -> Math.max(
                        goal.cap(target, goal.lower),
                        last == null
                                ? Effort.FIRST_SURVEY * Math.min(1, goal.cap(target, goal.upper))
                                : Math.min(goal.cap(target, goal.upper), goal.cap(target, last.solution().levels))))
                .toArray();
        Survey.Findings found = survey.at(chances);
        return relaxation.seed(start, found.bundles(), found.actions(), chances);
    }

    private double hidden(Region region, Goal goal, Marginals solution, int target) {
        return valuation.hiddenLoss(region, goal, target, goal.cap(target, solution.levels));
    }

    private int mostOverstated(Region region, Goal goal, Marginals solution) {
        IntToDoubleFunction hidden = target -> hidden(region, goal, solution, target);
        return IntStream.range(0, incumbent.game.targetCount)
                .filter(target -> hidden.applyAsDouble(target) > Tolerances.VIOLATION)
                .boxed()
                .max(Comparator.comparingDouble(hidden::applyAsDouble))
                .orElse(-1);
    }

    /** Returns the best finished solution, or else the latest if it nearly meets every inequality. */
    Optional<Leaf> bestSolution() {
        return leaves.stream()
                .min(Comparator.comparingDouble(leaf -> leaf.result.bound()))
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
