package dev.picket.core.game;

import dev.picket.model.internal.IntList;
import java.util.Arrays;

/** A configuration under construction, with its resource use. Every change takes constant time. */
public final class Layout {
    /** The placed actions, in no order. Callers must not change it. */
    public final IntList actions = new IntList();

    public final Usage usage;
    private final CoreGame game;
    private final int[] slotOf;

    public Layout(CoreGame game) {
        this.game = game;
        usage = new Usage(game);
        slotOf = new int[game.graph.siteCount];
        Arrays.fill(slotOf, -1);
    }

    /** Returns the action on a site, or NONE. */
    public int actionOn(int site) {
        return slotOf[site] < 0 ? CoreGame.NONE : actions.get(slotOf[site]);
    }

    /** Puts an action on its site, or clears the site for NONE. */
    public void set(int site, int action) {
        int slot = slotOf[site];
        usage.remove(actionOn(site));
        usage.add(action);
        if (action == CoreGame.NONE) {
            if (slot >= 0) {
                slotOf[game.siteOf[actions.get(actions.size() - 1)]] = slot;
                actions.swapRemove(slot);
                slotOf[site] = -1;
            }
        } else if (slot >= 0) {
            actions.set(slot, action);
        } else {
            slotOf[site] = actions.size();
            actions.add(action);
        }
    }

    public void reset(Placement placement) {
        clearSlots();
        actions.setAll(placement.actions);
        for (int slot = 0; slot < actions.size(); slot++) {
            slotOf[game.siteOf[actions.get(slot)]] = slot;
        }
        usage.reset(actions);
    }

    public void copyFrom(Layout other) {
        clearSlots();
        actions.clear();
        for (int slot = 0; slot < other.actions.size(); slot++) {
            actions.add(other.actions.get(slot));
            slotOf[game.siteOf[actions.get(slot)]] = slot;
        }
        usage.copyFrom(other.usage);
    }

    private void clearSlots() {
        for (int slot = 0; slot < actions.size(); slot++) {
            slotOf[game.siteOf[actions.get(slot)]] = -1;
        }
    }

    public Placement toPlacement() {
        return Placement.of(actions);
    }
}
