package dev.picket.certified.curves;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A range of rungs for the distance of each target, and then of each hub. Immutable. */
public final class Box {
    public final int[] low;
    public final int[] high;

    /** The place of its region among the valuation's. */
    public final int region;

    public Box(int[] low, int[] high, int region) {
        this.region = region;
        this.low = low;
        this.high = high;
    }

    public static Box whole(Roads roads, int region) {
        int[] high = new int[roads.ends.length];
        Arrays.fill(high, roads.top);
        return new Box(new int[high.length], high, region);
    }

    /** Returns the part up to a rung at one end, and the part beyond it. */
    public List<Box> split(int end, int rung) {
        int[] lower = high.clone();
        int[] higher = low.clone();
        lower[end] = rung;
        higher[end] = rung + 1;
        return List.of(new Box(low, lower, region), new Box(higher, high, region));
    }

    public boolean holds(int[] rungs) {
        return IntStream.range(0, rungs.length).allMatch(end -> low[end] <= rungs[end] && rungs[end] <= high[end]);
    }
}
