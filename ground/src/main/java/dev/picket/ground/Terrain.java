package dev.picket.ground;

import dev.picket.model.InvalidInputException;
import dev.picket.model.OpenGround;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A drawing of open ground, ready to be walked on and looked at. Inside this package, coordinates are metres on its plane. Thread-safe. */
public final class Terrain implements OpenGround {
    /** The source node that stands for the boundary's whole outline. */
    public static final String OUTSIDE = "outside";

    public final List<Feature> features;
    public final Plane plane;

    /** In metres a second, where no surface has its own. */
    public final double speed;

    final Geometry boundary;

    /** Where a route can be: within the boundary, and clear of every wall. */
    final Geometry free;

    final Predicate<Coordinate> isFree;
    final Walls walls = new Walls();
    final Shortcuts shortcuts = new Shortcuts();

    /** By site. */
    final Map<String, Mount> mounts = new LinkedHashMap<>();

    private final Map<String, Place> places = new HashMap<>();
    private final List<Surface> surfaces = new ArrayList<>();
    private final Walls surfaceSides = new Walls();
    private final Map<List<Object>, View> views = new ConcurrentHashMap<>();

    private record Surface(Predicate<Coordinate> holds, double speed) {}

    /** The features must be valid, with distinct ids and at least one boundary. */
    public Terrain(List<Feature> features, Plane plane, double speed) {
        this.features = List.copyOf(features);
        this.plane = plane;
        this.speed = speed;
        boundary = Shapes.union(of(Kind.BOUNDARY).map(this::flat));
        walls.add(of(Kind.BOUNDARY).findFirst().orElseThrow(), Shapes.widened(boundary, 4 * Shapes.HAIR));
        Stream.concat(of(Kind.BARRIER), of(Kind.OBSTACLE)).forEach(feature -> walls.add(feature, flat(feature)));
        free = OverlayNGRobust.overlay(
                Shapes.widened(boundary, 3 * Shapes.HAIR),
                Shapes.union(Stream.concat(
                                of(Kind.OBSTACLE).map(this::flat),
                                of(Kind.BARRIER)
                                        .flatMap(barrier -> Shapes.linesOf(flat(barrier)).stream())
                                        .<Geometry>map(Shapes.FACTORY::createLineString))
                        .map(shape -> Shapes.widened(shape, Shapes.HAIR))),
                OverlayNG.DIFFERENCE);
        isFree = Shapes.testFor(free);
        places.put(OUTSIDE, Place.outside(boundary));
        this.features.forEach(this::prepare);
    }

    private void prepare(Feature feature) {
        Geometry flat = flat(feature);
        Coordinate[] points = flat.getCoordinates();
        switch (feature.kind()) {
            case OPENING -> shortcuts.addOpening(feature, points[0], walls, isFree);
            case PASSAGE -> {
                // An end beyond the boundary is a way in from outside.
                List<Coordinate> ends = Stream.of(points[0], points[points.length - 1])
                        .map(end -> place(OUTSIDE).holds(end) ? place(OUTSIDE).nearest(end) : end)
                        .map(this::toFreeGround)
                        .toList();
                if (ends.stream().allMatch(this::isOnGround)) {
                    shortcuts.addPassage(feature, ends.get(0), ends.get(1));
                }
            }
            case SURFACE -> {
                surfaces.add(
                        0, new Surface(Shapes.testFor(flat), feature.traits().speed()));
                surfaceSides.add(feature, flat);
            }
            case PLACE -> places.put(sourceAt(feature.id()), Place.of(flat, this::toFreeGround));
            case BOUNDARY, OBSTACLE, BARRIER, POST -> {}
        }
        Mount.allOf(feature, flat)
                .filter(mount -> feature.kind() == Kind.POST || mount.shape().isWithinDistance(boundary, Shapes.HAIR))
                .forEach(mount -> mounts.put(mount.site(), mount));
    }

    public static Optional<Terrain> of(Scenario scenario) {
        return scenario.ground().map(Terrain.class::cast);
    }

    public Stream<Feature> of(Kind kind) {
        return features.stream().filter(feature -> feature.kind() == kind);
    }

    Geometry flat(Feature feature) {
        return plane.flat(feature.shape());
    }

    /** Returns whether a point is free, or on the rim of what is. */
    boolean isOnGround(Coordinate at) {
        return isFree.test(at) || free.isWithinDistance(Shapes.FACTORY.createPoint(at), Shapes.HAIR / 2);
    }

    /** Moves a point that is drawn on a wall, or just inside an obstacle, to the nearest ground. */
    private Coordinate toFreeGround(Coordinate at) {
        Coordinate nearest = isFree.test(at) || free.isEmpty()
                ? at
                : DistanceOp.nearestPoints(free, Shapes.FACTORY.createPoint(at))[0];
        return nearest.distance(at) > Shapes.HAIR / 2 && nearest.distance(at) < Shortcuts.ON_BARRIER ? nearest : at;
    }

    /** Returns the node at which an intruder starts from a place. */
    public static String sourceAt(String place) {
        return "from:" + place;
    }

    /** Returns the node of a target at a place. Each target has its own, since the steps of its routes suit its response. */
    public static String targetAt(String place, int target) {
        return "to:" + place + "#" + target;
    }

    /** Returns the id of the place that a node stands for; nothing for the outside. */
    public static Optional<String> placeOf(String node) {
        return Optional.of(node)
                .filter(id -> !id.equals(OUTSIDE))
                .map(id -> id.replaceFirst("(?s)^from:(.*)|^to:(.*)#\\d+$", "$1$2"));
    }

    Place place(String node) {
        Place place = places.get(placeOf(node).map(Terrain::sourceAt).orElse(OUTSIDE));
        if (place == null) {
            throw new InvalidInputException(
                    "", "\"" + node + "\" is no place of the ground; name one in the scenario's file");
        }
        return place;
    }

    Stream<Place> places() {
        return new TreeMap<>(places).values().stream();
    }

    /** Returns what a sensor sees from a site; nothing unless that is a post and the sensor has a range. */
    Optional<View> view(Scenario scenario, String site, String sensor) {
        Mount mount = mounts.get(site);
        return scenario.sightOf(sensor)
                .filter(sight -> sight.dwell() != null)
                .flatMap(sight -> mount == null || mount.feature().kind() != Kind.POST
                        ? Optional.empty()
                        : Optional.of(views.computeIfAbsent(
                                List.of(site, sight),
                                key -> new View(
                                        new Sector(
                                                mount.at(),
                                                mount.feature().traits().heading(),
                                                sight),
                                        walls))));
    }

    /** Adds the legs of going straight from one point to another, and returns whether that is possible. */
    boolean walk(Coordinate from, Coordinate to, List<Leg> legs) {
        List<Map.Entry<Double, Walls.Wall>> crossed = new ArrayList<>();
        for (Walls.Wall wall : walls.near(new Envelope(from, to), Shapes.HAIR)) {
            double share = wall.meet(from, to);
            if (share != Walls.Wall.MISSED) {
                if (share == Walls.Wall.TOUCHED || !wall.isBarrier()) {
                    return false;
                }
                crossed.add(Map.entry(share, wall));
            }
        }
        crossed.sort(Map.Entry.comparingByKey());
        Coordinate reached = from;
        for (Map.Entry<Double, Walls.Wall> crossing : crossed) {
            Walls.Wall wall = crossing.getValue();
            // The delay is spent just before the barrier, where the posts on this side see it.
            Coordinate spot =
                    Shapes.between(from, to, crossing.getKey() * (1 - Shapes.HAIR / 2 / Math.abs(wall.offset(from))));
            cross(reached, spot, legs);
            legs.add(new Leg(
                    spot,
                    spot,
                    wall.feature().traits().seconds(),
                    wall.feature(),
                    wall.siteAt(Shapes.between(from, to, crossing.getKey()))));
            reached = spot;
        }
        cross(reached, to, legs);
        return true;
    }

    /** Adds a leg for each surface on a piece that no wall is in the way of. */
    void cross(Coordinate from, Coordinate to, List<Leg> legs) {
        if (surfaces.isEmpty()) {
            legs.add(new Leg(from, to, Math.sqrt(Shapes.squared(from, to)) / speed, null, null));
            return;
        }
        List<Coordinate> ends = new ArrayList<>(List.of(to));
        surfaceSides
                .near(new Envelope(from, to), 0)
                .forEach(side -> Optional.ofNullable(side.side().intersection(new LineSegment(from, to)))
                        .ifPresent(ends::add));
        ends.sort(Comparator.comparingDouble(end -> Shapes.squared(from, end)));
        Coordinate start = from;
        for (Coordinate end : ends) {
            Coordinate middle = LineSegment.midPoint(start, end);
            legs.add(new Leg(
                    start,
                    end,
                    start.distance(end)
                            / surfaces.stream()
                                    .filter(surface -> surface.holds.test(middle))
                                    .mapToDouble(Surface::speed)
                                    .findFirst()
                                    .orElse(speed),
                    null,
                    null));
            start = end;
        }
    }

    /** Returns this ground with another delay for a barrier or an opening, or another time for a passage. */
    public Terrain withDelay(String id, double seconds) {
        delayOf(id);
        return new Terrain(
                features.stream()
                        .map(feature -> feature.id().equals(id) && feature.kind() != Kind.PLACE
                                ? feature.withSeconds(seconds)
                                : feature)
                        .toList(),
                plane,
                speed);
    }

    public double delayOf(String id) {
        List<Feature> delays = Stream.of(Kind.BARRIER, Kind.OPENING, Kind.PASSAGE)
                .flatMap(this::of)
                .toList();
        return delays.stream()
                .filter(feature -> feature.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "",
                        Words.unknown(
                                "barrier, opening or passage",
                                id,
                                delays.stream().map(Feature::id).toList())))
                .traits()
                .seconds();
    }

    @Override
    public String describe(String site) {
        return Optional.ofNullable(mounts.get(site)).map(Mount::describe).orElse(site);
    }

    /** Returns the feature that a site is, or is a stretch of. */
    public Optional<Feature> featureAt(String site) {
        return Optional.ofNullable(mounts.get(site)).map(Mount::feature);
    }

    /** Returns the area within the boundary, in square metres. */
    public double area() {
        return boundary.getArea();
    }

    /** Saved plans hold this, so what goes into it must never change. The scales are rounded, since they come from sines. */
    @Override
    public String digest() {
        StringBuilder text = new StringBuilder()
                .append(new BigDecimal(plane.xScale()).round(new MathContext(3)).stripTrailingZeros());
        ObjDoubleConsumer<StringBuilder> add = (to, number) -> to.append(' ').append(Double.toHexString(number + 0.0));
        add.accept(text, speed);
        for (Feature feature : features) {
            Feature.Traits traits = feature.traits();
            text.append('\n')
                    .append(feature.kind())
                    .append(' ')
                    .append(feature.id())
                    .append(' ')
                    .append(traits.opaque())
                    .append(traits.oneWay());
            DoubleStream.of(
                            traits.seconds(),
                            traits.speed(),
                            traits.stretch(),
                            traits.baseDetection(),
                            traits.heading())
                    .forEach(number -> add.accept(text, number));
            Shapes.linesOf(feature.shape()).forEach(line -> text.append(' ').append(line.length));
            Stream.of(feature.shape().getCoordinates())
                    .flatMapToDouble(at -> DoubleStream.of(at.x, at.y))
                    .forEach(number -> add.accept(text, number));
        }
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(text.toString().getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
