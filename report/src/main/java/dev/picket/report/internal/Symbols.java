package dev.picket.report.internal;

import dev.picket.model.ProcessingMode;
import java.util.List;

/** Map symbols, drawn round the origin in a box of 24. Each differs in shape as well as in its Okabe-Ito colour. */
public final class Symbols {
    public static final String ROUTE_COLOUR = "#D55E00";
    public static final String LATE_COLOUR = "#CC79A7";
    public static final String AREA_COLOUR = "#E6C800";
    public static final String WATCH_COLOUR = "#0072B2";

    static final Html VIEW =
            Html.of("<path d=\"M-11 0L8 -9A21 21 0 0 1 8 9Z\" fill=\"%s\" opacity=\"0.3\"/>", WATCH_COLOUR);
    static final Html WATCHED = line(WATCH_COLOUR, 6, 0.65);
    static final Html AREA = Html.of(
            "<rect x=\"-10\" y=\"-7\" width=\"20\" height=\"14\" rx=\"5\" fill=\"%s\" opacity=\"0.5\"/>", AREA_COLOUR);
    static final Html ONE_WAY =
            Html.of("<path d=\"M-12 0H12M-2 -5L5 0L-2 5\" fill=\"none\" stroke=\"#5b6770\" stroke-width=\"2\"/>");
    static final Html FORBIDDEN = Html.of("<path d=\"M-7 -7L7 7M-7 7L7 -7\" stroke=\"#B00020\" stroke-width=\"4\"/>");
    /** Drawn round a sensor that was there before. */
    static final Html INSTALLED = Html.of(
            "<rect x=\"-11\" y=\"-11\" width=\"22\" height=\"22\" fill=\"none\" stroke=\"#000\" stroke-width=\"2\"/>");

    public static final Html DOUBT = Html.of(
            "<circle r=\"10\" fill=\"#fff\" stroke=\"#B00020\" stroke-width=\"2.5\"/><path d=\"M0 -6V2M0 4V7\" stroke=\"#B00020\" stroke-width=\"3\"/>");
    public static final Html SOURCE =
            Html.of("<path d=\"M-8 -8H8L0 9Z\" fill=\"#000\" stroke=\"#fff\" stroke-width=\"1.5\"/>");
    public static final Html STRANDED_SOURCE =
            Html.of("<path d=\"M-8 -8H8L0 9Z\" fill=\"#fff\" stroke=\"#B00020\" stroke-width=\"2.5\"/>");
    public static final Html TARGET = Html.of(
            "<path d=\"M0 -11L3 -4L11 -3.5L5 2L7 10L0 5.5L-7 10L-5 2L-11 -3.5L-3 -4Z\" fill=\"#F0E442\" stroke=\"#000\" stroke-width=\"1.5\"/>");
    static final Html ROUTE =
            Html.of("<path d=\"M-12 0H12\" stroke=\"%s\" stroke-width=\"3\" stroke-dasharray=\"7 4\"/>", ROUTE_COLOUR);
    private static final List<String> COLOURS =
            List.of("#009E73", "#0072B2", "#882255", "#E69F00", "#56B4E9", "#CC79A7");
    private static final List<String> SHAPES = List.of(
            "M-8 0A8 8 0 1 0 8 0A8 8 0 1 0 -8 0Z",
            "M-7 -7H7V7H-7Z",
            "M0 -10L10 0L0 10L-10 0Z",
            "M0 -10L9 7H-9Z",
            "M-4 -8H4L9 0L4 8H-4L-9 0Z");

    private Symbols() {}

    static Html line(String colour, double width, double opacity) {
        return Html.of(
                "<path d=\"M-12 0H12\" stroke=\"%s\" stroke-width=\"%.1f\" opacity=\"%.2f\"/>", colour, width, opacity);
    }

    static Html late(double opacity) {
        return line(LATE_COLOUR, 10, opacity);
    }

    /** Returns the symbol of the n-th sensing type. An offloaded sensor has a white dot. */
    static Html sensor(int type, ProcessingMode mode) {
        return Html.of(
                "<path d=\"%s\" fill=\"%s\" stroke=\"#fff\" stroke-width=\"1.5\"/>%s",
                SHAPES.get(type % SHAPES.size()),
                COLOURS.get(type % COLOURS.size()),
                Html.of(mode == ProcessingMode.OFFLOADED ? "<circle r=\"3\" fill=\"#fff\"/>" : ""));
    }

    public static Html icon(Html symbol) {
        return Html.of("<svg viewBox=\"-12 -12 24 24\" aria-hidden=\"true\">%s</svg>", symbol);
    }
}
