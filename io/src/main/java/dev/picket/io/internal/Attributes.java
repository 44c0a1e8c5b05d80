package dev.picket.io.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the values of attributes as files write them. */
public final class Attributes {
    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern BRACKETED_MEMBER = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^,\\s][^,]*)");
    private static final Set<String> YES = Set.of("true", "t", "yes", "y", "1", "1.0");
    private static final Set<String> NO = Set.of("false", "f", "no", "n", "0", "0.0");

    /** The usual names of a link's ends, in order of preference. */
    public static final List<String> FROM = List.of(
            "from node",
            "from node id",
            "from id",
            "u",
            "source",
            "source id",
            "src",
            "start node",
            "node1",
            "init node",
            "tail",
            "start",
            "origin");

    public static final List<String> TO = List.of(
            "to node",
            "to node id",
            "to id",
            "v",
            "target",
            "target id",
            "dst",
            "end node",
            "node2",
            "term node",
            "head",
            "end",
            "destination");

    private Attributes() {}

    /** Returns a name without case, spaces or punctuation. */
    public static String key(String name) {
        String bare = DECORATION.matcher(name).replaceAll("");
        return (bare.isEmpty() ? name : bare).toLowerCase(Locale.ROOT);
    }

    /** Returns the members of a list, written as {@code a;b} or as Python's {@code ['a', 'b']}. Other text is its only member. */
    public static List<String> members(String value) {
        if (isBracketed(value)) {
            return BRACKETED_MEMBER
                    .matcher(value.substring(1, value.length() - 1))
                    .results()
                    .map(member -> member.group(member.group(1) != null ? 1 : member.group(2) != null ? 2 : 3)
                            .strip())
                    .toList();
        }
        return value.indexOf(';') < 0
                ? List.of(value)
                : Arrays.stream(value.split(";", -1)).map(String::strip).toList();
    }

    public static boolean isBracketed(String value) {
        return value.startsWith("[") && value.endsWith("]");
    }

    /** Reads yes or no in any of its usual spellings; empty for anything else. */
    public static Optional<Boolean> truth(@Nullable String value) {
        String word = value == null ? "" : value.toLowerCase(Locale.ROOT);
        return YES.contains(word) ? Optional.of(true) : NO.contains(word) ? Optional.of(false) : Optional.empty();
    }

    /** Returns the value of the first of the usual id fields that a feature has. */
    public static @Nullable String featureId(Map<String, String> fields) {
        return Stream.of("id", "ID", "fid", "FID", "OBJECTID", "osm_id")
                .map(name -> fields.getOrDefault(name, ""))
                .filter(value -> !value.isBlank())
                .findFirst()
                .orElse(null);
    }
}
