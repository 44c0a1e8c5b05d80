package dev.picket.radar;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.local.Landscape;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.radar.internal.Found;
import java.util.BitSet;

/**
 * The paper's baseline. From no sensors, it repeats the feasible upgrade that gains most, until none gains. It stops
 * at once where each target has two disjoint routes, since no single sensor helps there.
 */
public final class Greedy implements PureSolver {
    public Greedy() {}

    @Override
    public Plan solve(Scenario scenario, TieBreaking tie, Deadline deadline) {
        return Searches.plan(
                        "greedy",
                        Greedy::search,
                        CoreGame.of(scenario, Game.PURE).requirePlain("greedy"),
                        tie,
                        deadline)
                .build();
    }

    private static Found search(CoreGame game, Landscape landscape, Deadline deadline) {
        Layout current = new Layout(game);
        double value = landscape.evaluate(current.actions);
        long evaluations = 1;
        while (true) {
            BitSet sensitive = new BitSet();
            landscape.markSensitiveSites(sensitive);
            int best = CoreGame.NONE;
            double bestValue = value;
            for (int action = 0; action < game.actionCount; action++) {
                int site = game.siteOf[action];
                int before = current.actionOn(site);
                if (game.downgradeOf[action] != before) {
                    continue;
                }
                if (deadline.expired()) {
                    return new Found(current.toPlacement(), value, evaluations, false);
                }
                current.set(site, action);
                if (current.usage.isFeasible()) {
                    evaluations++;
                    double upgraded = sensitive.get(site) ? landscape.evaluate(current.actions) : value;
                    if (upgraded > bestValue) {
                        best = action;
                        bestValue = upgraded;
                    }
                }
                current.set(site, before);
            }
            if (best == CoreGame.NONE) {
                return new Found(current.toPlacement(), value, evaluations, true);
            }
            current.set(game.siteOf[best], best);
            value = landscape.evaluate(current.actions);
        }
    }
}
