package dev.picket.certified.mixed;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Workers;
import dev.picket.model.Deadline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Works a {@link BoundTree} in pieces, on a thread of its own if there is one. It hears nothing of the plans, so its
 * n-th snapshot is the same however far it has run ahead.
 */
final class BoundStream implements AutoCloseable {

    /** The bound is worked in pieces of this much work, and the first stage waits for one. */
    private static final long BOUND_PIECE_WORK = 100_000;

    private final Workers workers;
    private final BoundTree tree;
    private final Incumbent aside;
    private final Deadline deadline;
    private final List<Snapshot> snapshots = new ArrayList<>();
    private final @Nullable FutureTask<Boolean> ahead;
    private volatile boolean closed;
    private boolean ended;

    /**
     * What was known after a piece.
     *
     * @param proven holds the bound
     * @param open whether more work could raise it
     */
    record Snapshot(
            Incumbent proven,
            KnownBounds knownBounds,
            BitSet usedSites,
            BitSet nearlyUsedSites,
            boolean open,
            Optional<Leaf> best) {}

    BoundStream(Incumbent start, Programs programs, Workers workers) {
        this.workers = workers;
        aside = start.copy(Incumbent.Observer.NONE);
        deadline = programs.deadline.orWhen(() -> closed);
        tree = new BoundTree(aside, programs.until(deadline));
        ahead = workers.hasSpareThread() ? workers.start(this::runAhead) : null;
    }

    private void runAhead() {
        try {
            boolean more = true;
            while (more) {
                more = advance();
            }
        } finally {
            synchronized (this) {
                ended = true;
                notifyAll();
            }
        }
    }

    /** Does one piece, and returns whether there may be another. */
    private boolean advance() {
        tree.explore(BOUND_PIECE_WORK);
        Snapshot snapshot = new Snapshot(
                aside.copy(Incumbent.Observer.NONE),
                tree.knownBounds(),
                tree.candidateSites(false),
                tree.candidateSites(true),
                tree.isOpen() && !aside.isDone(),
                tree.bestSolution());
        synchronized (this) {
            snapshots.add(snapshot);
            ended = !snapshot.open || deadline.expired();
            notifyAll();
            return !ended;
        }
    }

    /** Returns the snapshot after a number of pieces, or the last if there are fewer. */
    Snapshot after(long pieces) {
        Snapshot snapshot = await(pieces);
        if (snapshot == null) {
            close();
        }
        return requireNonNull(snapshot);
    }

    private synchronized @Nullable Snapshot await(long pieces) {
        boolean interrupted = false;
        while (snapshots.size() < pieces && !ended) {
            if (ahead == null) {
                advance();
            } else {
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return snapshots.isEmpty() ? null : snapshots.get((int) Math.min(pieces, snapshots.size()) - 1);
    }

    /** Returns all that was proven. It must be closed first. */
    Incumbent last() {
        return aside;
    }

    /** Stops the work, and passes on any failure of it. */
    @Override
    public void close() {
        closed = true;
        if (ahead != null) {
            workers.finish(ahead);
        }
    }
}
