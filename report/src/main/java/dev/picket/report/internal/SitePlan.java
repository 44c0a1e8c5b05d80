package dev.picket.report.internal;

import dev.picket.ground.Feature;
import dev.picket.ground.Kind;
import dev.picket.ground.Pictures;
import dev.picket.io.internal.Landmark;
import dev.picket.model.Position;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How the features of open ground are drawn. The styles are in the order of drawing. */
enum SitePlan {
    BLIND("Blind ground", "#F1E7CF", 0, feature -> feature.kind() == Kind.BOUNDARY),
    SURFACE("Ground with its own speed", "#7FBFA8", 0, feature -> feature.kind() == Kind.SURFACE),
    BOUNDARY("Boundary", "#B9A97F", 1.5, feature -> feature.kind() == Kind.BOUNDARY),
    OBSTACLE("Obstacle", "#6B757D", 0, feature -> feature.kind() == Kind.OBSTACLE),
    BUILDING(
            "Building",
            "#9AA3AB",
            0,
            feature -> feature.kind() == Kind.BARRIER
                    && feature.traits().opaque()
                    && feature.shape().getDimension() == 2),
    WALL(
            "Wall",
            "#20262B",
            2.5,
            feature -> feature.kind() == Kind.BARRIER && feature.traits().opaque()),
    FENCE(
            "Fence",
            "#46525B",
            1.3,
            feature -> feature.kind() == Kind.BARRIER && !feature.traits().opaque()),
    PASSAGE("Passage", "#8A5A2B", 4, feature -> feature.kind() == Kind.PASSAGE),
    OPENING("Door or gate", "#8A5A2B", 9, feature -> feature.kind() == Kind.OPENING);

    /** What lies under a building or on a surface must show through it. */
    private static final double TINT = 0.4;

    /** A backdrop's lines are this much thinner, so that the network stands out. */
    private static final double BACKDROP = 0.6;

    private final String label;
    private final String colour;

    /** 0 for an area. */
    private final double width;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a plain test.
    private final Predicate<Feature> shows;

    SitePlan(String label, String colour, double width, Predicate<Feature> shows) {
        this.label = label;
        this.colour = colour;
        this.width = width;
        this.shows = shows;
    }

    /** Returns what lies under a plan's views and zones. */
    static List<Stroke> floor(Drawing drawing) {
        return BLIND.strokes(drawing).toList();
    }

    /** Returns what is drawn over them. */
    static List<Stroke> structures(Drawing drawing) {
        return Stream.of(values())
                .filter(style -> style != BLIND)
                .flatMap(style -> style.strokes(drawing))
                .toList();
    }

    /** Returns a map's buildings, fences and gates. */
    static List<Stroke> backdrop(Drawing drawing) {
        return Stream.of(values())
                .flatMap(style -> style.strokes(
                        drawing.scenery.backdrop().stream()
                                .filter(style::shows)
                                .map(landmark -> drawing.project(Pictures.linesOf(landmark.shape()))),
                        BACKDROP))
                .toList();
    }

    private boolean shows(Landmark landmark) {
        return this
                == switch (landmark.kind()) {
                    case BUILDING -> BUILDING;
                    case FENCE -> FENCE;
                    case GATE -> OPENING;
                };
    }

    static List<Overlay.Key> legend(Scenery scenery) {
        return Stream.of(values())
                .filter(style -> scenery.features().stream().anyMatch(style.shows)
                        || scenery.backdrop().stream().anyMatch(style::shows))
                .map(style -> new Overlay.Key(style.symbol(), style.label))
                .toList();
    }

    private double opacity() {
        return this == SURFACE || this == BUILDING ? TINT : 1;
    }

    private Html symbol() {
        return this == OPENING
                ? Html.of("<circle r=\"4.5\" fill=\"%s\"/>", colour)
                : Symbols.line(colour, width == 0 ? 14 : width, opacity());
    }

    private Stream<Stroke> strokes(Drawing drawing) {
        return strokes(
                drawing.scenery.features().stream()
                        .filter(shows)
                        .map(drawing.scenery.outline())
                        .map(drawing::project),
                1);
    }

    /** Each area is a stroke of its own, since two that overlap would leave a hole in one. */
    private Stream<Stroke> strokes(Stream<List<List<Position>>> shapes, double thickness) {
        return (width == 0
                        ? shapes.map(rings -> Stroke.area(rings, colour, opacity()))
                        : Stream.of(Stroke.line(shapes.flatMap(List::stream).toList(), colour, thickness * width, 1)))
                .filter(stroke -> !stroke.lines().isEmpty());
    }
}
