package dev.picket.rgr;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.PlanAssembly;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSolver;
import dev.picket.lp.LpStatus;
import dev.picket.lp.Terms;
import dev.picket.model.Certificate;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.Ranges;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The randomised plan with the best guarantee, by one LP over every configuration and route for each choice of the targets that are safe. */
final class CautiousEnumeration {
    /** Each target doubles the LPs. */
    private static final int MOST_TARGETS = 16;

    private final CoreGame game;
    private final Valuation valuation;
    private final List<Placement> placements;
    private final List<CoreRoute> routes;
    private final double[][] unseen;

    /** The placements are those of the scenario's game, which the weakened one shares. */
    CautiousEnumeration(Scenario scenario, List<Placement> placements) {
        Ranges.require(
                scenario.targets().size() <= MOST_TARGETS,
                "targets",
                scenario.targets().size(),
                "at most " + MOST_TARGETS + " to enumerate a guarantee, or the method auto");
        game = CoreGame.of(scenario, Game.MIXED);
        valuation = Valuation.of(scenario, Game.MIXED, TieBreaking.STRONG);
        this.placements = placements;
        routes = AllRoutes.undominated(AllRoutes.of(game));
        unseen = routes.stream()
                .map(route -> placements.stream()
                        .mapToDouble(placement -> game.nonDetection(placement, route))
                        .toArray())
                .toArray(double[][]::new);
    }

    Plan.Builder solve(LpSolver lp, Deadline deadline) {
        Mixture best = Mixture.of(Placement.EMPTY);
        double loss = lossOf(best);
        double bound = loss;
        for (Region region : regions()) {
            Goal goal = valuation.goal(region);
            LpResult loose =
                    goal == null || goal.trivialBound() >= bound ? null : lp.solve(program(goal), Limit.of(deadline));
            if (goal != null && loose != null && (loose.hasPoint() || loose.status() == LpStatus.STOPPED)) {
                double least =
                        loose.status() == LpStatus.OPTIMAL ? goal.constant + loose.objective() : goal.trivialBound();
                bound = Math.min(bound, least);
                // The bound allows the whole tolerance for ties. The plan keeps clear of it where that costs nothing.
                for (Valuation aim : valuation.aims(0)) {
                    Goal aimed = loss > least + Status.OPTIMAL_GAP / 2 ? aim.goal(region) : null;
                    LpResult result = aimed == null ? LpResult.stopped() : lp.solve(program(aimed), Limit.of(deadline));
                    Mixture found = result.hasPoint() ? Mixture.of(placements, result::value) : best;
                    if (lossOf(found) < loss) {
                        best = found;
                        loss = lossOf(found);
                    }
                }
            }
        }
        double span = game.scenario.defenderSpan();
        return PlanAssembly.stackelberg(game, Game.MIXED, "enumerate", best, respond(best), TieBreaking.STRONG)
                .certificate(Certificate.Stackelberg.of(game.scenario, -loss * span, -bound * span));
    }

    private List<Region> regions() {
        List<Region> regions = valuation.regions();
        for (int target : IntStream.range(0, valuation.hasLevelForEachTarget() ? game.targetCount : 0)
                .toArray()) {
            regions = regions.stream()
                    .flatMap(region -> Stream.of(Region.Fate.DETERRED, Region.Fate.ATTACKED)
                            .map(fate -> region.with(target, fate)))
                    .toList();
        }
        return regions;
    }

    private LinearProgram program(Goal goal) {
        LinearProgram program = BimatrixGame.simplex(placements.size(), row -> true);
        IntStream.range(0, goal.cost.length)
                .forEach(level -> program.addColumn(goal.cost[level], goal.lower[level], goal.upper[level]));
        for (int i = 0; i < unseen.length; i++) {
            int target = routes.get(i).target;
            program.addRow(
                    Double.NEGATIVE_INFINITY,
                    goal.offset[target],
                    Terms.of(unseen[i]).add(placements.size() + goal.levelOf(target), -goal.slope[target]));
        }
        return program;
    }

    private BestRoutes respond(Mixture defence) {
        return ReferenceProgram.bestAmong(routes, game, defence);
    }

    private double lossOf(Mixture defence) {
        return valuation.loss(respond(defence).nonDetection);
    }
}
