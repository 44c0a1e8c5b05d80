package dev.picket.rgr;

import dev.picket.core.game.CoreGame;
import dev.picket.lp.LpSolver;
import dev.picket.model.AttackMode;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.oracles.RouteGenerator;
import java.util.List;

/**
 * The RADAR-guided restricted game. It solves the game on a few strategies, looks for a better configuration with
 * RADAR and for a better attack with a route generator, and adds what it finds. Both searches are heuristic, so its
 * plans carry no certificate. Immutable.
 */
public final class Rgr {
    public static final int DEFAULT_CANDIDATES = 8;
    public static final int DEFAULT_ITERATIONS = 1000;

    private final LpSolver lp;
    private final RouteGenerator generator;
    private final int candidates;
    private final int iterationCap;
    private final List<Configuration> configurations;
    private final List<List<Route>> actions;

    /** Starts from the empty configuration and the empty attack. */
    public Rgr(LpSolver lp, RouteGenerator generator) {
        this(lp, generator, DEFAULT_CANDIDATES, DEFAULT_ITERATIONS, List.of(Configuration.EMPTY), List.of(List.of()));
    }

    private Rgr(
            LpSolver lp,
            RouteGenerator generator,
            int candidates,
            int iterationCap,
            List<Configuration> configurations,
            List<List<Route>> actions) {
        if (candidates < 1 || iterationCap < 1 || configurations.isEmpty() || actions.isEmpty()) {
            throw new InvalidInputException(
                    "RGR", "needs at least one candidate, iteration, initial configuration and initial action");
        }
        this.lp = lp;
        this.generator = generator;
        this.candidates = candidates;
        this.iterationCap = iterationCap;
        this.configurations = List.copyOf(configurations);
        this.actions = actions.stream().map(List::copyOf).toList();
    }

    /** Sets how many routes to each target the generator is asked for (K). */
    public Rgr withCandidates(int count) {
        return new Rgr(lp, generator, count, iterationCap, configurations, actions);
    }

    public Rgr withIterationCap(int cap) {
        return new Rgr(lp, generator, candidates, cap, configurations, actions);
    }

    /** Sets the first restricted game: feasible configurations, and actions that the scenario allows. */
    public Rgr withInitialSets(List<Configuration> defender, List<List<Route>> attacker) {
        return new Rgr(lp, generator, candidates, iterationCap, defender, attacker);
    }

    /** Plays the Nash or the mixed Stackelberg game, with strong tie-breaking. */
    public Plan solve(Scenario scenario, Game kind, Deadline deadline) {
        if (kind == Game.PURE) {
            throw new InvalidInputException("", "RGR plays the nash and mixed games; for the pure game use RADAR");
        }
        if (kind == Game.MIXED && scenario.uncertainty().isPresent()) {
            throw new InvalidInputException(
                    "", "RGR cannot maximise a guarantee; use the method auto, or remove the uncertainty");
        }
        CoreGame game = CoreGame.of(scenario).requirePlain("rgr");
        RestrictedGame restricted = new RestrictedGame(game);
        for (Configuration configuration : configurations) {
            // The empty start stands for the required sensors alone.
            if (!configuration.equals(Configuration.EMPTY) && !scenario.isFeasible(configuration)) {
                throw new InvalidInputException(
                        "RGR",
                        "the initial configuration " + configuration.sensors() + " exceeds a limit; remove a sensor");
            }
            restricted.add(game.toPlacement(configuration));
        }
        for (List<Route> action : actions) {
            if (action.size()
                    > (scenario.attackMode() == AttackMode.SINGLE
                            ? 1
                            : action.stream().map(Route::target).distinct().count())) {
                throw new InvalidInputException(
                        "RGR", "the initial action " + action + " has more routes than the scenario allows; split it");
            }
            restricted.add(action.stream().map(game::toCoreRoute).toList());
        }
        return new RgrRun(game, kind, restricted, lp, new GeneratedResponse(game, generator, candidates))
                .run(iterationCap, deadline);
    }
}
