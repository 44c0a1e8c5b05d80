package dev.picket.core.graph;

import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.BitSet;

/** The links of a graph under construction. A link is one arc, or two opposite ones, with one site and one standing weight. */
public final class Links {
    final IntList from = new IntList();
    final IntList to = new IntList();
    final IntList site = new IntList();
    final BitSet twoWay = new BitSet();
    double[] standing = new double[16];

    /** Adds a link, unless it is a self-loop. Its site is {@link ArcGraph#NO_SITE} if no sensor can stand on it. */
    public void add(int tail, int head, int watchedFrom, double weight, boolean bothWays) {
        if (tail == head) {
            return;
        }
        int link = from.size();
        if (link == standing.length) {
            standing = Arrays.copyOf(standing, 2 * link);
        }
        from.add(tail);
        to.add(head);
        site.add(watchedFrom);
        standing[link] = weight;
        twoWay.set(link, bothWays);
    }

    /** Returns each link's site. */
    public int[] sites() {
        return site.toArray();
    }
}
