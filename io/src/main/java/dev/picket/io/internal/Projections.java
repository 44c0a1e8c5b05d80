package dev.picket.io.internal;

import dev.picket.model.Plan;
import dev.picket.model.Position;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;

/** The service that knows coordinate systems. It is apart from this module because its tables are large. */
public interface Projections {
    /**
     * A coordinate system that has a place on the globe.
     *
     * @param toWgs84 gives longitude and latitude, or not a number outside the system's area
     * @param metresPerHeight the metres in a unit of its heights
     * @param isAccurate whether it is known to be right within 20 m
     * @param isCorrected whether {@link Plan#reading() the first reading} placed it otherwise
     */
    record Projection(
            UnaryOperator<Position> toWgs84, double metresPerHeight, boolean isAccurate, boolean isCorrected) {}

    /** Looks up a system, given as a code, as WKT or as a PROJ string; empty if it is unknown. */
    Optional<Projection> lookUp(String definition);

    /** Asks the installed service, unless the system is WGS 84 already. */
    static Optional<Projection> find(String definition) {
        if (definition.matches("(?i)(.*CRS:?84|WGS ?84)")
                || SystemName.of(definition).codes().stream().limit(1).anyMatch("EPSG:4326"::equals)) {
            return Optional.of(new Projection(UnaryOperator.identity(), 1, true, false));
        }
        return ServiceLoader.load(Projections.class, Projections.class.getClassLoader())
                .findFirst()
                .flatMap(service -> service.lookUp(definition));
    }
}
