package dev.picket.report.internal;

import dev.picket.ground.Terrain;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Position;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Extent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** A network's geometry on a square of side {@link #SIDE}, with y growing upwards and both axes in proportion. */
public final class Drawing {
    public static final int SIDE = 1_000_000;

    public final boolean isAutomatic;

    private final UnaryOperator<Position> projection;
    private final Network network;
    private final @Nullable Terrain terrain;
    private final List<Position> nodes;
    private final List<List<Position>> lines = new ArrayList<>();

    public static Drawing of(Scenario scenario) {
        return new Drawing(scenario.network(), Terrain.of(scenario).orElse(null));
    }

    /** On open ground the network only gives the extent, and its edges are not drawn. */
    public Drawing(Network network, @Nullable Terrain terrain) {
        this.terrain = terrain;
        this.network = network;
        isAutomatic = Extent.of(network).isEmpty();
        List<Position> raw = AutomaticLayout.of(network);
        Extent extent = Extent.around(raw);
        double xScale = Ground.isInDegrees(network) ? extent.xScale() : 1;
        double scale = SIDE
                / Math.max(1e-12, Math.max(xScale * (extent.east() - extent.west()), extent.north() - extent.south()));
        projection = at -> new Position(scale * xScale * (at.x() - extent.west()), scale * (at.y() - extent.south()));
        nodes = raw.stream().map(projection).toList();
        Map<Set<String>, Integer> straight = new HashMap<>();
        for (Edge edge : edges()) {
            List<Position> bends = isAutomatic
                    ? List.of()
                    : edge.shape().stream().map(projection).toList();
            int twins = bends.isEmpty()
                    ? straight.merge(new HashSet<>(List.of(edge.from(), edge.to())), 1, Integer::sum) - 1
                    : 0;
            lines.add(Stream.of(
                            List.of(node(edge.from())),
                            twins == 0 ? bends : List.of(bow(edge, twins)),
                            List.of(node(edge.to())))
                    .flatMap(List::stream)
                    .toList());
        }
    }

    /** Returns the edges that are drawn. */
    public List<Edge> edges() {
        return terrain == null ? network.edges() : List.of();
    }

    /** Returns the ground within the boundary, which lies under a plan's views. */
    public List<Stroke> floor() {
        return terrain == null ? List.of() : SitePlan.floor(terrain, this);
    }

    /** Returns the buildings, fences and doors. */
    public List<Stroke> structures() {
        return terrain == null ? List.of() : SitePlan.structures(terrain, this);
    }

    /** Bends parallel edges apart, to alternate sides. */
    private Position bow(Edge edge, int twin) {
        Position a = node(edge.from());
        Position b = node(edge.to());
        int ring = (twin + 1) / 2;
        double offset = 0.15 * ring * ((twin % 2 == 0) == (edge.from().compareTo(edge.to()) < 0) ? 1 : -1);
        return new Position(
                (a.x() + b.x()) / 2 - offset * (b.y() - a.y()), (a.y() + b.y()) / 2 + offset * (b.x() - a.x()));
    }

    public Position node(String id) {
        return nodes.get(network.indexOfNode(id));
    }

    public List<Position> line(String edge) {
        return lines.get(network.indexOfEdge(edge));
    }

    /** Returns the centre of some nodes. */
    public Position middle(List<String> ids) {
        return new Position(
                ids.stream().mapToDouble(id -> node(id).x()).average().orElseThrow(),
                ids.stream().mapToDouble(id -> node(id).y()).average().orElseThrow());
    }

    /** Returns the convex outline of several nodes, and nothing for one. */
    public List<Position> outline(List<String> ids) {
        Coordinate[] points = ids.stream()
                .map(this::node)
                .map(at -> new Coordinate(at.x(), at.y()))
                .toArray(Coordinate[]::new);
        return ids.size() < 2
                ? List.of()
                : Stream.of(new ConvexHull(points, new GeometryFactory())
                                .getConvexHull()
                                .getCoordinates())
                        .map(at -> new Position(at.x, at.y))
                        .toList();
    }

    /** Returns the point at a share of an edge's length. */
    public Position along(String edge, double share) {
        List<Position> line = line(edge);
        double[] lengths = IntStream.range(1, line.size())
                .mapToDouble(i -> Math.hypot(
                        line.get(i).x() - line.get(i - 1).x(),
                        line.get(i).y() - line.get(i - 1).y()))
                .toArray();
        double left = share * Arrays.stream(lengths).sum();
        int piece = 0;
        for (; piece < lengths.length - 1 && left > lengths[piece]; piece++) {
            left -= lengths[piece];
        }
        double part = lengths[piece] == 0 ? 0 : left / lengths[piece];
        Position a = line.get(piece);
        Position b = line.get(piece + 1);
        return new Position(a.x() + part * (b.x() - a.x()), a.y() + part * (b.y() - a.y()));
    }

    /** Returns where a position of the network's file is drawn. */
    public Position project(Position at) {
        return projection.apply(at);
    }

    public List<List<Position>> project(List<List<Position>> lines) {
        return lines.stream()
                .map(line -> line.stream().map(projection).toList())
                .toList();
    }

    public static List<Long> rounded(Position at) {
        return List.of(Math.round(at.x()), Math.round(at.y()));
    }

    /** Returns the {@code Ground} that the map's script draws: each edge as x, y, x, y, ..., which are one-way, and the features of open ground. */
    public Map<String, Object> toData() {
        return JsonText.object(
                "lines",
                Stroke.flat(lines),
                "floor",
                floor().stream().map(Stroke::toData).toList(),
                "structures",
                structures().stream().map(Stroke::toData).toList(),
                "oneWay",
                IntStream.range(0, lines.size())
                        .filter(edge -> network.edges().get(edge).oneWay())
                        .boxed()
                        .toList());
    }
}
