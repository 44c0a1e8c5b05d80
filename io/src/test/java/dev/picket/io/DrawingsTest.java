package dev.picket.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.Scenario;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingsTest {
    private static final String MAIN = "main,\"LINESTRING (0 0, 200 0)\",";

    @TempDir
    Path folder;

    private NetworkFile drawing(String extraColumns, String... rows) throws IOException {
        return Reading.file(folder, "site.csv", "id,wkt," + extraColumns + "\n" + String.join("\n", rows) + "\n");
    }

    @ParameterizedTest
    @CsvSource({"100 0, 4, 3", "100 0.3, 4, 3", "100 -0.3, 4, 3", "200.001 0, 3, 2"})
    void anEndOnOrNearALineIsADoubtUntilItIsSnapped(String end, int nodes, int edges) throws IOException {
        NetworkFile file = drawing("note", MAIN, "side,\"LINESTRING (100 80, " + end + ")\",");
        Reading plain = Reading.plain(file);
        assertThat(plain.counts()).containsExactly(4, 2, 2);
        assertThat(plain.doubts()).containsExactly("gap");
        assertThat(plain.warnings()).contains("\"side\"", "\"main\"", "\"snap\"");
        Reading chosen = Reading.chosen(file);
        assertThat(chosen.counts()).containsExactly(nodes, edges, 1);
        assertThat(chosen.doubts()).isEmpty();
        assertThat(chosen.warnings()).contains("closed 1 gap");
    }

    @Test
    void aWideGapIsDoubtedButNotClosedAndANarrowForkIsNeither() throws IOException {
        assertThat(Reading.chosen(drawing("note", MAIN, "side,\"LINESTRING (100 80, 100 2.5)\","))
                        .doubts())
                .containsExactly("gap");
        assertThat(Reading.plain(drawing(
                                "note", MAIN, "on,\"LINESTRING (200 0, 400 0)\",", "stub,\"LINESTRING (0 0, 3 0.9)\","))
                        .doubts())
                .isEmpty();
    }

    @Test
    void theToleranceIsOnTheGround() throws IOException {
        // At 60 degrees north, 0.00001 degrees of longitude are 0.56 m.
        NetworkFile file =
                drawing("note", "a,\"LINESTRING (10 60, 10.002 60)\",", "b,\"LINESTRING (10.00201 60, 10.004 60)\",");
        assertThat(Reading.plain(file.withOption("snap", "0.5")).counts()).containsExactly(4, 2, 2);
        assertThat(Reading.plain(file.withOption("snap", "0.6")).counts()).containsExactly(3, 2, 1);
    }

    @Test
    void crossingsJoinOnRequestButNeverAcrossLevels() throws IOException {
        NetworkFile file = drawing(
                "bridge",
                "main,\"LINESTRING Z (0 0 0, 200 0 0)\",no",
                "level,\"LINESTRING (20 -50, 20 50)\",",
                "tagged,\"LINESTRING (90 -50, 90 50)\",yes",
                "high,\"LINESTRING Z (150 -50 6, 150 50 6)\",");
        assertThat(Reading.chosen(file).network().doubts())
                .extracting(Doubt::id)
                .containsExactly("crossing:20_0");
        Reading joined = Reading.plain(file.withOption("joinCrossings", "true"));
        assertThat(joined.counts()).containsExactly(9, 6, 3);
        assertThat(joined.doubts()).isEmpty();
    }

    /** Lines that cross at random, against counting each pair: every crossing adds a node and two edges. */
    @Property(tries = 30, seed = "1")
    void joinedCrossingsMatchACountOfAllPairs(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        List<double[]> lines = Stream.generate(
                        () -> random.doubles(4, 1000, 900_000).toArray())
                .limit(25)
                .toList();
        int crossings = 0;
        for (int i = 0; i < lines.size(); i++) {
            for (double[] b : lines.subList(0, i)) {
                double[] a = lines.get(i);
                crossings +=
                        java.awt.geom.Line2D.linesIntersect(a[0], a[1], a[2], a[3], b[0], b[1], b[2], b[3]) ? 1 : 0;
            }
        }
        Path file = Files.createTempFile("lines", ".csv");
        try {
            Files.writeString(
                    file,
                    lines.stream()
                            .map(a -> "\"LINESTRING (" + a[0] + " " + a[1] + ", " + a[2] + " " + a[3] + ")\"")
                            .collect(Collectors.joining("\n", "wkt\n", "\n")));
            assertThat(Reading.plain(NetworkFile.of(file).withOption("joinCrossings", "true"))
                            .counts())
                    .startsWith(50 + crossings, 25 + 2 * crossings);
        } finally {
            Files.delete(file);
        }
    }

    private static String feature(String properties, String type, String coordinates) {
        return "{\"type\": \"Feature\", \"properties\": {" + properties + "}, \"geometry\": {\"type\": \"" + type
                + "\", \"coordinates\": " + coordinates + "}}\n";
    }

    @Test
    void declaredEndsJoinALineThatStopsShortEvenIfDrawnBackwards() throws IOException {
        NetworkFile file = Reading.file(
                folder,
                "pipes.geojsonl",
                "\u001E" + feature("\"id\": 1, \"from\": \"A\", \"to\": \"B\"", "LineString", "[[0, 0], [300, 0]]")
                        + "\u001E"
                        + feature("\"id\": 2, \"from\": \"B\", \"to\": \"C\"", "LineString", "[[300, 300], [300, 0]]")
                        + "\u001E"
                        + feature("\"id\": 3, \"from\": \"A\", \"to\": \"C\"", "LineString", "[[0, 0], [290, 300]]"));
        assertThat(Reading.plain(file).doubts()).containsExactly("declared-end");
        Network network = Reading.chosen(file).network();
        assertThat(network.nodes()).extracting(Node::id).containsExactlyInAnyOrder("A", "B", "C");
        assertThat(network.node("B").position()).isEqualTo(new Position(300, 0));
    }

    @Test
    void onlyAnOutlineThatJoinsLinesBecomesALine() throws IOException {
        NetworkFile file = drawing(
                "note",
                MAIN,
                "out,\"LINESTRING (240 0, 400 0)\",",
                "ring,\"POLYGON ((200 0, 220 20, 240 0, 220 -20, 200 0))\",",
                "shed,\"POLYGON ((0 50, 9 50, 9 60, 0 50))\",");
        assertThat(Reading.plain(file).doubts()).containsExactly("area");
        Reading chosen = Reading.chosen(file);
        assertThat(chosen.counts()).containsExactly(4, 4, 1);
        assertThat(chosen.warnings()).contains("left out 1 outline", "\"shed\"");
    }

    @Test
    void aStreetDrawnInBothDirectionsIsOneEdgeAndAPointInsideItANode() throws IOException {
        NetworkFile file = drawing(
                "name",
                "1,\"LINESTRING (0 0, 90 9, 200 9)\",Mill",
                "2,\"LINESTRING (200 9, 90 9, 0 0)\",Mill",
                "3,POINT (150 9.2),Gate");
        assertThat(Reading.plain(file).warnings()).contains("\"Gate\"", "splitAtPoints");
        Reading chosen = Reading.chosen(file);
        assertThat(chosen.counts()).containsExactly(3, 2, 1);
        assertThat(chosen.network().node("150_9").name()).isEqualTo("Gate");
    }

    @Test
    void aKmzHasItsDataAndDoubtsALinkedFile() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("site.kmz")))) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            zip.write("""
<kml><Folder><name>Paths</name><NetworkLink/>
<Placemark id="p"><name>Quay</name><ExtendedData><Data name="costFactor"><value>2</value></Data></ExtendedData>
<LineString><coordinates>8, 50,0 8.001,50,0</coordinates></LineString></Placemark>
<Placemark><name>Gate</name><Point><coordinates>8,50</coordinates></Point></Placemark></Folder></kml>
""".getBytes(StandardCharsets.UTF_8));
        }
        Reading reading = Reading.plain(NetworkFile.of(folder.resolve("site.kmz")));
        assertThat(reading.network().edges())
                .containsExactly(
                        Edge.of("p", "8_50", "8.001_50").withName("Quay").withCostFactor(2));
        assertThat(reading.network().node("8_50").name()).isEqualTo("Gate");
        assertThat(reading.doubts()).containsExactly("incomplete");
    }

    @Test
    void aScenarioChecksDoubtsByIdOrKindAndKeepsItsDigest() throws IOException {
        drawing("note", MAIN, "side,\"LINESTRING (100 80, 100 0)\",");
        String yaml =
                "{network: {file: site.csv, checked: [%s]}, sensors: [], sources: [{x: 20, y: 0}], limits: {budget: 1},"
                        + " targets: [{node: 200_0, defender: {detected: 1, undetected: -1}, attacker: {detected: -1, undetected: 1}}]}";
        List<String> warnings = new ArrayList<>();
        Scenario open =
                Scenarios.read(Files.writeString(folder.resolve("s.yaml"), yaml.formatted("gap:9_9")), warnings::add);
        assertThat(open.network().doubts()).extracting(Doubt::id).containsExactly("gap:100_0", "far-snap:20_0");
        assertThat(String.join("\n", warnings)).contains("20 units away", "no doubt has that name");
        assertThat(Scenarios.fromJson(Scenarios.toJson(open)).network().doubts())
                .isEqualTo(open.network().doubts());
        Scenario checked =
                Scenarios.read(Files.writeString(folder.resolve("s.yaml"), yaml.formatted("\"gap:100_0\", far-snap")));
        assertThat(checked.network().doubts()).isEmpty();
        assertThat(checked.digest()).isEqualTo(open.digest());
    }
}
