package dev.picket.gis;

import dev.picket.io.internal.Unit;
import dev.picket.model.Position;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;

/** A system as a PROJ string, mended where Proj4J would misread it, and with a verdict on how far it can be trusted. */
final class ProjParameters {
    /** Proj4J refuses these, and none moves a position in plan. */
    private static final Set<String> UNREAD = Set.of("type", "vunits", "vto_meter", "geoidgrids", "geoid_crs");

    /** The projections that agree with PROJ 9.1 within 20 m, at three points of each EPSG system. */
    private static final Set<String> VERIFIED = Set.of(
            "longlat", "latlong", "tmerc", "etmerc", "utm", "lcc", "aea", "merc", "laea", "sterea", "somerc", "nzmg",
            "krovak");

    /**
     * Old datums whose one shift is good to 20 m in all their area, by its first numbers or by name: those of Britain,
     * Ireland, Germany, Austria, Switzerland, the Netherlands, Belgium, Czechia, Greece and New Zealand.
     */
    private static final Pattern GOOD_SHIFT = Pattern.compile(
            "(446\\.4|482\\.5|598\\.1|577\\.3|674\\.[34]|565\\.[24]|-106\\.8|589,|570\\.8|-199\\.87|59\\.47).*|(?i:WGS84|NAD83|OSGB36|potsdam|ire65|hermannskogel|GGRS87|nzgd49)");

    /** A datum that is shifted by less than this, in metres, is as good as WGS 84. */
    private static final double NO_SHIFT = 10;

    private final Map<String, String> values = new LinkedHashMap<>();
    private final double metresPerHeight;
    private boolean isCorrected;

    private ProjParameters(String text, boolean isCorrected) {
        for (String word : text.strip().split("\\s+", -1)) {
            int sign = word.indexOf('=');
            values.put(
                    word.substring(word.startsWith("+") ? 1 : 0, sign < 0 ? word.length() : sign),
                    sign < 0 ? "" : word.substring(sign + 1));
        }
        metresPerHeight =
                size("vunits", "vto_meter").or(() -> size("units", "to_meter")).orElse(1.0);
        this.isCorrected = values.keySet().removeAll(UNREAD) || isCorrected;
    }

    /** {@code isCorrected} says that the first reading did not understand the name that led here. */
    static ProjParameters of(String text, boolean isCorrected) {
        ProjParameters parameters = new ProjParameters(text, isCorrected);
        parameters.mend();
        return parameters;
    }

    private Optional<Double> size(String byName, String byNumber) {
        return Unit.named(get(byName), Unit.Dimension.LENGTH)
                .map(unit -> unit.size)
                .or(() -> Optional.ofNullable(values.get(byNumber)).map(Double::valueOf));
    }

    private String get(String name) {
        return values.getOrDefault(name, "");
    }

    private void mend() {
        if (get("proj").equals("merc") && Double.parseDouble(values.getOrDefault("lat_ts", "0")) != 0) {
            // Proj4J ignores Mercator's standard parallel, so it becomes the scale that it implies.
            double parallel = Math.toRadians(Double.parseDouble(get("lat_ts")));
            Ellipsoid ellipsoid = new CRSFactory()
                    .createFromParameters("stated", text())
                    .getProjection()
                    .getEllipsoid();
            values.keySet().removeAll(Set.of("lat_ts", "k"));
            values.put(
                    "k_0",
                    Double.toString(Math.cos(parallel)
                            / Math.sqrt(1 - ellipsoid.getEccentricitySquared() * Math.pow(Math.sin(parallel), 2))));
            isCorrected = true;
        } else if (get("proj").equals("krovak")) {
            values.keySet().removeAll(Set.of("axis", "czech"));
            isCorrected = true;
        }
    }

    /**
     * Krovak's axes come in either order and with either sign, and files seldom say which. In all its area the southing
     * is larger than the westing, and that tells.
     */
    ProjCoordinate oriented(Position at) {
        double x = Math.abs(at.x());
        double y = Math.abs(at.y());
        return get("proj").equals("krovak")
                ? new ProjCoordinate(-Math.min(x, y), -Math.max(x, y))
                : new ProjCoordinate(at.x(), at.y());
    }

    String text() {
        return values.entrySet().stream()
                .map(entry -> "+" + entry.getKey() + (entry.getValue().isEmpty() ? "" : "=" + entry.getValue()))
                .collect(Collectors.joining(" "));
    }

    double metresPerHeight() {
        return metresPerHeight;
    }

    boolean isCorrected() {
        return isCorrected;
    }

    /** Returns whether both the projection and the datum are known to be right within 20 m. */
    boolean isAccurate() {
        boolean isOrdinary = VERIFIED.contains(get("proj")) && get("axis").matches("|enu") && !values.containsKey("pm");
        boolean isModern = get("ellps").matches("GRS80|WGS84") || get("a").matches("6378137(\\.0*)?");
        boolean isUnshifted = get("towgs84").isEmpty()
                || Stream.of(get("towgs84").split(",", -1))
                        .limit(3)
                        .allMatch(metres -> Math.abs(Double.parseDouble(metres)) < NO_SHIFT);
        // The register lacks the shift of the Israeli grid, which has this central meridian.
        return !get("lon_0").startsWith("35.2045")
                && isOrdinary
                && (GOOD_SHIFT
                                .matcher(values.getOrDefault("towgs84", get("datum")))
                                .matches()
                        || (isModern && isUnshifted));
    }
}
