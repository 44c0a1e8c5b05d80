package dev.picket.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.picket.io.internal.Ground;
import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that lose or double a link if they are read naively, and refusals that must name the true cause. */
class DoubtfulFilesTest {
    @TempDir
    Path folder;

    private NetworkFile file(String name, String text) throws IOException {
        return Reading.file(folder, name, text);
    }

    @Test
    void eachLinksOwnMarkDecidesThePairing() throws IOException {
        NetworkFile table = file("links.csv", "from,to,directed\na,b,1\nb,a,1\nb,c,0\nc,b,0\n");
        assertThat(Reading.plain(table).warnings()).contains("pairArcs").doesNotContain("\"directed\"");
        assertThat(Reading.plain(table.withOption("directed", "true")).doubts()).containsExactly("merged");
        assertThat(Reading.chosen(table).counts()).containsExactly(3, 3, 1);
        NetworkFile marked = file(
                "a.graphml",
                "<graphml><graph><edge source='a' target='b' directed='1'/><edge source='b' target='a' directed='1'/></graph></graphml>");
        assertThat(Reading.plain(marked).counts()).containsExactly(2, 2, 1);
        assertThat(Reading.chosen(marked).counts()).containsExactly(2, 1, 1);
        String door = "<edge source='%s' target='%s'><Arrows source='none' target='none'/></edge>";
        NetworkFile drawn = file(
                "b.graphml",
                "<graphml><graph edgedefault='directed'>" + door.formatted("a", "b") + door.formatted("b", "a")
                        + "</graph></graphml>");
        assertThat(Reading.plain(drawn).doubts()).containsExactly("merged");
        assertThat(Reading.chosen(drawn).counts()).containsExactly(2, 2, 1);
    }

    @Test
    void followingTheAdviceKeepsLinksThatDiffer() throws IOException {
        NetworkFile table = file("links.csv", "from,to,name\na,b,High\nb,a,High\nb,c,North\nc,b,South\n");
        assertThat(Reading.plain(table).warnings()).contains("pairArcs").doesNotContain("\"directed\"");
        assertThat(Reading.plain(table.withOption("pairArcs", "true")).network().edges())
                .extracting(Edge::name)
                .containsExactly("High", "North", "South");
    }

    @Test
    void aPlugInGetsTheSinksDoubts() throws IOException {
        NetworkReader reader = new NetworkReader() {
            @Override
            public String name() {
                return "own";
            }

            @Override
            public List<String> extensions() {
                return List.of("own");
            }

            @Override
            public void read(NetworkSource source, NetworkSink sink) {
                IntStream.range(0, 4)
                        .forEach(i -> sink.node(new Node("n" + i, null, new Position(500 * ((i + 1) >> 1), 0))));
                sink.link(new Link("up", "n0", "n1", true, Map.of("name", "Stairs"), List.of(), 1));
                sink.link(new Link("down", "n1", "n0", true, Map.of("name", "Lift"), List.of(), 2));
                sink.link(new Link("hall", "n2", "n3", true, Map.of(), List.of(), 3));
            }
        };
        assertThat(Networks.read(file("site.own", "x"), warning -> {}, List.of(reader))
                        .doubts())
                .extracting(Doubt::kind)
                .containsExactly("merged", "same-place");
    }

    @Test
    void spoiltIdsAreDoubtsAndStrayQuotesToo() throws IOException {
        assertThat(Reading.plain(file("a.csv", "u,v\n4.5E+11,x\n")).doubts()).containsExactly("rounded-id");
        assertThat(Reading.plain(file("a.csv", "u,v\n1234567890123450,2234567890123450\n"))
                        .doubts())
                .containsOnly("rounded-id")
                .hasSize(2);
        assertThat(Reading.plain(file("a.csv", "u,v\n1234567890123450,1234567890123451\n"))
                        .doubts())
                .isEmpty();
        assertThat(Reading.plain(file("a.csv", "u,v,w\na,b,\"6 pipe\nb,c,8\"\n"))
                        .doubts())
                .containsExactly("swallowed-row");
        NetworkFile floats = file("a.csv", "u,v\n1,2.0\n2,3.0\n");
        assertThat(Reading.plain(floats).doubts()).containsExactly("look-alike");
        assertThat(Reading.chosen(floats).counts()).containsExactly(3, 2, 1);
    }

    private NetworkFile workbook(Consumer<Worksheet> secondRow) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("a.xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Links");
            sheet.value(0, 0, "from");
            sheet.value(0, 1, "to");
            secondRow.accept(sheet);
        }
        return NetworkFile.of(folder.resolve("a.xlsx"));
    }

    @Test
    void aWorkbookKeepsLongIdsAndRefusesAnUncalculatedRow() throws IOException {
        assertThat(Reading.plain(workbook(
                                sheet -> IntStream.range(0, 2).forEach(i -> sheet.value(1, i, 1234567890123451L + i))))
                        .network()
                        .nodes())
                .extracting(Node::id)
                .containsExactly("1234567890123451", "1234567890123452");
        assertThatThrownBy(() ->
                        Reading.plain(workbook(sheet -> IntStream.range(0, 2).forEach(i -> sheet.formula(1, i, "Z9")))))
                .hasMessageContainingAll("a.xlsx:2", "no saved value");
    }

    static Stream<List<String>> refusals() {
        return Stream.of(
                List.of("a.csv", "from,to,name\n\na,b,\"two\nlines\"\nb,c,\"Back\nc,d,Side\n", "a.csv:5", "quote"),
                List.of("a.csv", "from,to\na,#REF!\n", "a.csv:2", "#REF!"),
                List.of("a.csv", "\"Von Knoten\",\"Nach Knoten\"\n\"a b\",\"c\"\n", "Von Knoten", "\"columns\""),
                List.of("a.csv", "from,to\na,b\nc," + "d".repeat(1 << 21) + "\n", "a.csv:3", "1 MiB"),
                List.of("a.inp", "[PIPES]\n\n" + "d".repeat(1 << 21), "a.inp:3", "1 MiB"),
                List.of(
                        "a.geojson",
                        "{\"features\": [{\"attributes\": {}, \"geometry\": {\"paths\": []}}]}",
                        "a.geojson:1",
                        "Esri JSON"),
                List.of("a.gml", "<?xml version='1.0'?><FeatureCollection/>", "a.gml:1", "Geography Markup"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("refusals")
    void aRefusalNamesItsPlaceAndCause(List<String> sample) {
        assertThatThrownBy(() -> Reading.plain(file(sample.get(0), sample.get(1))))
                .hasMessageContainingAll(sample.get(2), sample.get(3));
    }

    @Test
    void anEncodingOrAnInvisibleSpaceIsNamed() throws IOException {
        // The second byte of this character is a backslash.
        Path japanese = Files.writeString(
                folder.resolve("a.geojson"),
                "{\"name\": \"表x\", \"type\": \"LineString\", \"coordinates\": [[0, 0], [1, 1]]}",
                Charset.forName("Shift_JIS"));
        assertThatThrownBy(() -> Reading.plain(NetworkFile.of(japanese))).hasMessageContaining("\"encoding\"");
        assertThat(Reading.plain(NetworkFile.of(japanese).withOption("encoding", "Shift_JIS"))
                        .counts())
                .containsExactly(2, 1, 1);
        assertThatThrownBy(() -> Scenarios.read(
                        file("s.yaml", "limits:\n\u00A0\u00A0budget: 1\n").file()))
                .hasMessageContainingAll("s.yaml:2", "non-breaking space");
    }

    private static List<String> matched(NetworkFile file, String attribute, String value) {
        return Reading.plain(file.withRule(new EdgeRule(Map.of(attribute, List.of(value)), null, null, 2.0)))
                .network()
                .edges()
                .stream()
                .filter(edge -> edge.costFactor() == 2)
                .map(Edge::from)
                .toList();
    }

    @Test
    void rulesSeeMembersOfListsStatusesAndTheRealHeader() throws IOException {
        assertThat(matched(
                        file("a.csv", "u,v,kind\na,x,\"['steps', 'path']\"\nb,x,steps;path\nc,x,footpath\n"),
                        "kind",
                        "path"))
                .containsExactly("a", "b");
        assertThat(matched(
                        file("a.gml", "graph [ edge [ source 1 target 2 kind \"a\" kind \"caf&eacute;\" ] ]"),
                        "kind",
                        "café"))
                .containsExactly("1");
        NetworkFile water = file(
                "a.inp",
                "[PIPES]\n1 a x 1 1 1 Closed\n2 b x 1 1 1 0 CLOSED\n3 c x 1 1 1 0 Open\n4 d x 1 1 1\n[STATUS]\n3 Closed\n");
        assertThat(matched(water, "status", "closed")).containsExactly("a", "b", "c");
        assertThat(matched(water, "status", "open")).containsExactly("d");
        assertThat(Reading.plain(water).doubts()).containsExactly("incomplete");
        assertThat(matched(
                        file("a.tntp", "<NUMBER OF LINKS> 1\n~ init_node term_node toll ;\n~ the old town\n1 2 5 ;\n"),
                        "toll",
                        "5"))
                .containsExactly("1");
    }

    @Test
    void swmmAndGmnsAreRead() throws IOException {
        assertThat(matched(file("a.inp", "[CONDUITS]\nc a b 5 0.01\n[WEIRS]\nw b c SIDEFLOW\n"), "kind", "weir"))
                .containsExactly("b");
        file("node.csv", "node_id,x_coord,y_coord\n1,0,0\n2,90,0\n");
        file("geometry.csv", "geometry_id,geometry\ng,\"LINESTRING (90 0, 60 5, 30 5, 0 0)\"\n");
        Network network = Reading.plain(
                        file("link.csv", "link_id,from_node_id,to_node_id,geometry_id,dir_flag\n7,1,2,g,-1\n"))
                .network();
        assertThat(Ground.course(network, network.edge("7")))
                .containsExactly(new Position(0, 0), new Position(30, 5), new Position(60, 5), new Position(90, 0));
    }
}
