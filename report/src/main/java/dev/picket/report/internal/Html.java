package dev.picket.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Markup. Text becomes markup only by being escaped here, so users' names stay text. */
public final class Html {
    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** Fills each %s of a trusted template. An argument that is not already markup is escaped. */
    public static Html of(String template, Object... arguments) {
        return new Html(String.format(
                Locale.ROOT,
                template,
                Arrays.stream(arguments)
                        .map(argument -> argument instanceof Html || argument instanceof Number
                                ? argument
                                : escape(argument.toString()))
                        .toArray()));
    }

    /** Takes the project's own markup, script or style as it is. */
    static Html trusted(String markup) {
        return new Html(markup);
    }

    public static Html join(Stream<Html> parts) {
        return new Html(parts.map(Html::toString).collect(Collectors.joining("\n")));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;")
                .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", "\uFFFD");
    }

    /** Returns a sortable table. A cell that is a number, or text that starts like one, is set to the right. */
    public static Html table(List<String> header, Stream<List<Object>> rows) {
        List<List<Object>> all = rows.toList();
        IntFunction<String> kind = column -> all.stream()
                        .allMatch(row ->
                                row.get(column).toString().matches("[-+]?\\p{Sc}?\\d[\\d.,E+-]*%?( s| [A-Z]{3})?|")
                                        && column > 0)
                ? "number"
                : "text";
        List<String> kinds = IntStream.range(0, header.size()).mapToObj(kind).toList();
        return of(
                "<div class=\"scroll\" tabindex=\"0\"><table><thead><tr>%s</tr></thead><tbody>%s</tbody></table></div>",
                join(IntStream.range(0, header.size())
                        .mapToObj(i -> header.get(i).isEmpty()
                                ? of("<td></td>")
                                : of(
                                        "<th scope=\"col\" class=\"%s\"><button type=\"button\">%s</button></th>",
                                        kinds.get(i), header.get(i)))),
                join(all.stream()
                        .map(row -> of(
                                "<tr>%s</tr>",
                                join(IntStream.range(0, row.size())
                                        .mapToObj(i -> of("<td class=\"%s\">%s</td>", kinds.get(i), row.get(i))))))));
    }

    /** Returns a row of headline figures, from alternating labels and values. */
    public static Html figures(String... labelsAndValues) {
        return of(
                "<dl class=\"figures\">%s</dl>",
                join(IntStream.range(0, labelsAndValues.length / 2)
                        .mapToObj(i -> of(
                                "<div><dt>%s</dt><dd>%s</dd></div>",
                                labelsAndValues[2 * i], labelsAndValues[2 * i + 1]))));
    }

    @Override
    public String toString() {
        return markup;
    }
}
