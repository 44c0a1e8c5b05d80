package dev.picket.certified.mixed;

import dev.picket.certified.game.Arena;
import dev.picket.certified.game.Context;
import dev.picket.certified.game.Goal;
import dev.picket.certified.game.Ledger;
import dev.picket.certified.game.Surroundings;
import dev.picket.certified.pure.PureSearch;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Status;
import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.Placement;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Solves the Nash or the mixed Stackelberg game in stages, each with more work than the last. A stage raises the bound
 * on the whole network, and then builds a real mixture on the edges that the bound points to.
 */
public final class MixedSearch {
    private static final int TINY_ARENA = 24;
    private static final long FIRST_BOUND_WORK = 400_000;
    private static final long FIRST_ROUNDS = 100;
    private static final long FIRST_PROOF_WORK = 400_000;

    private final Context context;
    private final Ledger ledger;
    private final double margin;
    private final PureSearch pure;
    private Stock stock = Stock.EMPTY;
    private boolean exhausted;

    /** Whether the last arena's generation ran to its end. */
    private boolean converged;

    /** {@code pure} supplies a first plan, and in the mixed game is kept going while it might still be the better one. */
    public MixedSearch(Context context, Ledger ledger, double margin, PureSearch pure) {
        this.context = context;
        this.ledger = ledger;
        this.margin = margin;
        this.pure = pure;
    }

    private boolean isFinished() {
        return exhausted || ledger.isDone() || context.deadline.expired();
    }

    public void run() {
        if (context.useful.cardinality() <= TINY_ARENA && !isFinished()) {
            build(context, context.arena(context.useful), 20_000, 10 * FIRST_PROOF_WORK, Goal::trivialBound);
        }
        if (!isFinished()) {
            runStages();
        }
        while (pureMightWin() && ledger.loss() - ledger.bound() > Status.OPTIMAL_GAP) {
            stepPure();
        }
    }

    private void runStages() {
        stepPure();
        BoundTree bounds = new BoundTree(context, ledger);
        bounds.explore(ledger, FIRST_BOUND_WORK);
        int widenings = 0;
        for (int stage = 0; !isFinished(); stage++) {
            long scale = 1L << Math.min(stage, 30);
            BitSet edges = bounds.candidateEdges(widenings > 0);
            Arrays.stream(ledger.defence().watchedEdges(context.game)).forEach(edges::set);
            if (widenings > 1) {
                widen(edges, 1 << Math.min(widenings, 20));
            }
            Arena arena = context.arena(edges);
            boolean boundIsOpen = bounds.isOpen();
            Ledger aside = ledger.copy();
            ToDoubleFunction<Goal> known = bounds.knownBounds();
            context.both(
                    () -> build(
                            boundIsOpen ? context.alone() : context,
                            arena,
                            FIRST_ROUNDS * scale,
                            arena.complete ? FIRST_PROOF_WORK * scale : 0,
                            known),
                    () -> bounds.explore(aside, boundIsOpen ? 2 * FIRST_BOUND_WORK * scale : 0));
            ledger.takeProofs(aside);
            // A bound that was finished while this arena was in use points to other edges, which come first.
            widenings += converged && !boundIsOpen ? 1 : 0;
            for (long step = 0; step < scale && stage > 1 && !isFinished() && pureMightWin(); step++) {
                stepPure();
            }
        }
    }

    private void widen(BitSet edges, int each) {
        FlatGraph graph = context.game.graph;
        edges.or(
                edges.cardinality() * (long) each > 2L * context.useful.cardinality()
                        ? context.useful
                        : Surroundings.of(
                                context,
                                edges.stream()
                                        .flatMap(edge -> IntStream.of(graph.from[edge], graph.to[edge]))
                                        .distinct(),
                                each));
    }

    private boolean pureMightWin() {
        return ledger.kind == Game.MIXED && !pure.isFinished() && pure.ledger().bound() < ledger.loss() - Ledger.NOISE;
    }

    private void stepPure() {
        pure.step();
        ledger.offer(pure.ledger().defence().placements.get(0));
    }

    /** Generates plans in one arena. */
    private void build(Context cores, Arena arena, long rounds, long proofWork, ToDoubleFunction<Goal> knownBound) {
        try (Generation generation = new Generation(cores, arena, ledger, rounds, proofWork)) {
            stock.supply(generation.master, arena);
            if (ledger.kind == Game.NASH) {
                Goal goal = Goal.nash(arena.game);
                generation.minimise(
                        goal, goal, Generation.PENALTY, Double.NEGATIVE_INFINITY, () -> Double.POSITIVE_INFINITY);
            } else {
                new PlanTree(arena, ledger, generation, margin, knownBound).explore();
            }
            exhausted = arena.complete && generation.wasExhaustive();
            stock = isFinished() ? stock : Stock.of(generation.master, arena, context.deadline);
            converged = !generation.isSpent();
        }
    }

    /** Placements and routes on the whole network, carried from one arena to the next. */
    private record Stock(List<Placement> placements, List<FlatRoute> routes) {
        static final Stock EMPTY = new Stock(List.of(), List.of());

        static Stock of(Master master, Arena arena, Deadline deadline) {
            return new Stock(
                    master.placements().stream().map(arena::toWhole).toList(),
                    master.routes().stream()
                            .takeWhile(route -> !deadline.expired())
                            .map(arena::toWhole)
                            .toList());
        }

        void supply(Master master, Arena arena) {
            placements.forEach(placement -> master.add(arena.fromWhole(placement)));
            routes.forEach(route -> master.add(arena.fromWhole(route)));
        }
    }
}
