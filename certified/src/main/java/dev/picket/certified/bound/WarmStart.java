package dev.picket.certified.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rows and columns with which a relaxation begins. They affect its speed, never its validity. */
public final class WarmStart {
    public static final WarmStart EMPTY = new WarmStart(List.of(), new int[0]);

    final List<Cut> cuts;
    final int[] actions;

    WarmStart(List<Cut> cuts, int[] actions) {
        this.cuts = cuts;
        this.actions = actions;
    }

    /** Returns the actions that the LP used or nearly used. */
    public IntStream actions() {
        return Arrays.stream(actions);
    }
}
