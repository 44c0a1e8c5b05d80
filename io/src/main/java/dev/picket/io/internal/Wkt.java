package dev.picket.io.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One bracket of a coordinate system in well-known text, as a .prj file has it. */
public record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final Pattern TOKEN = Pattern.compile("(\\w+)\\s*[\\[(]|[])]|\"([^\"]*)\"|[^\\s,\\[\\]()\"]+");

    /** Returns the system of x and y; empty if the text is no WKT. */
    public static Optional<Wkt> horizontal(String text) {
        return systems(text).stream().findFirst();
    }

    /** Returns the system of the heights, if the text has one. */
    static Optional<Wkt> vertical(String text) {
        return systems(text).stream()
                .filter(system -> system.keyword.startsWith("VERT"))
                .findFirst();
    }

    private static List<Wkt> systems(String text) {
        Wkt root = new Wkt("", new ArrayList<>(), new ArrayList<>());
        ArrayDeque<Wkt> open = new ArrayDeque<>(List.of(root));
        for (Matcher token = TOKEN.matcher(text); token.find() && !open.isEmpty() && open.size() < JsonText.DEEPEST; ) {
            if (token.group(1) != null) {
                Wkt child = new Wkt(token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
                open.element().children.add(child);
                open.push(child);
            } else if (token.group().matches("[])]")) {
                open.pop();
            } else {
                open.element().values.add(requireNonNullElse(token.group(2), token.group()));
            }
        }
        return open.size() != 1
                ? List.of()
                : root.children.stream()
                        .flatMap(each -> each.keyword.startsWith("COMP") ? each.children.stream() : Stream.of(each))
                        .toList();
    }

    public Optional<Wkt> child(String name) {
        return children.stream().filter(child -> child.keyword.equals(name)).findFirst();
    }

    /** Returns its name without case, spaces or punctuation. */
    public String name() {
        return values.isEmpty() ? "" : Attributes.key(values.get(0));
    }

    /** Not a number if there is none at that place. */
    public double number(int index) {
        return index < values.size() && Numbers.isPlain(values.get(index))
                ? Double.parseDouble(values.get(index))
                : Double.NaN;
    }

    /** Returns whether it is a drawing's own, and so has no place on the globe. */
    boolean isLocal() {
        return keyword.startsWith("LOCAL") || keyword.startsWith("ENG");
    }

    /** Returns whether its axes are lengths. */
    boolean isFlat() {
        return isLocal() || keyword.startsWith("PROJ");
    }

    /** Returns the metres in a unit of its axes, or not a number. */
    public double metresPerUnit() {
        return Stream.concat(Stream.of(this), child("AXIS").stream())
                .flatMap(holder -> Stream.of("UNIT", "LENGTHUNIT").flatMap(unit -> holder.child(unit).stream()))
                .mapToDouble(unit -> unit.number(1))
                .filter(size -> size > 0)
                .findFirst()
                .orElse(Double.NaN);
    }
}
