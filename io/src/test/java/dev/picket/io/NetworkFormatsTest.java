package dev.picket.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.picket.model.Edge;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.SensorOverride;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkFormatsTest {
    private static final Path SAMPLES = Path.of("src/test/resources/networks");

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    static List<String> samples() {
        return List.of(
                "osmnx.graphml",
                "yed.graphml",
                "zoo.gml",
                "town_net.tntp",
                "water.inp",
                "lines.geojson",
                "streets.osm");
    }

    private Network read(Path file) {
        return Networks.read(NetworkFile.of(file), warnings::add);
    }

    private static List<String> links(Network network) {
        return network.edges().stream()
                .map(edge -> edge.id() + "=" + edge.from() + ">" + edge.to())
                .toList();
    }

    @Test
    void osmnxArcsMergeButTwoOneWayStreetsStayApart() {
        Network network = read(SAMPLES.resolve("osmnx.graphml"));
        assertThat(links(network)).containsExactly("1-2=1>2", "2-3=2>3", "3-2=3>2", "1-3=1>3");
        assertThat(network.edge("2-3").shape()).containsExactly(new Position(13.5, 52.6));
        assertThat(network.edge("1-2").name()).isEqualTo("Müllerstraße");
    }

    @Test
    void yedKeepsLabelsCentresAndBends() {
        Network network = read(SAMPLES.resolve("yed.graphml"));
        assertThat(network.node("n0")).isEqualTo(new Node("n0", "Gate", new Position(15, -25)));
        assertThat(network.edge("e0").shape()).containsExactly(new Position(40, -60));
    }

    @Test
    void gmlKeepsParallelLinksAndCountsAbsentNodes() {
        Network network = read(SAMPLES.resolve("zoo.gml"));
        assertThat(links(network)).containsExactly("a=0>1", "0-1=0>1", "1-9=1>9");
        assertThat(network.node("0")).isEqualTo(new Node("0", "Zürich", new Position(8.5, 47.4)));
        assertThat(warnings).singleElement().asString().contains("1 absent node");
    }

    @Test
    void tntpLeavesZonesOutUnlessAsked() {
        assertThat(links(read(SAMPLES.resolve("town_net.tntp")))).containsExactly("2-3=2>3", "3-4=3>4");
        Network zoned = Networks.read(
                NetworkFile.of(SAMPLES.resolve("town_net.tntp")).withOption("keepZones", "true"), warnings::add);
        assertThat(zoned.node("1").position()).isEqualTo(new Position(10, 20));
    }

    @Test
    void epanetLinksOfEveryKindTakeRules() {
        Network network = Networks.read(
                NetworkFile.of(SAMPLES.resolve("water.inp"))
                        .withRule(new EdgeRule(Map.of("Kind", List.of("PUMP", "valve")), Map.of(), null, 2.0)),
                warnings::add);
        assertThat(links(network)).containsExactly("10=10>11", "9=9>10", "V1=11>2");
        assertThat(network.edges()).extracting(Edge::costFactor).containsExactly(1.0, 2.0, 2.0);
        assertThat(network.edge("10").shape()).containsExactly(new Position(25, 75));
    }

    @Test
    void linesAreSplitWhereTheyMeet() {
        assertThat(links(read(SAMPLES.resolve("lines.geojson"))))
                .containsExactly("main:1=0_0>1_0", "main:2=1_0>2_0", "007=1_0>1_1");
        Network streets = read(SAMPLES.resolve("streets.osm"));
        assertThat(links(streets)).containsExactly("10:1=1>2", "10:2=2>4", "11=2>5");
        assertThat(streets.edge("10:2").shape()).hasSize(1);
    }

    @Test
    void linesFromOneNodeThatTouchInPassingAreJoinedOnlyOnRequest() throws IOException {
        Path file = Files.writeString(
                folder.resolve("trench.geojson"),
                "{\"type\": \"MultiLineString\", \"coordinates\": [[[0, 0], [1, 0], [2, 1]], [[0, 0], [1, 0], [2, -1]]]}");
        assertThat(read(file).edges()).hasSize(2);
        assertThat(warnings).singleElement().asString().contains("1 point", "joinTouching");
        assertThat(Networks.read(NetworkFile.of(file).withOption("joinTouching", "true"), warnings::add)
                        .edges())
                .hasSize(4);
    }

    @Test
    void aWorkbookHasEdgesAndNodesBelowATitle() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("site.xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet edges = book.newWorksheet("Roads");
            edges.value(0, 0, "Site roads");
            List<String> header = List.of("From", "To", "Cost factor", "Sensors");
            IntStream.range(0, 4).forEach(i -> edges.value(2, i, header.get(i)));
            edges.value(3, 0, "007");
            edges.value(3, 1, 12.0);
            edges.value(3, 2, 1.5);
            edges.value(3, 3, "radar; imaging");
            Worksheet nodes = book.newWorksheet("Nodes");
            nodes.value(0, 0, "id");
            nodes.value(0, 1, "name");
            nodes.value(1, 0, 12);
            nodes.value(1, 1, "倉庫");
        }
        Network network = read(folder.resolve("site.xlsx"));
        assertThat(network.edges())
                .containsExactly(Edge.of("007-12", "007", "12")
                        .withCostFactor(1.5)
                        .withSensors(Map.of("radar", SensorOverride.NONE, "imaging", SensorOverride.NONE)));
        assertThat(network.node("12").name()).isEqualTo("倉庫");
    }

    private Path packed(String name, byte[] bytes, int copies) throws IOException {
        try (OutputStream file = Files.newOutputStream(folder.resolve(name));
                OutputStream out =
                        name.endsWith(".gz") ? new GZIPOutputStream(file) : new BZip2CompressorOutputStream(file)) {
            for (int i = 0; i < copies; i++) {
                out.write(bytes);
            }
        }
        return folder.resolve(name);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyFormatIsReadPackedRenamedOrFromWindows(String name) throws IOException {
        List<Edge> plain = read(SAMPLES.resolve(name)).edges();
        byte[] bytes = Files.readAllBytes(SAMPLES.resolve(name));
        Path windows = Files.writeString(
                folder.resolve(name),
                Files.readString(SAMPLES.resolve(name)).replace("\n", "\r\n"),
                StandardCharsets.UTF_16);
        for (Path variant : List.of(
                packed(name + ".gz", bytes, 1),
                packed(name + ".bz2", bytes, 1),
                Files.write(folder.resolve("export.txt"), bytes),
                windows)) {
            assertThat(read(variant).edges()).isEqualTo(plain);
        }
    }

    @Test
    void refusesBombsDeepNestingAndEntities() throws IOException {
        assertThatThrownBy(
                        () -> read(packed("bomb.csv.gz", "a,b\n".repeat(1 << 18).getBytes(StandardCharsets.UTF_8), 40)))
                .hasMessageContaining("times its size");
        assertThatThrownBy(() -> read(Files.writeString(folder.resolve("deep.gml"), "graph [".repeat(5000))))
                .hasMessageContaining("nested deeper");
        assertThatThrownBy(() -> read(Files.writeString(folder.resolve("deep.graphml"), "<graphml>".repeat(5000))))
                .hasMessageContaining("nested deeper");
        Path secret = Files.writeString(folder.resolve("secret"), "classified");
        Path xml = Files.writeString(
                folder.resolve("x.graphml"),
                "<!DOCTYPE g [<!ENTITY s SYSTEM \"" + secret.toUri()
                        + "\">]><graphml><graph><edge source=\"a\" target=\"b\"><data key=\"name\">&s;</data></edge></graph></graphml>");
        assertThatThrownBy(() -> read(xml))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageNotContaining("classified");
    }

    /** A cut file must never lose edges silently. Other damage may leave a valid file, but never another exception. */
    @Property(tries = 3000, seed = "1")
    void aMangledFileIsRefusedWithItsLineOrReadWhole(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        String name = samples().get(random.nextInt(samples().size()));
        byte[] bytes = Files.readAllBytes(SAMPLES.resolve(name));
        boolean cut = random.nextBoolean();
        byte[] mangled = cut ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
        for (int i = 0; !cut && i < 3; i++) {
            mangled[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt(256) : bytes[random.nextInt(bytes.length)];
        }
        Path file = Files.write(Files.createTempFile("mangled", name), mangled);
        try {
            Network network = read(file);
            if (cut && network.doubts().stream().noneMatch(doubt -> doubt.kind().equals("incomplete"))) {
                assertThat(network.edges())
                        .isEqualTo(read(SAMPLES.resolve(name)).edges());
            }
        } catch (InvalidInputException e) {
            assertThat(e.problems()).allMatch(problem -> problem.place().matches(".*:\\d+.*"), "has a line");
        } finally {
            Files.delete(file);
        }
    }
}
