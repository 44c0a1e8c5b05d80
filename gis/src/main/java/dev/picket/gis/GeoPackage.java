package dev.picket.gis;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.drawing.Shapes;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.Correction;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Problems;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** An open GeoPackage. Its layers of points name the nodes of the layers that are chosen. A fault's line is its row's number. */
final class GeoPackage {
    /** The doubles in a geometry's box, by the code in its header. */
    private static final int[] BOX_DOUBLES = {0, 4, 6, 6, 8};

    private static final int HEADER_BYTES = 8;
    private static final int UNDEFINED_CARTESIAN = -1;

    /** The ending of the write-ahead log beside a database. */
    static final String LOG = "-wal";

    /** A view can run for ever. SQLite takes a few seconds over this many steps, and more are allowed for each byte of the file. */
    private static final long LEAST_STEPS = 100_000_000;

    private static final long STEPS_PER_BYTE = 20;
    private static final int STEPS_PER_CHECK = 100_000;

    private record Layer(
            String table,
            String column,
            String type,
            @Nullable String system,
            boolean isView) {
        String quoted() {
            return "\"" + table.replace("\"", "\"\"") + "\"";
        }

        boolean isOf(String shape) {
            return type.contains(shape);
        }
    }

    private final Connection database;
    private final SourceFile source;
    private final Shapes shapes;

    private GeoPackage(Connection database, SourceFile source, Assembly sink) {
        this.database = database;
        this.source = source;
        shapes = new Shapes(source, sink);
    }

    static void read(Path file, SourceFile source, Assembly sink) {
        // A GIS that has the file open may hold its latest edits in a log beside it. Without one, nothing need be
        // created there.
        boolean hasLog = Path.of(file + LOG).toFile().length() > 0;
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection database =
                config.createConnection("jdbc:sqlite:" + file.toUri() + (hasLog ? "" : "?immutable=1"))) {
            limitWork(database, LEAST_STEPS + STEPS_PER_BYTE * file.toFile().length());
            new GeoPackage(database, source, sink).readLayers(sink);
        } catch (SQLException e) {
            if (e.getErrorCode() == SQLiteErrorCode.SQLITE_INTERRUPT.code) {
                throw source.failure(0, "has a view that takes more work than the limit; export it as a table");
            }
            throw source.failure(
                    0,
                    "is not a readable GeoPackage (" + Problems.shorten(String.valueOf(e.getMessage()))
                            + "); export it again");
        }
    }

    private static void limitWork(Connection database, long steps) throws SQLException {
        ProgressHandler.setHandler(database, STEPS_PER_CHECK, new ProgressHandler() {
            private long left = steps;

            @Override
            protected int progress() {
                left -= STEPS_PER_CHECK;
                return left < 0 ? 1 : 0;
            }
        });
    }

    private void readLayers(Assembly sink) throws SQLException {
        List<Layer> layers = layers();
        List<Layer> chosen =
                sink.takesFigures && !layers.isEmpty() && source.option("layer").isEmpty() ? layers : choose(layers);
        String system = chosen.get(0).system;
        if (chosen.stream().anyMatch(layer -> !Objects.equals(layer.system, system))) {
            throw source.failure(0, "has the chosen layers in different coordinate systems; export them in one");
        }
        if (system != null) {
            sink.coordinateSystem(system);
        }
        if (Ground.LOCAL.equals(system)) {
            source.corrected(Correction.SYSTEM);
        }
        long rows = 0;
        for (Layer layer : chosen) {
            try (Statement query = database.createStatement();
                    ResultSet count = query.executeQuery("SELECT count(*) FROM " + layer.quoted())) {
                rows += count.getLong(1);
            }
        }
        sink.capacity.requireFewEdges(rows, 0);
        sink.capacity.expect(rows);
        for (Layer layer : layers) {
            if (chosen.contains(layer)
                    || (layer.isOf("POINT") && !layer.isView && Objects.equals(layer.system, system))) {
                readFeatures(layer, chosen.size() > 1);
            } else {
                source.warn("the " + (layer.isView ? "view" : "layer") + " \"" + layer.table + "\" is left out");
            }
        }
    }

    private List<Layer> layers() throws SQLException {
        List<Layer> layers = new ArrayList<>();
        try (Statement query = database.createStatement();
                ResultSet row = query.executeQuery(
                        "SELECT g.table_name, g.column_name, upper(g.geometry_type_name), upper(s.organization), s.organization_coordsys_id, s.definition, m.type, g.srs_id"
                                + " FROM gpkg_geometry_columns g JOIN sqlite_master m ON m.name = g.table_name COLLATE NOCASE AND m.type IN ('table', 'view')"
                                + " LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id ORDER BY g.table_name")) {
            while (row.next()) {
                String definition = requireNonNullElse(row.getString(6), "undefined");
                layers.add(new Layer(
                        row.getString(1),
                        row.getString(2),
                        String.valueOf(row.getString(3)),
                        "EPSG".equals(row.getString(4))
                                ? "EPSG:" + row.getInt(5)
                                : row.getInt(8) == UNDEFINED_CARTESIAN
                                        ? Ground.LOCAL
                                        : definition.toLowerCase(Locale.ROOT).contains("undefined") ? null : definition,
                        "view".equals(row.getString(7))));
            }
        }
        return layers;
    }

    private List<Layer> choose(List<Layer> layers) {
        List<String> names = layers.stream().map(Layer::table).toList();
        String option = source.option("layer").orElse(null);
        if (option != null) {
            return (names.contains(option)
                            ? Stream.of(option)
                            : Stream.of(option.split(",", -1)).map(String::strip))
                    .map(name -> layers.stream()
                            .filter(layer -> layer.table.equals(name))
                            .findFirst()
                            .orElseThrow(() -> source.failure(0, Words.unknown("layer", name, names))))
                    .toList();
        }
        boolean hasTable = layers.stream().anyMatch(layer -> !layer.isView && !layer.isOf("POINT"));
        List<Layer> drawn = layers.stream()
                .filter(layer -> !layer.isOf("POINT") && !(layer.isView && hasTable))
                .toList();
        List<Layer> lines = drawn.stream()
                .filter(layer -> !layer.isOf("POLYGON") && !layer.isOf("SURFACE"))
                .toList();
        List<Layer> candidates = lines.isEmpty() ? drawn : lines;
        if (candidates.size() != 1) {
            throw source.failure(
                    0,
                    candidates.isEmpty()
                            ? "has no layer of lines; export the network's links into it"
                            : "has lines in the layers "
                                    + candidates.stream().map(Layer::table).collect(Collectors.joining(", "))
                                    + "; choose one or more with the \"layer\" option");
        }
        return candidates;
    }

    private void readFeatures(Layer layer, boolean isOneOfSeveral) throws SQLException {
        try (Statement query = database.createStatement();
                ResultSet row = query.executeQuery("SELECT * FROM " + layer.quoted())) {
            ResultSetMetaData columns = row.getMetaData();
            for (long number = 1; row.next(); number++) {
                Map<String, String> attributes = new LinkedHashMap<>();
                for (int i = 1; i <= columns.getColumnCount(); i++) {
                    Object value = row.getObject(i);
                    if (value != null && !(value instanceof byte[])) {
                        attributes.put(
                                columns.getColumnName(i),
                                value instanceof Double real && Double.isFinite(real)
                                        ? BigDecimal.valueOf(real)
                                                .stripTrailingZeros()
                                                .toPlainString()
                                        : value.toString());
                    }
                }
                attributes.putIfAbsent("table", layer.table);
                String id = Attributes.featureId(attributes);
                shapes.add(
                        geometry(row.getBytes(layer.column), number),
                        id != null && isOneOfSeveral ? layer.table + "." + id : id,
                        attributes,
                        number);
            }
        }
    }

    private @Nullable Geometry geometry(byte @Nullable [] blob, long number) {
        if (blob == null) {
            return null;
        }
        try {
            Geometry shape = new WKBReader()
                    .read(Arrays.copyOfRange(
                            blob, HEADER_BYTES + Double.BYTES * BOX_DOUBLES[(blob[3] >> 1) & 7], blob.length));
            if (isNestedDeeper(shape, JsonText.DEEPEST)) {
                throw tooDeep(number);
            }
            return shape;
        } catch (StackOverflowError e) {
            throw tooDeep(number);
        } catch (ParseException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw source.failure(
                    number,
                    "has a geometry that cannot be read (" + e.getMessage()
                            + "); if the layer has curves, export it with straight segments");
        }
    }

    private static boolean isNestedDeeper(Geometry shape, int limit) {
        return shape instanceof GeometryCollection
                && (limit == 0
                        || IntStream.range(0, shape.getNumGeometries())
                                .anyMatch(i -> isNestedDeeper(shape.getGeometryN(i), limit - 1)));
    }

    private InvalidInputException tooDeep(long number) {
        return source.failure(
                number, "has a geometry that is nested deeper than the limit of " + JsonText.DEEPEST + "; flatten it");
    }
}
