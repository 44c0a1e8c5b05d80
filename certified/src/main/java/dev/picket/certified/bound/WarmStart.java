package dev.picket.certified.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows and columns with which a relaxation begins, and the basis that it last had. They affect its speed, never its validity. */
public final class WarmStart {
    public static final WarmStart EMPTY = new WarmStart(
            List.of(),
            new int[0],
            new int[0],
            new Basis(new BitSet(), new int[0], new int[0], new int[0], new int[0], List.of()));

    final List<Cut> cuts;
    /** For how many rounds each cut has not been used. */
    final int[] ages;

    final int[] actions;
    final Basis basis;

    /**
     * The rows with a dual and the columns with no reduced cost.
     *
     * @param cuts by their places in the list
     * @param firstRows of the rows that every program has
     * @param firstColumns of the levels and slacks
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and many are kept.
    record Basis(BitSet cuts, int[] firstRows, int[] sites, int[] firstColumns, int[] actions, List<int[]> counts) {}

    WarmStart(List<Cut> cuts, int[] ages, int[] actions, Basis basis) {
        this.ages = ages;
        this.cuts = cuts;
        this.actions = actions;
        this.basis = basis;
    }

    WarmStart with(List<Cut> moreCuts, BitSet moreActions) {
        return new WarmStart(
                Stream.concat(cuts.stream(), moreCuts.stream()).toList(),
                Arrays.copyOf(ages, cuts.size() + moreCuts.size()),
                IntStream.concat(actions(), moreActions.stream())
                        .sorted()
                        .distinct()
                        .toArray(),
                basis);
    }

    /** Returns the actions that the LP used or nearly used. */
    public IntStream actions() {
        return Arrays.stream(actions);
    }
}
