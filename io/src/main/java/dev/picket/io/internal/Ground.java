package dev.picket.io.internal;

import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns differences of position into metres on the ground, near the middle of a network. */
public final class Ground {
    /** The length of a degree of latitude, within 0.6% anywhere. */
    private static final double METRES_PER_DEGREE = 111_195;

    private static final double EQUATOR_RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438;
    private static final Pattern LAST_UNIT =
            Pattern.compile("(?is)\\s*(?:PROJ|LOCAL|ENG).*UNIT\\[\"[^\"]*\",\\s*(\\d+(?:\\.\\d+)?).*");

    /** Metres in a unit of x and in a unit of y. */
    public final double xScale;

    public final double yScale;
    /** False if the positions' unit is unknown. It then counts as a metre. */
    public final boolean isKnown;

    private final @Nullable UnaryOperator<Position> toWgs84;

    private Ground(double xScale, double yScale, boolean isKnown, @Nullable UnaryOperator<Position> toWgs84) {
        this.xScale = xScale;
        this.yScale = yScale;
        this.isKnown = isKnown;
        this.toWgs84 = toWgs84;
    }

    /** Returns the ground of a network; empty if it has no positions. */
    public static Optional<Ground> of(Network network) {
        return Extent.of(network).map(extent -> of(network.coordinateSystem().orElse(null), extent));
    }

    /** Without a stated system, positions that look like longitude and latitude are taken as such. */
    public static Ground of(@Nullable String system, Extent extent) {
        Optional<UnaryOperator<Position>> projection = system == null ? Optional.empty() : Projections.find(system);
        Matcher unit = LAST_UNIT.matcher(system == null ? "" : system);
        if (projection.isEmpty() && unit.matches()) {
            return new Ground(Double.parseDouble(unit.group(1)), Double.parseDouble(unit.group(1)), true, null);
        }
        UnaryOperator<Position> toWgs84 = projection.orElse(extent.isGeographic() ? UnaryOperator.identity() : null);
        if (toWgs84 != null) {
            Position middle = new Position((extent.west() + extent.east()) / 2, (extent.south() + extent.north()) / 2);
            // Short enough to be local in degrees, and long enough to survive round-off in feet.
            double step = Math.abs(middle.x()) + Math.abs(middle.y()) > 360 ? 10 : 0.01;
            Position centre = toWgs84.apply(middle);
            double x = between(centre, toWgs84.apply(new Position(middle.x() + step, middle.y()))) / step;
            double y = between(centre, toWgs84.apply(new Position(middle.x(), middle.y() + step))) / step;
            if (Math.abs(centre.x()) <= 360
                    && Math.abs(centre.y()) < 90
                    && x > 0
                    && y > 0
                    && x + y < 3 * METRES_PER_DEGREE) {
                return new Ground(x, y, true, toWgs84);
            }
        }
        return new Ground(1, 1, false, null);
    }

    /** Returns the map to longitude and latitude, if there is one. */
    public Optional<UnaryOperator<Position>> toWgs84() {
        return Optional.ofNullable(toWgs84);
    }

    /** Returns the distance between two nearby positions, by the scale at the network's middle. */
    public double distance(Position a, Position b) {
        return Math.hypot(xScale * (a.x() - b.x()), yScale * (a.y() - b.y()));
    }

    /** Returns the length of a line, by the scale where each piece lies. */
    public double length(List<Position> line) {
        List<Position> points =
                toWgs84 == null ? line : line.stream().map(toWgs84).toList();
        double sum = 0;
        for (int i = 1; i < points.size(); i++) {
            sum += toWgs84 == null
                    ? distance(points.get(i - 1), points.get(i))
                    : between(points.get(i - 1), points.get(i));
        }
        return sum;
    }

    /** Returns an edge's course from end to end; empty if an end has no position. */
    public static List<Position> course(Network network, Edge edge) {
        Position from = network.node(edge.from()).position();
        Position to = network.node(edge.to()).position();
        return from == null || to == null
                ? List.of()
                : Stream.of(List.of(from), edge.shape(), List.of(to))
                        .flatMap(List::stream)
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
