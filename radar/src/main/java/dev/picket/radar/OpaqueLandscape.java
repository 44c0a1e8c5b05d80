package dev.picket.radar;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Placement;
import dev.picket.core.local.Landscape;
import dev.picket.model.Configuration;
import dev.picket.model.internal.IntList;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** A caller's objective, of which nothing is known: every candidate is valued from scratch. */
final class OpaqueLandscape implements Landscape {
    private final CoreGame game;
    private final Objective objective;
    private final Layout layout;

    OpaqueLandscape(CoreGame game, Objective objective) {
        this.game = game;
        this.objective = objective;
        layout = new Layout(game);
    }

    @Override
    public double evaluate(IntList actions) {
        Configuration configuration = game.toConfiguration(Placement.of(actions));
        double value = objective.value(configuration);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(
                    "The objective gave " + value + " for " + configuration + "; return a finite number");
        }
        return value;
    }

    @Override
    public void markSensitiveSites(BitSet sites) {
        sites.set(0, game.graph.siteCount);
    }

    @Override
    public void beginRepair(IntList actions, IntConsumer disturbed) {
        layout.reset(Placement.of(actions));
    }

    @Override
    public double value() {
        return evaluate(layout.actions);
    }

    @Override
    public double valueAfterDowngrade(int action) {
        downgrade(action);
        double value = value();
        layout.set(game.siteOf[action], action);
        return value;
    }

    @Override
    public boolean isNeutral(int action) {
        return false;
    }

    @Override
    public void downgrade(int action) {
        layout.set(game.siteOf[action], game.downgradeOf[action]);
    }
}
