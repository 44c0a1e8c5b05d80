package dev.picket.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.picket.model.Attack;
import dev.picket.model.Certificate;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Edge;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Provenance;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Utilities;
import dev.picket.model.Weighted;
import dev.picket.testkit.RandomGames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenariosTest {
    static final String SCENARIO = """
            {"format": "picket-scenario/1",
             "network": NETWORK,
             "sensors": [{"id": "radar", "detection": 0.58, "cost": 1.2}],
             "sources": ["gate"],
             "targets": [{"node": "vault", "defender": {"detected": 1, "undetected": -9},
               "attacker": {"detected": -2, "undetected": 7}}],
             "limits": {"budget": 2.5}}
            """;
    private static final String INLINE = SCENARIO.replace(
            "NETWORK",
            "{\"edges\": [{\"from\": \"gate\", \"to\": \"vault\"}, {\"from\": \"gate\", \"to\": \"vault\"}]}");

    @TempDir
    Path folder;

    private Scenario read(String text) throws IOException {
        return Scenarios.read(Files.writeString(folder.resolve("site.json"), text));
    }

    @Test
    void aSavedScenarioOpensWhole() throws IOException {
        for (int seed = 0; seed < 50; seed++) {
            Scenario saved = RandomGames.tiny(seed);
            Scenario opened = read(Scenarios.toJson(saved));
            assertThat(opened.digest()).isEqualTo(saved.digest());
            assertThat(opened.network().edges()).isEqualTo(saved.network().edges());
        }
    }

    @Test
    void edgesWithoutIdsGetStableOnes() throws IOException {
        assertThat(read(INLINE).network().edges()).extracting(Edge::id).containsExactly("gate-vault", "gate-vault#2");
    }

    @Test
    void readsWhatPeopleType() throws IOException {
        assertThat(read("\uFEFF// a note\n" + INLINE.replace("0.58", "\"58%\"").replace("1.2}", "\"1,2\",}"))
                        .digest())
                .isEqualTo(read(INLINE).digest());
    }

    @Test
    void reportsEveryProblemWithItsLine() {
        assertThatThrownBy(() -> read(INLINE.replace("0.58", "1.5")
                        .replace("\"budget\"", "\"budjet\"")
                        .replace("-9", "NaN")
                        .replace("-2", "2")
                        .replace("[\"gate\"]", "[\"gait\"]")))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        failure -> assertThat(failure.problems()).hasSize(5))
                .hasMessageContainingAll(
                        "site.json:3: sensors[0].detection: 1.5",
                        "site.json:7: limits.budjet",
                        "did you mean \"budget\"?",
                        "site.json:5: targets[0].defender.undetected: \"NaN\" is not a number",
                        "site.json:6: targets[0].attacker.detected: 2",
                        "site.json:4: sources[0]");
    }

    @Test
    void refusesANewerFormatBeforeAnythingElse() {
        assertThatThrownBy(() -> read("{\"format\": \"picket-scenario/2\", \"novelty\": 1}"))
                .hasMessageContaining("upgrade Picket")
                .hasMessageNotContaining("novelty");
    }

    @Test
    void refusesRepeatedFieldsAndBrokenSyntax() {
        assertThatThrownBy(() -> read(INLINE.replace("\"budget\": 2.5", "\"budget\": 2.5, \"budget\": 3")))
                .hasMessageContainingAll("site.json:7", "Duplicate field 'budget'");
        assertThatThrownBy(() -> read(INLINE.substring(0, 200)))
                .hasMessageContainingAll("site.json:4", "not valid JSON");
    }

    @Test
    void aFaultInANetworkFileIsPlacedThere() throws IOException {
        Files.writeString(folder.resolve("roads.csv"), "from,to,detectionShift\ngate,yard,0\nyard,vault,0.9\n");
        assertThatThrownBy(() -> read(SCENARIO.replace("NETWORK", "{\"file\": \"roads.csv\"}")))
                .hasMessageContaining("roads.csv:3: detectionShift: 0.9");
        assertThatThrownBy(() -> read(SCENARIO.replace("NETWORK", "{\"file\": \"road.csv\"}")))
                .hasMessageEndingWith("did you mean \"roads.csv\"?");
    }

    @Test
    void aSavedPlanOpensWhole() {
        Plan plan = Plan.builder(
                        Game.NASH,
                        "auto",
                        Defence.of(new Configuration(Map.of("é\"1", "radar"))),
                        new Attack(List.of(new Weighted<>(0.1 + 0.2, new Route("t", List.of("é\"1"))))),
                        new Utilities(-1e-9, 3e12))
                .certificate(new Certificate.Nash(0.5, 0.25, 0.01))
                .detection(Map.of("t", 0.58))
                .diagnostic("rounds", 3)
                .note("A note.")
                .seconds(0.5)
                .provenance(new Provenance("1", Map.of("gap", "1.0E-6"), Long.MAX_VALUE, "none", "sha256:0"))
                .build();
        Plans.write(plan, folder.resolve("new/plan.json"));
        assertThat(Plans.read(folder.resolve("new/plan.json")))
                .usingRecursiveComparison()
                .isEqualTo(plan);
    }
}
