package dev.picket.io.internal;

import static java.util.Objects.requireNonNullElse;

import dev.picket.ground.Plane;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns differences of position into metres on the ground, near the middle of a network. */
public final class Ground {
    /** The length of a degree of latitude, within 0.6% anywhere. */
    private static final double METRES_PER_DEGREE = 111_195;

    private static final double EQUATOR_RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438;
    /** The system of a drawing that has no place on the globe, and whose unit is unknown. */
    public static final String LOCAL = "local";

    /** Positions with no stated system that spread over more than this are a drawing's, however much they look like degrees. No sensor sees across such a network. */
    private static final double WIDEST_IN_DEGREES = 5;

    /** Newton's method doubles its digits with each step, and a projection is nearly linear. */
    private static final int INVERSE_STEPS = 8;

    /** Metres in a unit of x and in a unit of y. */
    public final double xScale;

    public final double yScale;
    /** False if the positions' unit is unknown. It then counts as a metre. */
    public final boolean isKnown;

    /** Metres in a unit of height. */
    public final double zScale;

    private final Projections.@Nullable Projection projection;
    private final Position middle;

    private Ground(
            double xScale, double yScale, double zScale, Projections.@Nullable Projection projection, Position middle) {
        isKnown = !Double.isNaN(xScale);
        this.xScale = isKnown ? xScale : 1;
        this.yScale = isKnown ? yScale : 1;
        this.zScale = Double.isNaN(zScale) ? 1 : zScale;
        this.projection = projection;
        this.middle = middle;
    }

    /** Returns the ground of a network; empty if it has no positions. */
    public static Optional<Ground> of(Network network) {
        return Extent.of(network).map(extent -> of(network.coordinateSystem().orElse(null), extent));
    }

    /** Returns the ground on which views are measured. */
    public static Ground forViews(@Nullable String system, Extent extent) {
        return of(
                system == null
                                && Math.max(extent.east() - extent.west(), extent.north() - extent.south())
                                        > WIDEST_IN_DEGREES
                        ? LOCAL
                        : system,
                extent);
    }

    /** Returns the plane in which a network's views are measured; empty if it has no positions. */
    public static Optional<Plane> planeOf(Network network) {
        return Extent.of(network)
                .map(extent -> forViews(network.coordinateSystem().orElse(null), extent)
                        .planeAt(new Position(extent.west(), extent.south())));
    }

    public Plane planeAt(Position origin) {
        return new Plane(origin, xScale, yScale);
    }

    /** Without a stated system, positions that look like longitude and latitude are taken as such. */
    public static Ground of(@Nullable String system, Extent extent) {
        String text = requireNonNullElse(system, "");
        Position middle = new Position((extent.west() + extent.east()) / 2, (extent.south() + extent.north()) / 2);
        Optional<Wkt> flat = Wkt.horizontal(text).filter(Wkt::isFlat);
        Optional<Double> height = Wkt.vertical(text)
                .map(Wkt::metresPerUnit)
                .or(() -> SystemName.of(text).heightUnit().map(unit -> unit.size));
        Projections.Projection projection = system == null || isLocal(system)
                ? null
                : Projections.find(system).orElse(null);
        if (projection == null && flat.isEmpty() && !isLocal(system) && extent.isGeographic()) {
            projection = new Projections.Projection(UnaryOperator.identity(), 1, system == null, false);
        }
        if (projection != null) {
            UnaryOperator<Position> toWgs84 = projection.toWgs84();
            double step = stepAt(middle);
            Position centre = toWgs84.apply(middle);
            double x = between(centre, toWgs84.apply(new Position(middle.x() + step, middle.y()))) / step;
            double y = between(centre, toWgs84.apply(new Position(middle.x(), middle.y() + step))) / step;
            if (Math.abs(centre.x()) <= 360
                    && Math.abs(centre.y()) < 90
                    && x > 0
                    && y > 0
                    && x + y < 3 * METRES_PER_DEGREE) {
                return new Ground(x, y, height.orElse(projection.metresPerHeight()), projection, middle);
            }
        }
        double unit = flat.map(Wkt::metresPerUnit)
                .or(() -> Unit.named(text, Unit.Dimension.LENGTH).map(named -> named.size))
                .orElse(Double.NaN);
        return new Ground(unit, unit, height.orElse(unit), null, middle);
    }

    /** Short enough to be local in degrees, and long enough to survive round-off in feet. */
    private static double stepAt(Position at) {
        return Math.abs(at.x()) + Math.abs(at.y()) > 360 ? 10 : 0.01;
    }

    /** Returns whether a system is a drawing's own: {@link #LOCAL}, the name of a unit, or such WKT. */
    public static boolean isLocal(@Nullable String system) {
        return system != null
                && (system.equalsIgnoreCase(LOCAL)
                        || Unit.named(system, Unit.Dimension.LENGTH).isPresent()
                        || Wkt.horizontal(system).filter(Wkt::isLocal).isPresent());
    }

    /** Returns whether a network's positions are taken as longitude and latitude. It asks no register. */
    public static boolean isInDegrees(Network network) {
        return !isLocal(network.coordinateSystem().orElse(null))
                && Extent.of(network).filter(Extent::isGeographic).isPresent();
    }

    public Optional<Projections.Projection> projection() {
        return Optional.ofNullable(projection);
    }

    /** Returns the map to longitude and latitude, if there is one. */
    public Optional<UnaryOperator<Position>> toWgs84() {
        return projection().map(Projections.Projection::toWgs84);
    }

    /** Returns the position that has a longitude and a latitude; empty if the ground has no place on the globe. */
    public Optional<Position> fromWgs84(Position wanted) {
        return toWgs84().map(forward -> {
            if (forward.apply(middle).equals(middle)) {
                return wanted;
            }
            Position at = middle;
            double step = stepAt(middle);
            for (int i = 0; i < INVERSE_STEPS; i++) {
                Position here = forward.apply(at);
                Position east = forward.apply(new Position(at.x() + step, at.y()));
                Position north = forward.apply(new Position(at.x(), at.y() + step));
                double a = east.x() - here.x();
                double b = north.x() - here.x();
                double c = east.y() - here.y();
                double d = north.y() - here.y();
                double dx = Math.IEEEremainder(wanted.x() - here.x(), 360);
                double dy = wanted.y() - here.y();
                double scale = step / (a * d - b * c);
                at = new Position(at.x() + scale * (d * dx - b * dy), at.y() + scale * (a * dy - c * dx));
            }
            return at;
        });
    }

    /** Returns the distance between two nearby positions, by the scale at the network's middle. */
    public double distance(Position a, Position b) {
        return Math.hypot(xScale * (a.x() - b.x()), yScale * (a.y() - b.y()));
    }

    /** Returns the length of a line, by the scale where each piece lies. */
    public double length(List<Position> line) {
        List<Position> points = projection == null
                ? line
                : line.stream().map(projection.toWgs84()).toList();
        double sum = 0;
        for (int i = 1; i < points.size(); i++) {
            sum += projection == null
                    ? distance(points.get(i - 1), points.get(i))
                    : between(points.get(i - 1), points.get(i));
        }
        return sum;
    }

    /** Returns an edge's course from end to end; empty if an end has no position. */
    public static List<Position> course(Network network, Edge edge) {
        List<Position> placed = placedCourse(network, edge);
        return placed.size() < edge.shape().size() + 2 ? List.of() : placed;
    }

    /** Returns how far apart the ends of a line are, in the positions' own unit. */
    public static double span(List<Position> line) {
        Position last = line.get(line.size() - 1);
        return Math.hypot(line.get(0).x() - last.x(), line.get(0).y() - last.y());
    }

    /** Returns as much of an edge's course as has positions. */
    public static List<Position> placedCourse(Network network, Edge edge) {
        return Stream.of(
                        Stream.ofNullable(network.node(edge.from()).position()),
                        edge.shape().stream(),
                        Stream.ofNullable(network.node(edge.to()).position()))
                .flatMap(part -> part)
                .toList();
    }

    /** Measures on the WGS 84 ellipsoid, by its curvature midway: good to 0.1% over a few hundred kilometres. */
    private static double between(Position a, Position b) {
        double latitude = Math.toRadians((a.y() + b.y()) / 2);
        double flattened = 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2);
        double across = EQUATOR_RADIUS / Math.sqrt(flattened);
        return Math.hypot(
                across * Math.cos(latitude) * Math.toRadians(Math.IEEEremainder(a.x() - b.x(), 360)),
                across * (1 - ECCENTRICITY_SQUARED) / flattened * Math.toRadians(a.y() - b.y()));
    }

    /** Writes a distance to two digits, with its unit. */
    public String describe(double distance) {
        return new BigDecimal(distance >= 1e-6 ? Math.min(distance, 1e100) : 0)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString()
                + (isKnown ? " m" : " units");
    }

    /** Rounds to seven decimals, about a centimetre in degrees, so that round-off does not part two lines. */
    public static Position rounded(double x, double y) {
        return new Position(rounded(x), rounded(y));
    }

    private static double rounded(double value) {
        return Math.rint(1e7 * Math.max(-1e100, Math.min(1e100, value))) / 1e7 + 0.0;
    }

    /** Returns the id of the node at a position. */
    public static String idOf(Position point) {
        return plain(point.x()) + "_" + plain(point.y());
    }

    public static String describe(Position point) {
        return "(" + plain(point.x()) + ", " + plain(point.y()) + ")";
    }

    private static String plain(double value) {
        return !Double.isFinite(value)
                ? Double.toString(value)
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
