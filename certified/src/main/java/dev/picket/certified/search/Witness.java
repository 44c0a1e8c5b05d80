package dev.picket.certified.search;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.MixedOracle;
import dev.picket.model.Deadline;
import java.util.Map;
import java.util.TreeMap;

/**
 * A feasible plan with its exact response, which no valid inequality or bound may exclude. A search tests each of its
 * own against its best plan so far. Tests supply the optimum instead, as HiGHS does with a debug solution. Immutable.
 */
public final class Witness {
    public final Mixture plan;
    /** By target. */
    public final double[] nonDetection;

    public final double loss;
    /** The actions in use, ascending, with how often each is. */
    public final int[] actions;

    public final double[] share;

    public Witness(Mixture plan, double[] nonDetection, double loss) {
        this.plan = plan;
        this.nonDetection = nonDetection;
        this.loss = loss;
        Map<Integer, Double> shares = new TreeMap<>();
        for (int k = 0; k < plan.size(); k++) {
            for (int action : plan.placements.get(k).actions) {
                shares.merge(action, plan.probability[k], Double::sum);
            }
        }
        actions = shares.keySet().stream().mapToInt(action -> action).toArray();
        share = shares.values().stream().mapToDouble(each -> each).toArray();
    }

    public static Witness of(CoreGame game, Valuation valuation, Mixture plan) {
        double[] nonDetection =
                MixedOracle.of(game, plan).nonDetection(Deadline.never()).orElseThrow();
        return new Witness(plan, nonDetection, valuation.loss(nonDetection));
    }

    /** Fails the solve unless something that was proven holds for a real plan. */
    public static void requireAtMost(double value, double limit, String what) {
        if (!(value <= limit + Tolerances.CONTRADICTION)) {
            throw new IllegalStateException("A verified plan contradicts " + what + ", by " + (value - limit)
                    + ", so no certificate is given; please report this scenario");
        }
    }
}
