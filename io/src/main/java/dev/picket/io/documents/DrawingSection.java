package dev.picket.io.documents;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.drawing.Figures;
import dev.picket.io.importing.Sketch;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.model.internal.Extent;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** A scenario's own drawing: GeoJSON in the scenario's coordinates, in a file or inline. The workbench writes it. */
public final class DrawingSection {
    private static final List<String> TYPES = List.of("Point", "LineString", "Polygon");
    private static final String MULTI = "Multi";
    private static final Pattern CODE = Pattern.compile("(?i)(?:urn:ogc:def:crs:)?EPSG:+(\\d+)");

    /** Each has its properties as its own fields. One that is removed has an empty shape. */
    final List<FeatureSettings> features;

    private final Field root;
    private final Field collection;

    DrawingSection(Field root, Consumer<String> warnings) {
        this.root = root;
        Field field = root.get("drawing");
        collection =
                field.isPresent() && !field.isObject() ? Field.read(NetworkSection.beside(field), warnings) : field;
        features = (collection.isPresent() ? collection.get("features").items() : List.<Field>of())
                .stream().map(DrawingSection::feature).toList();
    }

    private static FeatureSettings feature(Field feature) {
        Field properties = feature.get("properties");
        Stream.of("kind", "id")
                .map(properties::get)
                .filter(field -> !field.isPresent())
                .forEach(field ->
                        field.reject("is missing; each feature of a drawing needs a kind, and an id of its own"));
        Geometry shape = isRemoved(properties) ? new GeometryFactory().createPoint() : shapeOf(feature.get("geometry"));
        return new FeatureSettings(
                properties, new Sketch.Figure(properties.get("id").text(""), shape, Map.of(), 0));
    }

    static boolean isRemoved(Field properties) {
        return properties.get("removed").flag();
    }

    /** Reads a GeoJSON geometry. After a fault it is empty. */
    public static Geometry shapeOf(Field geometry) {
        String type = geometry.get("type").text("");
        int dimension = TYPES.indexOf(type.replaceFirst("^" + MULTI, ""));
        List<Coordinate[]> parts = dimension < 0
                ? List.of()
                : below(geometry.get("coordinates"), (type.startsWith(MULTI) ? 1 : 0) + dimension / 2)
                        .map(part -> below(part, Math.min(1, dimension))
                                .map(DrawingSection::coordinate)
                                .toArray(Coordinate[]::new))
                        .toList();
        if (parts.isEmpty() || parts.stream().anyMatch(part -> part.length <= dimension)) {
            geometry.reject(
                    "is no point, line or polygon; draw it again, with at least two corners for a line and three for a polygon");
            return new GeometryFactory().createPoint();
        }
        return Figures.shapeOf(dimension, parts);
    }

    private static Stream<Field> below(Field field, int levels) {
        return levels == 0 ? Stream.of(field) : field.items().stream().flatMap(item -> below(item, levels - 1));
    }

    private static Coordinate coordinate(Field field) {
        List<Field> numbers = field.items();
        if (numbers.size() < 2) {
            field.reject("is no position; give [x, y]");
            return new Coordinate();
        }
        return new Coordinate(numbers.get(0).number(), numbers.get(1).number());
    }

    /** Returns a shape as a GeoJSON geometry. */
    public static Map<String, Object> geometryOf(Geometry shape) {
        return JsonText.object("type", shape.getGeometryType(), "coordinates", coordinatesOf(shape));
    }

    private static List<?> coordinatesOf(Geometry shape) {
        if (shape instanceof GeometryCollection) {
            return IntStream.range(0, shape.getNumGeometries())
                    .mapToObj(i -> coordinatesOf(shape.getGeometryN(i)))
                    .toList();
        }
        if (shape instanceof Polygon area) {
            return IntStream.range(-1, area.getNumInteriorRing())
                    .mapToObj(i -> coordinatesOf(i < 0 ? area.getExteriorRing() : area.getInteriorRingN(i)))
                    .toList();
        }
        List<List<Double>> points =
                Stream.of(shape.getCoordinates()).map(at -> List.of(at.x, at.y)).toList();
        return shape.getDimension() == 0 ? points.get(0) : points;
    }

    /** Returns the name by which GDAL and QGIS know a system. */
    public static String nameOf(String system) {
        Matcher code = CODE.matcher(system);
        return code.matches()
                ? (code.group(1).equals("4326")
                        ? "urn:ogc:def:crs:OGC:1.3:CRS84"
                        : "urn:ogc:def:crs:EPSG::" + code.group(1))
                : Ground.isLocal(system) && !system.contains("[")
                        ? "LOCAL_CS[\"site\",UNIT[\"" + system + "\","
                                + Ground.of(system, new Extent(0, 0, 1, 1)).xScale + "]]"
                        : system;
    }

    /** Passes the file's faults on to the scenario, with one more if a GIS has converted it to another system. */
    void finish(@Nullable String system) {
        Field stated = collection.get("crs").get("properties").get("name");
        String own = nameOf(requireNonNullElse(system, Ground.LOCAL));
        if (own.startsWith("urn:")
                && nameOf(stated.text("")).startsWith("urn:")
                && !nameOf(stated.text()).equals(own)) {
            stated.reject("is not the scenario's coordinate system; export the drawing in " + system);
        }
        if (!collection.file().equals(root.file()) && !collection.problems().isEmpty()) {
            root.problems().addAll(collection.problems().toException());
        }
    }
}
