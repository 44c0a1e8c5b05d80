package dev.picket.certified.bound;

import dev.picket.certified.search.Effort;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** Passes the flows that each of several relaxations finds on to the others, since finding one costs far more than trying it. Used by one thread. */
public final class FlowExchange {
    private final IdentityHashMap<Relaxation, Deque<Flow>> waiting = new IdentityHashMap<>();

    public FlowExchange() {}

    /** Takes the new flows of a relaxation that is not working. */
    public void collectFrom(Relaxation finder) {
        List<Flow> found = finder.separation instanceof BundleSeparation plain ? plain.takeFresh() : List.of();
        waiting.forEach((other, flows) -> {
            flows.addAll(other.equals(finder) ? List.of() : found);
            while (flows.size() > Effort.POOL_FLOWS) {
                flows.remove();
            }
        });
    }

    /** Gives a relaxation that is not working what the others have found. */
    public void deliverTo(Relaxation user) {
        Deque<Flow> flows = waiting.computeIfAbsent(user, key -> new ArrayDeque<>());
        if (user.separation instanceof BundleSeparation plain) { plain.offer(flows); }
        flows.clear();
    }
}
