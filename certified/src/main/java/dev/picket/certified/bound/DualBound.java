package dev.picket.certified.bound;

import dev.picket.certified.proof.Step;
import dev.picket.certified.search.Witness;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Weighted inequalities, with the least that the weighted routes can come to under any plan, on the whole network. */
public final class DualBound {
    public final double[] byTarget;
    public final double least;
    final List<Cut> cuts;
    final double[] weights;

    /** For one unit of each resource, and for one of each catalogue sensor. */
    final double[] resourcePrices;

    final double[] kindPrices;

    DualBound(
            List<Cut> cuts,
            double[] weights,
            double[] resourcePrices,
            double[] kindPrices,
            double[] byTarget,
            double least) {
        this.resourcePrices = resourcePrices;
        this.kindPrices = kindPrices;
        this.cuts = cuts;
        this.weights = weights;
        this.byTarget = byTarget;
        this.least = least;
    }

    /** Returns the lower bound that this gives on a goal's loss. */
    public double bound(Goal goal) {
        return goal.bound(byTarget, new double[0], least);
    }

    /** Returns it as a step of a proof. Its inequalities are those of a fixed plan under a goal, or with none of a randomised one. */
    public Step asStep(CoreGame game, @Nullable Goal clipping) {
        return new Weighing(game, this, clipping);
    }

    /** Returns the weights by route. Only a relaxation for the Nash game keeps the routes. */
    public RouteWeights routes() {
        RouteWeights routes = new RouteWeights();
        for (int i = 0; i < weights.length; i++) {
            List<CoreRoute> members = cuts.get(i).routes();
            for (CoreRoute route : members) {
                routes.add(route, weights[i] / members.size());
            }
        }
        return routes;
    }

    /** Tests each inequality against a real plan. They must be those of a randomised game, which hold in every region. */
    public void check(CoreGame game, Witness witness) {
        cuts.forEach(cut -> Witness.requireAtMost(
                cut.violation(game, witness.actions, witness.share, witness.nonDetection[cut.target()]),
                0,
                "an inequality"));
    }
}
