package dev.picket.io.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.picket.io.DrawnLine;
import dev.picket.io.drawing.Shapes;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.Correction;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Numbers;
import dev.picket.io.internal.Tree;
import dev.picket.model.Doubt;
import dev.picket.model.Position;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads GeoJSON: a collection, a lone feature or geometry, or a sequence of them. */
public final class GeoJsonReader extends BuiltInReader {
    private static final Pattern TYPE = Pattern.compile(
            "\"(FeatureCollection|Feature|LineString|MultiLineString|features|Topology|esriGeometry\\w+)\"");
    /** RFC 8142 puts this before each text of a sequence. */
    private static final char RECORD_SEPARATOR = '\u001E';

    @Override
    public String name() {
        return "geojson";
    }

    @Override
    public List<String> extensions() {
        return List.of("geojson", "geojsonl", "geojsons", "geojsonseq", "ndjson", "jsonl");
    }

    @Override
    public boolean recognises(String start) {
        return JsonText.opensAnObject(start) && TYPE.matcher(start).find();
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        try (Reader text = new FilterReader(source.text()) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                for (int i = offset; i < offset + count; i++) {
                    buffer[i] = buffer[i] == RECORD_SEPARATOR ? ' ' : buffer[i];
                }
                return count;
            }
        }) {
            JsonText.parse(text, source.path().toString(), new Features(source, sink)::readAll, true);
        }
    }

    private static final class Features {
        private final SourceFile source;
        private final Assembly sink;
        private final Shapes shapes;

        Features(SourceFile source, Assembly sink) {
            this.source = source;
            this.sink = sink;
            shapes = new Shapes(source, sink);
        }

        /** Takes the features one at a time, so that the whole document is never in memory. */
        Features readAll(JsonParser parser) throws IOException {
            if (!parser.hasToken(JsonToken.START_OBJECT)) {
                throw source.failure(JsonText.line(parser), "is not GeoJSON; give a FeatureCollection");
            }
            Tree root = JsonText.streaming(parser, "features", this::feature);
            if (root.member("type").text().equals("Topology")) {
                throw source.failure(root.line(), "is TopoJSON, not GeoJSON; export it as GeoJSON");
            }
            if (root.has("geometry")) {
                feature(root);
            } else if (root.has("coordinates") || root.has("geometries")) {
                sink.drawing().startFeature(false);
                geometry(root, null, Map.of());
            }
            Optional.of(root.member("crs").member("properties").member("name").text())
                    .filter(name -> !name.isBlank())
                    .or(() -> Optional.of(root.member("crs")
                                    .member("properties")
                                    .member("code")
                                    .text())
                            .filter(code -> code.matches("\\d+"))
                            .map(code -> {
                                source.corrected(Correction.SYSTEM);
                                return "EPSG:" + code;
                            }))
                    .ifPresent(sink::coordinateSystem);
            String matched = root.member("numberMatched").text();
            String returned = root.member("numberReturned").text();
            if (Stream.of(root, root.member("properties"))
                            .anyMatch(part ->
                                    part.member("exceededTransferLimit").text().equals("true"))
                    || (matched.matches("\\d+") && returned.matches("\\d+") && !matched.equals(returned))) {
                source.doubt(new Doubt(
                        "incomplete",
                        "download",
                        null,
                        "the server says that it sent only some of the features, so the file is incomplete",
                        "download the rest too"));
            }
            return this;
        }

        private void feature(Tree feature) {
            if (feature.has("attributes")
                    && !feature.has("properties")
                    && !feature.member("geometry").has("type")) {
                throw source.failure(
                        feature.line(),
                        "is Esri JSON, not GeoJSON; ask the service for f=geojson, or export the layer as GeoJSON or a Shapefile");
            }
            if (!feature.has("geometry")) {
                throw source.failure(feature.line(), "has a feature with no geometry; add one or remove the feature");
            }
            sink.drawing().startFeature(false);
            Map<String, String> properties = feature.member("properties").texts();
            String id = feature.member("id").text();
            geometry(feature.member("geometry"), id.isBlank() ? Attributes.featureId(properties) : id, properties);
        }

        private void geometry(Tree geometry, @Nullable String id, Map<String, String> properties) {
            Tree coordinates = geometry.member("coordinates");
            String type = geometry.member("type").text();
            switch (type) {
                case "GeometryCollection" ->
                    items(geometry.member("geometries")).forEach(part -> geometry(part, id, properties));
                case "LineString", "Point", "Polygon" -> single(type, coordinates, id, properties);
                case "MultiLineString", "MultiPoint", "MultiPolygon" -> {
                    List<Tree> parts = items(coordinates);
                    for (int i = 0; i < parts.size(); i++) {
                        single(
                                type.substring("Multi".length()),
                                parts.get(i),
                                id == null || parts.size() == 1 ? id : id + "." + (i + 1),
                                properties);
                    }
                }
                default -> {
                    if (!(geometry instanceof Tree.Nothing)) {
                        throw source.failure(
                                geometry.line(), "has a geometry of the unknown type \"" + type + "\"; use LineString");
                    }
                    shapes.addPart(null, id, properties, geometry.line());
                }
            }
        }

        private void single(String type, Tree coordinates, @Nullable String id, Map<String, String> properties) {
            List<Tree> parts = items(coordinates);
            if (parts.isEmpty()) {
                shapes.addPart(null, id, properties, coordinates.line());
            } else if (type.equals("Point")) {
                shapes.point(position(coordinates), id, properties, coordinates.line());
            } else if (type.equals("LineString")) {
                sink.drawing().addLine(drawn(coordinates, id, properties));
            } else {
                for (int i = 0; i < parts.size(); i++) {
                    sink.drawing()
                            .addOutline(drawn(parts.get(i), id == null || i == 0 ? id : id + ".hole" + i, properties));
                }
            }
        }

        private DrawnLine drawn(Tree coordinates, @Nullable String id, Map<String, String> properties) {
            List<Tree> points = items(coordinates);
            List<Double> heights = points.stream()
                    .map(this::items)
                    .filter(numbers -> numbers.size() > 2)
                    .map(numbers -> numbers.get(2).text())
                    .filter(Numbers::isPlain)
                    .map(Double::valueOf)
                    .toList();
            return new DrawnLine(
                    id, points.stream().map(this::position).toList(), heights, properties, coordinates.line());
        }

        private List<Tree> items(Tree list) {
            if (list instanceof Tree.Items items) {
                return items.items();
            }
            throw source.failure(list.line(), "lacks a list of coordinates here; export the file again");
        }

        private Position position(Tree pair) {
            List<Tree> numbers = items(pair);
            if (numbers.size() < 2) {
                throw source.failure(pair.line(), "has a position with fewer than two numbers; give [x, y]");
            }
            return Ground.rounded(
                    source.number(numbers.get(0).text(), "coordinates", pair.line()),
                    source.number(numbers.get(1).text(), "coordinates", pair.line()));
        }
    }
}
