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
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
}
