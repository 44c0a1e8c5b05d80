package dev.picket.rgr;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.response.BestRoutes;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import dev.picket.lp.LpSolver;
import dev.picket.lp.Terms;
import dev.picket.model.AttackMode;
import dev.picket.model.Deadline;
import dev.picket.model.TieBreaking;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One LP over all configurations and routes, from which each reference problem follows by setting costs and bounds.
 *
 * <p>Q<sub>t</sub> is at least the non-detection probability of each route to t. Payoffs add over targets, so an
 * action is a best response exactly when each of its routes attains its Q and the right targets are in it.
 */
final class ReferenceProgram implements AutoCloseable {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final CoreGame game;
    private final boolean single;
    private final List<Placement> placements;
    private final List<CoreRoute> routes;
    private final LinearProgram program;
    private final LpSession session;
    private final int firstLevel;

    /** Under single attacks, the attacker's best payoff as a share of its span. */
    private final int payoff;

    private final int firstTargetRow;

    ReferenceProgram(CoreGame game, List<Placement> all, List<CoreRoute> routes, LpSolver lp) {
        this.game = game;
        single = game.scenario.attackMode() == AttackMode.SINGLE;
        this.routes = routes;
        BitSet used = new BitSet();
        routes.forEach(route -> Arrays.stream(route.sites).forEach(used::set));
        // A sensor on no route changes no payoff, and the same configuration without it is in the list.
        placements = all.stream()
                .filter(placement -> Arrays.stream(placement.actions)
                        .allMatch(action -> game.sitesSeenBy(action).anyMatch(used::get)))
                .toList();
        program = BimatrixGame.simplex(placements.size(), placement -> true);
        firstLevel = program.columnCount();
        IntStream.range(0, game.targetCount).forEach(target -> program.addColumn(0, 0, 1));
        payoff = program.addColumn(0, 0, INFINITY);
        for (CoreRoute route : routes) {
            program.addRow(
                    -INFINITY,
                    0,
                    Terms.of(placements.stream()
                                    .mapToDouble(placement -> game.nonDetection(placement, route))
                                    .toArray())
                            .add(firstLevel + route.target, -1));
        }
        firstTargetRow = program.rowCount();
        for (int target = 0; single && target < game.targetCount; target++) {
            program.addRow(
                    -INFINITY,
                    game.attacker(target).breakEven(),
                    new Terms().add(firstLevel + target, 1).add(payoff, -stretch(target)));
        }
        session = lp.open(program);
    }

    /** Returns how much non-detection probability is worth one attacker's span at a target. */
    private double stretch(int target) {
        return game.scenario.attackerSpan() / game.attacker(target).span();
    }

    /** Minimises the exposure, or under single attacks the attacker's best payoff. */
    LpResult minimax(Deadline deadline) {
        for (int target = 0; target < game.targetCount; target++) {
            program.setColumnBounds(
                    firstLevel + target,
                    single ? -INFINITY : game.attacker(target).breakEven(),
                    INFINITY);
            program.setCost(
                    firstLevel + target, single ? 0 : game.defender(target).span() / game.scenario.defenderSpan());
        }
        program.setCost(payoff, 1);
        return session.solve(Limit.of(deadline));
    }

    /** Maximises the defender's payoff while the action is a best response, within a share of the tolerance for ties. */
    LpResult commitTo(List<CoreRoute> action, double share, boolean byItsRoutes, Deadline deadline) {
        double tolerance = share * TieBreaking.TOLERANCE;
        boolean[] attacked = new boolean[game.targetCount];
        action.forEach(route -> attacked[route.target] = true);
        for (int i = 0; i < routes.size(); i++) {
            program.setRowBounds(1 + i, byItsRoutes && action.contains(routes.get(i)) ? 0 : -INFINITY, 0);
        }
        for (int target = 0; target < game.targetCount; target++) {
            double breakEven = game.attacker(target).breakEven();
            program.setCost(
                    firstLevel + target,
                    attacked[target] ? game.defender(target).span() / game.scenario.defenderSpan() : 0);
            if (single) {
                program.setRowBounds(
                        firstTargetRow + target,
                        attacked[target] ? breakEven - tolerance * stretch(target) : -INFINITY,
                        breakEven);
            } else {
                program.setColumnBounds(
                        firstLevel + target,
                        attacked[target] ? breakEven - tolerance : 0,
                        attacked[target] ? 1 : breakEven + tolerance);
            }
        }
        program.setColumnBounds(payoff, 0, action.isEmpty() ? tolerance : INFINITY);
        return session.solve(Limit.of(deadline));
    }

    double value(List<CoreRoute> action, LpResult result) {
        return action.stream()
                .mapToDouble(route -> game.defender(route.target).expected(result.value(firstLevel + route.target)))
                .sum();
    }

    Mixture defence(LpResult result) {
        return Mixture.of(placements, result::value);
    }

    RouteWeights routeDuals(LpResult result) {
        RouteWeights duals = new RouteWeights();
        for (int i = 0; i < routes.size(); i++) {
            if (result.dual(1 + i) < -1e-13) {
                duals.add(routes.get(i), -result.dual(1 + i));
            }
        }
        return duals;
    }

    BestRoutes bestRoutes(Mixture defence) {
        return bestAmong(routes, game, defence);
    }

    /** Finds each target's best route by valuing them all. */
    static BestRoutes bestAmong(List<CoreRoute> routes, CoreGame game, Mixture defence) {
        return BestRoutes.against(
                game,
                defence,
                IntStream.range(0, game.targetCount)
                        .mapToObj(target -> routes.stream()
                                .filter(route -> route.target == target)
                                .max(Comparator.comparingDouble(route -> defence.nonDetection(game, route)))
                                .orElseThrow())
                        .toList());
    }

    @Override
    public void close() {
        session.close();
    }
}
