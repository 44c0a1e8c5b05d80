package dev.picket.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.assertj.core.groups.Tuple;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Multigraph;
import org.junit.jupiter.api.Test;

class ScenarioTest {
    private static final Payoff DEFENDER = new Payoff(1, -9);
    private static final Payoff ATTACKER = new Payoff(-2, 7);
    private static final Sensor RADAR = Sensor.of("radar", 0.5, 1).withFalseAlarm(0.1);
    private static final Sensor CAMERA =
            Sensor.of("camera", 0.8, 2).withFalseAlarm(0.2).offloaded(3);

    private static Scenario.Builder corridor(Edge first) {
        return Scenario.builder(Network.of(first, Edge.of("b", "yard", "vault")))
                .sensor(RADAR)
                .sensor(CAMERA)
                .source("gate")
                .target("vault", DEFENDER, ATTACKER)
                .limits(new Limits(3, 3, 0.28));
    }

    private static Scenario.Builder corridor() {
        return corridor(Edge.of("a", "gate", "yard"));
    }

    @Test
    void utilitiesMatchAHandCalculation() {
        Scenario scenario =
                corridor(Edge.of("a", "gate", "yard").withDetectionShift(0.1)).build();
        Defence defence = new Defence(List.of(
                new Weighted<>(0.75, new Configuration(Map.of("a", "radar", "b", "camera"))),
                new Weighted<>(0.25, Configuration.EMPTY)));
        Utilities utilities = scenario.utilities(defence, Attack.of(List.of(new Route("vault", List.of("a", "b")))));
        // 0.75 * 0.4 * 0.2 + 0.25 = 0.31 pass unseen.
        assertThat(utilities.defender()).isCloseTo(1 - 10 * 0.31, within(1e-12));
        assertThat(utilities.attacker()).isCloseTo(-2 + 9 * 0.31, within(1e-12));
    }

    @Test
    void eachLimitBindsAndHoldsAtEquality() {
        Configuration both = new Configuration(Map.of("a", "radar", "b", "camera"));
        assertThat(corridor().build().isFeasible(both)).isTrue();
        for (Limits tighter : List.of(new Limits(2.99, 3, 0.28), new Limits(3, 2.99, 0.28), new Limits(3, 3, 0.279))) {
            assertThat(corridor().limits(tighter).build().isFeasible(both)).isFalse();
        }
    }

    @Test
    void anEdgeSupportsOnlyWhatItNames() {
        Scenario scenario = corridor(
                        Edge.of("a", "gate", "yard").withSensors(Map.of("camera", SensorOverride.NONE.withCost(5))))
                .build();
        assertThat(scenario.sensorsOn("a"))
                .extracting(Sensor::id, Sensor::cost)
                .containsExactly(Tuple.tuple("camera", 5.0));
        assertThatThrownBy(() -> scenario.sensorOn("a", "radar")).hasMessageContaining("use one of camera");
    }

    @Test
    void anOverrideChangesTheGameAndATypeOrAShapeDoesNot() {
        Sensor sonar = Sensor.of("sonar", 0.5, 1).offloaded(1);
        Edge plain = Edge.of("a", "gate", "yard");
        String digest = corridor(plain).sensor(sonar).build().digest();
        assertThat(corridor(plain.withShape(List.of(new Position(1, 2))))
                        .sensor(sonar.withType("acoustic"))
                        .build()
                        .digest())
                .isEqualTo(digest);
        Scenario loaded = corridor(plain.withSensors(Map.of("sonar", SensorOverride.NONE.withLoad(2.5))))
                .sensor(sonar.withType("acoustic"))
                .build();
        assertThat(loaded.sensorsOn("a"))
                .extracting(Sensor::type, Sensor::serverLoad)
                .containsExactly(Tuple.tuple("acoustic", 2.5));
    }

    @Test
    void defaultDowngradesSkipDearerSensorsAndOrderEqualOnes() {
        Scenario scenario = corridor()
                .sensor(Sensor.of("dear", 0.7, 9))
                .sensor(Sensor.of("twin", 0.5, 1).withFalseAlarm(0.1))
                .build();
        assertThat(scenario.sensorsOn("a")).extracting(Sensor::downgrade).containsExactly(null, "radar", null, "radar");
    }

    @Test
    void reportsEveryProblemAtOnce() {
        Scenario.Builder broken = corridor(Edge.of("b", "gate", "lawn"))
                .sensors(List.of(
                        Sensor.of("x", 58, Double.NaN),
                        Sensor.of("y", 0.1, 1).withDowngrade("z"),
                        Sensor.of("z", 0.1, 1).withDowngrade("y"),
                        Sensor.of("w", 0.05, 1).withDowngrade("z")))
                .target("gate", new Payoff(-1, -1), ATTACKER)
                .target("valut", DEFENDER, ATTACKER);
        assertThatThrownBy(broken::build)
                .hasMessageContainingAll(
                        "sensors[0].detection: 58 is not a probability",
                        "such as 0.58",
                        "sensors[0].cost: NaN",
                        "part of a cycle",
                        "raises detection",
                        "\"b\" is a duplicate id",
                        "\"vault\" is unreachable",
                        "both a source and a target",
                        "targets[1].defender.detected: -1 has the wrong sign",
                        "did you mean \"vault\"?");
    }

    @Test
    void aShiftMayNotLeaveTheUnitInterval() {
        assertThatThrownBy(corridor(Edge.of("a", "gate", "yard").withDetectionShift(0.3))::build)
                .hasMessageContaining("takes the detection of \"camera\" to 1.1");
    }

    @Test
    void copiesAJGraphTGraphWithItsParallelEdges() {
        Graph<Integer, DefaultEdge> graph = new Multigraph<>(DefaultEdge.class);
        graph.addVertex(1);
        graph.addVertex(2);
        graph.addEdge(1, 2);
        graph.addEdge(2, 1);
        assertThat(Network.from(graph).toGraph().getAllEdges("1", "2")).containsExactly("e0", "e1");
    }

    @Test
    void theDigestFollowsTheGameAndIgnoresNames() {
        String digest = corridor().build().digest();
        assertThat(corridor(Edge.of("a", "gate", "yard").withName("Drive"))
                        .name("Site")
                        .build()
                        .digest())
                .isEqualTo(digest);
        assertThat(corridor().limits(Limits.ofBudget(3)).build().digest()).isNotEqualTo(digest);
    }
}
