package dev.picket.io.formats;

import dev.picket.io.drawing.Shapes;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.OverwriteGuard;
import dev.picket.model.internal.Words;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reads an Esri Shapefile, with the .dbf, .prj and .cpg files beside it. A fault's line is its record's number. */
public final class ShapefileReader extends BuiltInReader {

    /** A shape's type is one of these, plus 10 if it has heights or 20 if it has measures. */
    private static final int POINT = 1;

    private static final int LINE = 3;
    private static final int AREA = 5;
    private static final int POINTS = 8;
    /** Past its type and its box. */
    private static final int COUNTS_AT = 36;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    @Override
    public String name() {
        return "shapefile";
    }

    @Override
    public List<String> extensions() {
        return List.of("shp");
    }

    /** Returns whether a file is a Shapefile of points, which is no network. */
    public static boolean holdsOnlyPoints(Path file) {
        if (!InputFile.plainName(file).endsWith(".shp")) {
            return false;
        }
        try (InputStream in = InputFile.open(file).bytes()) {
            byte[] header = in.readNBytes(ShapeRecords.HEADER_BYTES);
            return header.length == ShapeRecords.HEADER_BYTES
                    && (header[32] % 10 == POINT || header[32] % 10 == POINTS);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        textBeside(source, "prj").ifPresent(sink::coordinateSystem);
        for (String unread : List.of("shx", "qix", "sbn", "sbx")) {
            beside(source, unread).ifPresent(OverwriteGuard::noteInput);
        }
        Path attributes = beside(source, "dbf").orElse(null);
        if (attributes == null) {
            source.warn("has no .dbf file beside it, so its lines have no ids, names or levels");
        }
        Optional<String> codePage =
                source.option("encoding").isPresent() ? source.option("encoding") : textBeside(source, "cpg");
        Shapes shapes = new Shapes(source, sink);
        long number = 0;
        List<Long> deleted = new ArrayList<>();
        try (ShapeRecords records = new ShapeRecords(
                        source,
                        beside(source, "shx").filter(InputFile::hasContent).orElse(null));
                DbaseTable table = attributes == null ? null : new DbaseTable(source.beside(attributes), codePage)) {
            if (table != null) {
                sink.capacity.expect(table.rows);
            }
            while (records.hasNext()) {
                number++;
                ByteBuffer record = records.next();
                Map<String, String> values =
                        table == null ? Map.of() : table.next().orElse(null);
                if (values == null) {
                    deleted.add(number);
                } else {
                    shapes.add(shape(source, record, number), Attributes.featureId(values), values, number);
                }
            }
            if (table != null && table.rows != number) {
                throw source.failure(
                        number,
                        "has " + Words.count(number, "shape") + ", but its .dbf file has "
                                + Words.count(table.rows, "row") + "; copy all its files again");
            }
        } catch (EOFException | BufferUnderflowException | IndexOutOfBoundsException e) {
            throw source.failure(
                    Math.max(1, number),
                    "is cut short or damaged at this record, or its .dbf file is; copy all its files again");
        }
        if (!deleted.isEmpty()) {
            source.warn("left out " + Words.count(deleted.size(), "record") + " marked as deleted (first: record "
                    + deleted.get(0) + ")");
        }
    }

    private static Optional<Path> beside(SourceFile source, String ending) {
        String stem = InputFile.plainName(source.path()).replaceFirst("\\.[^.]*$", "");
        return InputFile.sibling(source.path(), stem + "." + ending)
                .or(() -> InputFile.sibling(source.path(), stem + "." + ending + ".gz"));
    }

    private static Optional<String> textBeside(SourceFile source, String ending) {
        return beside(source, ending)
                .filter(InputFile::hasContent)
                .map(file -> InputFile.open(file).start().strip())
                .filter(text -> !text.isEmpty());
    }

    private static @Nullable Geometry shape(SourceFile source, ByteBuffer record, long number) {
        int type = record.getInt();
        if (type == 0) {
            return null;
        }
        int kind = type < 30 ? type % 10 : -1;
        if (kind == POINT) {
            return FACTORY.createPoint(new Coordinate(record.getDouble(), record.getDouble()));
        }
        if (kind == POINTS) {
            return FACTORY.createMultiPointFromCoords(points(record, COUNTS_AT + 4, record.getInt(COUNTS_AT), false));
        }
        if (kind != LINE && kind != AREA) {
            throw source.failure(
                    number,
                    "has a shape of type " + type + ", which is no line, area or point; export the layer as lines");
        }
        int partCount = record.getInt(COUNTS_AT);
        int firstPoint = COUNTS_AT + 8 + 4 * Objects.checkIndex(partCount, record.limit() / 4);
        Coordinate[] points = points(record, firstPoint, record.getInt(COUNTS_AT + 4), type / 10 == 1);
        List<Geometry> parts = new ArrayList<>();
        for (int part = 0; part < partCount; part++) {
            int from = record.getInt(COUNTS_AT + 8 + 4 * part);
            int to = part + 1 < partCount ? record.getInt(COUNTS_AT + 12 + 4 * part) : points.length;
            Objects.checkFromToIndex(from, to, points.length);
            Coordinate[] course = to - from == 1
                    ? new Coordinate[] {points[from], points[from]}
                    : Arrays.copyOfRange(points, from, to);
            parts.add(
                    kind == AREA && Stream.of(course).allMatch(Coordinate::isValid)
                            ? Shapes.area(course)
                            : FACTORY.createLineString(course));
        }
        return FACTORY.buildGeometry(parts);
    }

    /** Heights come after all the points, and after their own range. */
    private static Coordinate[] points(ByteBuffer record, int at, int count, boolean hasHeights) {
        int heights = at + 16 * Objects.checkIndex(count, record.limit() / 16) + 16;
        return IntStream.range(0, count)
                .mapToObj(i -> new Coordinate(
                        record.getDouble(at + 16 * i),
                        record.getDouble(at + 16 * i + 8),
                        hasHeights ? record.getDouble(heights + 8 * i) : Double.NaN))
                .toArray(Coordinate[]::new);
    }
}
