package dev.picket.gis;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A coordinate system in well-known text, as a .prj file has it. Proj4J reads none, so this turns it into a code or
 * into Proj4J's parameters. It gives up on anything that it does not know, since a guess would misplace the map.
 */
record WktSystem(String keyword, List<String> values, List<WktSystem> children) {
    private static final Pattern TOKEN = Pattern.compile("(\\w+)\\s*[\\[(]|[])]|\"([^\"]*)\"|[^\\s,\\[\\]()\"]+");
    private static final Map<String, String> PROJECTIONS = table(
            "transversemercator=tmerc gausskruger=tmerc lambertconformalconic=lcc lambertconformalconic1sp=lcc"
                    + " lambertconformalconic2sp=lcc albers=aea albersconicequalarea=aea mercator=merc mercator1sp=merc mercator2sp=merc lambertazimuthalequalarea=laea"
                    + " doublestereographic=sterea obliquestereographic=sterea cassini=cass cassinisoldner=cass newzealandmapgrid=nzmg polyconic=poly");
    private static final Map<String, String> PARAMETERS = table(
            "falseeasting=x_0 falsenorthing=y_0 centralmeridian=lon_0 longitudeofcenter=lon_0 longitudeoforigin=lon_0"
                    + " latitudeoforigin=lat_0 latitudeofcenter=lat_0 scalefactor=k_0 standardparallel1=lat_1 standardparallel2=lat_2");
    /** Datums on this ellipsoid or on that of WGS 84 are all within about two metres of each other. */
    private static final double GRS80_RADIUS = 6_378_137;

    private static Map<String, String> table(String pairs) {
        return Stream.of(pairs.split(" ", -1))
                .collect(Collectors.toMap(
                        pair -> pair.substring(0, pair.indexOf('=')), pair -> pair.substring(pair.indexOf('=') + 1)));
    }

    static Optional<WktSystem> parse(String text) {
        WktSystem root = new WktSystem("", new ArrayList<>(), new ArrayList<>());
        ArrayDeque<WktSystem> open = new ArrayDeque<>(List.of(root));
        for (Matcher token = TOKEN.matcher(text); token.find() && !open.isEmpty() && open.size() < JsonText.DEEPEST; ) {
            if (token.group(1) != null) {
                WktSystem child =
                        new WktSystem(token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
                open.element().children.add(child);
                open.push(child);
            } else if (token.group().matches("[])]")) {
                open.pop();
            } else {
                open.element().values.add(requireNonNullElse(token.group(2), token.group()));
            }
        }
        return root.children.stream()
                .findFirst()
                .filter(first -> open.size() == 1)
                .flatMap(first -> first.keyword.startsWith("COMP")
                        ? first.children.stream().findFirst()
                        : Optional.of(first));
    }

    private Optional<WktSystem> child(String name) {
        return children.stream().filter(child -> child.keyword.equals(name)).findFirst();
    }

    private String name() {
        return values.isEmpty() ? "" : Attributes.key(values.get(0));
    }

    private double number(int index) {
        return index < values.size() && Numbers.isPlain(values.get(index))
                ? Double.parseDouble(values.get(index))
                : Double.NaN;
    }

    /** Returns its code in a register, if it states one or has a registered name. */
    Optional<String> code() {
        if (name().matches(".*(webmercator|pseudomercator).*")) {
            return Optional.of("EPSG:3857");
        }
        return child("AUTHORITY")
                .or(() -> child("ID"))
                .filter(id -> id.values.size() > 1)
                .map(id -> id.values.get(0) + ":" + id.values.get(1));
    }

    /** Returns it as Proj4J's parameters or, for a projection that is not in the table here, those of its name in the register. */
    Optional<String> parameters() {
        WktSystem globe = child("GEOGCS").orElse(this);
        boolean isOrdinary = globe.child("PRIMEM")
                        .filter(meridian -> meridian.number(1) != 0)
                        .isEmpty()
                && globe.child("UNIT")
                        .filter(unit -> Math.abs(unit.number(1) - Math.toRadians(1)) > 1e-9)
                        .isEmpty();
        return globe.datum()
                .filter(datum -> isOrdinary)
                .flatMap(datum -> keyword.equals("GEOGCS")
                        ? Optional.of("+proj=longlat" + datum)
                        : projection().map(projection -> projection + datum))
                .or(() -> Register.parametersOf(name()));
    }

    private Optional<String> datum() {
        return child("DATUM")
                .flatMap(datum -> datum.child("SPHEROID").flatMap(spheroid -> {
                    String ellipsoid = " +a=" + spheroid.number(1) + " +b="
                            + spheroid.number(1) * (spheroid.number(2) == 0 ? 1 : 1 - 1 / spheroid.number(2));
                    return datum.child("TOWGS84")
                            .map(shift -> ellipsoid + " +towgs84=" + String.join(",", shift.values))
                            .or(() -> spheroid.number(1) == GRS80_RADIUS
                                    ? Optional.of(ellipsoid + " +towgs84=0,0,0")
                                    : Register.parametersOf(name().replaceFirst("^gcs", ""))
                                            .filter(known -> known.matches("\\+proj=longlat.*(towgs84|datum)=.*"))
                                            .map(known -> known.replace("+proj=longlat", "")));
                }));
    }

    private Optional<String> projection() {
        String method =
                child("PROJECTION").map(WktSystem::name).map(PROJECTIONS::get).orElse(null);
        double metres = child("UNIT").map(unit -> unit.number(1)).orElse(Double.NaN);
        Map<String, Double> settings = new TreeMap<>();
        children.stream().filter(child -> child.keyword.equals("PARAMETER")).forEach(parameter -> {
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
