package dev.picket.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.picket.model.Attack;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Edge;
import dev.picket.model.Game;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Payoff;
import dev.picket.model.Plan;
import dev.picket.model.Position;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Utilities;
import dev.picket.report.internal.Drawing;
import dev.picket.report.internal.Scenery;
import dev.picket.testkit.RandomGames;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class PlanExportsTest {
    private static final Scenario SITE = Scenario.builder(Network.of(
                    List.of(
                            new Node("s", "</script>", new Position(10, 60)),
                            new Node("t", "<b>&", new Position(12, 61))),
                    List.of(Edge.of("=1+1", "s", "t").withName("-2,\"x\""))))
            .sensor(Sensor.of("@eye", 0.5, 1))
            .source("s")
            .target("t", new Payoff(1, -9), new Payoff(-1, 9))
            .limits(Limits.ofBudget(1))
            .build();
    private static final Plan PLAN = Plan.builder(
                    Game.PURE,
                    "test",
                    Defence.of(new Configuration(Map.of("=1+1", "@eye"))),
                    Attack.of(List.of(new Route("t", List.of("=1+1")))),
                    new Utilities(-4, 4))
            .build();

    @Test
    void noCellRunsAsAFormula() {
        assertThat(PlanExports.csv(SITE, PLAN).lines().skip(1))
                .containsExactly("1,1,'=1+1,\"'-2,\"\"x\"\"\",s,t,'@eye,'@eye,local,0.5,0,1,0");
    }

    @Test
    void theSvgIsWellFormedAndKeepsNamesAsText() throws Exception {
        Document picture = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(PlanExports.svg(SITE, PLAN).getBytes(StandardCharsets.UTF_8)));
        assertThat(picture.getDocumentElement().getTextContent()).contains("</script>", "<b>&");
    }

    @Test
    void geoJsonKeepsTheFilesCoordinates() {
        assertThat(PlanExports.geoJson(SITE, PLAN))
                .contains("\"coordinates\": [[10, 60], [12, 61]]", "\"kind\": \"route\"");
    }

    @Test
    void degreesAreDrawnInProportion() {
        Position far = Drawing.of(SITE).node("t");
        assertThat(far.x() / far.y()).isCloseTo(2 * Math.cos(Math.toRadians(60.5)), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 3000})
    void aNetworkWithoutPositionsIsLaidOut(int edges) {
        Network network = RandomGames.streets(1, edges, 1, 1, 1).network();
        Drawing drawing =
                new Drawing(network, new Scenery(false, List.of(), feature -> List.of(), List.of(), null), null);
        assertThat(network.nodes().stream()
                        .map(node -> drawing.node(node.id()))
                        .filter(at -> Double.isFinite(at.x() + at.y()))
                        .distinct()
                        .count())
                .isGreaterThan(network.nodes().size() * 9L / 10);
    }

    @Test
    void refusesAPlanOfAnotherScenario() {
        assertThatThrownBy(() -> PlanPages.of("", RandomGames.geometric(1, 5), PLAN))
                .hasMessageContainingAll("another scenario", "=1+1");
    }
}
