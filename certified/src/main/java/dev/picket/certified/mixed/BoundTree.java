package dev.picket.certified.mixed;

import dev.picket.certified.bound.Choices;
import dev.picket.certified.bound.Marginals;
import dev.picket.certified.bound.Proof;
import dev.picket.certified.bound.Relaxation;
import dev.picket.certified.bound.Start;
import dev.picket.certified.game.Context;
import dev.picket.certified.game.Frontier;
import dev.picket.certified.game.Goal;
import dev.picket.certified.game.Ledger;
import dev.picket.certified.game.Region;
import dev.picket.certified.game.Thresholds;
import dev.picket.model.Game;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Bounds a randomised game on the whole network, by the relaxation and by branching on which targets are deterred. */
final class BoundTree {
    private static final Relaxation.Effort EFFORT = new Relaxation.Effort(30, 2e-7, 8, 0);

    /** A node is taken as solved once several solves in a row raise its bound by less than this. */
    private static final double STALL = 1e-7;

    private static final double THRIFT = 2e-3;

    private final Context context;
    private Ledger ledger;
    private final Thresholds thresholds;
    private final Relaxation relaxation;
    private final Choices none;
    private final Frontier<Node> frontier = new Frontier<>();
    private final List<Proof> proofs = new ArrayList<>();

    /** The solves at which a node was finished or, until there is one, the latest solve. */
    private final List<Relaxation.Result> leaves = new ArrayList<>();

    private Relaxation.@Nullable Result latest;

    private record Node(Region region, Start start, double thrift, int stalls) {}

    BoundTree(Context context, Ledger ledger) {
        this.context = context;
        this.ledger = ledger;
        thresholds = Thresholds.exact(context.game, ledger.tie);
        relaxation = new Relaxation(context, ledger.kind);
        none = Choices.none(context.game);
        Region.all(context.game).stream()
                .limit(ledger.kind == Game.NASH ? 1 : Long.MAX_VALUE)
                .forEach(region -> frontier.add(new Node(region, Start.EMPTY, THRIFT, 0), ledger.bound()));
    }

    /** Returns the best bound on any goal that the proofs so far give. Later proofs do not change it. */
    ToDoubleFunction<Goal> knownBounds() {
        List<Proof> known = List.copyOf(proofs);
        return goal -> known.stream().mapToDouble(proof -> proof.bound(goal)).reduce(goal.trivialBound(), Math::max);
    }

    /** Works until the lowest node is a finished leaf, or about {@code work} microseconds are used. */
    void explore(Ledger current, long work) {
        ledger = current;
        long end = relaxation.work() + work;
        while (isOpen() && relaxation.work() < end && !context.deadline.expired() && !ledger.isDone()) {
            Frontier.Open<Node> taken = frontier.take();
            expand(taken.node(), taken.bound());
            if (ledger.kind != Game.NASH) {
                ledger.prove(Math.min(frontier.bound(), ledger.loss()));
            }
        }
    }

    /** Returns whether more work could raise the bound. */
    boolean isOpen() {
        return frontier.hasBelow(Math.min(ledger.cutoff(), Math.nextUp(frontier.bound())));
    }

    private void expand(Node node, double inherited) {
        Goal goal = ledger.kind == Game.NASH ? Goal.nash(context.game) : node.region.toGoal(thresholds);
        if (goal == null) {
            return;
        }
        double known = Math.max(inherited, knownBounds().applyAsDouble(goal));
        if (known > inherited + 1e-4) {
            frontier.add(node, known);
            return;
        }
        Start start = node.start == Start.EMPTY && latest != null ? latest.start() : node.start;
        Relaxation.Result result = relaxation.solve(
                goal,
                none,
                start,
                EFFORT,
                node.thrift,
                ledger.kind == Game.NASH ? Double.POSITIVE_INFINITY : ledger.loss());
        if (result == null) {
            frontier.close(known);
            return;
        }
        latest = result;
        proofs.add(result.proof());
        if (ledger.kind == Game.NASH) {
            ledger.prove(result.proof()::routes, result.proof().byTarget, result.proof().least);
        }
        double bound = Math.max(known, result.bound());
        int stalls = bound < known + STALL && relaxation.nearlyMet() ? node.stalls + 1 : 0;
        int target = ledger.kind == Game.NASH ? -1 : mostOverstated(node.region, goal, result.solution());
        boolean solved = result.converged() || stalls > (node.thrift > 0 ? 1 : 3);
        if (bound >= ledger.loss()) {
            frontier.close(bound);
        } else if (target >= 0 && (solved || (bound < known + 1e-4 && relaxation.nearlyMet()))) {
            Stream.of(Region.Fate.DETERRED, Region.Fate.ATTACKED)
                    .forEach(fate ->
                            frontier.add(new Node(node.region.with(target, fate), result.start(), THRIFT, 0), bound));
        } else if (solved && (node.thrift == 0 || bound <= goal.trivialBound())) {
            frontier.close(bound);
            leaves.add(result);
        } else {
            frontier.add(new Node(node.region, result.start(), solved ? 0 : node.thrift, solved ? 0 : stalls), bound);
        }
    }

    private int mostOverstated(Region region, Goal goal, Marginals solution) {
        IntToDoubleFunction excess = target -> region.chordExcess(goal, thresholds, target, solution.levels[target]);
        return IntStream.range(0, context.game.single ? 0 : context.game.targetCount)
                .filter(target -> excess.applyAsDouble(target) > 1e-9)
                .boxed()
                .max(Comparator.comparingDouble(excess::applyAsDouble))
                .orElse(-1);
    }

    /** Returns the edges that the best relaxed solutions use, and if asked also those that they nearly use. */
    BitSet candidateEdges(boolean nearlyUsed) {
        BitSet edges = new BitSet();
        Stream.concat(
                        leaves.stream()
                                .sorted(Comparator.comparingDouble(Relaxation.Result::bound))
                                .limit(2),
                        Stream.ofNullable(latest))
                .flatMapToInt(
                        result -> nearlyUsed ? result.start().actions() : Arrays.stream(result.solution().actions))
                .forEach(action -> edges.set(context.game.edgeOf[action]));
        return edges;
    }
}
