package dev.picket.certified.mixed;

import dev.picket.certified.bound.DualBound;
import dev.picket.certified.proof.Case;
import dev.picket.core.game.CoreGame;
import dev.picket.core.objective.Goal;
import java.util.List;

/** What some solves of the relaxation prove about any goal on the whole network. */
record KnownBounds(CoreGame game, List<DualBound> duals) {
    /** Returns the best bound on a goal, and closes its case with that. */
    double close(Case at, Goal goal) {
        double best = goal.trivialBound();
        at.closeByRanges(goal);
        for (DualBound dual : duals) {
            double bound = dual.bound(goal);
            if (bound > best) {
                best = bound;
                at.close(bound, dual.asStep(game, null));
            }
        }
        return best;
    }
}
