package dev.picket.radar;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.local.DistanceLandscape;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.PureOracle;
import dev.picket.model.Certificate;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.IntList;
import dev.picket.radar.internal.FeasiblePlacements;
import dev.picket.radar.internal.Found;
import java.util.function.ToDoubleFunction;

/** Values every feasible configuration, which proves the best one optimal. It takes exponential time. */
public final class PureEnumeration implements PureSolver {
    /** An optimistic cost of one evaluation for each node and edge, so that only hopeless runs are refused. */
    private static final double SECONDS_PER_ELEMENT = 3e-9;

    public PureEnumeration() {}

    /**
     * {@inheritDoc}
     *
     * @throws InvalidInputException at once, if there are too many configurations to value before the deadline
     */
    @Override
    public Plan solve(Scenario scenario, TieBreaking tie, Deadline deadline) {
        CoreGame game = CoreGame.of(scenario, Game.PURE);
        double secondsEach = SECONDS_PER_ELEMENT * (game.graph.nodeCount + game.graph.linkCount);
        FeasiblePlacements.requireAtMost(
                game, Math.max(1, deadline.remainingSeconds()) / secondsEach, "within the time limit");
        Best best = new Best(game.isPlain ? new DistanceLandscape(game, tie)::evaluate : exactly(game, tie));
        boolean finished = FeasiblePlacements.forEach(game, deadline, best::offer);
        Plan plan = Searches.plan("enumerate", new Found(best.placement, best.value, best.count, finished), game, tie)
                .build();
        double value = plan.objective();
        return finished
                ? plan.toBuilder()
                        .certificate(Certificate.Stackelberg.of(scenario, value, value))
                        .build()
                : plan;
    }

    private static ToDoubleFunction<IntList> exactly(CoreGame game, TieBreaking tie) {
        PureOracle oracle = new PureOracle(game);
        Valuation valuation = Valuation.of(game.scenario, Game.PURE, tie);
        return actions -> valuation.value(oracle.bestRoutes(Placement.of(actions)).nonDetection);
    }

    private static final class Best {
        private final ToDoubleFunction<IntList> worth;
        private Placement placement = Placement.EMPTY;
        private double value = Double.NEGATIVE_INFINITY;
        private long count;

        Best(ToDoubleFunction<IntList> worth) {
            this.worth = worth;
        }

        void offer(IntList actions) {
            count++;
            double offered = worth.applyAsDouble(actions);
            if (offered > value || (offered == value && actions.size() < placement.actions.length)) {
                value = offered;
                placement = Placement.of(actions);
            }
        }
    }
}
