package dev.picket.io.internal;

import dev.picket.model.InvalidInputException;
import dev.picket.model.Problem;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document, which may be absent. A getter that finds the wrong thing records a problem and returns a
 * harmless value, so that reading goes on and finds the other problems too.
 */
public final class Field {
    private final Document document;
    private final String path;
    private final @Nullable Tree value;
    private final int line;

    /** Set below a faulty value, where further complaints would be noise. */
    private final boolean muted;

    private record Document(Path file, Tree root, Problems problems, Set<String> faulty) {}

    private Field(Document document, String path, @Nullable Tree value, int parentLine, boolean muted) {
        this.document = document;
        this.path = path;
        this.value = value instanceof Tree.Nothing ? null : value;
        this.line = value == null ? parentLine : value.line();
        this.muted = muted;
    }

    /** Parses a file and returns its root. */
    public static Field read(Path file, Consumer<String> warnings) {
        InputFile input = InputFile.open(file);
        if (input.isLegacyEncoded()) {
            warnings.accept(
                    file + ": is not Unicode, so it was read as Windows-1252; if names look wrong, save it as UTF-8");
        }
        try (Reader text = input.text()) {
            return root(
                    file,
                    isYaml(file)
                            ? YamlText.parse(text, file.toString())
                            : JsonText.parse(text, file.toString(), JsonText::tree));
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        } catch (InvalidInputException e) {
            throw Causes.explain(file, e);
        }
    }

    /** Parses a file and turns it into a value, naming the hidden cause of a refusal if there is one. */
    public static <T> T read(Path file, Consumer<String> warnings, Function<Field, T> reader) {
        Field root = read(file, warnings);
        try {
            return reader.apply(root);
        } catch (InvalidInputException e) {
            throw Causes.explain(file, e);
        }
    }

    /** Parses text as a file of this name would be. */
    public static Tree parse(String text, Path file) {
        try {
            return isYaml(file)
                    ? YamlText.parse(new StringReader(text), file.toString())
                    : JsonText.parse(new StringReader(text), file.toString(), JsonText::tree);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    public static boolean isYaml(Path file) {
        return InputFile.plainName(file).matches(".*\\.ya?ml");
    }

    public static Field root(Path file, Tree tree) {
        return new Field(new Document(file, tree, new Problems(), new HashSet<>()), "", tree, 1, false);
    }

    public Path file() {
        return document.file;
    }

    public Problems problems() {
        return document.problems;
    }

    public boolean isPresent() {
        return value != null;
    }

    public Optional<Tree> tree() {
        return Optional.ofNullable(value);
    }

    public boolean isObject() {
        return value instanceof Tree.Members;
    }

    public boolean isList() {
        return value instanceof Tree.Items;
    }

    /** Returns the file, the line and the path of this field. */
    public String place() {
        return document.file + ":" + line + (path.isEmpty() ? "" : ": " + path);
    }

    /** Records a problem here, unless this place already has one. */
    public void reject(String message) {
        if (document.faulty.add(path) && !muted) {
            document.problems.add(place(), message);
        }
    }

    /** Records a problem that the model found at a path of this document, unless it only echoes an earlier one. */
    public void reject(Problem problem) {
        String place = problem.place();
        if (document.faulty.stream()
                .noneMatch(known ->
                        place.equals(known) || place.startsWith(known + ".") || place.startsWith(known + "["))) {
            document.problems.add(document.file + ":" + document.root.lineOf(place) + ": " + place, problem.message());
        }
    }

    /** Refuses a document of another kind or of a later version, before anything else in it is judged. */
    public void requireFormat(String kind) {
        Field format = get("format");
        String expected = kind + "/1";
        String found = format.text(expected);
        if (!found.equals(expected)) {
            format.reject("\"" + found + "\" "
                    + (found.matches(kind + "/0*[1-9]\\d*")
                            ? "is a newer format than this Picket reads (" + expected + "); upgrade Picket"
                            : "is not the format expected here; give a " + expected + " file"));
        }
        if (!isObject()) {
            expect("an object in braces");
        }
        problems().throwIfAny();
    }

    public Field get(String name) {
        Tree child = value instanceof Tree.Members object ? object.members().get(name) : null;
        return new Field(document, path.isEmpty() ? name : path + "." + name, child, line, muted || !isObject());
    }

    /** Requires an object with no fields but these. */
    public Field object(String... known) {
        List<String> names = List.of(known);
        if (!isObject()) {
            expect("an object with " + String.join(", ", names));
        }
        for (String name : names()) {
            if (!names.contains(name)) {
                get(name).reject(Words.unknown("field", name, names));
                Words.nearest(name, names)
                        .filter(meant -> !get(meant).isPresent())
                        .ifPresent(meant -> document.faulty.add(get(meant).path));
            }
        }
        return this;
    }

    /** Returns the names in an object, or none if this field is absent. */
    public Set<String> names() {
        if (value instanceof Tree.Members object) {
            return object.members().keySet();
        }
        if (isPresent()) {
            expect("an object in braces");
        }
        return Set.of();
    }

    /** Returns an object's fields, each read by the given function. */
    public <T> Map<String, T> map(Function<Field, T> reader) {
        Map<String, T> map = new LinkedHashMap<>();
        names().forEach(name -> map.put(name, reader.apply(get(name))));
        return map;
    }

    /** Requires a list. */
    public List<Field> items() {
        if (value instanceof Tree.Items list) {
            return IntStream.range(0, list.items().size())
                    .mapToObj(i -> new Field(
                            document, path + "[" + i + "]", list.items().get(i), line, muted))
                    .toList();
        }
        expect("a list in square brackets");
        return List.of();
    }

    public List<Field> itemsIfPresent() {
        return isPresent() ? items() : List.of();
    }

    /** Returns a list's items, a lone value as a list of one, or none if this field is absent. */
    public List<Field> oneOrMore() {
        return isList() || !isPresent() ? itemsIfPresent() : List.of(this);
    }

    /** Requires text that is not blank. A number counts as the text that spells it. */
    public String text() {
        if (value instanceof Tree.Scalar scalar && !scalar.text().isBlank()) {
            return scalar.text();
        }
        expect("a name or an id");
        return "?" + path;
    }

    public String text(String absent) {
        return Objects.requireNonNullElse(textOrNull(), absent);
    }

    public @Nullable String textOrNull() {
        return isBlank() ? null : text();
    }

    private boolean isBlank() {
        return value == null
                || (value instanceof Tree.Scalar scalar && scalar.text().isBlank());
    }

    /** Requires a finite number. */
    public double number() {
        return parsed("a number", Field::plainNumber);
    }

    /** Requires a length, a time or a speed, with or without a unit, and returns it in metres and seconds. */
    public double quantity(Unit.Dimension dimension) {
        return parsed(
                "a " + Words.of(dimension),
                text -> Quantity.parse(text, dimension, Field::plainNumber).inBaseUnits());
    }

    public @Nullable Double quantityOrNull(Unit.Dimension dimension) {
        return isBlank() ? null : quantity(dimension);
    }

    private static double plainNumber(String text) {
        return Numbers.parse(text, Numbers.Mark.UNKNOWN);
    }

    private double parsed(String what, ToDoubleFunction<String> parser) {
        try {
            if (value instanceof Tree.Scalar scalar) {
                return parser.applyAsDouble(scalar.text());
            }
            expect(what);
        } catch (NumberFormatException e) {
            reject(String.valueOf(e.getMessage()));
        }
        return 0;
    }

    public double number(double absent) {
        return isBlank() ? absent : number();
    }

    public @Nullable Double numberOrNull() {
        return isBlank() ? null : number();
    }

    /** Reads true or false; false if this field is absent. */
    public boolean flag() {
        Optional<Boolean> truth = isBlank() ? Optional.of(false) : Attributes.truth(text().strip());
        if (truth.isEmpty()) {
            expect("true or false");
        }
        return truth.orElse(false);
    }

    /** Requires a whole number. */
    public long whole() {
        try {
            return new BigDecimal(text().strip()).longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            expect("a whole number");
            return 0;
        }
    }

    /** Reads one of an enum's names, in any letter case. */
    public <E extends Enum<E>> E choice(E absent) {
        List<E> constants = List.of(absent.getDeclaringClass().getEnumConstants());
        List<String> names = constants.stream().map(Words::of).toList();
        int index = names.indexOf(text(Words.of(absent)).strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            reject(Words.unknown("choice", text(), names));
        }
        return index < 0 ? absent : constants.get(index);
    }

    private void expect(String what) {
        String found = value instanceof Tree.Scalar scalar
                ? "\"" + Problems.shorten(scalar.text()) + "\""
                : isList() ? "a list" : isObject() ? "an object" : "missing";
        reject("is " + found + "; give " + what);
    }
}
