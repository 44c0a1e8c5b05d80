package dev.picket.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.picket.model.Node;
import dev.picket.model.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenStreetMapTest {
    private static final String ROADS = way(1, "highway", "service", 1, 2, 3) + way(2, "highway", "service", 3, 4);

    @TempDir
    Path folder;

    private static String way(int id, String key, String value, int... nodes) {
        return "<way id='" + id + "'>"
                + IntStream.of(nodes)
                        .mapToObj(node ->
                                "<nd ref='" + node + "' lon='7.00" + node + "' lat='50.00" + (node * node % 7) + "'/>")
                        .collect(Collectors.joining())
                + "<tag k='" + key + "' v='" + value + "'/></way>\n";
    }

    private NetworkFile map(String elements) throws IOException {
        return Reading.file(folder, "map.osm", "<osm>" + elements + "</osm>");
    }

    @ParameterizedTest
    @CsvSource({
        "man_made, pier, piers",
        "route, ferry, ferries",
        "aeroway, taxiway, taxiways",
        "railway, rail, railways",
        "man_made, pipeline, pipelines"
    })
    void aChainOfOtherWaysThatJoinsRoadsIsADoubt(String key, String value, String kind) throws IOException {
        NetworkFile file = map(ROADS + way(8, key, value, 1, 6) + way(9, key, value, 6, 4));
        assertThat(Reading.plain(file).doubts()).containsExactly(kind);
        assertThat(Reading.chosen(file).counts()).containsExactly(4, 4, 1);
        assertThat(Reading.plain(map(ROADS + way(8, key, value, 1, 6))).doubts())
                .isEmpty();
    }

    @Test
    void unbuiltAndRepeatedWaysStayUntilWaysAreChosen() throws IOException {
        NetworkFile file = map(ROADS + way(2, "highway", "service", 3, 4) + way(5, "highway", "proposed", 1, 4));
        assertThat(Reading.plain(file).counts()).containsExactly(3, 4, 1);
        assertThat(Reading.plain(file).doubts()).contains("repeated-way", "unbuilt");
        assertThat(Reading.chosen(file).counts()).containsExactly(3, 2, 1);
    }

    @Test
    void aMapOfPipelinesAloneNamesTheOption() throws IOException {
        NetworkFile file = map(way(1, "man_made", "pipeline", 1, 2));
        assertThatThrownBy(() -> Reading.plain(file)).hasMessageContainingAll("\"ways\"", "pipelines");
        assertThat(Reading.chosen(file).options()).containsEntry("ways", "pipelines");
    }

    @Test
    void overpassJsonHasGatesAndSaysWhenItWasCutShort() throws IOException {
        NetworkFile file = Reading.file(folder, "map.json", """
{"elements": [{"type": "node", "id": 2, "lon": 7.1, "lat": 50, "tags": {"barrier": "gate", "name": "Gate"}},
{"type": "way", "id": 9, "nodes": [1, 2, 3], "tags": {"highway": "path"},
"geometry": [{"lon": 7, "lat": 50}, {"lon": 7.1, "lat": 50}, {"lon": 7.2, "lat": 50}]},
{"type": "node", "id": 2, "lon": 7.1, "lat": 50}], "remark": "runtime error: Query timed out"}
""");
        Reading chosen = Reading.chosen(file);
        assertThat(Scenarios.isScenario(file.file())).isFalse();
        assertThat(chosen.network().nodes())
                .containsExactly(
                        new Node("1", null, new Position(7, 50)),
                        new Node("2", "Gate", new Position(7.1, 50)),
                        new Node("3", null, new Position(7.2, 50)));
        assertThat(chosen.doubts()).containsExactly("incomplete");
    }
}
