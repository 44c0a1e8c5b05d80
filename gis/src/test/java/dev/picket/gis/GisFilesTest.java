package dev.picket.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.picket.io.NetworkFile;
import dev.picket.io.Networks;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.Projections;
import dev.picket.model.Edge;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples are invented. GDAL and Osmium wrote them, so they do not share this code's idea of each format. */
class GisFilesTest {
    private static final Path SAMPLES = Path.of("src/test/resources");

    @TempDir
    Path folder;

    private static Network read(NetworkFile file) {
        return Networks.read(file, warning -> {});
    }

    private static void assertIsTheYard(Network network) {
        assertThat(network.edges()).extracting(Edge::id).containsExactly("a:1", "a:2", "b", "c");
        assertThat(network.edge("a:1").name()).isEqualTo("Ворота");
        assertThat(network.edge("a:1").costFactor()).isEqualTo(1.5);
        assertThat(network.doubts()).as("the gantry passes 8 m above the lane").isEmpty();
        Ground ground = Ground.of(network).orElseThrow();
        Position start = ground.toWgs84()
                .orElseThrow()
                .apply(network.node(network.edge("c").from()).position());
        assertThat(start.x()).isCloseTo(-1.5, within(3e-5));
        assertThat(start.y()).isCloseTo(53, within(3e-5));
        // A thousandth of a degree of latitude at 53 degrees north.
        assertThat(ground.length(Ground.course(network, network.edge("b")))).isCloseTo(111.29, within(0.05));
    }

    @Test
    void aZippedShapefileHasItsCodePageHeightsAndDatum() {
        assertIsTheYard(read(NetworkFile.of(SAMPLES.resolve("yard.zip"))));
    }

    @Test
    void aGeoPackageOfSeveralLayersAsksForOne() {
        NetworkFile file = NetworkFile.of(SAMPLES.resolve("yard.gpkg.gz"));
        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("fence, roads", "\"layer\"");
        assertThatThrownBy(() -> read(file.withOption("layer", "raods")))
                .hasMessageContaining("did you mean \"roads\"");
        assertIsTheYard(read(file.withOption("layer", "roads")));
        assertThat(read(file.withOption("layer", "roads,fence")).edges())
                .extracting(Edge::id)
                .contains("roads.b", "fence.b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quay.osm.pbf", "quay-plain.osm.pbf"})
    void pbfReadsAsItsXmlDoes(String name) {
        UnaryOperator<NetworkFile> all =
                file -> file.withOption("ways", "roads,squares").withOption("splitAtPoints", "true");
        Network binary = read(all.apply(NetworkFile.of(SAMPLES.resolve(name))));
        Network xml = read(all.apply(NetworkFile.of(SAMPLES.resolve("quay.osm"))));
        assertThat(binary.edges()).hasSize(4).isEqualTo(xml.edges());
        assertThat(binary.nodes()).isEqualTo(xml.nodes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yard.zip/yard.shp",
                "yard.zip/yard.dbf",
                "yard.gpkg.gz",
                "quay-plain.osm.pbf",
                "quay.osm.pbf",
                "yard.zip"
            })
    void damageIsRefusedOrReadButNeverCrashes(String name) throws IOException {
        Path damaged = folder.resolve(InputFile.plainName(Path.of(name)));
        Path opened = name.endsWith(".dbf") ? folder.resolve("yard.shp") : damaged;
        Files.write(opened, bytesOf(name.replace(".dbf", ".shp")));
        byte[] whole = bytesOf(name);
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            byte[] bytes = trial % 3 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
            for (int i = 0; trial % 3 != 0 && i < 3; i++) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            Files.write(damaged, bytes);
            try {
                assertThat(read(name.contains("gpkg")
                                        ? NetworkFile.of(opened).withOption("layer", "roads")
                                        : NetworkFile.of(opened))
                                .edges())
                        .isNotEmpty();
            } catch (InvalidInputException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(40);
    }

    private static byte[] bytesOf(String name) throws IOException {
        try (InputStream in = InputFile.open(SAMPLES.resolve(name)).bytes()) {
            return in.readAllBytes();
        }
    }

    @Test
    void aSystemThatIsNotKnownIsNotGuessed() {
        assertThat(Projections.find("EPSG:999999")).isEmpty();
        assertThat(
                        Projections.find(
                                "PROJCS[\"Site grid\",GEOGCS[\"Local\",DATUM[\"D\",SPHEROID[\"S\",6377000,299]]],PROJECTION[\"Transverse_Mercator\"],UNIT[\"Meter\",1]]"))
                .isEmpty();
    }

    /** PROJ 9.1 gave the longitudes and latitudes. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:2100,494168.1,4240480.1,23.935000,38.315000",
        "EPSG:5513,1144001.9,544004.7,17.325000,49.395000",
        "EPSG:5514,-544004.7,-1144001.9,17.325000,49.395000",
        "EPSG:5641,5107358.3,10071831.4,-42.035000,0.650000",
        "SRID=25832,500265.8,6823494.4,9.005000,61.545000",
        "EPSG:2263+6360,1252460.6,263192.3,-73.030000,40.885000",
        "+proj=utm +zone=32 +ellps=GRS80 +type=crs,500265.8,6823494.4,9.005000,61.545000"
    })
    void positionsConvertBothWays(String system, double x, double y, double lon, double lat) {
        Ground ground = Ground.of(system, new Extent(x - 900, y - 900, x + 100, y + 100));
        Position globe = ground.toWgs84().orElseThrow().apply(new Position(x, y));
        assertThat(Math.hypot(globe.x() - lon, globe.y() - lat)).isLessThan(1e-4);
        assertThat(ground.distance(ground.fromWgs84(new Position(lon, lat)).orElseThrow(), new Position(x, y)))
                .isLessThan(10);
    }

    @Test
    void aSystemThatMayBeFarOffGetsAWarning() {
        List<String> warnings = new ArrayList<>();
        Networks.read(NetworkFile.of(SAMPLES.resolve("yard.zip")).withOption("crs", "EPSG:26718"), warnings::add);
        assertThat(warnings).anyMatch(warning -> warning.contains("more than 20 m off"));
    }

    @Test
    void aShapeThatWasEditedInPlaceIsFoundThroughTheIndex() throws IOException {
        for (String ending : List.of("dbf", "prj", "cpg")) {
            Files.write(folder.resolve("yard." + ending), bytesOf("yard.zip/yard." + ending));
        }
        byte[] shapes = bytesOf("yard.zip/yard.shp");
        ByteBuffer index = ByteBuffer.wrap(bytesOf("yard.zip/yard.shx"));
        int length = 8 + 2 * index.getInt(104);
        ByteBuffer edited = ByteBuffer.allocate(shapes.length + length)
                .put(shapes)
                .put(shapes, 100, length)
                .put(108, new byte[length - 8]);
        Files.write(
                folder.resolve("yard.shp"),
                edited.putInt(24, edited.limit() / 2).array());
        Files.write(
                folder.resolve("yard.shx"), index.putInt(100, shapes.length / 2).array());
        assertIsTheYard(read(NetworkFile.of(folder.resolve("yard.shp"))));
    }

    @Test
    void viewsInAZippedLogAreReadUnlessTheyRunForEver() throws Exception {
        Path file = Files.write(folder.resolve("yard.gpkg"), bytesOf("yard.gpkg.gz"));
        Path archive = folder.resolve("yard.zip");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = database.createStatement();
                ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            sql.execute("PRAGMA journal_mode = WAL");
            sql.executeUpdate("CREATE VIEW open AS SELECT * FROM roads WHERE id <> 'c'");
            sql.executeUpdate(
                    "CREATE VIEW endless AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT roads.* FROM n, roads WHERE i = 0");
            for (String view : List.of("open", "endless")) {
                sql.executeUpdate(
                        "INSERT INTO gpkg_geometry_columns SELECT '" + view
                                + "', column_name, geometry_type_name, srs_id, z, m FROM gpkg_geometry_columns WHERE table_name = 'roads'");
            }
            for (String name : List.of("yard.gpkg", "yard.gpkg-wal")) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(name), zip);
            }
        }
        assertThat(read(NetworkFile.of(archive).withOption("layer", "open")).edges())
                .extracting(Edge::id)
                .contains("b")
                .doesNotContain("c");
        assertThatThrownBy(() -> read(NetworkFile.of(archive).withOption("layer", "endless")))
                .hasMessageContaining("more work than the limit");
    }
}
