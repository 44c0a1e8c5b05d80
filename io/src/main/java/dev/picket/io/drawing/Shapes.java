package dev.picket.io.drawing;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.DrawnLine;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.Correction;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Problems;
import dev.picket.model.Doubt;
import dev.picket.model.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequences;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.impl.CoordinateArraySequenceFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Passes the features of a GIS file to the sink. */
public final class Shapes {
    private static final Pattern SYSTEM_PREFIX = Pattern.compile("(?i)^SRID=(-?\\d+);\\s*");
    private final SourceFile source;
    private final Assembly sink;

    public Shapes(SourceFile source, Assembly sink) {
        this.source = source;
        this.sink = sink;
    }

    /** Adds a feature of any type. The parts of one with the id 7 are 7.1, 7.2 and so on. */
    public void add(@Nullable Geometry shape, @Nullable String id, Map<String, String> attributes, long line) {
        sink.drawing().startFeature(false);
        addPart(shape, id, attributes, line);
    }

    /** Adds to the feature that was started last. */
    public void addPart(@Nullable Geometry shape, @Nullable String id, Map<String, String> attributes, long line) {
        if (shape == null || shape.isEmpty()) {
            String label = id == null ? "at line " + line : "\"" + id + "\"";
            source.doubt(new Doubt(
                    "no-geometry",
                    requireNonNullElse(id, "line " + line),
                    null,
                    "the feature " + label + " has no geometry and is left out",
                    "if it is a link, draw it"));
        } else if (shape instanceof LineString course) {
            sink.drawing().addLine(drawn(course, id, attributes, line));
        } else if (shape instanceof Polygon area) {
            sink.drawing().addOutline(drawn(area.getExteriorRing(), id, attributes, line));
            for (int i = 0; i < area.getNumInteriorRing(); i++) {
                sink.drawing()
                        .addOutline(drawn(
                                area.getInteriorRingN(i),
                                id == null ? null : id + ".hole" + (i + 1),
                                attributes,
                                line));
            }
        } else if (shape instanceof GeometryCollection) {
            boolean numbered = id != null && shape.getNumGeometries() > 1 && shape.getDimension() > 0;
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                addPart(shape.getGeometryN(i), numbered ? id + "." + (i + 1) : id, attributes, line);
            }
        } else {
            point(position(shape.getCoordinate(), line), id, attributes, line);
        }
    }

    /** Adds a point under its name, or else under its id. Where floors are parted, one with several levels is a lift. */
    public void point(Position at, @Nullable String id, Map<String, String> attributes, long line) {
        if (sink.takesFigures) {
            sink.drawing().addFigure(0, new DrawnLine(id, List.of(at), List.of(), attributes, line));
            return;
        }
        if (source.flag("floors", false)
                && Floors.levelsIn(Floors.levelColumn(source).valueIn(source.byKey(attributes)))
                                .size()
                        > 1) {
            sink.drawing().addLine(new DrawnLine(id, List.of(at), List.of(), attributes, line));
            return;
        }
        Optional.ofNullable(source.node("", attributes, line).name())
                .or(() -> Optional.ofNullable(id))
                .ifPresent(name -> sink.point(name, at));
    }

    /** Returns the area inside two or more points, which need not end where they start. */
    public static Geometry area(Coordinate[] outline) {
        return new GeometryFactory()
                .createPolygon(CoordinateSequences.ensureValidRing(
                        CoordinateArraySequenceFactory.instance(), new CoordinateArraySequence(outline)));
    }

    public void addWkt(String text, @Nullable String id, Map<String, String> attributes, long line) {
        noteSystem(text);
        try {
            add(text.isEmpty() ? null : parse(text), id, attributes, line);
        } catch (ParseException e) {
            source.reject(
                    line,
                    "\"" + Problems.shorten(text) + "\" is not readable WKT (" + e.getMessage()
                            + "); write a line such as LINESTRING (0 0, 10 5)");
        }
    }

    /** PostGIS writes 0 or -1 where it knows no system. */
    private boolean noteSystem(String text) {
        Matcher system = SYSTEM_PREFIX.matcher(text);
        boolean isStated = system.find() && !system.group(1).matches("0|-1");
        if (isStated) {
            sink.coordinateSystem("EPSG:" + system.group(1));
        }
        return isStated;
    }

    /** Returns the points of a line in WKT; none if the text is something else. */
    public List<Position> courseOf(String text) {
        if (noteSystem(text)) {
            source.corrected(Correction.SYSTEM);
        }
        try {
            Geometry shape = parse(text);
            return shape.getDimension() == 1
                            && Stream.of(shape.getCoordinates()).allMatch(Coordinate::isValid)
                    ? Stream.of(shape.getCoordinates())
                            .map(at -> Ground.rounded(at.x, at.y))
                            .toList()
                    : List.of();
        } catch (ParseException notALine) {
            return List.of();
        }
    }

    /** Reads WKT, within the limit on nesting. */
    public static Geometry parse(String text) throws ParseException {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth > JsonText.DEEPEST) {
                throw new ParseException("it is nested deeper than the limit of " + JsonText.DEEPEST);
            }
        }
        try {
            return new WKTReader().read(SYSTEM_PREFIX.matcher(text).replaceFirst(""));
        } catch (IllegalArgumentException e) {
            throw new ParseException(e.getMessage());
        }
    }

    private DrawnLine drawn(LineString course, @Nullable String id, Map<String, String> attributes, long line) {
        List<Coordinate> points = List.of(course.getCoordinates());
        return new DrawnLine(
                id,
                points.stream().map(at -> position(at, line)).toList(),
                points.stream().allMatch(at -> Double.isFinite(at.getZ()))
                        ? points.stream().map(Coordinate::getZ).toList()
                        : List.of(),
                attributes,
                line);
    }

    private Position position(Coordinate at, long line) {
        if (!at.isValid()) {
            throw source.failure(line, "has a position that is no number; export the file again");
        }
        return Ground.rounded(at.x, at.y);
    }
}
