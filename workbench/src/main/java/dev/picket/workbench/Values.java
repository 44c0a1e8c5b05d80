package dev.picket.workbench;

import dev.picket.io.internal.Field;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Tree;
import dev.picket.io.internal.YamlText;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A document as plain maps, lists and strings. A scalar is its text, as scenarios read it. */
final class Values {
    /** Fields whose values are names even where they look like numbers. */
    private static final Set<String> NAMES = Set.of(
            "id",
            "name",
            "node",
            "nodes",
            "from",
            "to",
            "sources",
            "forbidden",
            "remove",
            "installed",
            "required",
            "author",
            "type",
            "place");

    private static final Pattern BARE = Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private Values() {}

    /** A field with no value is left out. */
    static Object of(Tree tree) {
        if (tree instanceof Tree.Members object) {
            Map<String, Object> fields = new LinkedHashMap<>();
            object.members().forEach((name, value) -> {
                if (!(value instanceof Tree.Nothing)) {
                    fields.put(name, of(value));
                }
            });
            return fields;
        }
        return tree instanceof Tree.Items
                ? tree.items().stream().map(Values::of).toList()
                : tree.text();
    }

    /** Returns a map's field or a list's item. */
    static @Nullable Object child(@Nullable Object value, String step) {
        if (value instanceof List<?> list) {
            return step.matches("\\d{1,9}") && Integer.parseInt(step) < list.size()
                    ? list.get(Integer.parseInt(step))
                    : null;
        }
        return value instanceof Map<?, ?> map ? map.get(step) : null;
    }

    /** Returns the items of a map's field. A lone value counts as a list of one. */
    static List<?> items(@Nullable Object value, String field) {
        Object child = child(value, field);
        return child instanceof List<?> list ? list : Stream.ofNullable(child).toList();
    }

    /** Returns maps, lists, numbers and flags with each scalar as its text. */
    static Object plain(Object value) {
        return of(Field.parse(JsonText.compact(value), Path.of("value.json")));
    }

    static @Nullable Object at(@Nullable Object value, List<String> path) {
        return path.isEmpty() ? value : at(child(value, path.get(0)), path.subList(1, path.size()));
    }

    /** Returns a copy with the value at a path replaced, or removed for null. The step "-" adds to a list; a lone value counts as a list of one. */
    static @Nullable Object with(@Nullable Object value, List<String> path, @Nullable Object replacement) {
        if (path.isEmpty()) {
            return replacement;
        }
        String step = path.get(0);
        boolean inList = value instanceof List || step.equals("-") || (value instanceof String && step.equals("0"));
        Object whole = !inList || value instanceof List
                ? value
                : Stream.ofNullable(value).toList();
        Object old = child(whole, step);
        if (old == null && replacement == null) {
            return value;
        }
        Object changed = with(old, path.subList(1, path.size()), replacement);
        if (whole instanceof List<?> items) {
            int index = old == null ? items.size() : Integer.parseInt(step);
            return Stream.of(
                            items.stream().limit(index),
                            Stream.ofNullable(changed),
                            items.stream().skip(index + 1L))
                    .<Object>flatMap(part -> part)
                    .toList();
        }
        Map<Object, Object> fields = new LinkedHashMap<>(whole instanceof Map<?, ?> map ? map : Map.of());
        fields.compute(step, (name, before) -> changed);
        return fields;
    }

    /** Writes a value on one line, as both JSON and YAML read it. {@code field} is the name under which it stands. */
    static String inline(@Nullable Object value, String field, boolean yaml) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> key(entry.getKey().toString(), yaml) + ": "
                            + inline(entry.getValue(), entry.getKey().toString(), yaml))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> inline(item, field, yaml)).collect(Collectors.joining(", ", "[", "]"));
        }
        String text = String.valueOf(value);
        return BARE.matcher(text).matches() && !NAMES.contains(field) ? text : YamlText.quoted(text);
    }

    static String key(String name, boolean yaml) {
        return yaml && name.matches("[A-Za-z]\\w*") && !name.equals("null") ? name : YamlText.quoted(name);
    }
}
