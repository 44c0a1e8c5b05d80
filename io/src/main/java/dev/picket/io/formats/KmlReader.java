package dev.picket.io.formats;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.drawing.Shapes;
import dev.picket.io.importing.SourceFile;
import static java.util.Objects.requireNonNullElse;

import dev.picket.io.NetworkReader;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Problems;
import dev.picket.model.Doubt;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reads the placemarks of KML. Their name, their folder and their extended data are attributes. */
public final class KmlReader extends BuiltInReader {
    @Override
    public String name() {
        return "kml";
    }

    @Override
    public List<String> extensions() {
        return List.of("kml", "kmz");
    }

    @Override
    public boolean recognises(String start) {
        return start.contains("<kml");
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        sink.coordinateSystem("EPSG:4326");
        Xml.read(source, "kml", new Placemarks(source, new Shapes(source, sink)));
    }

    private static final class Placemarks implements Xml.Handler {
        private static final GeometryFactory FACTORY = new GeometryFactory();
        private static final Pattern SPACED_COMMA = Pattern.compile("(?<!\\s)\\s*+,\\s*+");
        private static final Pattern SPACE = Pattern.compile("\\s+");
        private final SourceFile source;
        private final Shapes shapes;
        private final ArrayDeque<String> open = new ArrayDeque<>(List.of(""));
        private final ArrayDeque<String> folders = new ArrayDeque<>();
        private final List<Geometry> parts = new ArrayList<>();
        private final List<Coordinate> points = new ArrayList<>();
        private Map<String, String> attributes = new LinkedHashMap<>();
        private @Nullable String id;
        private String field = "";
        private boolean hasHeights;
        private long line;

        Placemarks(SourceFile source, Shapes shapes) {
            this.source = source;
            this.shapes = shapes;
        }

        @Override
        public void start(String name, Xml element) {
            open.push(name);
            switch (name) {
                case "Folder" -> folders.push("");
                case "Placemark" -> {
                    id = element.attribute("id");
                    line = element.line();
                    attributes = new LinkedHashMap<>();
                    parts.clear();
                }
                case "Data", "SimpleData" -> field = requireNonNullElse(element.attribute("name"), "");
                case "Point", "LineString", "LinearRing", "Track" -> {
                    points.clear();
                    hasHeights = false;
                }
                case "NetworkLink" ->
                    source.doubt(new Doubt(
                            "incomplete",
                            "line " + element.line(),
                            null,
                            "line " + element.line() + " links to another KML file, which is not read",
                            "save the linked places into this file"));
                default -> {}
            }
        }

        @Override
        public void end(String name, String text) {
            open.pop();
            switch (name) {
                case "Folder" -> folders.pop();
                case "name" -> {
                    if (open.element().equals("Placemark")) {
                        attributes.put("name", text);
                    } else if (open.element().equals("Folder")) {
                        folders.pop();
                        folders.push(text);
                    }
                }
                case "value", "SimpleData" -> attributes.putIfAbsent(field, text);
                // By default KML lays everything on the ground, whatever its third number says.
                case "altitudeMode" -> hasHeights = !text.startsWith("clamp");
                case "coordinates" -> readPoints(text);
                case "coord" -> readPoints(SPACE.matcher(text).replaceAll(","));
                case "Point", "LineString", "LinearRing", "Track" -> addPart(name);
                case "Placemark" -> {
                    attributes.putIfAbsent("folder", requireNonNullElse(folders.peek(), ""));
                    shapes.add(
                            FACTORY.buildGeometry(parts),
                            id != null ? id : Attributes.featureId(attributes),
                            attributes,
                            line);
                }
                default -> {}
            }
        }

        private void readPoints(String text) {
            if (text.length() >= Xml.LONGEST_TEXT - 1) {
                throw source.failure(line, "has a line longer than the limit of 4 MiB; simplify or split it");
            }
            SPACE.splitAsStream(SPACED_COMMA.matcher(text).replaceAll(","))
                    .filter(tuple -> !tuple.isEmpty())
                    .forEach(tuple -> {
                        double[] numbers = Stream.of(tuple.split(",", -1))
                                .filter(number -> !number.isEmpty())
                                .mapToDouble(number -> source.number(number, "coordinates", line))
                                .toArray();
                        if (numbers.length < 2 || numbers.length > 3) {
                            throw source.failure(
                                    line,
                                    "has the position \"" + Problems.shorten(tuple)
                                            + "\"; give longitude,latitude with decimal points");
                        }
                        points.add(
                                new Coordinate(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : Double.NaN));
                    });
        }

        private void addPart(String kind) {
            if (!hasHeights) {
                points.forEach(point -> point.setZ(Double.NaN));
            }
            if (kind.equals("Point") || points.size() == 1) {
                points.forEach(point -> parts.add(FACTORY.createPoint(point)));
            } else if (!points.isEmpty()) {
                Coordinate[] course = points.toArray(Coordinate[]::new);
                parts.add(
                        open.element().endsWith("BoundaryIs") ? Shapes.area(course) : FACTORY.createLineString(course));
            }
        }
    }
}
