package dev.picket.certified.mixed;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Workers;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import dev.picket.model.Game;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs {@link ColumnGeneration} on one subgame after another, and carries its placements and routes between them. */
final class SimplexStages {
    /** Whether the last stage proved all that generation can. */
    boolean exhausted;
    /** Whether it ran to its end. */
    boolean converged;
    /** Whether it spent all its rounds on one goal. */
    boolean slow;

    private final Incumbent incumbent;
    private final Programs programs;
    private final Workers workers;
    private final long seed;
    private final double margin;
    /** Of the whole game. */
    private List<Placement> placements = List.of();

    /** Lifting routes to the whole game is dear, so it waits until a stage wants them. */
    private Supplier<List<CoreRoute>> routes = List::of;

    SimplexStages(Incumbent incumbent, Programs programs, Workers workers, long seed, double margin) {
        this.incumbent = incumbent;
        this.programs = programs;
        this.workers = workers;
        this.seed = seed;
        this.margin = margin;
    }

    /** Returns the sites of the placements that are carried. */
    BitSet carriedSites() {
        return Mixture.of(placements, i -> 1).usedSites(incumbent.game);
    }

    /** Starts the next stage from a subgame's placements and routes. */
    void carry(Subgame subgame, List<Placement> found, List<CoreRoute> used) {
        routes = () -> used.stream()
                .takeWhile(route -> !programs.deadline.expired())
                .map(subgame::toWhole)
                .toList();
        placements = found.stream().map(subgame::toWhole).toList();
    }

    /** Gives the next stage more placements of the whole game. */
    void suggest(List<Placement> more) {
        placements = Stream.concat(placements.stream(), more.stream()).toList();
    }

    /** Generates plans on some sites. Exact pricing gets its work only if they are all the sites, since it proves nothing otherwise. */
    void run(BitSet sites, long rounds, long exactWork, KnownBounds knownBound) {
        Subgame subgame = programs.subgame(incumbent.game, sites);
        ColumnGeneration.Allowance allowance = new ColumnGeneration.Allowance(rounds, subgame.complete ? exactWork : 0);
        try (ColumnGeneration generation =
                new ColumnGeneration(subgame, incumbent, programs, workers, seed, allowance)) {
            placements.forEach(placement -> generation.master.add(subgame.fromWhole(placement)));
            routes.get().forEach(route -> generation.master.add(subgame.fromWhole(route)));
            if (incumbent.kind == Game.NASH) {
                Goal goal = requireNonNull(incumbent.valuation.goal(incumbent.regions.get(0)));
                generation.minimise(
                        goal, goal, Effort.PENALTY, Double.NEGATIVE_INFINITY, () -> Double.POSITIVE_INFINITY);
            } else {
                new PlanTree(subgame, incumbent, generation, programs.statistics, margin, knownBound).explore();
            }
            exhausted = subgame.complete && generation.wasExhaustive();
            converged = !generation.isSpent();
            slow = !converged && !generation.finishedAGoal();
            if (!exhausted && !incumbent.isDone() && !programs.deadline.expired()) {
                carry(subgame, generation.master.placements(), generation.master.routes());
            }
        }
    }
}
