package dev.picket.certified.search;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.MixedOracle;
import dev.picket.model.Deadline;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tests a search as it runs, against a plan that is known to be optimal, as HiGHS does with a debug solution. No valid
 * cut or bound may exclude that plan, and every incremental value must equal one computed afresh. It is slow, and for tests.
 */
public final class SelfCheck {
    /** Checks nothing. */
    public static final SelfCheck OFF = new SelfCheck(null, new double[0], Double.POSITIVE_INFINITY);

    private final @Nullable Mixture known;
    private final double[] nonDetection;
    private final double loss;

    private SelfCheck(@Nullable Mixture known, double[] nonDetection, double loss) {
        this.known = known;
        this.nonDetection = nonDetection;
        this.loss = loss;
    }

    public static SelfCheck against(CoreGame game, Valuation valuation, Mixture optimum) {
        double[] nonDetection =
                new MixedOracle(game, optimum).nonDetection(Deadline.never()).orElseThrow();
        return new SelfCheck(optimum, nonDetection, valuation.loss(nonDetection));
    }

    public boolean isOn() {
        return known != null;
    }

    /** Returns the check for a search among fixed plans, which a randomised optimum says nothing about. */
    public SelfCheck forFixedPlans() {
        return known != null && known.size() == 1 ? new SelfCheck(known, nonDetection, Double.POSITIVE_INFINITY) : OFF;
    }

    /** Returns the known plan if it lies in a part of the search. */
    public Optional<Mixture> planWithin(Goal goal, Predicate<Placement> allowed) {
        return Optional.ofNullable(known)
                .filter(plan ->
                        goal.allows(nonDetection) && plan.placements.stream().allMatch(allowed));
    }

    /** Returns the known plan if it is a fixed one. */
    public Optional<Placement> fixedPlan() {
        return Optional.ofNullable(known).filter(plan -> plan.size() == 1).map(plan -> plan.placements.get(0));
    }

    /** Returns the levels at which the known plan meets a goal. */
    public double[] levels(Goal goal) {
        return goal.levelsAt(nonDetection);
    }

    public double loss(Goal goal) {
        return goal.lossAt(nonDetection);
    }

    public void checkBound(double bound) {
        requireAtMost(bound, loss, "the bound");
    }

    public static void requireAtMost(double value, double limit, String what) {
        if (!(value <= limit + Tolerances.VIOLATION)) {
            throw new AssertionError("Self-check: " + what + " is " + value + ", above " + limit);
        }
    }

    public static void requireEqual(double incremental, double afresh, String what) {
        requireAtMost(Math.abs(incremental - afresh), 0, "the error in " + what);
    }
}
