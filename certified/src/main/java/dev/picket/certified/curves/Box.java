package dev.picket.certified.curves;

import dev.picket.certified.proof.Case;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A range of rungs for the distance of each target, and then of each hub. Immutable. */
public final class Box {
    public final int[] low;
    public final int[] high;

    /** The place of its region among the valuation's. */
    public final int region;

    public final Case record;

    public Box(int[] low, int[] high, int region) {
        this(low, high, region, Case.UNRECORDED);
    }

    Box(int[] low, int[] high, int region, Case record) {
        this.record = record;
        this.region = region;
        this.low = low;
        this.high = high;
    }

    public static Box whole(Roads roads, int region, Case record) {
        int[] high = new int[roads.ends.length];
        Arrays.fill(high, roads.top);
        return new Box(new int[high.length], high, region, record);
    }

    /** Returns the part up to a rung at one end, and the part beyond it. */
    public List<Box> split(int end, int rung) {
        int[] lower = high.clone();
        int[] higher = low.clone();
        lower[end] = rung;
        higher[end] = rung + 1;
        List<Case> parts = record.split(out -> out.line("rungs", end, rung));
        return List.of(new Box(low, lower, region, parts.get(0)), new Box(higher, high, region, parts.get(1)));
    }

    public boolean holds(int[] rungs) {
        return IntStream.range(0, rungs.length).allMatch(end -> low[end] <= rungs[end] && rungs[end] <= high[end]);
    }
}
