package dev.picket.certified.pure;

import dev.picket.certified.proof.Case;
import dev.picket.certified.proof.ProofText;
import dev.picket.certified.proof.Rules;
import dev.picket.certified.proof.Step;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Sightings;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.PureOracle;
import dev.picket.model.Deadline;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Solves a small pure game exactly, under any rules. More sensors change the value only if one of them sees a
 * current best route, so the search branches on those actions, each with the earlier ones banned. It takes exponential time.
 */
final class DirectSearch {
    /** The recursion must fit a thread's default stack. */
    private static final int DEEPEST = 1000;

    /** The work of a node for each target, and the arcs that a unit of work looks at. */
    private static final int TARGET_WORK = 2;

    private static final int ARCS_IN_WORK = 100;

    private final CoreGame game;
    private final Incumbent incumbent;
    private final Programs programs;
    private final Valuation valuation;
    private final PureOracle oracle;
    private final Layout layout;
    private final boolean[] banned;
    private Placement best = Placement.EMPTY;
    private double bestValue;
    private long nodes;
    private long allowedWork;
    private @Nullable ProofText proof;

    /** The share of the tree that is finished, if the parts of each split were equal. */
    private double finishedShare;

    DirectSearch(Incumbent incumbent, Programs programs) {
        game = incumbent.game;
        this.incumbent = incumbent;
        this.programs = programs;
        valuation = incumbent.valuation;
        oracle = new PureOracle(game);
        layout = new Layout(game);
        banned = new boolean[game.actionCount];
    }

    /** Searches for some work, and proves the optimum if that is enough. Returns about the work that the whole tree needs. */
    double run(long work) {
        allowedWork = work;
        double span = game.scenario.defenderSpan();
        bestValue = -incumbent.loss() * span;
        boolean finished = explore(1);
        programs.statistics.add(Statistics.Count.WORK, work());
        incumbent.offer(best);
        // Weights are rounded by less than 1e-12 each.
        if (finished) {
            double loss = -bestValue / span - Tolerances.NOISE;
            incumbent.prove(loss, Case.all(game).close(loss, explanation(incumbent, programs, bestValue)));
        }
        return (double) work() / Math.max(Tolerances.TINY, finishedShare);
    }

    /** Returns the step that searches again for a plan above the optimum, and writes its tree. */
    private static Step explanation(Incumbent incumbent, Programs programs, double optimum) {
        return out -> {
            DirectSearch again = new DirectSearch(incumbent, programs.until(Deadline.never()));
            again.proof = out;
            again.bestValue = optimum;
            again.allowedWork = Long.MAX_VALUE;
            again.explore(1);
        };
    }

    private long work() {
        return nodes * game.targetCount * TARGET_WORK + oracle.steps() / ARCS_IN_WORK;
    }

    private boolean explore(double share) {
        if (work() > allowedWork
                || layout.actions.size() > DEEPEST
                || (++nodes % 16 == 0 && programs.deadline.expired())) {
            return false;
        }
        Placement placement = layout.toPlacement();
        BestRoutes response = oracle.bestRoutes(placement);
        double[] now = response.nonDetection;
        double[] lowest = new double[game.targetCount];
        BitSet useful = new BitSet();
        for (int target = 0; target < now.length; target++) {
            lowest[target] = now[target] < valuation.ignoredBelow(target)
                    ? now[target]
                    : now[target] * leastFactor(response.routes.get(target), useful);
        }
        double value = valuation.value(now);
        if (value > bestValue) {
            bestValue = value;
            best = placement;
        }
        double ceiling = valuation.ceiling(lowest, now);
        double before = finishedShare;
        boolean finished = true;
        for (int action = useful.length() - 1;
                action >= 0 && finished && ceiling > bestValue;
                action = useful.previousSetBit(action - 1)) {
            if (proof != null) {
                Rules.place(game, action).write(proof);
            }
            layout.set(game.siteOf[action], action);
            finished = explore(share / useful.cardinality());
            layout.set(game.siteOf[action], CoreGame.NONE);
            banned[action] = true;
        }
        if (proof != null) {
            Rules.ranges(game, response.routes).write(proof);
            Step.END.write(proof);
        }
        useful.stream().forEach(action -> banned[action] = false);
        finishedShare = finished ? before + share : finishedShare;
        return finished;
    }

    /** Collects the actions that fit and see a route, and bounds how far they can lower its non-detection. */
    private double leastFactor(CoreRoute route, BitSet useful) {
        Sightings seen = Sightings.of(game, route);
        double allAtOnce = 1;
        double strongest = 1;
        double cheapest = Double.POSITIVE_INFINITY;
        double here = 1;
        for (int slot = 0; slot < seen.actions.length; slot++) {
            int action = seen.actions[slot];
            if (!banned[action] && layout.actionOn(game.siteOf[action]) == CoreGame.NONE && layout.usage.fits(action)) {
                useful.set(action);
                here = Math.min(here, seen.shareLeftBy(slot));
                cheapest = Math.min(cheapest, game.use[0][action]);
            }
            if (slot + 1 == seen.actions.length || game.siteOf[seen.actions[slot + 1]] != game.siteOf[action]) {
                allAtOnce *= here;
                strongest = Math.min(strongest, here);
                here = 1;
            }
        }
        double affordable =
                cheapest > 0 ? Math.floor(layout.usage.room(0) / cheapest + Tolerances.VIOLATION) : seen.actions.length;
        return Math.max(allAtOnce, Math.pow(strongest, affordable)) * (1 - Tolerances.SAFETY);
    }
}
