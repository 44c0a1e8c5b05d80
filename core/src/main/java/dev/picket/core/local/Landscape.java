package dev.picket.core.local;

import dev.picket.core.game.Placement;
import dev.picket.model.internal.IntList;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** An objective, with the shortcuts that let a search score neighbours without starting again. Not thread-safe. */
public interface Landscape {
    /** Values a configuration from scratch. */
    double evaluate(IntList actions);

    /** Marks the sites on which a stronger sensor could change the value of the configuration last evaluated. */
    void markSensitiveSites(BitSet sites);

    /** Starts a run of downgrades. {@code disturbed} is told each site whose downgrade may no longer be neutral. */
    void beginRepair(IntList actions, IntConsumer disturbed);

    /** Returns the value at this point of the repair. */
    double value();

    /** Returns the value that downgrading a placed action would give. */
    double valueAfterDowngrade(int action);

    /** Returns whether the downgrade just valued leaves the value alone, until its site is disturbed. */
    boolean isNeutral(int action);

    void downgrade(int action);

    /** Returns a landscape that agrees with this one wherever at most one site outside the placement is watched. */
    default Landscape around(Placement placement) {
        return this;
    }

    /** Returns whether a sensor on this site never changes the value. */
    default boolean isInert(int site) {
        return false;
    }
}
