package dev.picket.io.importing;

import dev.picket.model.Edge;
import dev.picket.model.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Turns an edge round, and gives its parts their shares. */
public final class EdgeParts {
    private EdgeParts() {}

    /** Returns an edge that is alike but for its id and its course. */
    public static Edge between(Edge edge, String id, String from, String to, List<Position> bends) {
        return new Edge(
                        id,
                        from,
                        to,
                        edge.name(),
                        edge.detectionShift(),
                        edge.sensors(),
                        edge.costFactor(),
                        edge.shape())
                .withShape(bends);
    }

    public static Edge turned(Edge edge) {
        return between(edge, edge.id(), /* from= */ edge.to(), /* to= */ edge.from(), reversed(edge.shape()));
    }

    static List<Position> reversed(List<Position> bends) {
        List<Position> reversed = new ArrayList<>(bends);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Returns an edge with a share of its time and base detection. Parts whose shares sum to 1 are together as the whole. */
    public static Edge share(Edge edge, double share) {
        double base = edge.baseDetection();
        // A chance that is out of range stays as it is, for the message.
        return share == 1
                ? edge
                : edge.withTime(share * edge.time())
                        .withBaseDetection(base < 0 || base >= 1 ? base : 1 - Math.pow(1 - base, share));
    }
}
