package dev.picket.io.importing;

import dev.picket.io.internal.HeapTooSmall;
import dev.picket.model.internal.Words;
import java.util.Locale;

/**
 * Refuses a network that is past the limits, and foresees that one will not fit in the heap. Left alone, the collector
 * would struggle for half a minute before it gave up.
 */
public final class Capacity {
    public static final int MOST_EDGES = 5_000_000;

    /** The features of a drawing for open ground, before its boundary picks some. They take about a kilobyte each. */
    private static final int MOST_FIGURES = 500_000;

    /** What each edge and each node adds after the last row is read, in the network's indexes and the checks. */
    private static final long LATER_EDGE_BYTES = 110;

    private static final long LATER_NODE_BYTES = 130;
    /** The first measurement waits until the links could fill this share of the heap, so that small files never pay for one. */
    private static final double FIRST_SHARE = 0.25;

    private static final long GENEROUS_LINK_BYTES = 400;
    /** A solve needs room beside the network, so the advice is this many times what reading takes. */
    private static final int HEADROOM = 2;

    private final Runtime runtime = Runtime.getRuntime();
    private final long before = runtime.totalMemory() - runtime.freeMemory();
    private long nextCheck = (long) (FIRST_SHARE * (double) runtime.maxMemory() / GENEROUS_LINK_BYTES);

    private final SourceFile source;
    private long expected;

    Capacity(SourceFile source) {
        this.source = source;
    }

    /** Says how many edges are to come, so that a heap that is too small is noticed at the start. */
    public void expect(long count) {
        expected = count;
    }

    /** Refuses a count of edges that is past the limit. */
    public void requireFewEdges(long count, long line) {
        requireFew(count, MOST_EDGES, "edges", line);
    }

    public void requireFewFigures(long count, long line) {
        requireFew(count, MOST_FIGURES, "features", line);
    }

    public void requireFewNodes(long count) {
        requireFew(count, 2 * MOST_EDGES, "nodes", 0);
    }

    private void requireFew(long count, int most, String things, long line) {
        if (count > most) {
            throw source.failure(
                    line,
                    String.format(
                            Locale.ROOT,
                            "has more than the limit of %,d %s; cut it down to the area that matters",
                            most,
                            things));
        }
    }

    /** Takes note of how many links and nodes are held so far. */
    public void hold(long links, long nodes, long line) {
        requireFewEdges(links, line);
        checkHeap(links, nodes);
    }

    /** Measures what the links so far take, at ever longer intervals, and fails if all that are expected cannot fit. */
    private void checkHeap(long links, long nodes) {
        if (links < nextCheck) {
            return;
        }
        nextCheck += links / 2;
        System.gc();
        long total = Math.max(links, expected);
        long sofar = Math.max(0, runtime.totalMemory() - runtime.freeMemory() - before)
                + links * LATER_EDGE_BYTES
                + nodes * LATER_NODE_BYTES;
        long needed = sofar * total / links;
        if (needed > runtime.maxMemory()) {
            long gibibytes = 1 + ((HEADROOM * needed) >> 30);
            throw new HeapTooSmall(source.path() + ": " + (total > links ? "its " : "its first ")
                    + Words.count(total, "edge")
                    + " need about " + (needed >> 20) + " MB of memory, and the heap has " + (runtime.maxMemory() >> 20)
                    + " MB; allow more, for example with PICKET_JAVA_OPTS=-Xmx" + gibibytes + "g");
        }
    }
}
