package dev.picket.io.formats;

import static java.util.Objects.requireNonNull;

import dev.picket.io.Link;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.Correction;
import dev.picket.io.importing.SourceFile;
import dev.picket.model.Doubt;
import dev.picket.model.Position;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads GraphML, with the positions, labels and line shapes that NetworkX, Gephi, yEd and OSMnx write. */
public final class GraphMlReader extends BuiltInReader {
    @Override
    public String name() {
        return "graphml";
    }

    @Override
    public List<String> extensions() {
        return List.of("graphml");
    }

    @Override
    public boolean recognises(String start) {
        return start.contains("<graphml");
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        Xml.read(source, new Walk(source, sink), "graphml");
    }

    /** A node, or an edge if it has ends. */
    private static final class Item {
        final Map<String, String> data = new LinkedHashMap<>();
        final List<Position> bends = new ArrayList<>();

        @Nullable
        String id;

        List<String> ends = List.of();
        boolean directed;
        boolean isGroup;
        long line;
    }

    private record Key(String name, String domain) {}

    private static final class Walk implements Xml.Handler {
        private static final Pattern POINT = Pattern.compile("([-+.\\deE]++)\\s+([-+.\\deE]++)[^,)]*+");

        private final SourceFile source;
        private final Assembly sink;
        private final Map<String, Key> keys = new HashMap<>();
        private final Map<Key, String> defaults = new LinkedHashMap<>();
        private final ArrayDeque<Item> open = new ArrayDeque<>();
        private final ArrayDeque<Boolean> directedByDefault = new ArrayDeque<>(List.of(false));
        private final Set<String> groups = new HashSet<>();
        private Key key = new Key("", "");

        Walk(SourceFile source, Assembly sink) {
            this.source = source;
            this.sink = sink;
        }

        @Override
        public void start(String name, Xml element) {
            Item item = open.peek();
            switch (name) {
                case "key" -> {
                    key = new Key(
                            Objects.requireNonNullElse(element.attribute("attr.name"), element.required("id")),
                            Objects.requireNonNullElse(element.attribute("for"), "all"));
                    keys.put(element.required("id"), key);
                }
                case "data" -> key = keys.getOrDefault(element.required("key"), new Key(element.required("key"), ""));
                case "graph" -> {
                    directedByDefault.push("directed".equals(element.attribute("edgedefault")));
                    if (item != null) {
                        item.isGroup = true;
                    }
                }
                case "node", "edge" -> open.push(item(name, element));
                case "hyperedge" ->
                    source.reject(
                            element.line(),
                            "has a hyperedge, which is no link between two nodes; replace it with edges");
                case "Arrows" -> {
                    // yEd calls every graph directed. What the user drew is in the arrowheads.
                    if (item != null
                            && "none".equals(element.attribute("source"))
                                    == "none".equals(element.attribute("target"))) {
                        item.data.put("directed", "false");
                    }
                }
                case "Geometry", "Point" -> {
                    if (item != null) {
                        sink.frame.markAsSchematic();
                        readDrawing(item, element);
                    }
                }
                default -> {}
            }
        }

        private Item item(String kind, Xml element) {
            Item item = new Item();
            item.line = element.line();
            item.id = kind.equals("node") ? element.required("id") : element.attribute("id");
            item.ends =
                    kind.equals("node") ? List.of() : List.of(element.required("source"), element.required("target"));
            item.directed = element.attribute("directed") == null
                    ? directedByDefault.element()
                    : "true".equals(element.attribute("directed"));
            if (kind.equals("edge")) {
                Optional.ofNullable(element.attribute("directed"))
                        .filter(mark -> !mark.equals("true") || !directedByDefault.element())
                        .ifPresent(mark -> item.data.put("directed", mark));
            }
            return item;
        }

        /** yEd gives a node's corner and size, with y growing downwards. */
        private void readDrawing(Item item, Xml element) {
            ToDoubleFunction<String> number = name ->
                    source.number(Objects.requireNonNullElse(element.attribute(name), "0"), name, element.line());
            Position centre = new Position(
                    number.applyAsDouble("x") + number.applyAsDouble("width") / 2,
                    -number.applyAsDouble("y") - number.applyAsDouble("height") / 2);
            if (item.ends.isEmpty()) {
                item.data.putIfAbsent("x", Double.toString(centre.x()));
                item.data.putIfAbsent("y", Double.toString(centre.y()));
            } else {
                item.bends.add(centre);
            }
        }

        @Override
        public void end(String name, String text) {
            Item item = open.peek();
            switch (name) {
                case "default" -> defaults.put(key, text);
                case "graph" -> directedByDefault.pop();
                case "data", "NodeLabel", "EdgeLabel" -> {
                    if (item != null && !text.isEmpty()) {
                        item.data.putIfAbsent(name.equals("data") ? key.name : "label", text);
                    } else if (item == null && key.name.equals("crs") && !text.isEmpty()) {
                        sink.coordinateSystem(text);
                        source.corrected(Correction.SYSTEM);
                    }
                }
                case "node", "edge" -> finish(name, open.pop());
                default -> {}
            }
        }

        private void finish(String kind, Item item) {
            defaults.forEach((declared, value) -> {
                if (declared.domain.equals(kind) || declared.domain.equals("all")) {
                    item.data.putIfAbsent(declared.name, value);
                }
            });
            if (item.ends.isEmpty()) {
                if (!item.isGroup) {
                    sink.node(source.node(requireNonNull(item.id), item.data, item.line));
                } else {
                    groups.add(requireNonNull(item.id));
                }
                return;
            }
            item.ends.stream()
                    .filter(groups::contains)
                    .forEach(group -> source.doubt(new Doubt(
                            "group",
                            group,
                            null,
                            "an edge ends at the group \"" + group
                                    + "\", which became a node apart from those inside it",
                            "if it leads to one of them, draw it there")));
            String geometry = item.data.getOrDefault("geometry", "");
            List<Position> points = POINT.matcher(geometry.startsWith("LINESTRING") ? geometry : "")
                    .results()
                    .map(point -> requireNonNull(source.position(point.group(1), point.group(2), item.line)))
                    .toList();
            sink.link(
                    new Link(
                            item.id,
                            item.ends.get(0),
                            item.ends.get(1),
                            item.directed,
                            item.data,
                            points.size() > 2 ? points.subList(1, points.size() - 1) : item.bends,
                            item.line),
                    points);
        }
    }
}
