package dev.picket.certified.bound;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.graph.CoreRoute;
import java.util.List;

/** One inequality, averaged over a bundle of routes of a plain game. */
record BundleCut(Bundle bundle, Inequality inequality) implements Cut {
    @Override
    public int target() {
        return bundle.target;
    }

    @Override
    public double need() {
        return bundle.meanBase * inequality.need();
    }

    @Override
    public boolean countsCap() {
        return inequality.countsCap();
    }

    @Override
    public double coefficient(CoreGame game, int action) {
        double crossing = bundle.share(game.siteOf[action]);
        return crossing == 0 ? 0 : crossing * onEachRoute(game, action);
    }

    double onEachRoute(CoreGame game, int action) {
        return inequality.coefficient(game.weight[action], game.survival[action]);
    }

    @Override
    public BundleCut within(double lowest, double highest) {
        return new BundleCut(
                bundle,
                inequality.within(
                        lowest / Math.max(Tolerances.TINY, bundle.highestBase),
                        highest / Math.max(Tolerances.TINY, bundle.lowestBase)));
    }

    @Override
    public List<CoreRoute> routes() {
        return bundle.routes;
    }
}
