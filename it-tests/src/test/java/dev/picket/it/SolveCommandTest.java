package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
    private static final Path HARBOUR = Launch.example("harbour.json");
    private static final Path TWO_ROUTES = Launch.example("report/no-pure-equilibrium.json");

    @TempDir
    Path folder;

    @Test
    void summarisesAndSavesAPlanFromAnyFolderThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Launch.ROOT.resolve("picket"));
        Launch run = Launch.run(
                Launch.command(link, "solve", HARBOUR, "--game", "pure", "--method", "radar", "-o", "plan.json")
                        .directory(folder.toFile()));
        assertThat(run.result()).contains("Skarv Harbour", "Fuel depot", "Budget", "Heuristic");
        Plan plan = Plans.read(folder.resolve("plan.json"));
        Scenario scenario = Scenarios.read(HARBOUR);
        assertThat(scenario.utilities(plan.defence(), plan.attack()).defender())
                .isCloseTo(plan.defenderUtility(), within(1e-9));
        assertThat(plan.provenance().orElseThrow().scenarioDigest()).isEqualTo(scenario.digest());
    }

    @Test
    void aBadScenarioLeavesItsOutputAloneAndDoesNotStopTheOthers() throws Exception {
        Path bad = Files.writeString(
                folder.resolve("bad.json"),
                Files.readString(TWO_ROUTES).replace("\"detection\": 1", "\"detection\": 2"));
        Path kept =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("bad.json"), "precious");
        Launch run = Launch.picket("solve", bad, TWO_ROUTES, "--game", "pure", "-o", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("bad.json:", "sensors[0].detection").doesNotContain("\tat ");
        assertThat(kept).hasContent("precious");
        assertThat(Plans.read(kept.resolveSibling(TWO_ROUTES.getFileName())).defenderUtility())
                .isEqualTo(-1);
    }

    @Test
    void refusesToOverwriteItsInput() throws Exception {
        Path copy = Files.copy(TWO_ROUTES, folder.resolve("site.json"));
        assertThat(Launch.picket("solve", copy, "--game", "pure", "-o", folder).status())
                .isEqualTo(2);
        assertThat(copy).hasSameTextualContentAs(TWO_ROUTES);
    }

    @Test
    void misuseExitsWithTwoAndASuggestion() throws Exception {
        Launch run = Launch.picket("solve", HARBOUR, "--game", "puer");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean \"pure\"?");
        assertThat(Launch.picket("solve", HARBOUR, "--game", "pure", "--method", "enumerate")
                        .err())
                .contains("harbour.json", "feasible configurations");
        assertThat(Launch.picket().status()).isEqualTo(2);
    }

    @Test
    void helpShowsExamplesAndInspectCounts() throws Exception {
        assertThat(Launch.picket("solve", "--help").result()).contains("Examples:", "--time-limit");
        assertThat(Launch.picket("inspect", TWO_ROUTES, "--json").result()).contains("\"nodes\": 3", "\"edges\": 2");
    }

    @Test
    void saysWhenThereIsNoJava() throws Exception {
        ProcessBuilder command = Launch.command(Launch.ROOT.resolve("picket"), "--version");
        command.environment().put("JAVA_HOME", folder.toString());
        assertThat(Launch.run(command).err()).contains("17 or later");
    }

    @Test
    void aFinalSlashMakesAnOutputAFolder() throws Exception {
        Launch.picket(
                        "solve",
                        Launch.example("report/no-pure-equilibrium.json"),
                        "-o",
                        folder.resolve("plans") + "/",
                        "--report",
                        folder.resolve("pages") + "/")
                .result();
        assertThat(folder.resolve("plans/no-pure-equilibrium.json")).content().contains("picket-plan/1");
        assertThat(folder.resolve("pages/no-pure-equilibrium.html")).content().startsWith("<!DOCTYPE html>");
    }
}
