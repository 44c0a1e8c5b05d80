package dev.picket.certified.bound;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;

/** A row of the relaxation: an inequality, averaged over a flow. */
record Cut(Flow flow, Inequality inequality) {
    /** Returns the cut as it stands where the target's cap lies in a range. Only a fixed plan can use the range. */
    Cut within(double lowest, double highest) {
        return new Cut(
                flow,
                inequality.within(
                        lowest / Math.max(Tolerances.TINY, flow.highestBase),
                        highest / Math.max(Tolerances.TINY, flow.lowestBase)));
    }

    /** Returns what the sensors, and the target's cap if it counts, must add up to. */
    double need() {
        return flow.meanBase * inequality.need();
    }

    double coefficient(CoreGame game, int action) {
        return inequality.coefficient(game.weight[action], game.survival[action]);
    }

    /** Returns by how much some actions, each with its share, fall short of the need at a cap. */
    double violation(CoreGame game, int[] actions, double[] shares, double cap) {
        double missing = need() - (inequality.countsCap() ? cap : 0);
        for (int i = 0; i < actions.length; i++) {
            double crossing = flow.share(game.siteOf[actions[i]]);
            missing -= crossing == 0 ? 0 : crossing * shares[i] * coefficient(game, actions[i]);
        }
        return missing;
    }
}
