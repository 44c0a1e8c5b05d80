package dev.picket.io.formats;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.Numbers;
import dev.picket.io.osm.OsmElement;
import dev.picket.io.osm.OsmNetwork;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
                source,
                sink,
                (kinds, visitor) -> Xml.read(source, new Elements(source, sink, kinds, visitor), "osm"),
                true);
    }

    private static final class Elements implements Xml.Handler {
        private static final Map<String, OsmElement.Kind> KINDS =
                Map.of("node", OsmElement.Kind.NODE, "way", OsmElement.Kind.WAY, "relation", OsmElement.Kind.RELATION);
        private final SourceFile source;
        private final Set<OsmElement.Kind> wanted;
        private final Consumer<OsmElement> visitor;
        private final Assembly sink;
        private @Nullable OsmElement current;
        private String lastId = "";
        private @Nullable String lastVersion;

        Elements(SourceFile source, Assembly sink, Set<OsmElement.Kind> wanted, Consumer<OsmElement> visitor) {
            this.source = source;
            this.sink = sink;
            this.wanted = wanted;
            this.visitor = visitor;
        }

        @Override
        public void start(String name, Xml xml) {
            OsmElement.Kind kind = KINDS.get(name);
            if (kind != null) {
                refuseHistory(name, xml);
            }
            if (name.equals("bounds") && lastId.isEmpty()) {
                Stream<String> sides = Stream.of("minlon", "minlat", "maxlon", "maxlat")
                        .map(side -> requireNonNullElse(xml.attribute(side), ""));
                double[] box = sides.filter(Numbers::isPlain)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                if (box.length == 4) {
                    sink.cutTo(new Extent(box[0], box[1], box[2], box[3]));
                }
            } else if (kind != null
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

        /** A history lists the versions of an element one after another. */
        private void refuseHistory(String name, Xml xml) {
            String id = name + " " + xml.attribute("id");
            String version = xml.attribute("version");
            if (id.equals(lastId)
                    && !Objects.equals(version, lastVersion)
                    && ("false".equals(xml.attribute("visible"))
                            || InputFile.plainName(source.path()).endsWith(".osh"))) {
                throw source.failure(
                        xml.line(), "has several versions of " + id + "; give an ordinary extract, without history");
            }
            lastId = id;
            lastVersion = version;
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
