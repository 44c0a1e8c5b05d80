package dev.picket.io.formats;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.drawing.Shapes;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.Correction;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.Problems;
import dev.picket.io.internal.Zip;
import dev.picket.model.Doubt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reads the placemarks of KML. Their name, their folder and their extended data are attributes. */
public final class KmlReader extends BuiltInReader {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final String CLAMPED = "clampToGround";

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
        List<Placemark> placemarks = new ArrayList<>();
        List<Path> files = new ArrayList<>(List.of(source.path()));
        for (int i = 0; i < files.size(); i++) {
            SourceFile file = i == 0 ? source : source.beside(files.get(i));
            Xml.read(
                    file,
                    new Placemarks(file, files, placemark -> {
                        placemarks.add(placemark);
                        sink.capacity.hold(placemarks.size(), 0, placemark.line);
                    }),
                    "kml",
                    "Document",
                    "Folder");
        }
        keepHeightsAboveOneDatum(
                source,
                placemarks.stream()
                        .flatMap(placemark -> placemark.parts.stream())
                        .filter(part -> part.shape.getDimension() > 0)
                        .toList());
        Shapes shapes = new Shapes(source, sink);
        placemarks.forEach(placemark -> shapes.add(
                FACTORY.buildGeometry(placemark.parts.stream().map(Part::shape).toList()),
                placemark.id,
                placemark.attributes,
                placemark.line));
    }

    /** Without the terrain, heights above the ground and above the sea cannot be compared, so the rarer ones are dropped. */
    private static void keepHeightsAboveOneDatum(SourceFile source, List<Part> parts) {
        Map<String, Long> counts =
                parts.stream().collect(Collectors.groupingBy(Part::datum, TreeMap::new, Collectors.counting()));
        Set<String> raised = parts.stream()
                .filter(part -> !part.isClamped())
                .map(Part::datum)
                .collect(Collectors.toSet());
        String kept = counts.keySet().stream()
                .max(Comparator.comparing(datum -> counts.getOrDefault(datum, 0L)))
                .filter(raised::contains)
                .orElse(null);
        for (Part part : parts) {
            boolean isKept = part.datum().equals(kept);
            if (part.isClamped() || !isKept) {
                Stream.of(part.shape.getCoordinates()).forEach(point -> point.setZ(isKept ? 0 : Double.NaN));
            }
            if (part.isClamped() == isKept) {
                source.corrected(Correction.HEIGHTS);
            }
        }
        if (!raised.isEmpty() && counts.size() > 1) {
            source.warn("has altitudes above the " + String.join(" and above the ", counts.keySet())
                    + ", which cannot be compared, so " + (kept == null ? "none" : "only those above the " + kept)
                    + " can part lines that cross");
        }
    }

    /** A line, an outline or a point. By default KML lays it on the ground, whatever its third numbers say. */
    private record Part(Geometry shape, String altitudeMode) {
        boolean isClamped() {
            return altitudeMode.startsWith("clamp");
        }

        String datum() {
            return altitudeMode.equals("absolute") ? "sea" : altitudeMode.endsWith("SeaFloor") ? "sea floor" : "ground";
        }
    }

    private record Placemark(List<Part> parts, @Nullable String id, Map<String, String> attributes, long line) {}

    private static final class Placemarks implements Xml.Handler {

        private static final Pattern SPACED_COMMA = Pattern.compile("(?<!\\s)\\s*+,\\s*+");
        private static final Pattern SPACE = Pattern.compile("\\s+");
        private final SourceFile source;
        /** The files that are read or wait to be. */
        private final List<Path> files;

        private final Consumer<Placemark> visitor;
        private final ArrayDeque<String> open = new ArrayDeque<>(List.of(""));
        private final ArrayDeque<String> folders = new ArrayDeque<>();
        private final List<Part> parts = new ArrayList<>();
        private final List<Coordinate> points = new ArrayList<>();
        private Map<String, String> attributes = new LinkedHashMap<>();
        private @Nullable String id;
        private String field = "";
        private String altitudeMode = CLAMPED;
        private String address = "";
        private long line;

        Placemarks(SourceFile source, List<Path> files, Consumer<Placemark> visitor) {
            this.source = source;
            this.files = files;
            this.visitor = visitor;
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
                    altitudeMode = open.contains("Polygon") || open.contains("MultiTrack") ? altitudeMode : CLAMPED;
                }
                case "Polygon", "MultiTrack" -> altitudeMode = CLAMPED;
                case "NetworkLink" -> {
                    line = element.line();
                    address = "";
                }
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
                case "altitudeMode" -> altitudeMode = text;
                case "href" -> address = text;
                case "NetworkLink" -> follow();
                case "coordinates" -> readPoints(text);
                case "coord" -> readPoints(SPACE.matcher(text).replaceAll(","));
                case "Point", "LineString", "LinearRing", "Track" -> addPart(name);
                case "Placemark" -> {
                    attributes.putIfAbsent("folder", requireNonNullElse(folders.peek(), ""));
                    visitor.accept(new Placemark(
                            List.copyOf(parts), id != null ? id : Attributes.featureId(attributes), attributes, line));
                }
                default -> {}
            }
        }

        /** Only a link to another file of the same archive is followed. */
        private void follow() {
            Path archive = InputFile.onDisk(source.path());
            Path linked = archive.equals(source.path())
                    ? null
                    : Zip.linked(archive, source.path(), address)
                            .filter(file -> InputFile.plainName(file).endsWith(".kml"))
                            .orElse(null);
            if (linked == null) {
                source.doubt(new Doubt(
                        "incomplete",
                        "line " + line,
                        null,
                        "line " + line + " links to another KML file, which is not read",
                        "save the linked places into this file"));
            } else if (!files.contains(linked)) {
                files.add(linked);
                source.corrected(Correction.LEFT_OUT_PARTS);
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
                        // With no point in it, a long tuple may as well have decimal commas.
                        int size = numbers.length <= 3 ? numbers.length : tuple.contains(".") ? tupleSize(numbers) : 0;
                        if (size < 2) {
                            throw source.failure(
                                    line,
                                    "has the position \"" + Problems.shorten(tuple)
                                            + "\"; give longitude,latitude with decimal points");
                        }
                        for (int at = 0; at < numbers.length; at += size) {
                            points.add(new Coordinate(
                                    numbers[at], numbers[at + 1], size > 2 ? numbers[at + 2] : Double.NaN));
                        }
                    });
        }

        /** Where commas part the tuples too, takes pairs or triples, whichever makes the shorter line; 0 if neither fits. */
        private static int tupleSize(double[] numbers) {
            return Stream.of(3, 2)
                    .filter(size -> numbers.length % size == 0)
                    .min(Comparator.comparingDouble(size -> IntStream.iterate(
                                    size, at -> at < numbers.length, at -> at + size)
                            .mapToDouble(at -> Math.hypot(
                                    numbers[at] - numbers[at - size], numbers[at + 1] - numbers[at + 1 - size]))
                            .sum()))
                    .orElse(0);
        }

        private void addPart(String kind) {

            if (kind.equals("Point") || points.size() == 1) {
                points.forEach(point -> parts.add(new Part(FACTORY.createPoint(point), altitudeMode)));
            } else if (!points.isEmpty()) {
                Coordinate[] course = points.toArray(Coordinate[]::new);
                parts.add(new Part(
                        open.element().endsWith("BoundaryIs") ? Shapes.area(course) : FACTORY.createLineString(course),
                        altitudeMode));
            }
        }
    }
}
