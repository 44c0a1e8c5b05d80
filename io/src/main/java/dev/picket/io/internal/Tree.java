package dev.picket.io.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A value of a JSON or YAML document, with the line on which it starts. */
public sealed interface Tree {
    int line();

    /** Returns a scalar's text, and empty text for anything else. */
    default String text() {
        return "";
    }

    /** Returns a list's items, and none for anything else. */
    default List<Tree> items() {
        return List.of();
    }

    default boolean has(String name) {
        return this instanceof Members object && object.members().containsKey(name);
    }

    /** Returns an object's field, and a null for one that it lacks or for anything else. */
    default Tree member(String name) {
        return this instanceof Members object
                ? object.members().getOrDefault(name, new Nothing(line()))
                : new Nothing(line());
    }

    /** Returns an object's fields as text, with the members of a list parted by semicolons. */
    default Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        if (this instanceof Members object) {
            object.members()
                    .forEach((name, value) -> texts.put(
                            name,
                            value instanceof Items
                                    ? value.items().stream().map(Tree::text).collect(Collectors.joining(";"))
                                    : value.text()));
        }
        return texts;
    }

    /** A string, number or boolean, as it was written. */
    record Scalar(int line, String text) implements Tree {}

    /** An explicit null. */
    record Nothing(int line) implements Tree {}

    /** A list. */
    record Items(int line, List<Tree> items) implements Tree {}

    /** An object, with its fields in the order written. */
    record Members(int line, Map<String, Tree> members) implements Tree {}

    /** Returns the line of a path such as targets[0].node, or of as much of it as exists. */
    default int lineOf(String path) {
        if (this instanceof Items list && path.startsWith("[")) {
            int end = path.indexOf(']');
            int index = Integer.parseInt(path.substring(1, end));
            return index < list.items().size() ? list.items().get(index).lineOf(path.substring(end + 1)) : line();
        }
        if (this instanceof Members object) {
            String rest = path.startsWith(".") ? path.substring(1) : path;
            for (Map.Entry<String, Tree> member : object.members().entrySet()) {
                String key = member.getKey();
                if (rest.equals(key) || rest.startsWith(key + ".") || rest.startsWith(key + "[")) {
                    return member.getValue().lineOf(rest.substring(key.length()));
                }
            }
        }
        return line();
    }
}
