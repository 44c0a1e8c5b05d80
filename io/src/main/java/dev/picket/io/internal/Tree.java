package dev.picket.io.internal;

import java.util.List;
import java.util.Map;

/** A value of a JSON or YAML document, with the line on which it starts. */
public sealed interface Tree {
    int line();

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
