package dev.picket.io.formats;

import dev.picket.io.Link;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Problems;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Position;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Reads GML as a stream, so that a fault has its line and a large file needs no parse tree. */
public final class GmlReader extends BuiltInReader {
    private static final Pattern START = Pattern.compile("(?m)^\\s*graph\\s*\\[");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,6})|#x(\\p{XDigit}{1,5})|(\\w{2,8}));");
    private static final Set<String> IDS = Set.of("id", "source", "target");
    /** NetworkX writes a list as a repeated key, and starts a list of one with this. */
    private static final String LIST_START = "_networkx_list_start";

    @Override
    public String name() {
        return "gml";
    }

    @Override
    public List<String> extensions() {
        return List.of("gml");
    }

    @Override
    public boolean recognises(String start) {
        return START.matcher(start).find();
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        try (Reader text = source.text()) {
            new Parser(source, sink, text).block("", 0, new HashMap<>(), new ArrayList<>());
        }
    }

    private static final class Parser {
        private static final int LONGEST_TOKEN = 1 << 20;

        private final SourceFile source;
        private final Assembly sink;
        private final Reader text;
        private final StringBuilder token = new StringBuilder();
        private final List<Link> links = new ArrayList<>();
        private int next = ' ';
        private long line = 1;
        private boolean quoted;
        private boolean decodesNames;

        Parser(SourceFile source, Assembly sink, Reader text) {
            this.source = source;
            this.sink = sink;
            this.text = text;
        }

        /** Reads pairs up to the closing bracket. The values of inner blocks, such as graphics, count as the outer one's. */
        void block(String kind, int depth, Map<String, String> values, List<Position> points) throws IOException {
            if (depth > JsonText.DEEPEST) {
                throw source.failure(line, "is nested deeper than the limit of " + JsonText.DEEPEST + "; flatten it");
            }
            for (String key = advance(); !isBracket(key, depth == 0 ? "" : "]"); key = advance()) {
                long start = line;
                if (quoted || key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
                    throw depth == 0 && key.startsWith("<")
                            ? source.failure(
                                    line,
                                    "is XML, such as the Geography Markup Language, and not the Graph Modelling Language; export it as GeoPackage or GeoJSON")
                            : unexpected(key, "a key");
                }
                // Saved scenarios have ids in which only XML's own entities are decoded.
                decodesNames = !IDS.contains(key);
                String value = advance();
                if (isBracket(value, "[")) {
                    inner(kind, key, depth, start, values, points);
                } else if (isBracket(value, "]") || isBracket(value, "")) {
                    throw unexpected(value, "a value for " + key);
                } else if (kind.equals("edge") && !IDS.contains(key)) {
                    values.merge(key, value, (list, more) -> list.equals(LIST_START) ? more : list + ";" + more);
                } else {
                    values.putIfAbsent(key, value);
                }
            }
        }

        private void inner(
                String outer,
                String key,
                int depth,
                long start,
                Map<String, String> outerValues,
                List<Position> outerPoints)
                throws IOException {
            Map<String, String> values = new LinkedHashMap<>();
            List<Position> points = new ArrayList<>();
            block(key, depth + 1, values, points);
            if (depth == 0 && key.equals("graph")) {
                // "directed" may come after the edges.
                links.forEach(link -> sink.link(new Link(
                        link.id(),
                        link.from(),
                        link.to(),
                        "1".equals(values.get("directed")),
                        link.attributes(),
                        link.shape(),
                        link.line())));
                links.clear();
            } else if (outer.equals("graph") && key.equals("node")) {
                sink.node(source.node(required(values, "id", start), values, start));
            } else if (outer.equals("graph") && key.equals("edge")) {
                links.add(new Link(
                        values.get("id"),
                        required(values, "source", start),
                        required(values, "target", start),
                        false,
                        values,
                        points.size() > 2 ? points.subList(1, points.size() - 1) : List.of(),
                        start));
                // In a directed graph, two arcs may make one edge.
                sink.capacity.hold(links.size() / 2, 0, start);
            } else if (key.equals("point")) {
                Optional.ofNullable(source.position(values.get("x"), values.get("y"), start))
                        .ifPresent(outerPoints::add);
            } else {
                if (key.equals("graphics")) {
                    sink.frame.markAsSchematic();
                }
                values.forEach(outerValues::putIfAbsent);
                outerPoints.addAll(points);
            }
        }

        private String required(Map<String, String> values, String key, long start) {
            String value = values.get(key);
            if (value == null) {
                throw source.failure(start, "has a node or an edge with no " + key + "; add it");
            }
            return value;
        }

        private boolean isBracket(String read, String bracket) {
            return !quoted && read.equals(bracket);
        }

        private InvalidInputException unexpected(String found, String wanted) {
            return source.failure(
                    line,
                    isBracket(found, "")
                            ? "ends before its brackets close; the file may be cut short, so copy it again"
                            : "has \"" + Problems.shorten(found) + "\" in place of " + wanted + "; correct it there");
        }

        /** Returns the next word, string or bracket; empty and unquoted at the end of the file. */
        private String advance() throws IOException {
            for (boolean comment = false;
                    next >= 0 && (comment || next == '#' || Character.isWhitespace(next));
                    read()) {
                comment = next == '#' || (comment && next != '\n' && next != '\r');
            }
            token.setLength(0);
            quoted = next == '"';
            if (quoted) {
                for (read(); next != '"'; take()) {
                    if (next < 0) {
                        throw source.failure(line, "ends inside a string; the file may be cut short, so copy it again");
                    }
                }
                read();
                return ENTITY.matcher(token)
                        .replaceAll(entity -> Matcher.quoteReplacement(
                                entity.group(3) != null
                                        ? (decodesNames || entity.group(3).matches("amp|quot|lt|gt")
                                                ? StringEscapeUtils.unescapeHtml4(
                                                        entity.group().replace("&apos;", "'"))
                                                : entity.group())
                                        : Character.toString(
                                                entity.group(1) != null
                                                        ? Integer.parseInt(entity.group(1))
                                                        : Integer.parseInt(entity.group(2), 16))));
            }
            if (next == '[' || next == ']') {
                take();
            } else {
                while (next >= 0 && next != '[' && next != ']' && next != '"' && !Character.isWhitespace(next)) {
                    take();
                }
            }
            return token.toString();
        }

        private void take() throws IOException {
            if (token.append((char) next).length() > LONGEST_TOKEN) {
                throw source.failure(
                        line, "has a value longer than the limit of 1 MiB; look for a quote that is not closed");
            }
            read();
        }

        private void read() throws IOException {
            line += next == '\n' ? 1 : 0;
            next = text.read();
        }
    }
}
