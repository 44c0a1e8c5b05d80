package dev.picket.report.internal;

import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Landmark;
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
import java.util.Optional;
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

    public final Scenery scenery;

    /** What the square shows, in the file's coordinates. */
    public final Extent extent;

    /** The drawing's units in one of the file's. */
    private final double xScale;

    private final double yScale;
    private final UnaryOperator<Position> projection = this::project;
    private final Network network;
    private final List<Position> nodes;
    private final List<List<Position>> lines = new ArrayList<>();

    public static Drawing of(Scenario scenario) {
        return of(scenario, List.of());
    }

    static Drawing of(Scenario scenario, List<Landmark> backdrop) {
        return new Drawing(scenario.network(), Scenery.of(scenario, backdrop), null);
    }

    /** With no frame, the square shows all the nodes. */
    public Drawing(Network network, Scenery scenery, @Nullable Extent frame) {
        this.scenery = scenery;
        this.network = network;
        isAutomatic = frame == null && Extent.of(network).isEmpty();
        List<Position> raw = network.nodes().isEmpty() ? List.of() : AutomaticLayout.of(network);
        extent = frame != null ? frame : Extent.around(raw);
        double narrowing =
                !isAutomatic && !Ground.isLocal(network.coordinateSystem().orElse(null)) && extent.isGeographic()
                        ? extent.xScale()
                        : 1;
        yScale = SIDE
                / Math.max(
                        1e-12, Math.max(narrowing * (extent.east() - extent.west()), extent.north() - extent.south()));
        xScale = narrowing * yScale;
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
        return scenery.isOpenGround() ? List.of() : network.edges();
    }

    /** Returns the ground within the boundary, which lies under a plan's views. */
    public List<Stroke> floor() {
        return SitePlan.floor(this);
    }

    /** Returns the buildings, fences and doors. */
    public List<Stroke> structures() {
        return SitePlan.structures(this);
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
        return new Position(xScale * (at.x() - extent.west()), yScale * (at.y() - extent.south()));
    }

    public Position unproject(Position drawn) {
        return new Position(extent.west() + drawn.x() / xScale, extent.south() + drawn.y() / yScale);
    }

    /** Returns how the file's coordinates lie on the ground; nothing if the layout is automatic. */
    public Optional<Ground> ground() {
        return isAutomatic
                ? Optional.empty()
                : Optional.of(Ground.of(network.coordinateSystem().orElse(null), extent));
    }

    public List<List<Position>> project(List<List<Position>> lines) {
        return lines.stream()
                .map(line -> line.stream().map(projection).toList())
                .toList();
    }

    public static List<Long> rounded(Position at) {
        return List.of(Math.round(at.x()), Math.round(at.y()));
    }

    /** Returns the {@code Ground} that the map's script draws. */
    public Map<String, Object> toData() {
        Optional<Ground> ground = ground();
        return JsonText.object(
                "metres",
                ground.map(known -> known.yScale / yScale).orElse(null),
                "hasScale",
                ground.filter(known -> known.isKnown).isPresent() || scenery.isOpenGround(),
                "pictureAt",
                Optional.ofNullable(scenery.picture())
                        .filter(picture -> !isAutomatic)
                        .map(picture -> Stream.of(picture.topLeft(), picture.topRight(), picture.bottomLeft())
                                .map(projection)
                                .map(Drawing::rounded)
                                .toList())
                        .orElse(null),
                "backdrop",
                SitePlan.backdrop(this).stream().map(Stroke::toData).toList(),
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
