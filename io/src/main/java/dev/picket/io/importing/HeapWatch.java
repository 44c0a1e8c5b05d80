package dev.picket.io.importing;

import dev.picket.io.internal.HeapTooSmall;
import dev.picket.model.internal.Words;
import java.nio.file.Path;

/** Foresees that a network will not fit. Left alone, the collector would struggle for half a minute before it gave up. */
final class HeapWatch {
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

    /** Measures what the links so far take, at ever longer intervals, and fails if all that are expected cannot fit. */
    void check(Path file, long links, long nodes, long expected) {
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
            throw new HeapTooSmall(file + ": " + (total > links ? "its " : "its first ") + Words.count(total, "edge")
                    + " need about " + (needed >> 20) + " MB of memory, and the heap has " + (runtime.maxMemory() >> 20)
                    + " MB; allow more, for example with PICKET_JAVA_OPTS=-Xmx" + gibibytes + "g");
        }
    }
}
