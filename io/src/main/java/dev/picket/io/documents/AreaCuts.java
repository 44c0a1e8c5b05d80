package dev.picket.io.documents;

import dev.picket.io.importing.Correction;
import dev.picket.io.importing.EdgeIds;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Puts nodes where edges cross the outlines of a scenario's areas, so that an intruder enters and arrives at an outline,
 * and not only at the file's own nodes.
 */
final class AreaCuts {
    /** The start of the id of each new node. */
    static final String NODE = "cut:";

    /** An edge that ends in a target's area is left whole, with its id, while the part inside takes at most this share of the response. */
    private static final double NEGLIGIBLE_SHARE = 0.1;

    private final EdgeIds ids = new EdgeIds();
    private final Map<String, String> wholeOf = new HashMap<>();
    private Network network;

    private AreaCuts(Network network) {
        this.network = network;
        network.edges().forEach(edge -> ids.reserve(edge.id()));
    }

    static LocatedNetwork apply(Field root, LocatedNetwork located) {
        if (!located.complete()) {
            return located;
        }
        AreaCuts cuts = new AreaCuts(located.network());
        List<Field> targets = root.get("targets").isList() ? root.get("targets").items() : List.of();
        for (Field target : targets.stream().filter(Area::isGivenBy).toList()) {
            double response =
                    TargetsSection.responseTime(target.get("responseTime").isPresent() ? target : root);
            if (Area.of(target, cuts.network)
                    .filter(area -> cuts.cut(area, crossed -> cuts.isReachedEarly(area, crossed, response)))
                    .isPresent()) {
                cuts.network = Correction.AREAS.addTo(cuts.network);
            }
        }
        Stream.concat(Stream.of(root), targets.stream())
                .flatMap(holder -> holder.get("sources").oneOrMore().stream())
                .filter(Area::isGivenBy)
                .forEach(source -> Area.of(source, cuts.network).ifPresent(area -> cuts.cut(area, crossed -> true)));
        return cuts.wholeOf.isEmpty() ? located : located.withPieces(cuts.network, cuts.wholeOf, root);
    }

    /** {@code marks} are the distances along the edge of its start, of each crossing, and of its end. */
    private record Crossed(MeasuredEdge line, List<Double> marks) {}

    private boolean isReachedEarly(Area area, Crossed crossed, double response) {
        Edge edge = crossed.line.edge;
        boolean startsInside = area.holds(network.node(edge.from()));
        boolean endsInside = area.holds(network.node(edge.to()));
        double inner =
                endsInside ? crossed.line.length() - crossed.marks.get(1) : crossed.marks.get(crossed.marks.size() - 2);
        return startsInside == endsInside
                ? !startsInside
                : response > 0 && edge.time() * inner / crossed.line.length() > NEGLIGIBLE_SHARE * response;
    }

    /** Returns whether any edge was cut. */
    private boolean cut(Area area, Predicate<Crossed> isWanted) {
        PreparedGeometry outline = PreparedGeometryFactory.prepare(area.outline);
        List<Node> nodes = new ArrayList<>(network.nodes());
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : network.edges()) {
            MeasuredEdge line =
                    Ground.placedCourse(network, edge).size() < 2 ? null : new MeasuredEdge(network, edge, area.plane);
            Crossed crossed =
                    line != null && outline.intersects(line.course) ? new Crossed(line, marks(line, area)) : null;
            edges.addAll(
                    crossed != null && crossed.marks.size() > 2 && isWanted.test(crossed)
                            ? pieces(crossed, area, nodes)
                            : List.of(edge));
        }
        boolean cutAny = edges.size() > network.edges().size();
        network = cutAny ? network.withContents(nodes, edges) : network;
        return cutAny;
    }

    private static List<Double> marks(MeasuredEdge line, Area area) {
        DoubleStream crossings = Stream.of(OverlayNGRobust.overlay(line.course, area.outline, OverlayNG.INTERSECTION)
                        .getCoordinates())
                .mapToDouble(line::along)
                .filter(along -> along > Area.ON_OUTLINE && along < line.length() - Area.ON_OUTLINE);
        return DoubleStream.concat(DoubleStream.of(0, line.length()), crossings)
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }

    /** The longest piece outside the area keeps the edge's id, and so any sensor that the scenario puts there. */
    private List<Edge> pieces(Crossed crossed, Area area, List<Node> nodes) {
        Edge edge = crossed.line.edge;
        List<Double> marks = crossed.marks;
        int keeper = IntStream.range(1, marks.size())
                .boxed()
                .max(Comparator.comparing((Integer i) ->
                                !area.holds(crossed.line.positionAt((marks.get(i - 1) + marks.get(i)) / 2)))
                        .thenComparingDouble(i -> marks.get(i) - marks.get(i - 1)))
                .orElseThrow();
        String whole = wholeOf.getOrDefault(edge.id(), edge.id());
        List<Edge> pieces = new ArrayList<>();
        String from = edge.from();
        for (int i = 1; i < marks.size(); i++) {
            String id = i == keeper ? edge.id() : nextPieceOf(whole);
            String to = edge.to();
            if (i < marks.size() - 1) {
                Position at = crossed.line.positionAt(marks.get(i));
                to = NODE + whole + "@" + Ground.idOf(Ground.rounded(at.x(), at.y()));
                nodes.add(new Node(to, null, at));
            }
            wholeOf.put(id, whole);
            pieces.add(crossed.line.piece(id, from, to, marks.get(i - 1), marks.get(i)));
            from = to;
        }
        return pieces;
    }

    private String nextPieceOf(String whole) {
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> whole + "~" + number)
                .filter(ids::reserve)
                .findFirst()
                .orElseThrow();
    }
}
