package dev.picket.io.documents;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.picket.ground.CandidatePosts;
import dev.picket.ground.Feature;
import dev.picket.ground.Kind;
import dev.picket.ground.Outline;
import dev.picket.ground.Plane;
import dev.picket.ground.Review;
import dev.picket.ground.Terrain;
import dev.picket.io.importing.Sketch;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Unit;
import dev.picket.model.Doubt;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Position;
import dev.picket.model.Post;
import dev.picket.model.SensorOverride;
import dev.picket.model.Sight;
import dev.picket.model.internal.Extent;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reads a scenario's open ground. */
final class GroundSection {
    /** The limits, within which a first plan takes seconds and a 2 GB heap is enough. The ground is measured across. */
    static final double WIDEST = 10_000;

    private static final int MOST_FEATURES = 20_000;
    private static final int MOST_POINTS = 200_000;
    private static final int MOST_SITES = 50_000;

    /** The scale of a map projection is within this share of 1. Its own metres are kept, since they are what a planner measures. */
    private static final double GRID_SCALE = 0.005;

    static final List<String> OPTIONS = List.of("format", "encoding", "decimal", "layer", "crs");

    final Terrain terrain;
    final List<Doubt> doubts;
    final String system;
    private final Field section;
    private final Map<String, Sight> sights;
    private final List<String> catalogue;

    /** @throws InvalidInputException with all the problems so far, if the ground has any */
    GroundSection(Field root, Map<String, Sight> sights, GroundFeatures read) {
        this.sights = sights;
        catalogue = root.get("sensors").itemsIfPresent().stream()
                .map(sensor -> sensor.get("id").text())
                .toList();
        section = root.get("ground")
                .object(Stream.concat(
                                Stream.of("file", "features", "rules", "speed", "posts", "snap", "checked", "doubts"),
                                OPTIONS.stream())
                        .toArray(String[]::new));
        Stream.of("network", "posts", "junctionPosts", "junctions")
                .map(root::get)
                .filter(Field::isPresent)
                .forEach(
                        field -> field.reject(
                                "cannot stand beside \"ground\"; remove one of the two, and give posts as features of the ground"));
        List<Sketch> sketches = read.sketches;
        double speed = FeatureSettings.positive(section.get("speed"), Unit.Dimension.SPEED);
        root.problems().throwIfAny();
        Geometry boundary = new GeometryFactory()
                .buildGeometry(read.features.stream()
                        .filter(feature -> feature.kind() == Kind.BOUNDARY)
                        .map(Feature::shape)
                        .toList());
        require(
                !boundary.isEmpty(),
                "has no boundary; draw a polygon round all the ground that is planned, with the kind boundary, or list one under \"features\"");
        Envelope box = boundary.getEnvelopeInternal();
        Extent extent = new Extent(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        String stated = read.system;
        Ground ground = Ground.forViews(stated, extent);
        system = requireNonNullElse(stated, ground.projection().isPresent() ? "EPSG:4326" : Ground.LOCAL);
        Plane plane = planeOf(ground, extent);
        require(
                plane.flat(boundary).getEnvelopeInternal().maxExtent() <= WIDEST,
                "is more than the limit of " + Words.number(WIDEST / 1000)
                        + " km across; draw a smaller boundary, or set the \"crs\" option if its unit is misread");
        List<Feature> kept = read.features.stream()
                .filter(feature -> feature.kind() == Kind.PLACE
                        || feature.kind() == Kind.POST
                        || box.intersects(feature.shape().getEnvelopeInternal()))
                .toList();
        requireWithinLimits(kept, plane);
        kept.forEach(feature -> checkSensors(
                feature.kind(),
                feature.sensing(),
                requireNonNull(read.origins.get(feature)).get("sensors")));
        read.doubtFloors(kept, ground.zScale);
        if (!ground.isKnown && !sketches.isEmpty()) {
            read.doubts.add(new Doubt(
                    "unit",
                    "positions",
                    null,
                    "the unit of the drawing is not known, and is taken as a metre",
                    "set the ground's \"crs\" option, for example to m or mm"));
        }
        terrain = withPosts(snapped(new Terrain(kept, plane, speed)));
        doubts = Stream.of(
                        read.doubts.stream(),
                        section.get("doubts").itemsIfPresent().stream().map(NetworkSection::doubt),
                        Review.doubts(terrain).stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        root.problems().throwIfAny();
    }

    static Plane planeOf(Ground ground, Extent extent) {
        boolean isGrid = Math.abs(ground.xScale - 1) < GRID_SCALE && Math.abs(ground.yScale - 1) < GRID_SCALE;
        return new Plane(
                new Position(extent.west(), extent.south()), isGrid ? 1 : ground.xScale, isGrid ? 1 : ground.yScale);
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            section.reject(otherwise);
            throw section.problems().toException();
        }
    }

    private void requireWithinLimits(List<Feature> features, Plane plane) {
        String fix = " within its boundary; draw a smaller one, or give what does not matter the kind ignore";
        require(
                features.stream().filter(feature -> feature.kind() != Kind.POST).count() <= MOST_FEATURES,
                "has more than the limit of " + Words.count(MOST_FEATURES, "feature") + fix);
        require(
                features.stream()
                                .mapToLong(feature -> feature.shape().getNumPoints())
                                .sum()
                        <= MOST_POINTS,
                "has more than the limit of " + Words.count(MOST_POINTS, "corner") + fix);
        require(
                features.stream()
                                .mapToDouble(feature -> feature.kind() == Kind.BARRIER
                                        ? plane.flat(feature.shape()).getLength()
                                                / feature.traits().stretch()
                                        : feature.kind() == Kind.POST ? 1 : 0)
                                .sum()
                        <= MOST_SITES,
                "has more than the limit of " + Words.count(MOST_SITES, "post")
                        + " and stretches; use fewer posts or headings, or longer stretches");
    }

    private void checkSensors(Kind kind, Feature.Sensing sensing, Field field) {
        for (String sensor :
                sensing.sensors() == null ? Set.<String>of() : sensing.sensors().keySet()) {
            String fault = !catalogue.contains(sensor)
                    ? Words.unknown("sensor", sensor, catalogue)
                    : sights.containsKey(sensor) == (kind == Kind.POST)
                            ? null
                            : "\"" + sensor + "\" has "
                                    + (kind == Kind.POST
                                            ? "no range, which a sensor at a post needs; give it one"
                                            : "a range, and so stands only at a post; remove it from this "
                                                    + Words.of(kind));
            if (fault != null) {
                section.problems().add(field.place(), fault);
                section.problems().throwIfAny();
            }
        }
    }

    private Terrain snapped(Terrain drawn) {
        return section.get("snap").isPresent()
                ? new Terrain(
                        Review.snapped(drawn, FeatureSettings.positive(section.get("snap"), Unit.Dimension.LENGTH)),
                        drawn.plane,
                        drawn.speed)
                : drawn;
    }

    /** Each mast gets one post for the sensors that see all round, and one for each heading for the others. */
    private Terrain withPosts(Terrain drawn) {
        Field offer = section.get("posts");
        if (!offer.isPresent()) {
            return drawn;
        }
        offer.object("every", "barriers", "corners", "headings", "sensors", "detectionShift", "costFactor");
        Feature.Sensing sensing = new FeatureSettings(
                        offer, new Sketch.Figure(null, new GeometryFactory().createPoint(), Map.of(), 0))
                .sensing();
        checkSensors(Kind.POST, sensing, offer.get("sensors"));
        List<Double> headings = PostsSection.headings(offer.get("headings"));
        List<Feature> features = new ArrayList<>(drawn.features);
        Predicate<String> isOn =
                name -> !offer.get(name).isPresent() || offer.get(name).flag();
        CandidatePosts.masts(
                        drawn,
                        FeatureSettings.positive(offer.get("every"), Unit.Dimension.LENGTH),
                        isOn.test("barriers"),
                        isOn.test("corners"),
                        MOST_SITES)
                .forEach((id, at) -> {
                    post(id, at, 0, sensing, true).ifPresent(features::add);
                    headings.forEach(heading -> post(id + "@" + Words.number(heading), at, heading, sensing, false)
                            .ifPresent(features::add));
                });
        requireWithinLimits(features, drawn.plane);
        return new Terrain(features, drawn.plane, drawn.speed);
    }

    private Optional<Feature> post(
            String id, Position at, double heading, Feature.Sensing offered, boolean seesAllRound) {
        Map<String, SensorOverride> sensors = new LinkedHashMap<>();
        sights.forEach((sensor, sight) -> sensors.compute(
                sensor,
                (key, none) -> sight.fieldOfView() >= Sight.ALL_ROUND != seesAllRound
                        ? null
                        : offered.sensors() == null
                                ? SensorOverride.NONE
                                : offered.sensors().get(sensor)));
        Position rounded = Ground.rounded(at.x(), at.y());
        return Optional.of(new Feature(
                        Kind.POST,
                        id,
                        null,
                        new GeometryFactory().createPoint(new Coordinate(rounded.x(), rounded.y())),
                        new Feature.Traits(0, 0, false, Feature.Traits.USUAL_STRETCH, 0, false, heading),
                        new Feature.Sensing(sensors, offered.detectionShift(), offered.costFactor())))
                .filter(post -> !sensors.isEmpty());
    }

    List<Post> postsOf(Outline outline) {
        return outline.posts(catalogue, sights.keySet());
    }
}
