package dev.picket.radar;

import dev.picket.model.Deadline;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.Layout;
import dev.picket.radar.internal.Found;
import dev.picket.radar.internal.Landscape;
import java.util.BitSet;

/**
 * The report's baseline. From no sensors, it repeats the feasible upgrade that gains most, until none gains. It stops
 * at once where each target has two disjoint routes, since no single sensor helps there.
 */
public final class Greedy implements PureSolver {
    public Greedy() {}

    @Override
    public Plan solve(Scenario scenario, TieBreaking tie, Deadline deadline) {
        return Searches.plan("greedy", Greedy::search, new FlatGame(scenario), tie, deadline)
                .build();
    }

    private static Found search(FlatGame game, Landscape landscape, Deadline deadline) {
        Layout current = new Layout(game);
        double value = landscape.evaluate(current.actions);
        long evaluations = 1;
        while (true) {
            BitSet sensitive = new BitSet();
            landscape.markSensitiveEdges(sensitive);
            int best = FlatGame.NONE;
            double bestValue = value;
            for (int action = 0; action < game.actionCount; action++) {
                int edge = game.edgeOf[action];
                int before = current.actionOn(edge);
                if (game.downgradeOf[action] != before) {
                    continue;
                }
                if (deadline.expired()) {
                    return new Found(current.toPlacement(), value, evaluations, false);
                }
                current.set(edge, action);
                if (current.usage.isFeasible()) {
                    evaluations++;
                    double upgraded = sensitive.get(edge) ? landscape.evaluate(current.actions) : value;
                    if (upgraded > bestValue) {
                        best = action;
                        bestValue = upgraded;
                    }
                }
                current.set(edge, before);
            }
            if (best == FlatGame.NONE) {
                return new Found(current.toPlacement(), value, evaluations, true);
            }
            current.set(game.edgeOf[best], best);
            value = landscape.evaluate(current.actions);
        }
    }
}
