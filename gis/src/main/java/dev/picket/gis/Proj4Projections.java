package dev.picket.gis;

import dev.picket.io.internal.Projections;
import dev.picket.io.internal.SystemName;
import dev.picket.io.internal.Wkt;
import dev.picket.model.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Coordinate systems by Proj4J and its copy of the EPSG register. */
public final class Proj4Projections implements Projections {
    /** Finding a code takes a pass over the register, and a command asks for the same one several times. */
    private static final Map<String, Optional<ProjParameters>> KNOWN = new ConcurrentHashMap<>();

    public Proj4Projections() {}

    @Override
    public Optional<Projection> lookUp(String definition) {
        try {
            return KNOWN.computeIfAbsent(definition.strip(), Proj4Projections::parameters)
                    .map(Proj4Projections::projection);
        } catch (Proj4jException
                | IllegalStateException
                | IllegalArgumentException
                | IndexOutOfBoundsException unknown) {
            return Optional.empty();
        }
    }

    private static Optional<ProjParameters> parameters(String definition) {
        Matcher init = Pattern.compile("(?i)\\+init=(\\w+:\\d+).*").matcher(definition);
        if (init.matches()) {
            return parameters(init.group(1));
        }
        if (definition.startsWith("+")) {
            return Optional.of(ProjParameters.of(definition, true));
        }
        List<String> codes = SystemName.of(definition).codes();
        if (!codes.isEmpty()) {
            return Register.parametersOfCode(codes.get(0))
                    .map(text -> ProjParameters.of(
                            text, codes.size() > 1 || definition.regionMatches(true, 0, "SRID", 0, 4)));
        }
        return Wkt.horizontal(definition)
                .map(WktSystem::new)
                .flatMap(system -> system.code()
                        .flatMap(Proj4Projections::parameters)
                        .or(() -> system.parameters().map(text -> ProjParameters.of(text, system.hasHiddenShift()))));
    }

    private static Projection projection(ProjParameters parameters) {
        CRSFactory factory = new CRSFactory();
        CoordinateTransform transform = new CoordinateTransformFactory()
                .createTransform(
                        factory.createFromParameters("stated", parameters.text()),
                        factory.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
        return new Projection(
                at -> {
                    try {
                        ProjCoordinate result = transform.transform(parameters.oriented(at), new ProjCoordinate());
                        return new Position(result.x, result.y);
                    } catch (Proj4jException | IllegalStateException outsideItsArea) {
                        return new Position(Double.NaN, Double.NaN);
                    }
                },
                parameters.metresPerHeight(),
                parameters.isAccurate(),
                parameters.isCorrected());
    }
}
