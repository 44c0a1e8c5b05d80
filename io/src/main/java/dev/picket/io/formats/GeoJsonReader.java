package dev.picket.io.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.picket.io.NetworkReader;
import dev.picket.io.NetworkSink;
import dev.picket.io.NetworkSource;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Tree;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads GeoJSON lines, joined at the points that they share. A point feature names the node at its position. */
public final class GeoJsonReader implements NetworkReader {
    private static final Pattern TYPE =
            Pattern.compile("\"(FeatureCollection|Feature|LineString|MultiLineString|features)\"");

    @Override
    public String name() {
        return "geojson";
    }

    @Override
    public List<String> extensions() {
        return List.of("geojson");
    }

    @Override
    public boolean recognises(String start) {
        return start.stripLeading().startsWith("{") && TYPE.matcher(start).find();
    }

    @Override
    public void read(NetworkSource source, NetworkSink sink) throws IOException {
        Features features = new Features(source);
        try (Reader text = source.text()) {
            JsonText.parse(text, source.path().toString(), features::readAll);
        }
        if (features.areas > 0) {
            source.warn(Words.count(features.areas, "feature") + " with neither a line nor a point, left out");
        }
        // Pipes that leave one node in the same trench share points without being joined there.
        Set<Position> touching =
                source.flag("joinTouching", false) ? Set.of() : Polylines.touchingPoints(features.lines);
        if (!touching.isEmpty()) {
            source.warn(
                    Words.count(touching.size(), "point")
                            + " where two lines from one node touch again in passing, not joined; if one can cross over there, set the \"joinTouching\" option (--join-touching)");
        }
        Polylines.split(
                features.lines,
                touching,
                GeoJsonReader::idOf,
                point -> Optional.of(new Node(idOf(point), features.names.get(point), point)),
                sink);
    }

    private static String idOf(Position point) {
        return BigDecimal.valueOf(point.x()).stripTrailingZeros().toPlainString() + "_"
                + BigDecimal.valueOf(point.y()).stripTrailingZeros().toPlainString();
    }

    private static final class Features {
        final List<Polylines.Line<Position>> lines = new ArrayList<>();
        final Map<Position, String> names = new HashMap<>();
        int areas;
        private final NetworkSource source;

        Features(NetworkSource source) {
            this.source = source;
        }

        /** Takes the features one at a time, so that the whole document is never in memory. */
        Features readAll(JsonParser parser) throws IOException {
            if (!parser.hasToken(JsonToken.START_OBJECT)) {
                throw source.failure(JsonText.line(parser), "is not GeoJSON; give a FeatureCollection");
            }
            Map<String, Tree> rest = new HashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        feature(JsonText.tree(parser));
                    }
                } else {
                    rest.put(name, JsonText.tree(parser));
                }
            }
            Tree root = new Tree.Members(1, rest);
            if (rest.containsKey("geometry")) {
                feature(root);
            } else if (rest.containsKey("coordinates")) {
                geometry(root, null, Map.of());
            }
            return this;
        }

        private static Tree member(Tree object, String name) {
            return object instanceof Tree.Members members
                    ? members.members().getOrDefault(name, new Tree.Nothing(object.line()))
                    : new Tree.Nothing(object.line());
        }

        private void feature(Tree feature) {
            if (!(feature instanceof Tree.Members members) || !members.members().containsKey("geometry")) {
                throw source.failure(feature.line(), "has a feature with no geometry; add one or remove the feature");
            }
            Map<String, String> properties = new LinkedHashMap<>();
            if (member(feature, "properties") instanceof Tree.Members given) {
                given.members()
                        .forEach((name, value) -> properties.put(
                                name,
                                value instanceof Tree.Items list
                                        ? list.items().stream()
                                                .map(Features::text)
                                                .collect(Collectors.joining(";"))
                                        : text(value)));
            }
            String id = Stream.concat(
                            Stream.of(text(member(feature, "id"))),
                            Stream.of("id", "ID", "fid", "FID", "OBJECTID", "osm_id")
                                    .map(name -> properties.getOrDefault(name, "")))
                    .filter(value -> !value.isBlank())
                    .findFirst()
                    .orElse(null);
            geometry(member(feature, "geometry"), id, properties);
        }

        private static String text(Tree value) {
            return value instanceof Tree.Scalar scalar ? scalar.text() : "";
        }

        private void geometry(Tree geometry, @Nullable String id, Map<String, String> properties) {
            Tree coordinates = member(geometry, "coordinates");
            switch (text(member(geometry, "type"))) {
                case "LineString" -> addLine(coordinates, id, properties);
                case "MultiLineString" -> {
                    List<Tree> parts = items(coordinates);
                    IntStream.range(0, parts.size())
                            .forEach(i -> addLine(
                                    parts.get(i),
                                    id == null || parts.size() == 1 ? id : id + "." + (i + 1),
                                    properties));
                }
                case "GeometryCollection" ->
                    items(member(geometry, "geometries")).forEach(part -> geometry(part, id, properties));
                case "Point" ->
                    Optional.ofNullable(
                                    source.node("", properties, geometry.line()).name())
                            .or(() -> Optional.ofNullable(id))
                            .ifPresent(name -> names.putIfAbsent(position(coordinates), name));
                case "Polygon", "MultiPolygon", "MultiPoint" -> areas++;
                default -> {
                    if (!(geometry instanceof Tree.Nothing)) {
                        throw source.failure(
                                geometry.line(),
                                "has a geometry of the unknown type \"" + text(member(geometry, "type"))
                                        + "\"; use LineString");
                    }
                    areas++;
                }
            }
        }

        private void addLine(Tree coordinates, @Nullable String id, Map<String, String> properties) {
            lines.add(new Polylines.Line<>(
                    id, items(coordinates).stream().map(this::position).toList(), properties, coordinates.line()));
        }

        private List<Tree> items(Tree list) {
            if (list instanceof Tree.Items items) {
                return items.items();
            }
            throw source.failure(list.line(), "lacks a list of coordinates here; export the file again");
        }

        /** Rounds to seven decimals, about a centimetre in degrees, so that round-off does not part two lines. */
        private Position position(Tree pair) {
            List<Tree> numbers = items(pair);
            if (numbers.size() < 2) {
                throw source.failure(pair.line(), "has a position with fewer than two numbers; give [x, y]");
            }
            IntToDoubleFunction axis = i -> Math.rint(1e7
                                    * Math.max(
                                            -1e100,
                                            Math.min(
                                                    1e100,
                                                    source.number(text(numbers.get(i)), "coordinates", pair.line()))))
                            / 1e7
                    + 0.0;
            return new Position(axis.applyAsDouble(0), axis.applyAsDouble(1));
        }
    }
}
