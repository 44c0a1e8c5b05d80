package dev.picket.io.formats;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.SourceFile;
import static java.util.Objects.requireNonNullElse;

import dev.picket.io.NetworkReader;
import dev.picket.io.osm.OsmElement;
import dev.picket.io.osm.OsmNetwork;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads OpenStreetMap XML, with or without the positions that Overpass's "out geom" puts into ways. */
public final class OsmReader extends BuiltInReader {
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

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        OsmNetwork.read(
                source, sink, (kinds, visitor) -> Xml.read(source, "osm", new Elements(source, kinds, visitor)), true);
    }

    private static final class Elements implements Xml.Handler {
        private static final Map<String, OsmElement.Kind> KINDS =
                Map.of("node", OsmElement.Kind.NODE, "way", OsmElement.Kind.WAY, "relation", OsmElement.Kind.RELATION);
        private final SourceFile source;
        private final Set<OsmElement.Kind> wanted;
        private final Consumer<OsmElement> visitor;
        private @Nullable OsmElement current;

        Elements(SourceFile source, Set<OsmElement.Kind> wanted, Consumer<OsmElement> visitor) {
            this.source = source;
            this.wanted = wanted;
            this.visitor = visitor;
        }

        @Override
        public void start(String name, Xml xml) {
            OsmElement.Kind kind = KINDS.get(name);
            if (kind != null
                    && wanted.contains(kind)
                    && !"delete".equals(xml.attribute("action"))
                    && !"false".equals(xml.attribute("visible"))) {
                current = element(kind, xml.required("id"), xml);
                if (kind == OsmElement.Kind.NODE) {
                    current.nodes()
                            .add(new Node(
                                    current.id(),
                                    null,
                                    source.position(xml.required("lon"), xml.required("lat"), xml.line())));
                }
            } else if (current != null && name.equals("nd")) {
                Position at = source.position(xml.attribute("lon"), xml.attribute("lat"), xml.line());
                OsmElement way = current.ways().isEmpty()
                        ? current
                        : current.ways().get(current.ways().size() - 1);
                if (current.kind() == OsmElement.Kind.WAY || at != null) {
                    way.nodes().add(OsmElement.reference(at == null ? xml.required("ref") : xml.attribute("ref"), at));
                }
            } else if (current != null && name.equals("member") && "way".equals(xml.attribute("type"))) {
                current.ways().add(element(OsmElement.Kind.WAY, xml.required("ref"), xml));
            } else if (current != null && name.equals("tag")) {
                current.tags().putIfAbsent(xml.required("k"), requireNonNullElse(xml.attribute("v"), ""));
            }
        }

        private static OsmElement element(OsmElement.Kind kind, String id, Xml xml) {
            return new OsmElement(kind, id, new HashMap<>(), new ArrayList<>(), new ArrayList<>(), xml.line());
        }

        @Override
        public void end(String name, String text) {
            if (name.equals("remark")) {
                OsmNetwork.checkRemark(source, text);
            } else if (current != null && KINDS.containsKey(name)) {
                visitor.accept(current);
                current = null;
            }
        }
    }
}
