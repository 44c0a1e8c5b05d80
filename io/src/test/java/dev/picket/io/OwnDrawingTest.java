package dev.picket.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Particulars;
import dev.picket.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scenario's own drawing, and the fields that only its page uses. */
class OwnDrawingTest {
    private static final String REST = """
drawing: own.geojson
sensors: [{id: eye, detection: 0.5, cost: 1}]
limits: {budget: 1}
targets: [{%s: safe, defender: {detected: 1, undetected: -9}, attacker: {detected: -1, undetected: 9}}]
""";
    private static final String GROUND = """
format: picket-scenario/1
ground:
  speed: 1
  crs: EPSG:25832
  features:
    - {kind: boundary, polygon: [[500000, 0], [500100, 0], [500100, 100], [500000, 100]]}
    - {kind: barrier, id: fence, delay: 45, polygon: [[500030, 30], [500070, 30], [500070, 70], [500030, 70]]}
    - {kind: opening, id: gate, delay: 5, point: [500050, 30]}
    - {kind: place, id: safe, point: [500050, 50]}
""" + REST.formatted("place");
    private static final String GATE = "{'type': 'Point', 'coordinates': [500050, 30]}";

    @TempDir
    Path folder;

    private static String feature(String properties, String geometry) {
        return "{'type': 'Feature', 'properties': {" + properties + "}, 'geometry': " + geometry + "}";
    }

    private Scenario read(String scenario, String crs, String... features) throws IOException {
        Files.writeString(
                folder.resolve("own.geojson"),
                ("{'type': 'FeatureCollection', 'crs': {'type': 'name', 'properties': {'name': '" + crs
                                + "'}}, 'features': [" + String.join(",\n", features) + "]}")
                        .replace('\'', '"'));
        return Scenarios.read(Files.writeString(folder.resolve("site.yaml"), scenario), warning -> {});
    }

    private double fastest(String... features) throws IOException {
        return read(GROUND, "urn:ogc:def:crs:EPSG::25832", features).network().edges().stream()
                .mapToDouble(Edge::time)
                .max()
                .orElseThrow();
    }

    @Test
    void aDrawnFeatureTakesThePlaceOfOneWithItsId() throws IOException {
        assertThat(fastest()).isCloseTo(50 + 5, within(1.5));
        assertThat(fastest(
                        feature("'kind': 'opening', 'id': 'gate', 'delay': '0.5 min', 'name': null, 'fid': 7", GATE)))
                .isCloseTo(50 + 30, within(1.5));
        assertThat(fastest(feature("'kind': 'opening', 'id': 'gate', 'removed': true", "null")))
                .isCloseTo(50 + 45, within(1.5));
    }

    @Test
    void whatAGisCanDoToItIsRefused() {
        String gate = feature("'kind': 'opening', 'id': 'gate', 'delay': 1", GATE);
        assertThatThrownBy(() -> fastest(gate, gate)).hasMessageContainingAll("own.geojson:2", "is taken");
        assertThatThrownBy(() -> fastest(feature("'id': 'new'", GATE))).hasMessageContaining("needs a kind");
        assertThatThrownBy(() -> fastest(feature("'kind': 'barrier', 'id': 'new', 'delay': 1", "null")))
                .hasMessageContaining("is no point, line or polygon");
        assertThatThrownBy(() -> read(GROUND, "urn:ogc:def:crs:OGC:1.3:CRS84", gate))
                .hasMessageContaining("export the drawing in EPSG:25832");
    }

    @Test
    void aDrawnLinkJoinsWhatItTouchesOrCrossesAndSharesOutItsTime() throws IOException {
        Network network = read(
                        """
format: picket-scenario/1
network:
  crs: m
  speed: 2
  nodes: [{id: a, x: 0, y: 0}, {id: b, x: 100, y: 0}]
  edges: [{id: road, from: a, to: b, time: 10}]
sources: [a]
""" + REST.formatted("node"),
                        "local",
                        feature(
                                "'kind': 'link', 'id': 'across'",
                                "{'type': 'LineString', 'coordinates': [[30, -20], [30, 40]]}"),
                        feature(
                                "'kind': 'link', 'id': 'spur', 'time': 7, 'oneWay': true",
                                "{'type': 'LineString', 'coordinates': [[30.001, 10], [60, 10], [60, 30]]}"),
                        feature(
                                "'kind': 'node', 'id': 'safe', 'name': 'Safe'",
                                "{'type': 'Point', 'coordinates': [60, 30]}"))
                .network();
        assertThat(network.edges().stream()
                        .map(edge -> edge.from() + " " + edge.to() + " " + Math.round(edge.time())
                                + (edge.oneWay() ? " only" : "")))
                .containsExactlyInAnyOrder(
                        "a across:road 3",
                        "across:road b 7",
                        "across:start across:road 10",
                        "across:road spur:start 5",
                        "spur:start across:end 15",
                        "spur:start safe 7 only");
    }

    @Test
    void particularsAreSavedAndChangeNoDigest() throws IOException {
        Scenario stated = read(
                GROUND
                        + "author: Site security\ncurrency: CHF\nfalseAlarmPeriod: week\npicture: {file: absent.png, topLeft: [0, 9], topRight: [9, 9], bottomLeft: [0, 0]}\n",
                "local");
        assertThat(stated.digest()).isEqualTo(read(GROUND, "local").digest());
        Scenarios.write(stated, folder.resolve("again.json"));
        assertThat(Scenarios.read(folder.resolve("again.json"), warning -> {}).particulars())
                .isEqualTo(stated.particulars())
                .extracting(Particulars::currency)
                .isEqualTo("CHF");
    }
}
