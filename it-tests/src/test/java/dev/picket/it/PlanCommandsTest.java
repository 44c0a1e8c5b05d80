package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.model.Attack;
import dev.picket.model.Certificate;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.Utilities;
import dev.picket.model.Weighted;
import dev.picket.testkit.RandomGames;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCommandsTest {
    private static final Path TWO_ROUTES = Launch.example("report/no-pure-equilibrium.json");

    @TempDir
    Path folder;

    private Path solved(String game) throws Exception {
        Launch.picket("solve", TWO_ROUTES, "--game", game, "-o", folder.resolve("plan.json"))
                .result();
        return folder.resolve("plan.json");
    }

    @Test
    void evaluateConfirmsAPlanAndExposesAFalseBound() throws Exception {
        Path file = solved("pure");
        assertThat(Launch.picket("evaluate", TWO_ROUTES, file).result()).contains("no claim fails");
        Plan unwatched = Plan.builder(
                        Game.PURE,
                        "auto",
                        Defence.of(Configuration.EMPTY),
                        Attack.of(List.of(new Route("t1", List.of("r1")), new Route("t2", List.of("r2")))),
                        new Utilities(-2, 6))
                .certificate(new Certificate.Stackelberg(-2, 0))
                .build();
        Plans.write(unwatched, file);
        Launch exposed = Launch.picket("evaluate", TWO_ROUTES, file);
        assertThat(exposed.status()).isEqualTo(1);
        assertThat(exposed.out()).contains("upperBound -2 is false, since -1 can be reached");
    }

    @Test
    void evaluateScoresADeploymentAndNamesTheLimitThatFails() throws Exception {
        Launch run = Launch.picket(
                "evaluate",
                TWO_ROUTES,
                Files.writeString(
                        folder.resolve("today.json"), "{\"sensors\": {\"r1\": \"perfect\", \"r2\": \"perfect\"}}"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("the defender gets 0", "exceeds the budget: it uses 2 of 1");
    }

    @Test
    void aPlanOfAnotherScenarioIsRefusedWithTheReason() throws Exception {
        Path richer = Files.writeString(
                folder.resolve("richer.json"), Files.readString(TWO_ROUTES).replace("\"budget\": 1", "\"budget\": 2"));
        Launch run = Launch.picket("evaluate", richer, solved("nash"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("plan.json", "another scenario", "digest differs");
    }

    @Test
    void drawsRepeatOnlyWithASeed() throws Exception {
        Path plan = solved("mixed");
        String seeded = Launch.picket("draw", plan, "-n", 400, "--seed", 1).result();
        double odds = Plans.read(plan).defence().configurations().stream()
                .filter(entry -> entry.value().sensors().containsKey("r1"))
                .mapToDouble(Weighted::probability)
                .sum();
        assertThat(seeded.lines().filter(line -> line.contains("r1=perfect")).count() / 400.0)
                .isCloseTo(odds, within(0.08));
        assertThat(Launch.picket("draw", plan, "-n", 400, "--seed", 1).result()).isEqualTo(seeded);
        assertThat(Launch.picket("draw", plan, "-n", 400).result())
                .isNotEqualTo(Launch.picket("draw", plan, "-n", 400).result());
    }

    @Test
    void aSignalEndsTheSearchAndStillWritesAVerifiedPlan() throws Exception {
        Scenario city = RandomGames.streets(1, 20_000, 12, 20, 120);
        Scenarios.write(city, folder.resolve("city.json"));
        ProcessBuilder command = Launch.command(
                Launch.ROOT.resolve("picket"),
                "solve",
                folder.resolve("city.json"),
                "--game",
                "pure",
                "--time-limit",
                3600,
                "-o",
                folder.resolve("plan.json"));
        command.environment().put("PICKET_JAVA_OPTS", "-Dpicket.terminal=true");
        Process process =
                command.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        assertThat(new String(process.getErrorStream().readNBytes(60), StandardCharsets.UTF_8))
                .contains("value", "bound", "gap");
        process.toHandle().destroy();
        assertThat(process.waitFor()).isZero();
        Plan plan = Plans.read(folder.resolve("plan.json"));
        assertThat(plan.status()).isEqualTo(Status.BOUNDED);
        assertThat(city.utilities(plan.defence(), plan.attack()).defender())
                .isCloseTo(plan.defenderUtility(), within(1e-9));
    }
}
