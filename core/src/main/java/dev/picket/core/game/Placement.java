package dev.picket.core.game;

import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A configuration as a sorted array of actions, which callers must not change. */
public final class Placement {
    public static final Placement EMPTY = new Placement(new int[0]);

    public final int[] actions;

    private Placement(int[] actions) {
        this.actions = actions;
    }

    public static Placement of(IntList actions) {
        int[] sorted = actions.toArray();
        Arrays.sort(sorted);
        return new Placement(sorted);
    }

    public static Placement of(IntStream actions) {
        return new Placement(actions.sorted().toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Placement placement && Arrays.equals(actions, placement.actions);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(actions);
    }

    @Override
    public String toString() {
        return Arrays.toString(actions);
    }
}
