package dev.picket.rgr;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.MixedOracle;
import dev.picket.core.response.PlanAssembly;
import dev.picket.lp.LpSolver;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.TieBreaking;
import dev.picket.model.Utilities;
import dev.picket.model.internal.Words;
import dev.picket.radar.internal.RadarSearch;
import dev.picket.radar.internal.RouteLandscape;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One run of RGR. */
final class RgrRun {
    /** A gain below this share of a player's span is round-off. */
    private static final double NEGLIGIBLE = 1e-9;

    private final CoreGame game;
    private final Game kind;
    private final RestrictedGame restricted;
    private final LpSolver lp;
    private final GeneratedResponse attacker;
    private final RadarSearch radar;
    private final Map<Integer, double[]> lastDuals = new HashMap<>();

    /** The gains found against the current solution; empty until both searches have run on it. */
    private final Map<String, Double> gains = new LinkedHashMap<>();

    /** A restricted solution, with the score that RADAR minimises against it: -F, up to a constant. */
    private record Solution(Mixture defence, RouteWeights attack, Utilities utilities, RouteWeights score) {}

    RgrRun(CoreGame game, Game kind, RestrictedGame restricted, LpSolver lp, GeneratedResponse attacker) {
        this.game = game;
        this.kind = kind;
        this.restricted = restricted;
        this.lp = lp;
        this.attacker = attacker;
        radar = new RadarSearch(game);
    }

    Plan run(int iterationCap, Deadline deadline) {
        // The rest of the time is for the exact response that says what the plan really earns.
        Deadline search = deadline.share(0.9);
        Solution current = solveRestricted(Deadline.never()).orElseThrow();
        int iterations = 1;
        boolean finished = true;
        String ending = "RGR stopped because its searches found nothing to add.";
        while (grow(current, search) || search.expired()) {
            Solution next = iterations == iterationCap || search.expired()
                    ? null
                    : solveRestricted(search).orElse(null);
            if (next == null) {
                finished = false;
                ending = iterations == iterationCap
                        ? "RGR stopped at its cap of " + Words.count(iterationCap, "iteration") + "."
                        : "RGR was stopped early.";
                break;
            }
            current = next;
            gains.clear();
            iterations++;
        }
        Plan.Builder plan = Plan.builder(
                        kind, "rgr", current.defence.toDefence(game), current.attack.toAttack(game), current.utilities)
                .note(ending)
                .note("Its gains cover only the strategies that it generated, so gains of 0 do not certify "
                        + (kind == Game.NASH
                                ? "an equilibrium."
                                : "that the plan is the best, or that the listed attack is."))
                .diagnostic("finished", finished ? 1 : 0)
                .diagnostic("iterations", iterations)
                .diagnostic("restrictedConfigurations", restricted.placements.size())
                .diagnostic("restrictedActions", restricted.actions.size());
        gains.forEach(plan::diagnostic);
        if (attacker.wrongWayRoutes() > 0) {
            plan.diagnostic("wrongWayRoutes", (double) attacker.wrongWayRoutes())
                    .note("Proposed routes that took a one-way edge the wrong way were rejected.");
        }
        Mixture defence = current.defence;
        MixedOracle.of(game, defence)
                .bestRoutes(deadline)
                .ifPresentOrElse(
                        best -> describeExactResponse(
                                plan,
                                best,
                                best.attack(game, TieBreaking.STRONG).utilities(game, defence)),
                        () -> plan.note("There was no time to find the intruder's exact best response."));
        return PlanAssembly.withGuarantee(game.scenario, plan.build(), deadline.withGrace());
    }

    private void describeExactResponse(Plan.Builder plan, BestRoutes best, Utilities exact) {
        plan.detection(game.detectionByTarget(best.nonDetection))
                .diagnostic("exactDefenderUtility", exact.defender())
                .diagnostic("exactAttackerUtility", exact.attacker())
                .note("Against the intruder's exact best response, the defender gets "
                        + Words.number(exact.defender()) + " and the intruder "
                        + Words.number(exact.attacker()) + ".");
    }

    private Optional<Solution> solveRestricted(Deadline deadline) {
        BimatrixGame matrix = restricted.toMatrix();
        if (kind == Game.NASH) {
            return matrix.equilibrium(lp, deadline).map(profile -> solution(profile, List.of()));
        }
        return Commitment.best(matrix, lastDuals, lp, deadline)
                .map(best -> solution(best.profile(), best.multipliers()));
    }

    /** With no multipliers the score is F<sub>N</sub>; with those of the incentive constraints it is F<sub>S</sub>. */
    private Solution solution(Profile profile, List<Double> multipliers) {
        RouteWeights attack = restricted.routeWeights(profile.attacker());
        double total =
                multipliers.stream().mapToDouble(multiplier -> multiplier).sum();
        RouteWeights score = attack.scaled(target ->
                game.defender(target).span() - total * game.attacker(target).span());
        restricted
                .routeWeights(multipliers)
                .scaled(target -> game.attacker(target).span())
                .forEach(score::add);
        Mixture defence = restricted.defence(profile);
        return new Solution(defence, attack, attack.utilities(game, defence), score);
    }

    /** Runs both searches against a solution, and returns whether either added a strategy. */
    private boolean grow(Solution current, Deadline deadline) {
        Placement column =
                radar.run(new RouteLandscape(game, current.score), deadline).placement();
        // Every configuration in the support scores β, so their mixture does too.
        double defenderGain = current.score.sum(
                route -> current.defence.nonDetection(game, route) - game.nonDetection(column, route));
        List<CoreRoute> action = attacker.respond(current.defence, kind, deadline);
        if (deadline.expired()) {
            return false;
        }
        RouteWeights generated = new RouteWeights();
        action.forEach(route -> generated.add(route, 1));
        Utilities deviation = generated.utilities(game, current.defence);
        double attackerGain = deviation.attacker() - current.utilities.attacker();
        gains.put(kind == Game.NASH ? "defenderGain" : "columnGain", Math.max(0, defenderGain));
        gains.put(kind == Game.NASH ? "attackerGain" : "routeGain", Math.max(0, attackerGain));
        double defenderNoise = NEGLIGIBLE * game.scenario.defenderSpan();
        double attackerNoise = NEGLIGIBLE * game.scenario.attackerSpan();
        boolean kinderTie = kind == Game.MIXED
                && attackerGain >= -attackerNoise
                && deviation.defender() > current.utilities.defender() + defenderNoise;
        boolean addedColumn = defenderGain > defenderNoise && restricted.add(column);
        boolean addedAction = (attackerGain > attackerNoise || kinderTie) && restricted.add(action);
        return addedColumn || addedAction;
    }
}
