package dev.picket.certified.mixed;

import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Workers;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.response.DefenderLocalSearch;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prices configurations for the master by local search, against its duals and against their running average. */
final class ConfigurationPricing {
    /** In a tiny game an exact search follows at once, so a few moves will do. */
    private static final int TINY_MOVES = 6;

    /** Each pricing makes this many local searches of this many moves for each set of prices. */
    private static final int PRICING_STARTS = 3;

    private static final int PRICING_MOVES = 40;

    /** The weight of past duals in their running average, and the least that is kept (dual smoothing, after Wentges). */
    private static final double INERTIA = 0.9;

    private static final double FADED_DUAL = 1e-5;

    private final CoreGame game;
    private final Workers workers;
    private final Programs programs;
    private final boolean isTiny;
    private final SplittableRandom random;
    private RouteWeights pastPrices = new RouteWeights();

    ConfigurationPricing(CoreGame game, Workers workers, Programs programs, SplittableRandom random) {
        this.game = game;
        this.workers = workers;
        this.programs = programs;
        isTiny = game.sensorSiteCount() <= Effort.TINY_MIXED;
        this.random = random;
    }

    boolean isTiny() {
        return isTiny;
    }

    /** Searches from placements in use, which all lie on the threshold, and returns those that would improve the solution. */
    List<Placement> improving(MasterProgram.Solution solution, int effort) {
        List<RouteWeights> prices = !programs.tuning.uses(Mechanism.DUAL_AVERAGING, !isTiny)
                ? List.of(solution.prices)
                : List.of(solution.prices, averaged(solution.prices));
        Placement[][] found = new Placement[prices.size()][];
        workers.runAll(IntStream.range(0, found.length)
                .<Runnable>mapToObj(i -> {
                    SplittableRandom own = random.split();
                    return () -> found[i] = search(solution, prices.get(i), own, effort * PRICING_STARTS);
                })
                .toList());
        return Stream.of(found)
                .flatMap(Stream::of)
                .filter(column -> solution.prices.sum(route -> game.nonDetection(column, route))
                        < solution.threshold - Tolerances.VIOLATION)
                .toList();
    }

    /** The duals swing from round to round. Placements that are good against their running average stay useful for longer. */
    private RouteWeights averaged(RouteWeights prices) {
        RouteWeights next = prices.scaled(target -> 1 - INERTIA);
        pastPrices.forEach((route, weight) -> next.add(route, Math.abs(weight) > FADED_DUAL ? INERTIA * weight : 0));
        pastPrices = next;
        return next;
    }

    private Placement[] search(MasterProgram.Solution solution, RouteWeights prices, SplittableRandom own, int starts) {
        DefenderLocalSearch search = new DefenderLocalSearch(game, prices, own);
        Placement[] found = IntStream.range(0, starts)
                .takeWhile(start -> !programs.deadline.expired())
                .mapToObj(start -> search.improve(
                        solution.defence.placements.get(own.nextInt(solution.defence.size())),
                        isTiny() ? TINY_MOVES : PRICING_MOVES))
                .toArray(Placement[]::new);
        programs.statistics.addSteps(search.steps());
        return found;
    }
}
