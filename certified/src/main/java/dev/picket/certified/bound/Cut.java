package dev.picket.certified.bound;

import dev.picket.core.game.CoreGame;
import dev.picket.core.graph.CoreRoute;
import java.util.List;

/** A row of the relaxation: the coefficients of a plan's actions, plus a target's cap if that counts, add up to a need. */
sealed interface Cut permits BundleCut, RouteCut {
    int target();

    double need();

    boolean countsCap();

    double coefficient(CoreGame game, int action);

    /** Returns the cut as it stands where the target's cap lies in a range. Only a fixed plan can use the range. */
    Cut within(double lowest, double highest);

    /** Returns the routes of which it is the mean. They are kept only in the Nash game and for a proof. */
    List<CoreRoute> routes();

    Inequality inequality();

    /** Returns by how much some actions, each with its share, fall short of the need at a cap. */
    default double violation(CoreGame game, int[] actions, double[] shares, double cap) {
        double missing = need() - (countsCap() ? cap : 0);
        for (int i = 0; i < actions.length; i++) {
            missing -= shares[i] * coefficient(game, actions[i]);
        }
        return missing;
    }
}
