package dev.picket.io.importing;

import dev.picket.io.internal.Attributes;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A role in a table, with the headers that can play it.
 *
 * @param keys the headers in order of preference, without case, spaces or punctuation
 */
public record Column(String role, List<String> keys) {

    /** Returns the column that the user's options name for the role, or else the role's usual headers. */
    public static Column of(SourceFile source, String role, String... aliases) {
        Stream<String> names = source.option("columns." + role)
                .map(Stream::of)
                .orElseGet(() -> Stream.concat(Stream.of(role), Stream.of(aliases)));
        return new Column(role, names.map(Column::key).toList());
    }

    public static Column of(SourceFile source, String role, List<String> aliases) {
        return of(source, role, aliases.toArray(String[]::new));
    }

    public static String key(String header) {
        return Attributes.key(header);
    }

    /** Returns the column's place in a header, or -1. */
    public int indexIn(List<String> header) {
        List<String> found = header.stream().map(Column::key).toList();
        return keys.stream()
                .mapToInt(found::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    public @Nullable String valueIn(Map<String, String> byKey) {
        for (String key : keys) {
            if (byKey.containsKey(key)) {
                return byKey.get(key);
            }
        }
        return null;
    }
}
