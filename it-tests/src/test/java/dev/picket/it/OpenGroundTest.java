package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.NetworkFile;
import dev.picket.io.Networks;
import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.model.Certificate;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Post;
import dev.picket.model.Scenario;
import dev.picket.model.Trail;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Open ground through the commands and the API, against figures worked out by hand. */
class OpenGroundTest {
    /** A fence 20 m from the safe, with a gate to the south. An eye at the safe sees 30 m, and has its 50% for each 25 s. */
    static final String YARD = """
format: picket-scenario/1
ground:
  speed: 1
  crs: m
  features:
    - {kind: boundary, polygon: [[0, 0], [100, 0], [100, 100], [0, 100]]}
    - {kind: barrier, id: fence, name: Fence, delay: 45, stretch: 40, polygon: [[30, 30], [70, 30], [70, 70], [30, 70]]}
    - {kind: opening, id: gate, name: Gate, delay: 20, point: [50, 30]}
    - {kind: place, id: safe, point: [50, 50]}
    - {kind: post, id: mast, point: [50, 50]}
sensors:
  - {id: eye, detection: 0.5, cost: 2, range: 30, dwell: 25}
  - {id: contact, detection: 0.6, cost: 1}
targets: [{place: safe, defender: {detected: 1, undetected: -9}, attacker: {detected: -1, undetected: 99}}]
limits: {budget: 2}
""";

    private static final Picket PICKET = Picket.create();

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("site.yaml"), text);
    }

    private Scenario read(String text) throws IOException {
        return Scenarios.read(write(text), warning -> {});
    }

    private static String with(String feature) {
        return YARD.replace("sensors:\n", "    - {" + feature + "}\nsensors:\n");
    }

    private static Plan value(Scenario scenario, Map<String, String> sensors) {
        return PICKET.evaluate(
                        scenario,
                        Defence.of(new Configuration(sensors)),
                        SolveOptions.of(Game.PURE).withFragility(false))
                .recomputed();
    }

    private double detection(String scenario, Map<String, String> sensors) throws IOException {
        return value(read(scenario), sensors).detection().get("safe");
    }

    @Test
    void aViewCountsTheWalkAndTheDelayThatItSees() throws IOException {
        // 10 m outside, 20 s at the gate and 20 m inside make two dwells.
        assertThat(detection(YARD, Map.of("post:mast", "eye"))).isCloseTo(0.75, within(2e-3));
        // With a contact on the gate, the fence's three dwells are the better way.
        assertThat(detection(YARD, Map.of("post:mast", "eye", "post:gate", "contact")))
                .isCloseTo(0.875, within(2e-3));
    }

    @Test
    void onlyTheEarlyPartOfADelayIsInTime() throws IOException {
        assertThat(detection(YARD + "responseTime: 25", Map.of("post:mast", "eye")))
                .isCloseTo(0.5, within(2e-3));
    }

    @Test
    void aResponseThatVariesWeighsEachMoment() throws IOException {
        // In view for the last 50 s at a constant rate; the first alarm comes with 50 - t to go.
        double rate = Math.log(2) / 25;
        double expected = IntStream.range(0, 5000)
                .mapToDouble(i -> (i + 0.5) / 100)
                .map(t ->
                        0.01 * rate * Math.exp(-rate * t) * 0.9 / 2 * Erfc.value((25 - (50 - t)) / (8 * Math.sqrt(2))))
                .sum();
        assertThat(detection(
                        YARD + "responseTime: 25\nresponseSpread: 8\ncommunication: 0.9", Map.of("post:mast", "eye")))
                .isCloseTo(expected, within(3e-3));
    }

    @Test
    void anOpaqueWallHidesItsOutsideAndAPassageHidesAll() throws IOException {
        assertThat(detection(YARD.replace("stretch: 40", "opaque: true"), Map.of("post:mast", "eye")))
                .isCloseTo(1 - Math.pow(0.5, 20.0 / 25), within(2e-3));
        assertThat(detection(
                        with("kind: passage, id: drain, time: 500, line: [[5, 50], [45, 50]]"),
                        Map.of("post:mast", "eye")))
                .isCloseTo(1 - Math.pow(0.5, 5.0 / 25), within(2e-3));
    }

    @Test
    void aSurfaceHasItsOwnSpeed() throws IOException {
        assertThat(detection(
                        with("kind: surface, speed: 0.4, polygon: [[30, 30], [70, 30], [70, 70], [30, 70]]"),
                        Map.of("post:mast", "eye")))
                .isCloseTo(1 - Math.pow(0.5, 80.0 / 25), within(2e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "responseTime: 30\nresponseSpread: 10", "attack: single\nresponseTime: 20"})
    void theFixedPlanIsTheBestOfAllAndTheBoundHoldsForEach(String more) throws IOException {
        Scenario scenario = read(with("kind: post, id: corner, point: [40, 28]")
                        .replace("budget: 2", "budget: 4")
                        .replace("stretch: 40", "stretch: 160")
                        .replace("cost: 1}", "cost: 2}")
                + more);
        Plan plan = PICKET.solve(
                scenario, SolveOptions.of(Game.PURE).withFragility(false).withGap(0.005));
        List<Map.Entry<String, String>> all = List.of(
                Map.entry("post:mast", "eye"),
                Map.entry("post:corner", "eye"),
                Map.entry("post:gate", "contact"),
                Map.entry("post:fence:1", "contact"));
        double best = IntStream.range(0, all.size())
                .boxed()
                .flatMap(i -> IntStream.range(0, i).mapToObj(j -> Map.ofEntries(all.get(i), all.get(j))))
                .mapToDouble(sensors -> value(scenario, sensors).defenderUtility())
                .max()
                .orElseThrow();
        assertThat(plan.defenderUtility()).isCloseTo(best, within(0.06));
        assertThat(((Certificate.Stackelberg) plan.certificate().orElseThrow()).upperBound())
                .isBetween(best - 0.01, best + 0.1);
    }

    /** One contact goes on one of four stretches or the gate, each with the odds of a fifth. */
    @ParameterizedTest
    @EnumSource(names = {"MIXED", "NASH"})
    void aRotaSpreadsOneSensorOverEveryWayIn(Game game) throws IOException {
        Plan plan = PICKET.solve(
                read(YARD.replace("budget: 2", "budget: 1")),
                SolveOptions.of(game).withFragility(false));
        assertThat(plan.detection().get("safe")).isCloseTo(0.6 / 5, within(1e-3));
        assertThat(plan.certificate().orElseThrow().gap()).isLessThan(1e-3);
    }

    @Test
    void everyCommandWorks() throws Exception {
        Path scenario = write(YARD);
        Path plan = folder.resolve("plan.json");
        assertThat(Launch.picket(
                                "solve",
                                scenario,
                                "--game",
                                "pure",
                                "-o",
                                plan,
                                "--report",
                                folder.resolve("plan.html"))
                        .result())
                .contains("1 ha of open ground", "75.0%");
        assertThat(Plans.read(plan).attackTrails().get(0).points())
                .extracting(Trail.Waypoint::through)
                .contains("gate");
        assertThat(folder.resolve("plan.html")).content().contains("Blind ground", "Door or gate", "Through Gate");
        assertThat(Launch.picket("evaluate", scenario, plan).result()).contains("no claim fails");
        assertThat(Launch.picket("compare", scenario, "--time-limit", "5").result())
                .contains("75.0%");
        assertThat(Launch.picket("sweep", scenario, "--game", "pure", "--vary", "delay:gate", "--values", "0,50")
                        .result())
                .contains("\n0,-3.35")
                .containsPattern("\n50,-0\\.2[45]");
        assertThat(Launch.picket("export", scenario, plan, "--format", "geojson")
                        .result())
                .contains("Polygon", "\"heading\"", "MultiLineString");
        assertThat(Launch.picket("export", scenario, plan, "--format", "svg").result())
                .contains("Fence");
        assertThat(Launch.picket(
                                "solve",
                                Files.writeString(
                                        folder.resolve("wide.yaml"),
                                        YARD.replace("undetected: 99", "undetected: 1.857143")),
                                "--game",
                                "pure")
                        .result())
                .contains("+10.0");
        assertThat(Launch.picket("inspect", scenario).result()).containsPattern("barriers +1");
        assertThat(Launch.picket("solve", scenario, "--method", "enumerate").err())
                .contains("use the method auto");
    }

    @Test
    void aScenarioThatIsWrittenOutKeepsItsDigestAndAnotherDelayChangesIt() throws IOException {
        Scenario scenario = read(YARD.replace("  features:", "  posts: {every: 30}\n  features:"));
        Scenarios.write(scenario, folder.resolve("copy.json"));
        assertThat(Scenarios.read(folder.resolve("copy.json")).digest()).isEqualTo(scenario.digest());
        assertThat(scenario.posts()).extracting(Post::id).contains("fence.1", "fence:4", "gate");
        assertThat(read(YARD.replace("delay: 20", "delay: 21")).digest())
                .isNotEqualTo(read(YARD).digest());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kind: barrier, id: wall, delay: 9, line: [[5, 50], [29.7, 50]] | gap | (29.7, 50)",
                "kind: opening, id: door, delay: 9, point: [10, 10] | stray-opening | (10, 10)",
                "kind: obstacle, polygon: [[5, 5], [15, 5], [15, 15], [5, 15]]}; {kind: post, point: [9, 9] | buried-post | (9, 9)"
            })
    void aDoubtHasItsPosition(String feature, String kind, String position) throws IOException {
        assertThat(read(with(feature.replace("; ", "\n    - "))).network().doubts())
                .singleElement()
                .satisfies(
                        doubt -> assertThat(doubt.kind()).isEqualTo(kind),
                        doubt -> assertThat(doubt.finding()).contains(position));
    }

    @Test
    void aFenceThatIsOpenIsADoubtUntilItIsSnapped() throws IOException {
        String open = YARD.replace(
                "polygon: [[30, 30], [70, 30], [70, 70], [30, 70]]",
                "line: [[30, 30], [70, 30], [70, 70], [30, 70], [30, 30.4]]");
        assertThat(read(open).network().doubts()).extracting(Doubt::kind).contains("gap", "unbarred");
        assertThat(read(open.replace("speed: 1", "speed: 1\n  snap: 0.5"))
                        .network()
                        .doubts())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kind: boundary | kind: ignore | has no boundary", "kind: opening | kind: opning | opening",
                        "[70, 70], [30, 70] | [30, 70], [70, 70] | no valid shape", "delay: 45, | '' | is missing",
                "[100, 0], [100, 100] | [20000, 0], [100, 100] | limit of 10 km",
                        "stretch: 40 | stretch: 0.001 | limit of 50,000", "{place: safe | {place: vault | vault",
                        "kind: barrier | kind: obstacle | lies in an obstacle"
            })
    void badInputNamesItsCause(String old, String wrong, String cause) {
        assertThatThrownBy(() -> read(YARD.replace(old, wrong)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("site.yaml", cause);
    }

    /** In millimetres: a round fence of radius 20 m from two bulges, with a gate as a block that is turned and moved. */
    private static String dxf() {
        return String.join(
                "\r\n",
                ("0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 LEAF 10 0 20 0 0 LINE 8 0 10 0 20 0 11 900 21 0 0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES"
                                + " 0 LWPOLYLINE 8 C-FENCE 70 1 10 30000 20 50000 42 1 10 70000 20 50000 42 1 0 INSERT 8 C-GATE 2 LEAF 10 70000 20 50000 50 90"
                                + " 0 ARC 8 BOUNDARY 10 50000 20 50000 40 45000 50 30 51 30 0 TEXT 8 NOTES 1 Yard 0 ENDSEC 0 EOF")
                        .split(" ", -1));
    }

    @Test
    void aCadDrawingStartsAScenarioInItsOwnUnit() throws Exception {
        Path scenario = folder.resolve("yard.yaml");
        Launch.picket(
                        "init",
                        Files.writeString(folder.resolve("yard.dxf"), dxf()),
                        "--ground",
                        "--target",
                        "50000,50000",
                        "--speed",
                        "1",
                        "-o",
                        scenario)
                .result();
        assertThat(scenario)
                .content()
                .contains("{where: {layer: \"C-FENCE\"}, kind: barrier, delay: 15}  # PLACEHOLDER");
        // 45 m from the boundary, and the gate's 10 s.
        assertThat(Scenarios.read(scenario).network().edges().stream()
                        .mapToDouble(Edge::time)
                        .max()
                        .orElseThrow())
                .isCloseTo(55, within(1.5));
        assertThat(Networks.read(
                                NetworkFile.of(folder.resolve("yard.dxf")).withOption("layer", "C-GATE"), warning -> {})
                        .nodes())
                .extracting(node -> Math.round(node.position().y()))
                .containsExactlyInAnyOrder(50_000L, 50_900L);
    }

    @Test
    void aMapStartsAScenarioWithItsBuildingsFencesAndGates() throws Exception {
        StringBuilder map = new StringBuilder("<osm version='0.6'>");
        double[][] nodes = {{1, 1}, {9, 1}, {9, 9}, {1, 9}, {4, 4}, {6, 4}, {6, 6}, {4, 6}};
        IntStream.range(0, nodes.length)
                .forEach(i -> map.append(String.format(
                        Locale.ROOT,
                        "<node id='%d' lon='%f' lat='%f'>%s</node>",
                        i + 1,
                        8 + nodes[i][0] / 1e4,
                        50 + nodes[i][1] / 1e4,
                        i == 0 ? "<tag k='barrier' v='gate'/>" : i == 4 ? "<tag k='entrance' v='main'/>" : "")));
        map.append(
                "<way id='1'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='4'/><nd ref='1'/><tag k='barrier' v='fence'/></way><way id='2'><nd ref='5'/><nd ref='6'/><nd ref='7'/><nd ref='8'/><nd ref='5'/><tag k='building' v='yes'/><tag k='name' v='Store'/></way></osm>");
        Path scenario = folder.resolve("map.json");
        Launch.picket(
                        "init",
                        Files.writeString(folder.resolve("map.osm"), map),
                        "--ground",
                        "--boundary",
                        "8,50,8.001,50.001",
                        "--target",
                        "store",
                        "-o",
                        scenario)
                .result();
        Scenario read = Scenarios.read(scenario);
        assertThat(read.network().doubts()).isEmpty();
        assertThat(value(read, Map.of()).weakestTrails().get(0).points())
                .extracting(Trail.Waypoint::through)
                .contains("n5");
        assertThat(read.posts()).extracting(Post::id).contains("n1", "w1:1", "w2.1@90");
    }

    @Test
    void wallsOnSeveralFloorsAreADoubt() throws IOException {
        Files.writeString(
                folder.resolve("walls.csv"),
                "kind,delay,level,wkt\nbarrier,9,0,\"LINESTRING (5 5, 20 5)\"\nbarrier,9,1,\"LINESTRING (5 9, 20 9)\"\n");
        assertThat(read(YARD.replace("speed: 1", "speed: 1\n  file: walls.csv"))
                        .network()
                        .doubts())
                .extracting(Doubt::kind)
                .containsExactly("floors");
    }
}
