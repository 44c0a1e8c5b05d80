package dev.picket.gis;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.internal.Projections;
import dev.picket.model.Position;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Coordinate systems by Proj4J and its copy of the EPSG register. */
public final class Proj4Projections implements Projections {
    private static final Pattern CODE = Pattern.compile("(?i)(?:.*\\b(EPSG|ESRI)\\b[\\d.:/#a-z]*?)?\\b(\\d{4,6})");
    /** Finding a code takes a pass over the register, and a command asks for the same one several times. */
    private static final Map<String, Optional<CoordinateReferenceSystem>> KNOWN = new ConcurrentHashMap<>();

    public Proj4Projections() {}

    @Override
    public Optional<UnaryOperator<Position>> toWgs84(String definition) {
        return KNOWN.computeIfAbsent(definition.strip(), Proj4Projections::find).map(system -> {
            CoordinateTransform transform = new CoordinateTransformFactory()
                    .createTransform(
                            system, new CRSFactory().createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
            return at -> {
                try {
                    ProjCoordinate result =
                            transform.transform(new ProjCoordinate(at.x(), at.y()), new ProjCoordinate());
                    return new Position(result.x, result.y);
                } catch (Proj4jException | IllegalStateException outsideItsArea) {
                    return new Position(Double.NaN, Double.NaN);
                }
            };
        });
    }

    private static Optional<CoordinateReferenceSystem> find(String definition) {
        Matcher code = CODE.matcher(definition);
        if (code.matches()) {
            return attempt(factory -> factory.createFromName(
                    requireNonNullElse(code.group(1), "EPSG").toUpperCase(Locale.ROOT) + ":" + code.group(2)));
        }
        return WktSystem.parse(definition)
                .flatMap(wkt -> wkt.code()
                        .flatMap(Proj4Projections::find)
                        .or(() -> wkt.parameters()
                                .flatMap(parameters ->
                                        attempt(factory -> factory.createFromParameters("stated", parameters)))));
    }

    private static Optional<CoordinateReferenceSystem> attempt(Function<CRSFactory, CoordinateReferenceSystem> create) {
        try {
            return Optional.of(create.apply(new CRSFactory()));
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
