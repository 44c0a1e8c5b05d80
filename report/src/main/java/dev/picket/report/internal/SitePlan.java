package dev.picket.report.internal;

import dev.picket.ground.Feature;
import dev.picket.ground.Kind;
import dev.picket.ground.Pictures;
import dev.picket.ground.Terrain;
import dev.picket.model.Position;
import java.util.Collections;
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
    static List<Stroke> floor(Terrain terrain, Drawing drawing) {
        return BLIND.strokes(terrain, drawing).toList();
    }

    /** Returns what is drawn over them. */
    static List<Stroke> structures(Terrain terrain, Drawing drawing) {
        return Stream.of(values())
                .filter(style -> style != BLIND)
                .flatMap(style -> style.strokes(terrain, drawing))
                .toList();
    }

    static List<Overlay.Key> legend(Terrain terrain) {
        return Stream.of(values())
                .filter(style -> terrain.features.stream().anyMatch(style.shows))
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

    /** Each area is a stroke of its own, since two that overlap would leave a hole in one. */
    private Stream<Stroke> strokes(Terrain terrain, Drawing drawing) {
        Stream<List<List<Position>>> shapes = terrain.features.stream()
                .filter(shows)
                .map(feature -> drawing.project(
                        this == OPENING
                                ? List.of(Collections.nCopies(
                                        2,
                                        new Position(
                                                feature.shape().getCoordinate().x,
                                                feature.shape().getCoordinate().y)))
                                : Pictures.linesOf(terrain, feature)));
        return (width == 0
                        ? shapes.map(rings -> Stroke.area(rings, colour, opacity()))
                        : Stream.of(Stroke.line(shapes.flatMap(List::stream).toList(), colour, width, 1)))
                .filter(stroke -> !stroke.lines().isEmpty());
    }
}
