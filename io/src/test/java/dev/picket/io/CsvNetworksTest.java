package dev.picket.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.picket.model.Edge;
import dev.picket.model.Position;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvNetworksTest {
    private static final String CLEAN = "id,from,to,detectionShift\ne1,007,Café,0.025\ne2,Café,8,-0.5\n";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private NetworkFile file(String text, String encoding) throws IOException {
        return NetworkFile.of(Files.writeString(folder.resolve("roads.csv"), text, Charset.forName(encoding)));
    }

    private List<Edge> read(String text) throws IOException {
        return Networks.read(file(text, "UTF-8"), warnings::add).edges();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-1252"})
    void readsEachEncoding(String encoding) throws IOException {
        assertThat(Networks.read(file(CLEAN, encoding), warnings::add).edges())
                .containsExactly(
                        Edge.of("e1", "007", "Café").withDetectionShift(0.025),
                        Edge.of("e2", "Café", "8").withDetectionShift(-0.5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFid,from,to,detectionShift\r\ne1,007,Café,0.025\r\ne2,Café,8,-0.5\r\n",
                "sep=;\nID; From ;TO;Detection Shift\ne1;007;Café;0,025\n;;;\n\ne2;Café;8;-0,5",
                "Roads, 2026\n\nid\tsource\ttarget\tdetection_shift\ne1\t007\tCafé\t2.5%\ne2\tCafé\t8\t\u221250%\n",
                "\"v\",\"u\",\"detectionShift\",\"id\",\n\"Café\",\"007\",\"0,025\",\"e1\",\n\"8\",\"Café\",\"-.5\",\"e2\",\n"
            })
    void readsFilesAsReallySaved(String text) throws IOException {
        assertThat(read(text)).isEqualTo(read(CLEAN));
    }

    @Test
    void countsWhatIsSuspect() throws IOException {
        assertThat(read("id,from,to\ne,a,b\ne,a,b\nf,a,a\ng,A,d\n"))
                .extracting(Edge::id)
                .containsExactly("e", "e#2", "f", "g");
        assertThat(String.join("\n", warnings))
                .contains("1 repeated edge id", "1 self-loop", "2 parts", "\"a\" and \"A\"");
    }

    @Test
    void oppositeArcsMergeOnlyWhenTheFileIsDirected() throws IOException {
        NetworkFile arcs = file("u,v\na,b\nb,a\na,b\n", "UTF-8");
        assertThat(Networks.read(arcs, warnings::add).edges()).hasSize(3);
        assertThat(warnings).singleElement().asString().contains("\"directed\"");
        assertThat(Networks.read(arcs.withOption("directed", "true"), warnings::add)
                        .edges())
                .hasSize(2);
    }

    @Test
    void anAmbiguousNumberNamesTheOptionThatSettlesIt() throws IOException {
        NetworkFile network = file(CLEAN, "UTF-8")
                .withNodesFile(Files.writeString(folder.resolve("nodes.csv"), "id,x,y\n007,\"1,234\",5\n"));
        assertThatThrownBy(() -> Networks.read(network, warnings::add))
                .hasMessageContainingAll("nodes.csv:2", "\"decimal\"");
        assertThat(Networks.read(network.withOption("decimal", "point"), warnings::add)
                        .node("007")
                        .position())
                .isEqualTo(new Position(1234, 5));
        assertThat(warnings).singleElement().asString().contains("2 absent nodes");
    }

    @Test
    void refusesBrokenRowsWithTheirLines() {
        assertThatThrownBy(() -> read(CLEAN + "e3,8,,0\ne4,8,9,0,5\ne5,8,9,much\ne6,8,1"))
                .hasMessageContainingAll(
                        "roads.csv:4", "roads.csv:5", "roads.csv:6", "roads.csv:7: ends in the middle");
        assertThatThrownBy(() -> read("a,b\nb,c\n")).hasMessageContainingAll("no header row", "\"columns\"");
    }
}
