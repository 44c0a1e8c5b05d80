package dev.picket.certified.pure;

import dev.picket.certified.search.Incumbent;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Placement;
import dev.picket.core.graph.ShortestRoutes;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Deadline;
import java.util.BitSet;

/**
 * Solves a small pure game exactly, under any rules. More sensors change the value only if one of them lies on a
 * current best route, so the search branches on the actions there, each with the earlier ones banned. It takes exponential time.
 */
final class RouteBranching {
    /** The recursion must fit a thread's default stack. */
    private static final int DEEPEST = 1000;

    private final CoreGame game;

    private final Incumbent incumbent;
    private final Deadline deadline;
    private final Valuation valuation;
    private final ShortestRoutes search;
    private final Layout layout;
    private final double[] weight;
    private final boolean[] banned;
    private Placement best = Placement.EMPTY;
    private double bestValue;
    private long nodesLeft;

    RouteBranching(Incumbent incumbent, Deadline deadline) {
        game = incumbent.game;
        this.incumbent = incumbent;
        this.deadline = deadline;
        valuation = incumbent.valuation;
        search = new ShortestRoutes(game.graph);
        layout = new Layout(game);
        weight = game.graph.newWeights();
        banned = new boolean[game.actionCount];
    }

    /** Searches about the given number of nodes, and proves the optimum if that is enough. */
    void run(long nodes) {
        nodesLeft = nodes;
        double span = game.scenario.defenderSpan();
        bestValue = -incumbent.loss() * span;
        boolean finished = explore();
        incumbent.offer(best);
        // Weights are rounded by less than 1e-12 each.
        if (finished) {
            incumbent.prove(-bestValue / span - Tolerances.NOISE);
        }
    }

    private boolean explore() {
        if (--nodesLeft < 0 || layout.actions.size() > DEEPEST || (nodesLeft % 16 == 0 && deadline.expired())) {
            return false;
        }
        search.search(weight);
        double[] now = new double[game.targetCount];
        double[] lowest = new double[game.targetCount];
        BitSet useful = new BitSet();
        for (int target = 0; target < now.length; target++) {
            now[target] = Math.exp(-search.distanceTo(target));
            lowest[target] = now[target] < valuation.ignoredBelow(target)
                    ? now[target]
                    : now[target] * leastFactor(target, useful);
        }
        double value = valuation.value(now);
        if (value > bestValue) {
            bestValue = value;
            best = layout.toPlacement();
        }
        double ceiling = valuation.ceiling(lowest, now);
        boolean finished = true;
        int tried = useful.length();
        for (int action = useful.length() - 1;
                action >= 0 && finished && ceiling > bestValue;
                action = useful.previousSetBit(action - 1)) {
            int site = game.siteOf[action];
            layout.set(site, action);
            weight[site] = game.weight[action];
            finished = explore();
            weight[site] = 0;
            layout.set(site, CoreGame.NONE);
            banned[action] = true;
            tried = action;
        }
        for (int action = useful.nextSetBit(tried); action >= 0; action = useful.nextSetBit(action + 1)) {
            banned[action] = false;
        }
        return finished;
    }

    /** Collects the actions that fit on a target's best route, and bounds how far they can lower its non-detection. */
    private double leastFactor(int target, BitSet useful) {
        int[] route = search.routeTo(target).sites;
        double allAtOnce = 1;
        double strongest = 1;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int site : route) {
            double here = 1;
            for (int action = game.firstAction[site];
                    layout.actionOn(site) == CoreGame.NONE && action < game.firstAction[site + 1];
                    action++) {
                if (!banned[action] && layout.usage.fits(action)) {
                    useful.set(action);
                    here = Math.min(here, game.survival[action]);
                    cheapest = Math.min(cheapest, game.use[0][action]);
                }
            }
            allAtOnce *= here;
            strongest = Math.min(strongest, here);
        }
        double affordable =
                cheapest > 0 ? Math.floor(layout.usage.room(0) / cheapest + Tolerances.VIOLATION) : route.length;
        return Math.max(allAtOnce, Math.pow(strongest, affordable)) * (1 - Tolerances.SAFETY);
    }
}
