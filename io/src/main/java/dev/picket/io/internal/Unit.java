package dev.picket.io.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The units that files and people write, each with its size in metres and seconds. */
public enum Unit {
    METRE(Dimension.LENGTH, 1, "m metre meter"),
    KILOMETRE(Dimension.LENGTH, 1000, "km kilometre kilometer"),
    CENTIMETRE(Dimension.LENGTH, 0.01, "cm centimetre centimeter"),
    MILLIMETRE(Dimension.LENGTH, 0.001, "mm millimetre millimeter"),
    FOOT(Dimension.LENGTH, 0.3048, "ft foot feet '"),
    SURVEY_FOOT(Dimension.LENGTH, 1200.0 / 3937, "us-ft ftus"),
    INCH(Dimension.LENGTH, 0.0254, "in inch inches \""),
    YARD(Dimension.LENGTH, 0.9144, "yd yard"),
    MILE(Dimension.LENGTH, 1609.344, "mi mile"),
    NAUTICAL_MILE(Dimension.LENGTH, 1852, "nmi"),
    SECOND(Dimension.TIME, 1, "s sec second"),
    MINUTE(Dimension.TIME, 60, "min minute"),
    HOUR(Dimension.TIME, 3600, "h hr hour"),
    DAY(Dimension.TIME, 86_400, "d day"),
    METRES_A_SECOND(Dimension.SPEED, 1, "m/s mps"),
    KILOMETRES_AN_HOUR(Dimension.SPEED, 1 / 3.6, "km/h kmh kph"),
    FEET_A_SECOND(Dimension.SPEED, 0.3048, "ft/s fps"),
    MILES_AN_HOUR(Dimension.SPEED, 0.44704, "mph mi/h"),
    KNOT(Dimension.SPEED, 1852.0 / 3600, "kn knot");

    /** What a unit measures. */
    public enum Dimension {
        LENGTH("72, 72 m or 0.25 mi"),
        TIME("90, 90 s, 3 min or 0:01:30"),
        SPEED("1.4, 1.4 m/s or 5 km/h");

        final String examples;

        Dimension(String examples) {
            this.examples = examples;
        }
    }

    public final double size;
    private final Dimension dimension;
    private final String names;

    Unit(Dimension dimension, double size, String names) {
        this.dimension = dimension;
        this.size = size;
        this.names = " " + names + " ";
    }

    /** Finds a unit by its symbol or its name, singular or plural, in any letter case. */
    public static Optional<Unit> named(String name, Dimension dimension) {
        String word = name.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
        // "ms" is no plural.
        String singular = word.length() > 2 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
        return Stream.of(values())
                .filter(unit -> unit.dimension == dimension && !word.contains(" "))
                .filter(unit -> unit.names.contains(" " + word + " ") || unit.names.contains(" " + singular + " "))
                .findFirst();
    }

    public static List<String> symbols(Dimension dimension) {
        return Stream.of(values())
                .filter(unit -> unit.dimension == dimension)
                .map(Unit::symbol)
                .toList();
    }

    public String symbol() {
        return names.substring(1, names.indexOf(' ', 1));
    }
}
