package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.Uncertainty;
import dev.picket.testkit.RandomSites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on a site with every new field, against figures worked out by hand. */
class RealSiteCommandsTest {
    /** One road: the fence takes 30 s and the door 10 s, so with a response of 20 s only the fence counts. */
    private static final String ROAD = """
format: picket-scenario/1
network:
  nodes: [{id: out, name: Outside, x: 0, y: 0}, {id: yard, x: 10, y: 0, sensors: [eye]}, {id: safe, name: Safe, x: 20, y: 0}]
  edges: [{id: fence, from: out, to: yard, time: 30, oneWay: true}, {id: door, from: yard, to: safe, time: 10}]
sensors: [{id: eye, detection: 0.8, cost: 1}]
sources: [out]
targets: [{node: safe, defender: {detected: 1, undetected: -9}, attacker: {detected: -1, undetected: 4}}]
responseTime: 20
limits: {budget: 3}
""";

    @TempDir
    Path folder;

    private Path road(String more) throws IOException {
        return Files.writeString(folder.resolve("road.yaml"), ROAD + more);
    }

    @Test
    void aPlanOnTheBrinkSaysSoAndTheCautiousOneKeepsItsGuarantee() throws Exception {
        Path plan = folder.resolve("plan.json");
        assertThat(Launch.picket("solve", road(""), "--game", "pure")
                        .result()
                        .lines()
                        .limit(4))
                .anyMatch(line -> line.startsWith(
                        "Fragile: if the sensors are 1% weaker than stated, the value falls from 0 to -1.08"));
        Launch run = Launch.picket("solve", road(""), "--detection-error", 0.1, "--log", "-o", plan);
        assertThat(run.result())
                .contains("guaranteed -1.8 even if every sensor is 10% weaker", "no plan of this game guarantees more")
                .doesNotContain("Fragile");
        assertThat(run.err()).contains("LP solves");
        assertThat(Launch.picket("evaluate", road(""), plan).result()).contains("no claim fails");
        Files.writeString(plan, Files.readString(plan).replaceFirst("\"guarantee\": [^,]*", "\"guarantee\": -1"));
        assertThat(Launch.picket("evaluate", road(""), plan).out()).contains("FAILS: the guarantee is -1.8, not -1");
        assertThat(Launch.picket("compare", road("uncertainty: {detection: 0.1}"), "--caution", "pure")
                        .result())
                .contains("The cautious plan guarantees -1.8");
    }

    @Test
    void aFasterResponseLetsMoreSensorsCount() throws Exception {
        assertThat(Launch.picket(
                                "sweep",
                                road(""),
                                "--game",
                                "pure",
                                "--vary",
                                "responseTime",
                                "--values",
                                "10,20,50",
                                "--detection-error",
                                0.5)
                        .result()
                        .lines()
                        .skip(1)
                        .map(line -> Math.round(100 * Double.parseDouble(line.split(",", -1)[1]))))
                .containsExactly(-116L, -500L, -900L);
    }

    @Test
    void requiredAndForbiddenSitesHoldAndAreChecked() throws Exception {
        Path scenario = road("required: {\"node:yard\": eye}\nforbidden: [fence]");
        Path plan = folder.resolve("plan.json");
        Launch.picket("solve", scenario, "-o", plan, "--report", folder.resolve("plan.html"))
                .result();
        assertThat(Plans.read(plan).defenderUtility()).isEqualTo(-9);
        assertThat(Launch.picket("export", scenario, plan, "--format", "csv").result())
                .contains("1,1,node:yard,,yard,yard,eye");
        assertThat(Launch.picket("export", scenario, plan, "--format", "geojson")
                        .result())
                .contains("\"edge\": \"node:yard\"");
        assertThat(folder.resolve("plan.html"))
                .content()
                .contains("last in time", "too late", "One way", "No sensor allowed");
        assertThat(Launch.picket("evaluate", scenario, Files.writeString(plan, "{\"sensors\": {\"fence\": \"eye\"}}"))
                        .out())
                .contains("lacks the required eye", "uses the forbidden site \"fence\"");
    }

    @Test
    void badInputNamesItsCause() throws Exception {
        Map.of("from: out, to: yard", "from: yard, to: out", "time: 10", "time: -10")
                .forEach((old, wrong) -> assertThatThrownBy(() ->
                                Scenarios.read(Files.writeString(folder.resolve("bad.yaml"), ROAD.replace(old, wrong))))
                        .hasMessageMatching("(?s).*(one-way.*fence|fence.*one-way|is negative).*"));
        assertThatThrownBy(() -> Scenarios.read(
                        Files.writeString(folder.resolve("bad.yaml"), ROAD.replaceAll(", time: \\d+", ""))))
                .hasMessageContaining("responseTime");
        assertThatThrownBy(() -> Scenarios.read(road("installed: {door: radar}")))
                .hasMessageContainingAll("installed", "radar");
        List<String> warnings = new ArrayList<>();
        Scenarios.read(
                Files.writeString(folder.resolve("late.yaml"), ROAD.replace("responseTime: 20", "responseTime: 50")),
                warnings::add);
        assertThat(warnings).anyMatch(warning -> warning.contains("no sensor can help"));
    }

    @Test
    void aNetworkFileGivesDirectionsTimesAndTheRimsDeadEnds() throws Exception {
        Files.writeString(
                folder.resolve("roads.csv"),
                "from,to,length,oneWay\nw,hub,30,yes\nhub,e,60,\nhub,n,30,\nhub,s,30,\nhub,yard,3,\nyard,store,3,\nhub,shed,3,\n");
        Files.writeString(
                folder.resolve("nodes.csv"),
                "id,x,y\nw,-300,0\ne,600,0\nn,0,300\ns,0,-300\nhub,0,0\nyard,30,0\nstore,30,30\nshed,-30,30\n");
        Launch.picket(
                        "init",
                        folder.resolve("roads.csv"),
                        "--nodes",
                        folder.resolve("nodes.csv"),
                        "--speed",
                        1.5,
                        "--base-rate",
                        0.01,
                        "--target",
                        "store",
                        "--sources-at-rim",
                        "-o",
                        folder.resolve("s.yaml"))
                .result();
        Scenario scenario = Scenarios.read(folder.resolve("s.yaml"));
        assertThat(scenario.sources()).containsExactlyInAnyOrder("w", "e", "n", "s");
        assertThat(scenario.uncertainty()).contains(new Uncertainty(0.1, 0.02));
        Edge edge = scenario.network().edge("w-hub");
        assertThat(List.of(edge.oneWay(), edge.time(), Math.round(1000 * edge.baseDetection())))
                .containsExactly(true, 20.0, 259L);
    }

    @Property(tries = 200, seed = "1")
    void aRealSiteSurvivesSavingAndCopying(@ForAll long seed) {
        Scenario site = seed % 2 == 0 ? RandomSites.tiny(seed) : RandomSites.watched(seed);
        assertThat(Scenarios.fromJson(Scenarios.toJson(site)).digest()).isEqualTo(site.digest());
        assertThat(site.toBuilder()
                        .targets(site.targets().stream()
                                .map(target -> new Target(target.node(), target.defender(), target.attacker()))
                                .toList())
                        .network(Network.of(
                                site.network().nodes(),
                                site.network().edges().stream()
                                        .map(edge -> new Edge(
                                                edge.id(),
                                                edge.from(),
                                                edge.to(),
                                                edge.name(),
                                                edge.detectionShift(),
                                                edge.sensors(),
                                                edge.costFactor(),
                                                edge.shape()))
                                        .toList()))
                        .build()
                        .digest())
                .isEqualTo(site.digest());
    }

    /** The plan was saved when each half of the lane took the whole lane's 60 s, and so claims 75%. */
    @Test
    void aPlanFromBeforeACorrectedReadingOpensWithoutItsProof() throws Exception {
        Path saved = Path.of("src/test/resources/format-1-corrected");
        assertThat(Launch.picket("evaluate", saved.resolve("scenario.yaml"), saved.resolve("plan.json"))
                        .result())
                .contains("chance of 0%", "pieces of a line now share", "certificate is withdrawn");
        assertThat(Launch.picket(
                                "export",
                                saved.resolve("scenario.yaml"),
                                saved.resolve("plan.json"),
                                "--format",
                                "html")
                        .result())
                .contains("certificate is withdrawn")
                .doesNotContain("Proven");
    }

    @Test
    void aPlanSaysHowFarItLeansOnItsSources() throws Exception {
        assertThat(Launch.picket("solve", road("forbidden: [door, \"node:yard\"]"), "--game", "pure")
                        .result())
                .contains("start at the one source and keep to the links", "past no sensor is yard, 1 link from Safe");
    }

    @Test
    void noHandoverFallsInTheHourThatDaylightSavingSkips() throws Exception {
        Path plan = Files.writeString(folder.resolve("plan.json"), "{\"sensors\": {\"fence\": \"eye\"}}");
        assertThat(Launch.picket("draw", plan, "--start", "2027-03-27T18:30", "--shifts", 2, "--zone", "Europe/Berlin")
                        .result())
                .contains("2027-03-27 18:30,2027-03-28 03:00", "2027-03-28 03:00,2027-03-28 10:30");
    }
}
