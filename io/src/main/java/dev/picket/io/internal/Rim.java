package dev.picket.io.internal;

import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.Extent;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The edge of a network, where its roads leave the map. */
public final class Rim {
    /** The rim is this share of the network's diameter wide, since an extract cuts its roads at uneven lengths. */
    private static final double WIDTH = 0.05;

    private Rim() {}

    /** Returns the dead ends that lie near the outline of all nodes. Without positions, every dead end counts. */
    public static List<String> deadEnds(Network network) {
        Adjacency graph = Adjacency.of(network);
        double xScale = Extent.of(network).map(Extent::xScale).orElse(1.0);
        GeometryFactory shapes = new GeometryFactory();
        Function<Position, Coordinate> flat = at -> new Coordinate(xScale * at.x(), at.y());
        Geometry hull = new ConvexHull(
                        network.nodes().stream()
                                .map(Node::position)
                                .filter(Objects::nonNull)
                                .map(flat)
                                .toArray(Coordinate[]::new),
                        shapes)
                .getConvexHull();
        Geometry outline = hull.getDimension() == 2 ? hull.getBoundary() : hull;
        double width = WIDTH * hull.getEnvelopeInternal().getDiameter();
        return IntStream.range(0, network.nodes().size())
                .filter(node -> graph.edgesAt(node)
                                .map(edge -> graph.opposite(edge, node))
                                .distinct()
                                .count()
                        == 1)
                .mapToObj(network.nodes()::get)
                .filter(node -> node.position() == null
                        || outline.isWithinDistance(shapes.createPoint(flat.apply(node.position())), width))
                .map(Node::id)
                .toList();
    }
}
