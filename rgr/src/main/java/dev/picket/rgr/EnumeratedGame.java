package dev.picket.rgr;

import static java.util.Objects.requireNonNull;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.NashAttack;
import dev.picket.core.objective.TargetChoice;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.PlanAssembly;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSolver;
import dev.picket.lp.LpStatus;
import dev.picket.model.Certificate;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.Utilities;
import dev.picket.model.internal.Words;
import dev.picket.radar.internal.FeasiblePlacements;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small game with every configuration and route listed: the exact reference for the other methods. */
public final class EnumeratedGame {
    private static final double MOST_ENTRIES = 2e7;
    private static final double MOST_CELLS = 2e6;

    private final CoreGame game;
    private final List<CoreRoute> routes;
    private final List<CoreRoute> undominated;
    private final List<Placement> placements = new ArrayList<>();

    /**
     * Lists the strategies.
     *
     * @throws InvalidInputException at once, with an estimate, if there are too many
     */
    public EnumeratedGame(Scenario scenario) {
        game = CoreGame.of(scenario);
        FeasiblePlacements.requireAtMost(game, MOST_ENTRIES / 10, "in a linear program");
        routes = AllRoutes.of(game);
        undominated = AllRoutes.undominated(routes);
        FeasiblePlacements.requireAtMost(
                game, MOST_ENTRIES / Math.max(10, undominated.size()), "with " + Words.count(routes.size(), "route"));
        FeasiblePlacements.forEach(game, Deadline.never(), actions -> placements.add(Placement.of(actions)));
    }

    /** Returns the feasible configurations, the empty one first. They are the rows of {@link #normalForm()}. */
    public List<Configuration> configurations() {
        return placements.stream().map(game::toConfiguration).toList();
    }

    public List<Route> routes() {
        return routes.stream().map(game::toRoute).toList();
    }

    /** Returns the attacker's pure actions, the empty one first. They are the columns of {@link #normalForm()}. */
    public List<List<Route>> actions() {
        return jointActions(routes, MOST_CELLS).stream()
                .map(action -> action.stream().map(game::toRoute).toList())
                .toList();
    }

    private List<List<CoreRoute>> jointActions(List<CoreRoute> allowed, double most) {
        TargetChoice exclusive = new TargetChoice(game.scenario, TieBreaking.STRONG);
        Collection<List<CoreRoute>> choices = allowed.stream()
                .collect(Collectors.groupingBy(
                        route -> exclusive.slotOf(route.target), TreeMap::new, Collectors.toList()))
                .values();
        double count = choices.stream().mapToDouble(choice -> choice.size() + 1).reduce(1, (a, b) -> a * b);
        if (count > most) {
            throw new InvalidInputException(
                    "",
                    String.format(
                            Locale.ROOT,
                            "the game has %,d configurations and %,.0f attacker actions, which is too many to list; use a smaller scenario, or solve it by the method auto",
                            placements.size(),
                            count));
        }
        List<List<CoreRoute>> actions = new ArrayList<>(List.of(List.of()));
        for (List<CoreRoute> choice : choices) {
            for (List<CoreRoute> smaller : List.copyOf(actions)) {
                choice.forEach(route -> actions.add(
                        Stream.concat(smaller.stream(), Stream.of(route)).toList()));
            }
        }
        return actions;
    }

    /** Returns both payoff matrices, if they have at most two million cells. */
    public BimatrixGame normalForm() {
        RestrictedGame whole = new RestrictedGame(game);
        jointActions(routes, MOST_CELLS / placements.size()).forEach(whole::add);
        placements.forEach(whole::add);
        return whole.toMatrix();
    }

    /** Returns the normal form in Gambit's .nfg format. */
    public String toNfg() {
        return Nfg.of(game.scenario.name().orElse("Picket game"), normalForm(), configurations(), actions());
    }

    /** Returns a Nash equilibrium, certified by comparing it with every pure deviation. */
    public Plan nash(LpSolver lp, Deadline deadline) {
        try (ReferenceProgram program = new ReferenceProgram(game, placements, undominated, lp)) {
            LpResult result = program.minimax(deadline);
            if (result.status() != LpStatus.OPTIMAL) {
                return unfinished(program, Game.NASH, Mixture.of(Placement.EMPTY));
            }
            Mixture defence = program.defence(result);
            BestRoutes best = program.bestRoutes(defence);
            RouteWeights attack =
                    NashAttack.fromDuals(game, program.routeDuals(result), best.routes, best.nonDetection);
            RouteWeights stakes = attack.scaled(target -> game.defender(target).span());
            double least = placements.stream()
                    .mapToDouble(placement -> stakes.sum(route -> game.nonDetection(placement, route)))
                    .min()
                    .orElseThrow();
            Utilities utilities = attack.utilities(game, defence);
            double attackerBest = new TargetChoice(game.scenario, TieBreaking.STRONG).attackerValue(best.nonDetection);
            return counted(Plan.builder(
                            Game.NASH, "enumerate", defence.toDefence(game), attack.toAttack(game), utilities)
                    .detection(game.detectionByTarget(best.nonDetection))
                    .certificate(Certificate.Nash.of(
                            game.scenario,
                            stakes.sum(route -> defence.nonDetection(game, route)) - least,
                            attackerBest - utilities.attacker())));
        }
    }

    /** Returns a strong Stackelberg equilibrium, by one LP for each of the attacker's actions that could still win. Under an uncertainty it maximises the guarantee. */
    public Plan mixedStackelberg(LpSolver lp, Deadline deadline) {
        if (game.scenario.uncertainty().isPresent()) {
            return counted(new CautiousEnumeration(game.scenario, placements).solve(lp, deadline));
        }
        List<CoreRoute> useful = undominated;
        List<List<CoreRoute>> responses = jointActions(useful, 1e5);
        TargetChoice choice = new TargetChoice(game.scenario, TieBreaking.STRONG);
        try (ReferenceProgram program = new ReferenceProgram(game, placements, useful, lp)) {
            Mixture best = Mixture.of(Placement.EMPTY);
            double value = choice.defenderValue(program.bestRoutes(best).nonDetection);
            double bound = value;
            Map<List<Integer>, Double> ceilings = new HashMap<>();
            Map<List<Integer>, Mixture> hints = new HashMap<>();
            for (List<CoreRoute> response : responses) {
                // Without its designated routes, one LP bounds every response that attacks the same targets.
                ceilings.computeIfAbsent(targetsOf(response), targets -> {
                    LpResult relaxed = program.commitTo(response, 1, false, deadline);
                    hints.put(targets, relaxed.hasPoint() ? program.defence(relaxed) : Mixture.of(Placement.EMPTY));
                    return relaxed.hasPoint()
                            ? program.value(response, relaxed)
                            : relaxed.status() == LpStatus.STOPPED
                                    ? Double.POSITIVE_INFINITY
                                    : Double.NEGATIVE_INFINITY;
                });
            }
            ToDoubleFunction<List<CoreRoute>> ceilingOf = response -> requireNonNull(ceilings.get(targetsOf(response)));
            Map<List<CoreRoute>, Double> promise = responses.stream()
                    .collect(Collectors.toMap(
                            response -> response,
                            response -> response.stream()
                                    .mapToDouble(route -> requireNonNull(hints.get(targetsOf(response)))
                                            .nonDetection(game, route))
                                    .sum()));
            for (List<CoreRoute> response : responses.stream()
                    .sorted(Comparator.comparingDouble(ceilingOf)
                            .thenComparing(response -> requireNonNull(promise.get(response)))
                            .reversed())
                    .toList()) {
                if (ceilingOf.applyAsDouble(response) <= value + 5e-7 * game.scenario.defenderSpan()) {
                    bound = Math.max(bound, ceilingOf.applyAsDouble(response));
                    break;
                }
                // The bound allows the attacker's whole tolerance for ties. The plan uses as little of it as will do.
                LpResult loose = program.commitTo(response, 1, true, deadline);
                if (loose.status() == LpStatus.STOPPED) {
                    return unfinished(program, Game.MIXED, best);
                }
                double ceiling = loose.hasPoint() ? program.value(response, loose) : value;
                bound = Math.max(bound, ceiling);
                for (double share : new double[] {0, 0.9, 0.999, 0.999999}) {
                    LpResult result = ceiling > value + 5e-7 * game.scenario.defenderSpan()
                            ? program.commitTo(response, share, true, deadline)
                            : LpResult.stopped();
                    Mixture defence = result.hasPoint() ? program.defence(result) : best;
                    double attained =
                            result.hasPoint() ? choice.defenderValue(program.bestRoutes(defence).nonDetection) : value;
                    if (attained > value) {
                        best = defence;
                        value = attained;
                    }
                }
            }
            return counted(PlanAssembly.answered(
                            game,
                            Game.MIXED,
                            "enumerate",
                            best.toDefence(game),
                            program.bestRoutes(best),
                            TieBreaking.STRONG)
                    .certificate(Certificate.Stackelberg.of(game.scenario, value, bound)));
        }
    }

    private static List<Integer> targetsOf(List<CoreRoute> action) {
        return action.stream().map(route -> route.target).toList();
    }

    private Plan unfinished(ReferenceProgram program, Game kind, Mixture defence) {
        return counted(PlanAssembly.answered(
                        game,
                        kind,
                        "enumerate",
                        defence.toDefence(game),
                        program.bestRoutes(defence),
                        TieBreaking.STRONG)
                .note("Enumeration was stopped early; this is the best plan that it had. Use the method auto."));
    }

    private Plan counted(Plan.Builder plan) {
        return PlanAssembly.withGuarantee(
                game.scenario,
                plan.diagnostic("configurations", placements.size())
                        .diagnostic("routes", routes.size())
                        .build(),
                Deadline.never());
    }
}
