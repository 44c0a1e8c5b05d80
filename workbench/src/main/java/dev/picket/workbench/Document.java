package dev.picket.workbench;

import dev.picket.io.internal.Field;
import dev.picket.model.InvalidInputException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario's text. An edit changes only the characters of its own value, so comments and layout stay. */
record Document(String text, Path file) {
    Object value() {
        return Values.of(Field.parse(text, file));
    }

    private boolean isYaml() {
        return Field.isYaml(file);
    }

    private Span spans() {
        return isYaml() ? Span.ofYaml(text) : Span.ofJson(text);
    }

    /** Returns the document with the value at a path replaced, as {@link Values#with} defines it. */
    Document with(List<String> path, @Nullable Object replacement) {
        Object before = value();
        Object wanted = Values.with(before, path, replacement);
        if (before.equals(wanted)) {
            return this;
        }
        // An edit inside an anchor would also change its aliases, so those are written out if need be, with any map
        // that merges one.
        return Stream.<Supplier<Document>>of(() -> this, () -> withoutAliases(spans(), before, ""))
                .map(Supplier::get)
                .map(start -> start.rewrite(start.spans(), "", path, wanted, replacement == null))
                .filter(edited -> edited.holds(wanted))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        file + ": " + String.join(".", path),
                        "cannot be changed here without rewriting the file; change it in a text editor"));
    }

    private boolean holds(@Nullable Object wanted) {
        try {
            return value().equals(wanted);
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private Document withoutAliases(Span span, @Nullable Object value, String field) {
        if (span.children().containsKey("<<")) {
            return replace(span, field, value);
        }
        Document result = span.shape() == Span.Shape.ALIAS && value != null
                ? splice(span.start(), span.end(), Values.inline(value, field, true))
                : this;
        for (Map.Entry<String, Span> child : span.children().entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().start()))
                .toList()) {
            result = result.withoutAliases(
                    child.getValue(), Values.child(value, child.getKey()), span.isList() ? field : child.getKey());
        }
        return result;
    }

    /** Makes the text of a span say {@code wanted}, which differs from it only along the path. */
    private Document rewrite(Span span, String field, List<String> path, @Nullable Object wanted, boolean removes) {
        if (path.isEmpty() || span.children().isEmpty() || span.isList() != wanted instanceof List) {
            return replace(span, field, wanted);
        }
        String step = path.get(0);
        Span child = span.children().get(step);
        if (child == null) {
            return append(
                    span,
                    span.isList()
                            ? Values.inline(
                                    Values.child(
                                            wanted,
                                            Integer.toString(span.children().size())),
                                    field,
                                    isYaml())
                            : Values.key(step, isYaml()) + ": "
                                    + Values.inline(Values.child(wanted, step), step, isYaml()));
        }
        if (removes && path.size() == 1) {
            return span.children().size() == 1 ? replace(span, field, wanted) : remove(span, child);
        }
        return rewrite(
                child, span.isList() ? field : step, path.subList(1, path.size()), Values.child(wanted, step), removes);
    }

    private Document replace(Span span, String field, @Nullable Object wanted) {
        String written = Values.inline(wanted, field, isYaml());
        // A block's own line may be no deeper than its key, where a flow would not belong to it.
        boolean underKey = span.isBlock() && span.entryStart() < span.start();
        int start = underKey ? lineStart(span.start()) : span.start();
        return splice(
                start,
                span.end(),
                (underKey && start > span.entryStart()
                                ? " ".repeat(column(span.entryStart()) + 2)
                                : span.start() == span.end() ? " " : "")
                        + written);
    }

    private Document append(Span parent, String entry) {
        Span last = parent.children().values().stream()
                .reduce((earlier, later) -> later)
                .orElseThrow();
        String lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
        if (parent.isBlock()) {
            int column = column(parent.isList() ? dashOf(last) : last.entryStart());
            return splice(
                    lineEnd(last.end()),
                    lineEnd(last.end()),
                    lineBreak + " ".repeat(column) + (parent.isList() ? "- " : "") + entry);
        }
        boolean ownLine = lineStart(last.entryStart()) > parent.start();
        return splice(last.end(), last.end(), "," + (ownLine ? lineBreak + indentOf(last.entryStart()) : " ") + entry);
    }

    private Document remove(Span parent, Span child) {
        if (parent.isBlock()) {
            int start = parent.isList() ? dashOf(child) : child.entryStart();
            int end = Math.min(
                    text.length(), lineEnd(child.end()) + (text.startsWith("\r", lineEnd(child.end())) ? 2 : 1));
            return text.substring(lineStart(start), start).isBlank()
                    ? splice(lineStart(start), end, "")
                    : splice(start, end + indentOf(end).length(), "");
        }
        Matcher comma = Pattern.compile("\\s*,[ \\t]*").matcher(text).region(child.end(), parent.end());
        if (comma.lookingAt()) {
            return splice(child.entryStart(), comma.end(), "");
        }
        int previousEnd = parent.children().values().stream()
                .mapToInt(Span::end)
                .filter(end -> end < child.end())
                .max()
                .orElse(child.entryStart());
        return splice(
                previousEnd,
                child.end(),
                text.substring(previousEnd, child.entryStart())
                        .replaceFirst(",", "")
                        .replaceFirst("^\\s*$", ""));
    }

    /** Comments may stand between the dash and its item, and may hold hyphens. */
    private int dashOf(Span item) {
        int end = item.start();
        while (true) {
            int start = lineStart(end);
            int dash = text.substring(start, end)
                    .replaceFirst("(?s)(^|\\s)#.*", "")
                    .lastIndexOf('-');
            if (dash >= 0) {
                return start + dash;
            }
            end = start - 1;
        }
    }

    private int lineStart(int at) {
        return text.lastIndexOf('\n', at - 1) + 1;
    }

    private int lineEnd(int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : text.startsWith("\r", end - 1) ? end - 1 : end;
    }

    private int column(int at) {
        return at - lineStart(at);
    }

    private String indentOf(int at) {
        return text.substring(lineStart(at)).lines().findFirst().orElse("").replaceFirst("\\S.*", "");
    }

    private Document splice(int start, int end, String inserted) {
        return new Document(text.substring(0, start) + inserted + text.substring(end), file);
    }
}
