package dev.picket.io.internal;

import dev.picket.model.Position;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;

/** The service that knows coordinate systems. It is apart from this module because its tables are large. */
public interface Projections {
    /** Returns the map from a system, given as a code or as WKT, to longitude and latitude in WGS 84; empty if unknown. */
    Optional<UnaryOperator<Position>> toWgs84(String definition);

    /** Asks the installed service, unless the system is WGS 84 already. */
    static Optional<UnaryOperator<Position>> find(String definition) {
        if (definition.matches("(?i)(.*EPSG\\D[\\d.:/]*\\b4326|.*CRS:?84|WGS ?84)")) {
            return Optional.of(UnaryOperator.identity());
        }
        return ServiceLoader.load(Projections.class, Projections.class.getClassLoader())
                .findFirst()
                .flatMap(service -> service.toWgs84(definition));
    }
}
