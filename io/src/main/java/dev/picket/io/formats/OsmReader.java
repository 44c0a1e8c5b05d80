package dev.picket.io.formats;

import dev.picket.io.NetworkReader;
import dev.picket.io.NetworkSink;
import dev.picket.io.NetworkSource;
import dev.picket.model.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads OpenStreetMap XML: the ways tagged as highways, split where they meet. It takes two passes, to hold only their nodes. */
public final class OsmReader implements NetworkReader {
    @Override
    public String name() {
        return "osm";
    }

    @Override
    public List<String> extensions() {
        return List.of("osm");
    }

    @Override
    public boolean recognises(String start) {
        return start.contains("<osm");
    }

    private record Element(String id, Map<String, String> tags, List<String> members, long line) {}

    @Override
    public void read(NetworkSource source, NetworkSink sink) throws IOException {
        List<Polylines.Line<String>> ways = new ArrayList<>();
        Map<String, Optional<Node>> nodes = new HashMap<>();
        forEach(source, "way", way -> {
            if (way.tags.containsKey("highway")) {
                ways.add(new Polylines.Line<>(way.id, way.members, way.tags, way.line));
                way.members.forEach(id -> nodes.put(id, Optional.empty()));
            }
        });
        forEach(
                source,
                "node",
                node -> nodes.computeIfPresent(
                        node.id,
                        (id, none) -> Optional.of(new Node(
                                id,
                                node.tags.get("name"),
                                source.position(node.tags.get("lon"), node.tags.get("lat"), node.line)))));
        Polylines.split(ways, Set.of(), id -> id, id -> nodes.getOrDefault(id, Optional.empty()), sink);
    }

    private static void forEach(NetworkSource source, String kind, Consumer<Element> visitor) throws IOException {
        Xml.read(source, "osm", new Xml.Handler() {
            private @Nullable Element current;

            @Override
            public void start(String name, Xml xml) {
                if (name.equals(kind)
                        && !"delete".equals(xml.attribute("action"))
                        && !"false".equals(xml.attribute("visible"))) {
                    current = new Element(xml.required("id"), new HashMap<>(), new ArrayList<>(), xml.line());
                    if (kind.equals("node")) {
                        current.tags.put("lon", xml.required("lon"));
                        current.tags.put("lat", xml.required("lat"));
                    }
                } else if (current != null && name.equals("nd")) {
                    current.members.add(xml.required("ref"));
                } else if (current != null && name.equals("tag")) {
                    current.tags.putIfAbsent(xml.required("k"), Objects.requireNonNullElse(xml.attribute("v"), ""));
                }
            }

            @Override
            public void end(String name, String text) {
                if (name.equals(kind) && current != null) {
                    visitor.accept(current);
                    current = null;
                }
            }
        });
    }
}
