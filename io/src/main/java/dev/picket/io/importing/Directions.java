package dev.picket.io.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.picket.io.Link;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Problems;
import dev.picket.model.Doubt;
import dev.picket.model.internal.Words;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads which way each link can be taken. A traffic sign counts only under "keepDirections", since an intruder need not obey it. */
final class Directions {
    enum Way {
        FORWARD,
        BACKWARD,
        BOTH
    }

    private static final Pattern HEADER = Pattern.compile("(?i)\\W*(is[\\W_]?)?one[\\W_]*way[\\W_]*(\\(.*\\))?\\s*");

    /** Beside yes and no: road data's codes, OpenStreetMap's values, and true and false as spreadsheets translate them. */
    private static final Map<String, Way> WORDS = Stream.of(
                    Map.entry(Way.FORWARD, "ft forward wahr vrai verdadero vero waar ja oui"),
                    Map.entry(Way.BACKWARD, "tf backward reverse -1 -1.0"),
                    Map.entry(Way.BOTH, "b both reversible alternating falsch faux falso onwaar nein nee non"))
            .flatMap(way -> Stream.of(way.getValue().split(" ", -1)).map(word -> Map.entry(word, way.getKey())))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private final SourceFile source;
    private final boolean keeps;
    private final Column column;
    private final @Nullable Boolean hasCodes;
    private final Map<String, Boolean> isHeader = new HashMap<>();
    private final Tally letters = new Tally();
    private final Tally oddSigns = new Tally();
    private boolean sawCodes;
    private boolean ignoredSome;

    Directions(SourceFile source) {
        this.source = source;
        keeps = source.flag("keepDirections", false);
        column = Column.of(source, "oneWay");
        hasCodes = source.option("directionCodes").isPresent() ? source.flag("directionCodes", false) : null;
    }

    Way of(Link link, Map<String, String> values) {
        boolean isNamed = source.option("columns.oneWay").isPresent();
        String header = isNamed ? null : headerIn(link);
        String own = header == null ? column.valueIn(values) : values.get(Attributes.key(header));
        if (own != null && (isNamed || "oneWay".equals(header))) {
            return read(own, link, values);
        }
        boolean isArc = Attributes.truth(values.get("directed"))
                .orElse(source.flag(
                        "directed",
                        link.directed()
                                || (keeps
                                        && own == null
                                        && !values.containsKey("highway")
                                        && source.isTable()
                                        && !hasColumn(header, isNamed))));
        if (!keeps) {
            if (own != null && !isArc && !isSign(requireNonNull(header), own, values)) {
                Way way = read(own, link, values);
                if (way != Way.BOTH) {
                    source.corrected(Correction.DIRECTIONS);
                }
                return way;
            }
            ignoredSome |= isArc || (own != null && Attributes.truth(own).orElse(true));
            return Way.BOTH;
        }
        if (isArc) {
            return Way.FORWARD;
        }
        return own != null
                ? read(own, link, values)
                : "roundabout".equals(values.get("junction")) || "motorway".equals(values.get("highway"))
                        ? Way.FORWARD
                        : Way.BOTH;
    }

    /** In a table with a column for the direction, a blank means both ways. */
    private boolean hasColumn(@Nullable String header, boolean isNamed) {
        if (header != null || isNamed) {
            source.corrected(Correction.DIRECTIONS);
        }
        return header != null || isNamed;
    }

    private @Nullable String headerIn(Link link) {
        if (link.attributes().containsKey("oneWay")) {
            return "oneWay";
        }
        for (String name : link.attributes().keySet()) {
            if (isHeader.computeIfAbsent(name, key -> HEADER.matcher(key).matches())) {
                return name;
            }
        }
        return null;
    }

    /** Signs are what OpenStreetMap's exports have in any format, and what road data has in a drawing. */
    private boolean isSign(String header, String value, Map<String, String> values) {
        return Stream.of("highway", "osmid", "fclass").anyMatch(values::containsKey)
                || (!source.isTable() && (header.matches("oneway|ONEWAY") || !value.matches("(?i)true|false|yes|no")));
    }

    private Way read(String text, Link link, Map<String, String> values) {
        String word = text.toLowerCase(Locale.ROOT);
        // Geofabrik's extracts always have the codes.
        sawCodes |= word.equals("b") || values.containsKey("fclass");
        if (word.equals("f") || word.equals("t")) {
            if (requireNonNullElse(hasCodes, sawCodes)) {
                source.corrected(Correction.DIRECTIONS);
                return word.equals("f") ? Way.FORWARD : Way.BACKWARD;
            }
            letters.add(() -> text + " on line " + link.line());
        }
        Optional<Boolean> truth = Attributes.truth(word);
        if (truth.isPresent() || EdgeAttributes.isMissing(word)) {
            return truth.orElse(false) ? Way.FORWARD : Way.BOTH;
        }
        Way way = WORDS.get(word);
        if (way == null && values.containsKey("highway")) {
            oddSigns.add(() -> "\"" + Problems.shorten(text) + "\" on line " + link.line());
        } else if (way == null) {
            source.reject(
                    link.line(),
                    "has \"" + Problems.shorten(text)
                            + "\" for oneWay; write true or false, -1 for the way back, or the codes F, T and B, or FT and TF");
        } else if (way != Way.BOTH && !isSignedBackward(text)) {
            source.corrected(Correction.DIRECTIONS);
        }
        return requireNonNullElse(way, Way.BOTH);
    }

    private static boolean isSignedBackward(@Nullable String value) {
        return "-1".equals(value) || "reverse".equals(value);
    }

    /** Saved scenarios name an edge without an id by its ends as it is drawn, unless -1 or "reverse" turns it. */
    boolean isNamedAsTurned(Map<String, String> values) {
        return isSignedBackward(column.valueIn(values));
    }

    /** Returns whether F and T were taken for false and true, and a later link showed that they are codes. */
    boolean wereMisread() {
        return hasCodes == null && sawCodes && letters.any();
    }

    /** Returns whether the file has directions that "keepDirections" would keep. */
    boolean ignoredSome() {
        return ignoredSome;
    }

    void finish() {
        if (letters.any()
                && hasCodes == null
                && source.findings().logical.stream()
                        .noneMatch(name ->
                                HEADER.matcher(name).matches() || column.keys().contains(Column.key(name)))) {
            source.doubt(new Doubt(
                    "direction",
                    "letters",
                    null,
                    "the one-way column has T and F but no B (first: " + letters.first
                            + "), so they are read as true and false",
                    "if F means forward and T backward, set the \"directionCodes\" option"));
        }
        if (oddSigns.any()) {
            source.warn(Words.count(oddSigns.count, "oneway tag")
                    + " with no known meaning, taken as both ways (first: " + oddSigns.first + ")");
        }
    }
}
