package dev.picket.io.internal;

import static java.util.Objects.requireNonNull;

import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.Extent;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The edge of a network, where its roads leave the map. */
public final class Rim {
    /** The rim is this share of the network's diameter wide, since an extract cuts its roads at uneven lengths. */
    private static final double WIDTH = 0.05;

    /** A download that is clipped to its box ends each road at its last node inside, which is seldom farther in than this share of the box. */
    private static final double BOX_MARGIN = 0.02;

    private Rim() {}

    /**
     * Returns the dead ends at the outline of the junctions or beyond it, and the nodes at which roads leave the boxes that
     * a download was cut to. Without positions, every dead end counts.
     */
    public static List<String> nodes(Network network, List<Extent> bounds) {
        Adjacency graph = Adjacency.of(network);
        List<Node> nodes = network.nodes();
        IntFunction<IntStream> neighbours = node ->
                graph.edgesAt(node).map(edge -> graph.opposite(edge, node)).distinct();
        // One long road would stretch the outline of all nodes, and hide the short ones beside it.
        List<Node> junctions = IntStream.range(0, nodes.size())
                .filter(node -> neighbours.apply(node).count() > 2)
                .mapToObj(nodes::get)
                .toList();
        Predicate<Position> isAtOutline =
                atOutline(network, bounds.isEmpty() && junctions.size() > 2 ? junctions : nodes);
        return IntStream.range(0, nodes.size())
                .filter(node -> {
                    Position at = nodes.get(node).position();
                    boolean isDeadEnd = neighbours.apply(node).count() == 1;
                    if (bounds.isEmpty()) {
                        return isDeadEnd && (at == null || isAtOutline.test(at));
                    }
                    return isWithin(bounds, at, 0)
                            ? isDeadEnd && (!isWithin(bounds, at, BOX_MARGIN) || isAtOutline.test(requireNonNull(at)))
                            : isDeadEnd
                                    || neighbours
                                            .apply(node)
                                            .anyMatch(next -> isWithin(
                                                    bounds, nodes.get(next).position(), 0));
                })
                .mapToObj(node -> nodes.get(node).id())
                .toList();
    }

    /** Returns whether a position lies in one of the boxes, by a margin that is a share of its size. */
    public static boolean isWithin(List<Extent> bounds, @Nullable Position at, double margin) {
        return at != null
                && bounds.stream()
                        .anyMatch(box ->
                                Math.min(at.x() - box.west(), box.east() - at.x()) >= margin * (box.east() - box.west())
                                        && Math.min(at.y() - box.south(), box.north() - at.y())
                                                >= margin * (box.north() - box.south()));
    }

    /** Accepts what is near the convex outline of some nodes, or outside it. */
    private static Predicate<Position> atOutline(Network network, List<Node> nodes) {
        double xScale =
                Ground.isInDegrees(network) ? Extent.of(network).orElseThrow().xScale() : 1;
        GeometryFactory shapes = new GeometryFactory();
        Function<Position, Coordinate> flat = at -> new Coordinate(xScale * at.x(), at.y());
        Geometry hull = new ConvexHull(
                        nodes.stream()
                                .map(Node::position)
                                .filter(Objects::nonNull)
                                .map(flat)
                                .toArray(Coordinate[]::new),
                        shapes)
                .getConvexHull();
        Geometry core = hull.buffer(-WIDTH * hull.getEnvelopeInternal().getDiameter());
        return at -> !hull.isEmpty() && !core.contains(shapes.createPoint(flat.apply(at)));
    }
}
