package dev.picket.core.local;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Placement;
import dev.picket.model.Deadline;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The paper's RAD: downgrades a configuration until it is feasible, each time where that frees most for the least loss. */
public final class Repair {
    /** Up to this many sensors, scanning all of them at each step beats keeping the neutral ones aside. */
    private static final int FEW_SENSORS = 64;

    private final CoreGame game;
    private final Savings savings;
    private @Nullable NeutralPool pool;
    private long evaluations;
    private double value;
    private int best;
    private double bestScore;
    private double bestRelief;
    private double bestValue;

    public Repair(CoreGame game) {
        this.game = game;
        savings = new Savings(game);
    }

    /** Repairs the layout in place. Returns false, with a feasible layout all the same, if the deadline came first. */
    public boolean run(Layout layout, Landscape landscape, Deadline deadline) {
        evaluations = 1;
        if (layout.usage.isFeasible()) {
            value = landscape.evaluate(layout.actions);
            return true;
        }
        if (layout.actions.size() > FEW_SENSORS) {
            return runPooled(layout, landscape, deadline);
        }
        landscape.beginRepair(layout.actions, site -> {});
        while (!layout.usage.isFeasible()) {
            beginStep(layout, landscape);
            for (int i = 0; i < layout.actions.size(); i++) {
                consider(layout.actions.get(i), landscape.valueAfterDowngrade(layout.actions.get(i)));
            }
            layout.set(game.siteOf[best], game.downgradeOf[best]);
            if (!layout.usage.isFeasible()) {
                landscape.downgrade(best);
            }
        }
        value = bestValue;
        return true;
    }

    /** Returns the value of the layout last repaired. */
    public double value() {
        return value;
    }

    /** Returns how many candidates the last repair scored, its start included. */
    public long evaluations() {
        return evaluations;
    }

    private boolean runPooled(Layout layout, Landscape landscape, Deadline deadline) {
        if (pool == null) {
            pool = new NeutralPool(savings, game.actionCount);
        }
        NeutralPool neutral = pool;
        IntList scanned = new IntList();
        scanned.setAll(layout.actions.toArray());
        landscape.beginRepair(layout.actions, site -> {
            int action = layout.actionOn(site);
            if (action != CoreGame.NONE && neutral.contains(action)) {
                neutral.set(action, false);
                scanned.add(action);
            }
        });
        boolean inTime = true;
        while (inTime && !layout.usage.isFeasible()) {
            beginStep(layout, landscape);
            inTime = scan(scanned, neutral, landscape, deadline);
            if (inTime) {
                neutral.set(best, false);
                layout.set(game.siteOf[best], game.downgradeOf[best]);
                replace(scanned, best, game.downgradeOf[best]);
                landscape.downgrade(best);
            }
        }
        for (int i = 0; i < layout.actions.size(); i++) {
            neutral.set(layout.actions.get(i), false);
        }
        if (!inTime) {
            keepWhatFits(layout, scanned);
        }
        value = inTime ? landscape.value() : landscape.evaluate(layout.actions);
        return inTime;
    }

    private boolean scan(IntList scanned, NeutralPool neutral, Landscape landscape, Deadline deadline) {
        for (int i = scanned.size() - 1; i >= 0; i--) {
            if (i % 64 == 63 && deadline.expired()) {
                return false;
            }
            int action = scanned.get(i);
            double after = landscape.valueAfterDowngrade(action);
            if (landscape.isNeutral(action)) {
                neutral.set(action, true);
                scanned.swapRemove(i);
            } else {
                consider(action, after);
            }
        }
        int free = neutral.best();
        if (free != CoreGame.NONE) {
            consider(free, value);
        }
        return !deadline.expired();
    }

    private static void replace(IntList scanned, int action, int lower) {
        for (int i = scanned.size() - 1; i >= 0; i--) {
            if (scanned.get(i) == action) {
                scanned.swapRemove(i);
                break;
            }
        }
        if (lower != CoreGame.NONE) {
            scanned.add(lower);
        }
    }

    /** Ends an interrupted repair in one pass, with the sensors known to matter first in line. */
    private void keepWhatFits(Layout layout, IntList important) {
        int[] candidates = IntStream.concat(Arrays.stream(important.toArray()), Arrays.stream(layout.actions.toArray()))
                .toArray();
        layout.reset(Placement.EMPTY);
        for (int action : candidates) {
            if (layout.usage.fits(action)) {
                layout.set(game.siteOf[action], action);
            }
        }
    }

    private void beginStep(Layout layout, Landscape landscape) {
        evaluations += layout.actions.size();
        savings.aimAt(layout.usage);
        value = landscape.value();
        best = CoreGame.NONE;
    }

    /** Ranks by score, then relief, then value, as the paper does, and last by site order. */
    private void consider(int action, double after) {
        double relief = savings.relief(action);
        double score = relief == 0 ? 0 : after >= value ? Double.POSITIVE_INFINITY : relief / (value - after);
        boolean better = best == CoreGame.NONE
                || (score != bestScore
                        ? score > bestScore
                        : relief != bestRelief
                                ? relief > bestRelief
                                : after != bestValue ? after > bestValue : action < best);
        if (better) {
            best = action;
            bestScore = score;
            bestRelief = relief;
            bestValue = after;
        }
    }
}
