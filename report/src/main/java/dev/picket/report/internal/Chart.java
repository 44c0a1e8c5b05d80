package dev.picket.report.internal;

import dev.picket.model.internal.Words;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Charts as inline SVG, which need no script and print as they look. */
public final class Chart {
    private static final double LEFT = 66;
    private static final double RIGHT = 545;
    private static final double TOP = 14;
    private static final double BOTTOM = 236;

    private static final List<String> COLOURS = List.of("#0072B2", "#D55E00", "#009E73", "#882255", "#000000");

    private Chart() {}

    /** What a plan attains at some x, and the most that any plan could. */
    public record Point(double x, double value, double bound) {}

    /** A named series of values. */
    public record Line(String name, List<Point> points) {}

    private record Axis(double from, double to, double start, double end) {
        static Axis of(DoubleStream values, double start, double end) {
            DoubleSummaryStatistics range = values.summaryStatistics();
            double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
            double width = range.getMax() - range.getMin();
            // A line that is flat but for round-off gets room by its own size, or round 0 a whole unit.
            double pad = size < 1e-7 ? 1 : width > 1e-6 * size ? 0.03 * width : 0.05 * size;
            return new Axis(range.getMin() - pad, range.getMax() + pad, start, end);
        }

        double at(double value) {
            return start + (end - start) * (value - from) / (to - from);
        }

        DoubleStream ticks() {
            double rough = (to - from) / 6;
            double power = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = power
                    * DoubleStream.of(1, 2, 5, 10)
                            .filter(factor -> factor * power >= rough)
                            .findFirst()
                            .orElse(10);
            return IntStream.range(0, 8)
                    .mapToDouble(i -> (Math.ceil(from / step) + i) * step)
                    .filter(tick -> tick <= to);
        }
    }

    /** Draws the value and the bound with the proven band between them; as steps if each holds until the next point. */
    public static Html band(List<Point> points, String xLabel, String yLabel, boolean steps) {
        Axis x = Axis.of(points.stream().mapToDouble(Point::x), LEFT, RIGHT);
        Axis y = Axis.of(
                points.stream().flatMapToDouble(point -> DoubleStream.of(point.value, point.bound)), BOTTOM, TOP);
        List<String> values = trace(points, Point::value, x, y, steps);
        List<String> bounds = trace(points, Point::bound, x, y, steps);
        List<String> outline = new ArrayList<>(bounds);
        Collections.reverse(outline);
        outline.addAll(values);
        return frame(
                x,
                y,
                xLabel,
                yLabel,
                Html.of(
                        "<polygon points=\"%s\" fill=\"#56B4E9\" opacity=\"0.3\"/><polyline points=\"%s\" fill=\"none\" stroke=\"#555\" stroke-width=\"1.5\" stroke-dasharray=\"5 4\"/>%s",
                        String.join(" ", outline),
                        String.join(" ", bounds),
                        series(values, points.subList(steps ? points.size() - 1 : 0, points.size()), x, y, 0)),
                Html.of(
                        "Solid: the plan found. Dashed: the proven bound. The best possible plan lies in the shaded band between them."));
    }

    /** Draws each series in a colour and a dash of its own; nothing if none has two points. */
    public static Html lines(List<Line> lines, String xLabel, String yLabel) {
        List<Point> all = lines.stream().flatMap(line -> line.points.stream()).toList();
        if (lines.stream().noneMatch(line -> line.points.size() > 1)) {
            return Html.of("");
        }
        Axis x = Axis.of(all.stream().mapToDouble(Point::x), LEFT, RIGHT);
        Axis y = Axis.of(all.stream().mapToDouble(Point::value), BOTTOM, TOP);
        return frame(
                x,
                y,
                xLabel,
                yLabel,
                Html.join(IntStream.range(0, lines.size())
                        .mapToObj(i -> series(
                                trace(lines.get(i).points, Point::value, x, y, false), lines.get(i).points, x, y, i))),
                Html.join(IntStream.range(0, lines.size())
                        .mapToObj(i -> Html.of(
                                "<span><svg viewBox=\"0 0 24 24\" aria-hidden=\"true\">%s</svg>%s</span>",
                                series(List.of("0,12", "24,12"), List.of(), x, y, i), lines.get(i).name))));
    }

    private static Html series(List<String> trace, List<Point> dots, Axis x, Axis y, int index) {
        String colour = COLOURS.get(index % COLOURS.size());
        return Html.of(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2.5\" stroke-dasharray=\"%d %d\"/>%s",
                String.join(" ", trace),
                colour,
                2 + 6 / Math.max(1, index),
                3 * Math.min(1, index),
                Html.join(dots.stream()
                        .map(dot -> Html.of(
                                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3.5\" fill=\"%s\"/>",
                                x.at(dot.x), y.at(dot.value), colour))));
    }

    private static Html frame(Axis x, Axis y, String xLabel, String yLabel, Html content, Html caption) {
        return Html.of(
                """
<figure class="chart"><svg viewBox="0 0 560 284" role="img" aria-label="%s against %s">%s %s %s
<text x="305" y="278" text-anchor="middle">%s</text><text transform="translate(13 125) rotate(-90)" text-anchor="middle">%s</text></svg>
<figcaption class="legend">%s</figcaption></figure>""",
                yLabel,
                xLabel,
                Html.join(y.ticks()
                        .mapToObj(tick -> Html.of(
                                "<path d=\"M%.0f %.1fH%.0f\" stroke=\"#ddd\"/><text x=\"%.0f\" y=\"%.1f\" text-anchor=\"end\">%s</text>",
                                LEFT, y.at(tick), RIGHT, LEFT - 6, y.at(tick) + 4, label(tick)))),
                Html.join(x.ticks()
                        .mapToObj(tick -> Html.of(
                                "<text x=\"%.1f\" y=\"%.0f\" text-anchor=\"middle\">%s</text>",
                                x.at(tick), BOTTOM + 20, label(tick)))),
                content,
                xLabel,
                yLabel,
                caption);
    }

    private static List<String> trace(
            List<Point> points, ToDoubleFunction<Point> height, Axis x, Axis y, boolean steps) {
        List<String> trace = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            for (int from = steps ? Math.max(0, i - 1) : i; from <= i; from++) {
                trace.add(String.format(
                        Locale.ROOT, "%.1f,%.1f", x.at(points.get(i).x), y.at(height.applyAsDouble(points.get(from)))));
            }
        }
        return trace;
    }

    /** Draws a bar for a share from 0 to 1. */
    public static Html bar(double share) {
        return Html.of(
                "<span class=\"bar\" aria-hidden=\"true\"><svg><rect width=\"%.1f%%\" height=\"100%%\"/></svg></span>",
                100 * Math.max(0, Math.min(1, share)));
    }

    /** Sums of money would not fit beside the axis in full. */
    private static String label(double tick) {
        NumberFormat compact = NumberFormat.getCompactNumberInstance(Locale.ENGLISH, NumberFormat.Style.SHORT);
        compact.setMaximumFractionDigits(3);
        return Math.abs(tick) < 10_000 ? Words.number(tick) : compact.format(tick);
    }
}
