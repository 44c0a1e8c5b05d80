package dev.picket.model.internal;

import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The box round a network's positions. */
public record Extent(double west, double south, double east, double north) {
    /** Returns the extent of the nodes that have a position; empty if none has. */
    public static Optional<Extent> of(Network network) {
        List<Position> positions = network.nodes().stream()
                .map(Node::position)
                .filter(Objects::nonNull)
                .toList();
        return positions.isEmpty() ? Optional.empty() : Optional.of(around(positions));
    }

    /** Returns the extent of one or more positions. */
    public static Extent around(List<Position> positions) {
        DoubleSummaryStatistics x = positions.stream().mapToDouble(Position::x).summaryStatistics();
        DoubleSummaryStatistics y = positions.stream().mapToDouble(Position::y).summaryStatistics();
        return new Extent(x.getMin(), y.getMin(), x.getMax(), y.getMax());
    }

    /**
     * Guesses whether the positions are longitude and latitude: they are within range, and are not a drawing that
     * starts near the origin.
     */
    public boolean isGeographic() {
        boolean drawnFromOrigin = west >= 0 && south >= 0 && west <= 0.25 * east && south <= 0.25 * north;
        return west >= -180 && east <= 180 && south >= -90 && north <= 90 && !drawnFromOrigin;
    }

    /** Returns the length of a unit of x, in units of y. */
    public double xScale() {
        return isGeographic() ? Math.max(0.05, Math.cos(Math.toRadians((south + north) / 2))) : 1;
    }

    /** Returns whether a position is no farther outside the box than the box is wide. */
    public boolean isNear(Position position) {
        double reach = Math.max(east - west, north - south);
        return position.x() >= west - reach
                && position.x() <= east + reach
                && position.y() >= south - reach
                && position.y() <= north + reach;
    }
}
