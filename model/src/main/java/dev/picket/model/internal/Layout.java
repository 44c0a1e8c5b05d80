package dev.picket.model.internal;

import java.util.Arrays;

/** A configuration under construction, with its resource use. Every change takes constant time. */
public final class Layout {
    /** The placed actions, in no order. Callers must not change it. */
    public final IntList actions = new IntList();

    public final Usage usage;
    private final FlatGame game;
    private final int[] slotOf;

    public Layout(FlatGame game) {
        this.game = game;
        usage = new Usage(game);
        slotOf = new int[game.graph.edgeCount];
        Arrays.fill(slotOf, -1);
    }

    /** Returns the action on an edge, or NONE. */
    public int actionOn(int edge) {
        return slotOf[edge] < 0 ? FlatGame.NONE : actions.get(slotOf[edge]);
    }

    /** Puts an action on its edge, or clears the edge for NONE. */
    public void set(int edge, int action) {
        int slot = slotOf[edge];
        usage.remove(actionOn(edge));
        usage.add(action);
        if (action == FlatGame.NONE) {
            if (slot >= 0) {
                slotOf[game.edgeOf[actions.get(actions.size() - 1)]] = slot;
                actions.swapRemove(slot);
                slotOf[edge] = -1;
            }
        } else if (slot >= 0) {
            actions.set(slot, action);
        } else {
            slotOf[edge] = actions.size();
            actions.add(action);
        }
    }

    public void reset(Placement placement) {
        clearSlots();
        actions.setAll(placement.actions);
        for (int slot = 0; slot < actions.size(); slot++) {
            slotOf[game.edgeOf[actions.get(slot)]] = slot;
        }
        usage.reset(actions);
    }

    public void copyFrom(Layout other) {
        clearSlots();
        actions.clear();
        for (int slot = 0; slot < other.actions.size(); slot++) {
            actions.add(other.actions.get(slot));
            slotOf[game.edgeOf[actions.get(slot)]] = slot;
        }
        usage.copyFrom(other.usage);
    }

    private void clearSlots() {
        for (int slot = 0; slot < actions.size(); slot++) {
            slotOf[game.edgeOf[actions.get(slot)]] = -1;
        }
    }

    public Placement toPlacement() {
        return Placement.of(actions);
    }
}
