package dev.picket.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.picket.model.Edge;
import dev.picket.model.Node;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lengths, times and directions, against hand calculations and against the same site stated another way. */
class QuantitiesTest {
    @TempDir
    Path folder;

    private Reading read(String name, String text, String... options) throws IOException {
        NetworkFile file = Reading.file(folder, name, text);
        for (int i = 0; i < options.length; i += 2) {
            file = file.withOption(options[i], options[i + 1]);
        }
        return Reading.plain(file);
    }

    private static double totalTime(Reading reading) {
        return reading.network().edges().stream().mapToDouble(Edge::time).sum();
    }

    private static double unseen(Reading reading) {
        return reading.network().edges().stream()
                .mapToDouble(edge -> 1 - edge.baseDetection())
                .reduce(1, (a, b) -> a * b);
    }

    private static String line(String attributes, List<double[]> points, double scale) {
        return "{\"type\":\"Feature\",\"properties\":{" + attributes
                + "},\"geometry\":{\"type\":\"LineString\",\"coordinates\":"
                + points.stream()
                        .map(at -> List.of(scale * at[0], scale * at[1]))
                        .toList() + "}}";
    }

    private static String collection(List<String> features) {
        return "{\"type\":\"FeatureCollection\",\"features\":" + features + "}";
    }

    @Test
    void splittingReversingOrRestatingALineChangesNoTimeOrDetection() throws IOException {
        SplittableRandom random = new SplittableRandom(22);
        for (int round = 0; round < 40; round++) {
            List<double[]> points = IntStream.range(0, 6)
                    .mapToObj(i -> new double[] {1000 + 50 * i + random.nextInt(30), 1000 + random.nextInt(40)})
                    .toList();
            double drawn = IntStream.range(1, 6)
                    .mapToDouble(i -> Math.hypot(
                            points.get(i)[0] - points.get(i - 1)[0], points.get(i)[1] - points.get(i - 1)[1]))
                    .sum();
            boolean inFeet = random.nextBoolean();
            double scale = inFeet ? 1 / 0.3048 : 1;
            int stated = round % 4;
            String attributes = List.of(
                            "\"name\":\"x\"",
                            "\"length\":\"0.3 km\"",
                            "\"time\":\"2 min\",\"baseDetection\":0.4",
                            "\"length (ft)\":1000")
                    .get(stated);
            double metres = List.of(drawn, 300.0, drawn, 304.8).get(stated);
            List<double[]> course = new ArrayList<>(points);
            if (random.nextBoolean()) {
                Collections.reverse(course);
            }
            List<String> features = new ArrayList<>(List.of(line(attributes, course, scale)));
            points.subList(1, 5).stream()
                    .filter(at -> random.nextBoolean())
                    .forEach(at -> features.add(line(
                            "\"time\":0,\"baseDetection\":0", List.of(at, new double[] {at[0], at[1] + 200}), scale)));

            Reading reading = read(
                    "site.geojson",
                    collection(features),
                    "crs",
                    inFeet ? "ft" : "m",
                    "speed",
                    random.nextBoolean() ? "2" : "7.2 km/h",
                    "baseRate",
                    "0.001");

            assertThat(totalTime(reading)).isCloseTo(stated == 2 ? 120 : metres / 2, within(1e-4));
            assertThat(unseen(reading)).isCloseTo(stated == 2 ? 0.6 : Math.exp(-0.001 * metres), within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"90 s,90", "3 min,180", "1 min 30 s,90", "0:01:30,90", "1.5h,5400", "40,40"})
    void aTimeMayCarryItsUnit(String text, double seconds) throws IOException {
        assertThat(totalTime(read("a.csv", "from,to,time\na,b," + text + "\n"))).isEqualTo(seconds);
    }

    @Test
    void anAmbiguousOrBlankTimeGetsAMessage() throws IOException {
        assertThat(read("a.csv", "from,to,time\na,b,1:30\nb,c,20\nc,d,\n").warnings())
                .contains("\"1:30\"", "90 s or 90 min", "blank for 1 link");
    }

    @Test
    void theDrawingOverrulesAWrongUnit() throws IOException {
        Files.writeString(folder.resolve("node.csv"), "node_id,x_coord,y_coord\n1,10,50\n2,10,50.01\n");
        String links = "link_id,from_node_id,to_node_id,length\n7,1,2,1.112\n";
        Files.writeString(folder.resolve("config.csv"), "dataset_name,long_length,crs\nx,mile,4326\n");
        Reading reading = read("link.csv", links.replace("1.112", "1112"), "speed", "1");
        assertThat(totalTime(reading)).isEqualTo(1112);
        assertThat(reading.doubts()).contains("length");
        assertThat(totalTime(read("link.csv", links.replace("1.112", "0.7"), "speed", "1")))
                .isCloseTo(0.7 * 1609.344, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"oneWay", "One way", "ONE_WAY", "oneway"})
    void directionCodesAreReadUnderAnyHeader(String header) throws IOException {
        assertThat(read("a.csv", "from,to," + header + "\na,b,F\nb,c,T\nc,d,B\nd,e,TF\n")
                        .network()
                        .edges())
                .map(edge -> edge.from() + (edge.oneWay() ? ">" : "-") + edge.to())
                .containsExactly("a>b", "c>b", "c-d", "e>d");
        assertThatThrownBy(() -> read("a.csv", "from,to," + header + "\na,b,sideways\n"))
                .hasMessageContainingAll("a.csv:2", "sideways");
    }

    @Test
    void aDiagramIsNotMeasuredInDegrees() throws IOException {
        String model =
                "[JUNCTIONS]\nA 0\nB 0\nC 0\n[PIPES]\nP A B 1000 12 100\n[PUMPS]\nU B C HEAD 1\n[OPTIONS]\nUnits %s\n[COORDINATES]\nA 10 70\nB 20 70\nC 30 70\n[END]\n";
        assertThat(totalTime(read("a.inp", model.formatted("GPM"), "speed", "1")))
                .isCloseTo(304.8, within(1e-9));
        assertThat(totalTime(read("a.inp", model.formatted("LPS"), "speed", "1")))
                .isEqualTo(1000);
    }

    @Test
    void swmmIgnoresLetterCaseAndTakesShortSectionNames() throws IOException {
        Reading reading =
                read("a.inp", "[JUNC]\nJ1 0\nJ2 0\n[OUTFALL]\nOut 0\n[CONDUIT]\nC1 j1 J2 40 1\nC2 j2 OUT 40 1\n");
        assertThat(reading.network().nodes()).map(Node::id).containsExactly("J1", "J2", "Out");
        assertThat(reading.counts()).containsExactly(3, 2, 1);
    }

    @Test
    void floorsMeetOnlyAtALift() throws IOException {
        List<double[]> corridor = List.of(new double[] {1000, 1000}, new double[] {1030, 1000});
        List<String> floors = List.of(line("\"level\":0", corridor, 1), line("\"level\":1", corridor, 1));
        assertThat(read("a.geojson", collection(floors)).doubts()).contains("level");
        assertThat(read("a.geojson", collection(floors), "floors", "true").counts())
                .containsExactly(4, 2, 2);
        String lift =
                "{\"type\":\"Feature\",\"properties\":{\"level\":\"0;1\"},\"geometry\":{\"type\":\"Point\",\"coordinates\":[1030,1000]}}";
        assertThat(read("a.geojson", collection(List.of(floors.get(0), floors.get(1), lift)), "floors", "true")
                        .counts())
                .containsExactly(4, 3, 1);
    }

    private static String placemark(String mode, String coordinates) {
        return "<Placemark><LineString><gx:altitudeMode>" + mode + "</gx:altitudeMode><coordinates>" + coordinates
                + "</coordinates></LineString></Placemark>";
    }

    @Test
    void looseKmlIsReadAndOnlyLikeAltitudesAreCompared() throws IOException {
        String road = "\n <?xml version=\"1.0\"?><Document xsi:x=\"y\">"
                + placemark("clampToGround", "10,50,300,10.002,50,300");
        String across = "10.001,49.999,8 10.001,50.001,8";
        assertThat(read("a.kml", road + placemark("relativeToGround", across) + "</Document>")
                        .doubts())
                .isEmpty();
        assertThat(read("a.kml", road + placemark("absolute", across) + "</Document>")
                        .doubts())
                .containsExactly("crossing");
    }

    @Test
    void linksWithinAKmzAreFollowedOnce() throws IOException {
        Path kmz = folder.resolve("a.kmz");
        String link = "<NetworkLink><Link><href>%s</href></Link></NetworkLink>";
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(kmz))) {
            for (Map.Entry<String, String> file : Map.of(
                            "doc.kml", link.formatted("files/b.kml") + placemark("", "10,50 10.001,50"),
                            "files/b.kml", link.formatted("../doc.kml") + placemark("", "10.001,50 10.001,50.001"))
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(("<kml>" + file.getValue() + "</kml>").getBytes(StandardCharsets.UTF_8));
            }
        }
        Reading reading = Reading.plain(NetworkFile.of(kmz));
        assertThat(reading.counts()).containsExactly(3, 2, 1);
        assertThat(reading.doubts()).isEmpty();
    }
}
