package dev.picket.gis;

import dev.picket.io.internal.Wkt;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A coordinate system in well-known text, as a .prj file has it. Proj4J reads none, so this turns it into a code or
 * into Proj4J's parameters. It gives up on anything that it does not know, since a guess would misplace the map.
 */
record WktSystem(Wkt wkt) {

    private static final Map<String, String> PROJECTIONS = table(
            "transversemercator=tmerc gausskruger=tmerc lambertconformalconic=lcc lambertconformalconic1sp=lcc"
                    + " lambertconformalconic2sp=lcc albers=aea albersconicequalarea=aea mercator=merc mercator1sp=merc mercator2sp=merc lambertazimuthalequalarea=laea"
                    + " doublestereographic=sterea obliquestereographic=sterea cassini=cass cassinisoldner=cass newzealandmapgrid=nzmg polyconic=poly");
    private static final Map<String, String> PARAMETERS = table(
            "falseeasting=x_0 falsenorthing=y_0 centralmeridian=lon_0 longitudeofcenter=lon_0 longitudeoforigin=lon_0"
                    + " latitudeoforigin=lat_0 latitudeofcenter=lat_0 scalefactor=k_0 standardparallel1=lat_1 standardparallel2=lat_2");
    /** The datums on that ellipsoid that are far from WGS 84, by Esri's and the register's names, with the register's shifts. */
    private static final Map<String, String> SHIFTED = table(
            "ggrs1987=-199.87,74.79,246.62 ggrs87=-199.87,74.79,246.62 israel=-48,55,52 vn2000=-191.9,-39.3,-111.45 kudams=-20.8,11.3,2.4");

    /** Most datums on this ellipsoid, that of WGS 84, are within two metres of each other. */
    private static final double GRS80_RADIUS = 6_378_137;

    private static Map<String, String> table(String pairs) {
        return Stream.of(pairs.split(" ", -1))
                .collect(Collectors.toMap(
                        pair -> pair.substring(0, pair.indexOf('=')), pair -> pair.substring(pair.indexOf('=') + 1)));
    }

    /** Returns its code in a register, if it states one or has a registered name. */
    Optional<String> code() {
        if (wkt.name().matches(".*(webmercator|pseudomercator).*")) {
            return Optional.of("EPSG:3857");
        }
        return wkt.child("AUTHORITY")
                .or(() -> wkt.child("ID"))
                .filter(id -> id.values().size() > 1)
                .map(id -> id.values().get(0) + ":" + id.values().get(1));
    }

    /** Returns it as Proj4J's parameters or, for a projection that is not in the table here, those of its name in the register. */
    Optional<String> parameters() {
        Wkt globe = wkt.child("GEOGCS").orElse(wkt);
        boolean isOrdinary = globe.child("PRIMEM")
                        .filter(meridian -> meridian.number(1) != 0)
                        .isEmpty()
                && globe.child("UNIT")
                        .filter(unit -> Math.abs(unit.number(1) - Math.toRadians(1)) > 1e-9)
                        .isEmpty();
        return datum(globe)
                .filter(datum -> isOrdinary)
                .flatMap(datum -> wkt.keyword().equals("GEOGCS")
                        ? Optional.of("+proj=longlat" + datum)
                        : projection().map(projection -> projection + datum))
                .or(() -> Register.parametersOf(wkt.name()));
    }

    /** Returns the ellipsoid, and its shift to WGS 84 if the text states one or the register knows the datum. */
    private static Optional<String> datum(Wkt globe) {
        return globe.child("DATUM")
                .flatMap(datum -> datum.child("SPHEROID").flatMap(spheroid -> {
                    String ellipsoid = " +a=" + spheroid.number(1) + " +b="
                            + spheroid.number(1) * (spheroid.number(2) == 0 ? 1 : 1 - 1 / spheroid.number(2));
                    return datum.child("TOWGS84")
                            .map(shift -> ellipsoid + " +towgs84=" + String.join(",", shift.values()))
                            .or(() -> spheroid.number(1) == GRS80_RADIUS
                                    ? Optional.of(ellipsoid + " +towgs84=" + shiftOnModernEllipsoid(globe))
                                    : Register.parametersOf(globe.name().replaceFirst("^gcs", ""))
                                            .filter(known -> known.matches("\\+proj=longlat.*(towgs84|datum)=.*"))
                                            .map(known -> known.replace("+proj=longlat", "")));
                }));
    }

    private static String shiftOnModernEllipsoid(Wkt globe) {
        return SHIFTED.getOrDefault(globe.name().replaceFirst("^gcs", ""), "0,0,0");
    }

    /** Returns whether its datum is one of the few that the ellipsoid of WGS 84 does not give away. */
    boolean hasHiddenShift() {
        return SHIFTED.containsKey(wkt.child("GEOGCS").orElse(wkt).name().replaceFirst("^gcs", ""));
    }

    private Optional<String> projection() {
        String method =
                wkt.child("PROJECTION").map(Wkt::name).map(PROJECTIONS::get).orElse(null);
        double metres = wkt.child("UNIT").map(unit -> unit.number(1)).orElse(Double.NaN);
        Map<String, Double> settings = new TreeMap<>();
        wkt.children().stream()
                .filter(child -> child.keyword().equals("PARAMETER"))
                .forEach(parameter -> {
                    String name = PARAMETERS.getOrDefault(parameter.name(), "unknown");
                    settings.put(
                            name.equals("lat_1") && "merc".equals(method) ? "lat_ts" : name,
                            name.matches("[xy]_0") ? metres * parameter.number(1) : parameter.number(1));
                });
        if (method == null || settings.containsKey("unknown") || Double.isNaN(metres)) {
            return Optional.empty();
        }
        if (method.equals("lcc")) {
            settings.putIfAbsent("lat_1", settings.getOrDefault("lat_0", 0.0));
            settings.putIfAbsent("lat_2", settings.getOrDefault("lat_1", 0.0));
        }
        return Optional.of("+proj=" + method + " +to_meter=" + metres
                + settings.entrySet().stream()
                        .map(setting -> " +" + setting.getKey() + "=" + setting.getValue())
                        .collect(Collectors.joining()));
    }
}
