package dev.picket.certified.pure;

import dev.picket.certified.game.Arena;
import dev.picket.certified.game.Ledger;
import dev.picket.model.Deadline;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Layout;
import dev.picket.model.internal.Placement;
import dev.picket.oracles.internal.ShortestRoutes;
import dev.picket.oracles.internal.TargetChoice;
import java.util.BitSet;

/**
 * Solves a small pure game exactly, under any rules. More sensors change the value only if one of them lies on a
 * current best route, so the search branches on the actions there, each with the earlier ones banned.
 */
final class RouteBranching {
    private static final int DEEPEST = 1000;

    private final FlatGame game;
    private final Arena arena;
    private final Ledger ledger;
    private final Deadline deadline;
    private final TargetChoice choice;
    private final ShortestRoutes search;
    private final Layout layout;
    private final double[] weight;
    private final boolean[] banned;
    private Placement best = Placement.EMPTY;
    private double bestValue;
    private long nodesLeft;

    /** The arena must be complete. */
    RouteBranching(Arena arena, Ledger ledger, Deadline deadline) {
        this.game = arena.game;
        this.arena = arena;
        this.ledger = ledger;
        this.deadline = deadline;
        choice = new TargetChoice(game, ledger.tie);
        search = new ShortestRoutes(game.graph);
        layout = new Layout(game);
        weight = new double[game.graph.edgeCount];
        banned = new boolean[game.actionCount];
    }

    /** Searches about the given number of nodes, and proves the optimum if that is enough. */
    void run(long nodes) {
        nodesLeft = nodes;
        double span = game.scenario.defenderSpan();
        bestValue = -ledger.loss() * span;
        boolean finished = explore();
        ledger.offer(arena.toWhole(best));
        // Weights are rounded by less than 1e-12 each.
        if (finished) {
            ledger.prove(-bestValue / span - Ledger.NOISE);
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
            lowest[target] =
                    now[target] < choice.ignoredBelow(target) ? now[target] : now[target] * leastFactor(target, useful);
        }
        double value = choice.defenderValue(now);
        if (value > bestValue) {
            bestValue = value;
            best = layout.toPlacement();
        }
        double ceiling = ceiling(lowest, now);
        boolean finished = true;
        int tried = useful.length();
        for (int action = useful.length() - 1;
                action >= 0 && finished && ceiling > bestValue;
                action = useful.previousSetBit(action - 1)) {
            int edge = game.edgeOf[action];
            layout.set(edge, action);
            weight[edge] = game.weight[action];
            finished = explore();
            weight[edge] = 0;
            layout.set(edge, FlatGame.NONE);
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
        IntList route = new IntList();
        search.trace(target, route);
        double allAtOnce = 1;
        double strongest = 1;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < route.size(); i++) {
            int edge = route.get(i);
            double here = 1;
            for (int action = game.firstAction[edge];
                    layout.actionOn(edge) == FlatGame.NONE && action < game.firstAction[edge + 1];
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
        double affordable = cheapest > 0 ? Math.floor(layout.usage.room(0) / cheapest + 1e-9) : route.size();
        return Math.max(allAtOnce, Math.pow(strongest, affordable)) * (1 - 1e-11);
    }

    /** Returns the most that the defender can get when each target's non-detection lies in its range. */
    private double ceiling(double[] lowest, double[] highest) {
        double total = game.single ? Double.NEGATIVE_INFINITY : 0;
        boolean allDeterrable = true;
        for (int target = 0; target < lowest.length; target++) {
            double from = Math.max(lowest[target], choice.ignoredBelow(target));
            double attacked = from <= highest[target] ? game.defender(target).expected(from) : Double.NEGATIVE_INFINITY;
            boolean deterrable = lowest[target] <= 2 * game.attacker(target).breakEven() - choice.ignoredBelow(target);
            allDeterrable &= deterrable;
            total = game.single ? Math.max(total, attacked) : total + (deterrable ? Math.max(0, attacked) : attacked);
        }
        return game.single && allDeterrable ? Math.max(0, total) : total;
    }
}
