package dev.picket.io.internal;

import dev.picket.model.Network;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/** Metres on the ground, east and north of an origin. */
public record Plane(Ground ground, Position origin) {
    /** Positions with no stated system that spread over more than this are a drawing's, however much they look like degrees. No sensor sees across such a network. */
    private static final double WIDEST_IN_DEGREES = 5;

    /** Returns the plane in which a network's views are measured; empty if it has no positions. */
    public static Optional<Plane> forViews(Network network) {
        return Extent.of(network)
                .map(extent -> new Plane(
                        Ground.of(
                                network.coordinateSystem()
                                        .orElse(
                                                Math.max(extent.east() - extent.west(), extent.north() - extent.south())
                                                                > WIDEST_IN_DEGREES
                                                        ? Ground.LOCAL
                                                        : null),
                                extent),
                        new Position(extent.west(), extent.south())));
    }

    public Coordinate flat(Position at) {
        return new Coordinate(ground.xScale * (at.x() - origin.x()), ground.yScale * (at.y() - origin.y()));
    }

    public Position position(Coordinate point) {
        return new Position(origin.x() + point.x / ground.xScale, origin.y() + point.y / ground.yScale);
    }
}
