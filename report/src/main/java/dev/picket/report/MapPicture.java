package dev.picket.report;

import static java.util.Objects.requireNonNull;

import dev.picket.model.Edge;
import dev.picket.model.Plan;
import dev.picket.model.Position;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Extent;
import dev.picket.report.internal.Drawing;
import dev.picket.report.internal.Html;
import dev.picket.report.internal.Overlay;
import dev.picket.report.internal.Stroke;
import dev.picket.report.internal.Symbols;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The whole map as SVG. */
final class MapPicture {
    private static final double SIZE = 1000;
    private static final double MARGIN = 70;
    private static final double ROW = 26;
    private static final double ARROW = 10;
    private static final double LETTER_WIDTH = 7.5;

    private final Drawing drawing;
    private final Overlay overlay;
    private final Extent extent;

    MapPicture(Scenario scenario, Plan plan) {

        drawing = Drawing.of(scenario);
        overlay = new Overlay(scenario, plan, drawing);
        extent = Extent.around(scenario.network().nodes().stream()
                .map(node -> drawing.node(node.id()))
                .toList());
    }

    private double x(Position at) {
        return MARGIN + SIZE * at.x() / Drawing.SIDE;
    }

    private double y(Position at) {
        return MARGIN + SIZE * (extent.north() - at.y()) / Drawing.SIDE;
    }

    String render() {
        List<Overlay.Key> keys = Stream.concat(
                        overlay.legend().stream(),
                        overlay.remarks().map(remark -> new Overlay.Key(Html.of(""), remark)))
                .toList();
        double legendTop = y(new Position(0, 0)) + MARGIN;

        Stream<List<Position>> routes = IntStream.range(0, overlay.targets.size())
                .filter(overlay::showsRouteTo)
                .mapToObj(overlay::routeTo)
                .flatMap(List::stream)
                .distinct();
        return Html.of(
                        """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %.0f %.0f" font-family="sans-serif" font-size="15">
                <rect width="100%%" height="100%%" fill="#fff"/>
                %s
                        <path d="%s" fill="%s" stroke="%s" stroke-width="18" stroke-linejoin="round" opacity="0.4"/>
                        <path d="%s" fill="none" stroke="#9aa3ab" stroke-width="%s"/>
                <path d="%s" fill="none" stroke="%s" stroke-width="3" stroke-dasharray="7 4"/>
                %s
                %s
                %s
                </svg>
                """,
                        width(),
                        legendTop + ROW * keys.size(),
                        Html.join(strokes().map(this::draw)),
                        overlay.areas.stream()
                                .filter(area -> !area.isEmpty())
                                .map(area -> path(area) + "Z")
                                .collect(Collectors.joining()),
                        Symbols.AREA_COLOUR,
                        Symbols.AREA_COLOUR,
                        path(drawing.edges().stream().map(Edge::id))
                                + drawing.edges().stream()
                                        .filter(Edge::oneWay)
                                        .map(this::arrow)
                                        .collect(Collectors.joining()),
                        drawing.edges().size() > 2000 ? "0.5" : "1.5",
                        routes.map(this::path).collect(Collectors.joining()),
                        Symbols.ROUTE_COLOUR,
                        Html.join(marks().map(mark -> Html.of(
                                "<g transform=\"translate(%.1f %.1f) scale(%.2f)\"><title>%s</title>%s</g>",
                                x(mark.at()),
                                y(mark.at()),
                                0.45 + 0.55 * Math.sqrt(mark.share()),
                                mark.label(),
                                mark.symbol()))),
                        Html.join(overlay.targets.stream().map(this::label)),
                        Html.join(IntStream.range(0, keys.size())
                                .mapToObj(i -> Html.of(
                                        "<g transform=\"translate(30 %.0f)\">%s<text x=\"22\" y=\"5\">%s</text></g>",
                                        legendTop + ROW * i,
                                        keys.get(i).symbol(),
                                        keys.get(i).label()))))
                .toString();
    }

    /** Writes a target's name where it covers the fewest symbols, and as near above the target as that allows. */
    private Html label(Overlay.Mark target) {
        double half = LETTER_WIDTH * target.label().length() / 2;
        double x = Math.max(half, Math.min(width() - half, x(target.at())));
        double y = y(target.at());
        Position middle = Stream.of(
                        new Position(x, y - 21), new Position(x, y + 23),
                        new Position(x + half + 15, y), new Position(x - half - 15, y),
                        new Position(x, y - 45), new Position(x, y + 47))
                .filter(at -> at.x() == x || (at.x() >= half && at.x() <= width() - half))
                .min(Comparator.comparingLong(at -> marks().filter(mark ->
                                Math.abs(x(mark.at()) - at.x()) < half + 10 && Math.abs(y(mark.at()) - at.y()) < 18)
                        .count()))
                .orElseThrow();
        return Html.of(
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\" stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\">%s</text>",
                middle.x(), middle.y() + 5, target.label());
    }

    /** A view clears the tint of blind ground. */
    private Stream<Stroke> strokes() {
        Map<Boolean, List<Stroke>> covers =
                overlay.covers().stream().collect(Collectors.partitioningBy(Stroke::filled));
        List<Stroke> views = requireNonNull(covers.get(true));
        return Stream.of(
                        drawing.floor(),
                        views.stream()
                                .map(view -> new Stroke(view.lines(), "#fff", 0, 1, true))
                                .toList(),
                        overlay.zones.stream().flatMap(List::stream).toList(),
                        views,
                        drawing.structures(),
                        requireNonNull(covers.get(false)))
                .flatMap(List::stream);
    }

    private Stream<Overlay.Mark> marks() {
        return Stream.of(overlay.sources, overlay.targets, overlay.sensors, overlay.fixtures)
                .flatMap(List::stream);
    }

    private Html draw(Stroke stroke) {
        return Html.of(
                "<path d=\"%s\" fill=\"%s\" fill-rule=\"evenodd\" stroke=\"%s\" stroke-width=\"%.1f\" stroke-linecap=\"round\" opacity=\"%.2f\"/>",
                stroke.lines().stream().map(this::path).collect(Collectors.joining()),
                stroke.filled() ? stroke.colour() : "none",
                stroke.colour(),
                stroke.width(),
                stroke.opacity());
    }

    private double width() {
        return Math.max(500, x(new Position(extent.east(), 0)) + MARGIN);
    }

    private String path(Stream<String> edges) {
        return edges.map(edge -> path(drawing.line(edge))).collect(Collectors.joining());
    }

    private String path(List<Position> line) {
        return line.stream()
                .map(at -> Math.round(10 * x(at)) / 10.0 + " " + Math.round(10 * y(at)) / 10.0)
                .collect(Collectors.joining("L", "M", ""));
    }

    /** Draws an arrowhead two thirds along, clear of a sensor's symbol, and no larger than suits the edge. */
    private String arrow(Edge edge) {
        Position tip = drawing.along(edge.id(), 0.75);
        Position back = drawing.along(edge.id(), 0.6);
        double scale = Math.min(
                1, ARROW * Drawing.SIDE / SIZE / Math.max(1, Math.hypot(back.x() - tip.x(), back.y() - tip.y())));
        double dx = scale * (back.x() - tip.x());
        double dy = scale * (back.y() - tip.y());
        return path(List.of(
                new Position(tip.x() + dx - dy / 2, tip.y() + dy + dx / 2),
                tip,
                new Position(tip.x() + dx + dy / 2, tip.y() + dy - dx / 2)));
    }
}
