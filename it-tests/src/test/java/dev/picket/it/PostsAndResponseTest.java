package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A response that varies and sensors with a view, through the commands, against figures worked out by hand. */
class PostsAndResponseTest {
    /** A straight road of 100 m that takes 100 s, and a mast 30 m from its middle. A range of 50 m covers 80 m of it. */
    private static final String MAST = """
   format: picket-scenario/1
   network:
     crs: m
     nodes: [{id: out, x: 0, y: 0}, {id: safe, x: 100, y: 0}]
     edges: [{id: road, from: out, to: safe, time: 100}]
   sensors: [{id: eye, detection: 0.5, cost: 1, range: 50, dwell: 40}]
   posts: [{id: mast, x: 50, y: 30, heading: 180}]
   sources: [out]
   targets: [{node: safe, defender: {detected: 1, undetected: -9}, attacker: {detected: -1, undetected: 9}}]
   limits: {budget: 1}
   """;

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("site.yaml"), text);
    }

    @Test
    void aRouteHasEasisProbabilityOfInterruption() throws Exception {
        Path scenario = write("""
   format: picket-scenario/1
   network:
     edges:
       - {from: a, to: b, time: 10}
       - {from: b, to: c, time: 12}
       - {from: c, to: d, time: 90, id: door}
       - {from: d, to: e, time: 10}
       - {from: e, to: f, time: 90, id: cage}
       - {from: f, to: g, time: 120}
   sensors: [{id: eye, detection: 0.9, cost: 1}]
   installed: {door: eye, cage: eye}
   sources: [a]
   targets: [{node: g, defender: {detected: 1, undetected: -9}, attacker: {detected: -1, undetected: 9}}]
   responseTime: 300
   responseSpread: 90
   communication: 0.95
   limits: {budget: 0}
   """);
        Launch.picket("solve", scenario, "-o", folder.resolve("plan.json"), "--report", folder.resolve("plan.html"))
                .result();
        assertThat(Plans.read(folder.resolve("plan.json")).detection().get("g")).isCloseTo(0.479, within(5e-4));
        assertThat(folder.resolve("plan.html"))
                .content()
                .contains("47.9% probability of interruption", "Alarm in time", "300 ± 90");
    }

    @Test
    void aViewIsTheTimeInRangeAndInTheFieldOverTheDwell() throws Exception {
        assertThat(Scenarios.read(write(MAST)).posts().get(0).watches("eye").get("road"))
                .isCloseTo(2, within(1e-6));
        assertThat(Scenarios.read(write(MAST.replace("dwell: 40", "dwell: 40, fieldOfView: 90")))
                        .posts()
                        .get(0)
                        .watches("eye")
                        .get("road"))
                .isCloseTo(1.5, within(1e-6));
    }

    @Test
    void everyCommandWorksWithAPost() throws Exception {
        Path scenario = write(MAST);
        Path plan = folder.resolve("plan.json");
        Launch.picket("solve", scenario, "--method", "enumerate", "-o", plan, "--report", folder.resolve("plan.html"))
                .result();
        assertThat(Plans.read(plan).detection().get("safe")).isCloseTo(0.75, within(1e-9));
        assertThat(folder.resolve("plan.html")).content().contains("In view", "eye on post mast");
        assertThat(Launch.picket("evaluate", scenario, plan).result()).contains("no claim fails");
        assertThat(Launch.picket("compare", scenario).result()).contains("75.0%");
        assertThat(Launch.picket("sweep", scenario, "--values", "0,1").result()).contains("0,-9", "1,-1.5");
        assertThat(Launch.picket("draw", plan, "--csv", "--scenario", scenario).result())
                .contains("post:mast,post mast");
        assertThat(Launch.picket("export", scenario, plan, "--format", "csv").result())
                .contains("x,y,heading", "50,30,180");
        assertThat(Launch.picket("export", scenario, plan, "--format", "geojson")
                        .result())
                .contains("Polygon", "\"heading\": 180");
        assertThat(Launch.picket("export", scenario, "--format", "scenario").result())
                .contains("\"road\": 2");
        assertThat(Launch.picket("solve", scenario, "--game", "pure", "--method", "radar")
                        .err())
                .contains("cannot handle posts");
    }

    @Test
    void aPlanThatLeansOnAnExactResponseSaysSo() throws Exception {
        assertThat(Launch.picket("solve", write(MAST + "responseTime: 95"), "--game", "pure")
                        .result())
                .contains("Fragile: if the response is 10% slower than stated, the value falls from -1.5 to -9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x: 50, y: 30 | watches: {lane: 1} | lane", "x: 50, y: 30 | watches: {road: 0} | is no exposure",
                        "y: 30 | y: 300 | watches nothing",
                ", time: 100 | '' | needs travel times",
                        "nodes: [{id: out, x: 0, y: 0}, {id: safe, x: 100, y: 0}] | '' | needs the nodes' positions",
                        ", dwell: 40 | '' | dwell"
            })
    void badInputNamesItsCause(String old, String wrong, String cause) throws Exception {
        Path scenario = write(MAST.replace(old, wrong).replace(", heading: 180", ""));
        assertThatThrownBy(() -> Scenarios.read(scenario))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("site.yaml", cause);
    }

    @Test
    void aSpreadNeedsTimes() throws Exception {
        Path scenario =
                write(MAST.replace(", time: 100", "").replace("x: 50, y: 30, heading: 180", "watches: {road: 1}")
                        + "responseSpread: 5");
        assertThatThrownBy(() -> Scenarios.read(scenario))
                .hasMessageContainingAll("responseSpread", "no edge has a travel time");
    }
}
