package dev.picket.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.picket.model.Edge;
import dev.picket.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sources and targets as areas, and the rim of a download. */
class WaysInTest {
    private static final String MAP = """
            <osm><bounds minlon="9.999" minlat="49.999" maxlon="10.001" maxlat="50.001"/>
            <node id="1" lon="10" lat="50"/><node id="2" lon="10.03" lat="50"/><node id="3" lon="10" lat="50.0015"/>
            <node id="4" lon="9.98" lat="49.98"/><node id="5" lon="10.0002" lat="49.9998"/>
            <way id="2"><nd ref="1"/><nd ref="2"/><tag k="highway" v="path"/></way>
            <way id="3"><nd ref="1"/><nd ref="3"/><tag k="highway" v="path"/></way>
            <way id="4"><nd ref="1"/><nd ref="4"/><nd ref="99"/><tag k="highway" v="path"/></way>
            <way id="5"><nd ref="2"/><nd ref="3"/><tag k="railway" v="rail"/><tag k="tunnel" v="yes"/></way>
            %s</osm>""";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    /** A straight road of 300 m that takes 300 s, and a lane that nothing joins. */
    private Scenario road(String sources, String target, String more) throws IOException {
        return Scenarios.read(
                Files.writeString(folder.resolve("s.yaml"), """
                format: picket-scenario/1
                network:
                  crs: m
                  nodes: [{id: w, x: 0, y: 0}, {id: e, x: 300, y: 0}, {id: p, x: 0, y: 900}, {id: q, x: 9, y: 900}]
                  edges: [{id: road, from: w, to: e, time: 5 min, baseDetection: 0.875}, {from: p, to: q}]
                sensors: [{id: eye, detection: 0.5, cost: 1}]
                sources: %s
                targets: [{id: T, %s, defender: {detected: 1, undetected: -9}, attacker: {detected: -1, undetected: 9}}]
                limits: {budget: 1}
                %s""".formatted(sources, target, more)), warnings::add);
    }

    @Test
    void anEdgeThroughATargetReachesItAtTheOutline() throws IOException {
        Scenario scenario = road("[w]", "polygon: [[200, -9], [250, -9], [250, 9], [200, 9]]", "forbidden: [road]");
        Edge approach = scenario.network().edge("road");
        assertThat(approach.time()).isCloseTo(200, within(1e-9));
        assertThat(approach.baseDetection()).isCloseTo(0.75, within(1e-9));
        assertThat(scenario.nodesOf(scenario.target("T"))).hasSize(2).contains(approach.to());
        assertThat(scenario.forbidden()).containsExactly("road", "road~2", "road~3");
        assertThat(Scenarios.fromJson(Scenarios.toJson(scenario)).digest()).isEqualTo(scenario.digest());
    }

    @Test
    void intrudersFromOutsideACircleStartAtItsOutline() throws IOException {
        Scenario scenario = road("[{outside: {circle: {x: 300, y: 0, radius: 0.1 km}}}]", "node: e", "");
        Edge inside = scenario.network().edge("road");
        assertThat(scenario.sources()).containsExactly(inside.from());
        assertThat(inside.time()).isCloseTo(100, within(0.01));
        assertThatThrownBy(() -> road("[{outside: {circle: {x: 0, y: 0, radius: 100}}}]", "node: e", ""))
                .hasMessageContaining("holds the target \"T\"");
    }

    @Test
    void aSourceThatReachesNoTargetIsNamed() throws IOException {
        road("[w, p]", "node: e", "");
        assertThat(warnings).anyMatch(warning -> warning.contains("\"p\" can reach no target"));
    }

    @Test
    void theRimIsWhereRoadsLeaveTheBoxAndATunnelIsNoRoad() throws IOException {
        Path scenario = folder.resolve("s.yaml");
        new StarterScenario(
                        Reading.file(folder, "a.osm", MAP.formatted("")).withOption("speed", "1.4"),
                        warnings::add,
                        List.of())
                .sourcesAtRim()
                .write(scenario);
        assertThat(Scenarios.read(scenario).sources()).containsExactlyInAnyOrder("2", "3", "99");
        assertThat(Scenarios.read(scenario).network().edges()).hasSize(3);
        assertThat(warnings).anyMatch(warning -> warning.contains("1 buried way"));
    }

    @Test
    void aHistoryIsRefused() {
        assertThatThrownBy(() -> Reading.plain(Reading.file(
                        folder, "a.osm", MAP.formatted("<way id=\"5\" version=\"2\" visible=\"false\"/>"))))
                .hasMessageContaining("history");
    }
}
