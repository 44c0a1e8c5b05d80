package dev.picket.io.osm;

import dev.picket.io.drawing.Shapes;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.SourceFile;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Reads what stands on a map's ground: buildings, barriers, their gates and doors, and water. */
final class OsmFigures {
    private static final List<String> KEYS = List.of("building", "barrier", "entrance", "door", "waterway");

    private final Assembly sink;
    private final Shapes shapes;
    private final SourceFile source;
    private final Map<String, OsmElement> ways = new LinkedHashMap<>();
    private final Map<String, OsmElement> areas = new LinkedHashMap<>();
    private final Map<String, Position> positions = new HashMap<>();

    private OsmFigures(SourceFile source, Assembly sink) {
        this.source = source;
        this.sink = sink;
        shapes = new Shapes(source, sink);
    }

    static void read(SourceFile source, Assembly sink, OsmElement.Source file) throws IOException {
        new OsmFigures(source, sink).read(file);
    }

    private static boolean isWanted(OsmElement element) {
        return KEYS.stream().anyMatch(element.tags()::containsKey)
                || "water".equals(element.tags().get("natural"));
    }

    private void read(OsmElement.Source file) throws IOException {
        Map<String, OsmElement> members = new HashMap<>();
        file.forEach(EnumSet.of(OsmElement.Kind.WAY, OsmElement.Kind.RELATION), element -> {
            if (isWanted(element)
                    && (element.kind() == OsmElement.Kind.WAY
                            || "multipolygon".equals(element.tags().get("type")))) {
                (element.kind() == OsmElement.Kind.WAY ? ways : areas).put(element.id(), element);
                element.ways().forEach(member -> members.put(member.id(), member));
                sink.capacity.requireFewFigures(ways.size(), element.line());
            }
        });
        if (!members.isEmpty()) {
            file.forEach(
                    EnumSet.of(OsmElement.Kind.WAY),
                    way -> members.computeIfPresent(
                            way.id(), (id, old) -> way.kind() == OsmElement.Kind.WAY ? way : old));
        }
        Set<String> needed = Stream.concat(ways.values().stream(), members.values().stream())
                .flatMap(way -> way.nodes().stream())
                .map(Node::id)
                .collect(Collectors.toSet());
        Set<String> added = new HashSet<>();
        file.forEach(EnumSet.of(OsmElement.Kind.NODE), node -> {
            Position at =
                    node.kind() == OsmElement.Kind.NODE ? node.nodes().get(0).position() : null;
            if (at != null && needed.contains(node.id())) {
                positions.put(node.id(), at);
                // A gate on a road with no mapped fence has no barrier to lead through.
                if (isWanted(node) && added.add(node.id())) {
                    add("n", node, new GeometryFactory().createPoint(new Coordinate(at.x(), at.y())));
                }
            }
        });
        ways.values()
                .forEach(way -> add(
                        "w",
                        way,
                        courseOf(way)
                                .map(line -> line.isRing() && isArea(way) ? Shapes.area(line.getCoordinates()) : line)
                                .orElse(null)));
        areas.values()
                .forEach(area -> add(
                        "r",
                        area,
                        areaOf(area.ways().stream()
                                .flatMap(member -> courseOf(members.getOrDefault(member.id(), member)).stream())
                                .toList())));
        sink.markAsMap();
    }

    private static boolean isArea(OsmElement way) {
        return way.tags().containsKey("building")
                || way.tags().containsKey("natural")
                || "riverbank".equals(way.tags().get("waterway"));
    }

    private Optional<LineString> courseOf(OsmElement way) {
        Coordinate[] points = way.nodes().stream()
                .map(node -> node.position() != null ? node.position() : positions.get(node.id()))
                .filter(Objects::nonNull)
                .map(at -> new Coordinate(at.x(), at.y()))
                .toArray(Coordinate[]::new);
        return points.length < Math.max(2, way.nodes().size())
                ? Optional.empty()
                : Optional.of(new GeometryFactory().createLineString(points));
    }

    private static Geometry areaOf(List<LineString> outlines) {
        Polygonizer rings = new Polygonizer(true);
        rings.add(outlines);
        return rings.getGeometry();
    }

    /** Leaving a wall out can only open ways in, so one that the download cut is a warning and no doubt. */
    private void add(String prefix, OsmElement element, @Nullable Geometry shape) {
        if (shape == null || shape.isEmpty()) {
            source.warn(
                    Words.of(element.kind()) + " " + element.id() + " is not whole in this download, and is left out");
        } else {
            shapes.add(shape, prefix + element.id(), element.tags(), element.line());
        }
    }
}
