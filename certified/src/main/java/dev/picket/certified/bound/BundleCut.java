package dev.picket.certified.bound;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.graph.CoreRoute;
import java.util.List;

/** One inequality, averaged over a bundle of routes of a plain game. */
record BundleCut(Flow flow, Inequality inequality) implements Cut {
  @Override public int target() { return flow.target; }

  @Override public double need() { return flow.meanBase * inequality.need(); }

  @Override public boolean countsCap() { return inequality.countsCap(); }

  @Override public double coefficient(CoreGame game, int action) {
    double crossing = flow.share(game.siteOf[action]);
    return crossing == 0 ? 0 : crossing * onEachRoute(game, action);
  }

  double onEachRoute(CoreGame game, int action) { return inequality.coefficient(game.weight[action], game.survival[action]); }

  @Override public BundleCut within(double lowest, double highest) {
    return new BundleCut(flow, inequality.within(lowest / Math.max(Tolerances.TINY, flow.highestBase), highest / Math.max(Tolerances.TINY, flow.lowestBase)));
  }

  @Override public List<CoreRoute> routes() { return flow.routes; }
}
