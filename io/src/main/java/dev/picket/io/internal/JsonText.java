package dev.picket.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** JSON text in and out. Reading allows the comments and trailing commas of files edited by hand. */
public final class JsonText {
    public static final int DEEPEST = 100;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxStringLength(1 << 20)
                    .build())
            .build();

    private JsonText() {}

    /** Reads one value, from a parser that stands on its first token. */
    public interface Parsing<T> {
        T apply(JsonParser parser) throws IOException;
    }

    /** Parses a whole text, and turns a syntax error into a problem with its line. */
    public static <T> T parse(Reader text, String file, Parsing<T> parsing) throws IOException {
        return parse(text, file, parsing, false);
    }

    /** Parses a text of one value or, if it may be a {@code sequence}, of several. Returns the last one's result. */
    public static <T> T parse(Reader text, String file, Parsing<T> parsing, boolean sequence) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                if (parser.nextToken() == null) {
                    throw new InvalidInputException(file + ":1", "holds no JSON; save it again");
                }
                T result = parsing.apply(parser);
                while (parser.nextToken() == JsonToken.START_OBJECT && sequence) {
                    result = parsing.apply(parser);
                }
                if (parser.hasCurrentToken()) {
                    throw new InvalidInputException(
                            file + ":" + line(parser), "goes on after the JSON ends; check the brackets");
                }
                return result;
            } catch (StreamConstraintsException e) {
                throw new InvalidInputException(
                        file + ":" + parser.currentLocation().getLineNr(),
                        e.getOriginalMessage().contains("nesting")
                                ? "is nested deeper than the limit of " + DEEPEST + "; flatten it"
                                : "has a value longer than the limit (1 MiB for text); shorten it, or look for a quote that is not closed");
            } catch (JsonProcessingException e) {
                String reason = e.getOriginalMessage()
                        .replaceAll(
                                "(?s)\\s*\\((?:start marker|for \\w+ starting|for root starting).*|, from `[^`]*`", "");
                throw new InvalidInputException(
                        file + ":" + parser.currentLocation().getLineNr(),
                        "is not valid JSON near column "
                                + parser.currentLocation().getColumnNr() + ": " + reason + "; correct it there");
            }
        }
    }

    /** Returns whether a text starts with a brace, past any lines of comment. */
    public static boolean opensAnObject(String start) {
        return start.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("//") && !line.startsWith("#"))
                .findFirst()
                .orElse("")
                .startsWith("{");
    }

    public static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }

    /** Reads the value that starts at the parser's token. */
    public static Tree tree(JsonParser parser) throws IOException {
        int line = line(parser);
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Tree> members = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                members.put(name, tree(parser));
            }
            return new Tree.Members(line, members);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Tree> items = new ArrayList<>(2);
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(tree(parser));
            }
            return new Tree.Items(line, items);
        }
        return parser.hasToken(JsonToken.VALUE_NULL) ? new Tree.Nothing(line) : new Tree.Scalar(line, parser.getText());
    }

    /** Reads an object, but passes on the items of its one long list in place of keeping them. */
    public static Tree streaming(JsonParser parser, String list, Consumer<Tree> visitor) throws IOException {
        Tree.Members rest = new Tree.Members(line(parser), new HashMap<>());
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && name.equals(list)) {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    visitor.accept(tree(parser));
                }
            } else {
                rest.members().put(name, tree(parser));
            }
        }
        return rest;
    }

    /** Returns an ordered object of alternating names and values, without the fields whose value is null. */
    public static Map<String, Object> object(@Nullable Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            if (value != null) {
                object.put(String.valueOf(namesAndValues[i]), value);
            }
        }
        return object;
    }

    /** Writes maps, lists, strings, numbers, booleans and enums, with one line for each item of the outer lists. */
    public static String write(Object value) {
        StringBuilder out = new StringBuilder();
        write(value, out, "", ", ");
        return out.append('\n').toString();
    }

    /** Writes a value on one line, with no spaces. */
    public static String compact(Object value) {
        StringBuilder out = new StringBuilder();
        write(value, out, null, ",");
        return out.toString();
    }

    private static void write(@Nullable Object value, StringBuilder out, @Nullable String indent, String comma) {
        if (value instanceof Map<?, ?> map) {
            boolean broken = indent != null && map.values().stream().anyMatch(JsonText::isNested);
            String inner = broken ? indent + "  " : null;
            join(map.entrySet(), "{}", out, broken ? indent : null, comma, entry -> {
                write(String.valueOf(entry.getKey()), out, null, comma);
                write(entry.getValue(), out.append(comma.replace(',', ':')), inner, comma);
            });
        } else if (value instanceof Collection<?> list) {
            join(
                    list,
                    "[]",
                    out,
                    list.stream().anyMatch(JsonText::isNested) ? indent : null,
                    comma,
                    item -> write(item, out, null, comma));
        } else if (value instanceof Double number) {
            out.append(
                    !Double.isFinite(number)
                            ? "null"
                            : number == Math.rint(number) && Math.abs(number) < 1e15
                                    ? Long.toString(number.longValue())
                                    : number.toString());
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            out.append(value);
        } else {
            JsonStringEncoder.getInstance()
                    .quoteAsString(
                            value instanceof Enum<?> constant ? Words.of(constant) : value.toString(), out.append('"'));
            out.append('"');
        }
    }

    private static boolean isNested(@Nullable Object value) {
        return value instanceof Map || value instanceof Collection;
    }

    private static <T> void join(
            Collection<T> items,
            String brackets,
            StringBuilder out,
            @Nullable String indent,
            String comma,
            Consumer<T> writer) {
        out.append(brackets.charAt(0));
        boolean first = true;
        for (T item : items) {
            out.append(indent == null ? (first ? "" : comma) : (first ? "\n" : ",\n") + indent + "  ");
            writer.accept(item);
            first = false;
        }
        out.append(indent == null ? "" : "\n" + indent).append(brackets.charAt(1));
    }
}
