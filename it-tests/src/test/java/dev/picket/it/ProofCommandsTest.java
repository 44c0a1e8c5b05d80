package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Limits;
import dev.picket.model.Plan;
import dev.picket.model.Utilities;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.Shape;
import java.io.BufferedReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProofCommandsTest {
    private static final Path FIVE_EDGES = Launch.example("five-edges.json");

    @TempDir
    Path folder;

    private Path plan;
    private Path proof;

    @BeforeEach
    void name() {
        plan = folder.resolve("plan.json");
        proof = folder.resolve("plan.proof");
    }

    private static double figure(String json, String name) {
        return Double.parseDouble(json.replaceFirst("(?s).*\"" + name + "\": ([^,]*),.*", "$1"));
    }

    @Test
    void aProofIsWrittenVerifiedAndUsed() throws Exception {
        Path page = folder.resolve("plan.html");
        Launch.picket("solve", FIVE_EDGES, "-o", plan, "--proof", proof, "--report", page)
                .result();
        assertThat(page).content().contains("The bound was checked on 20");
        assertThat(Launch.picket("verify", FIVE_EDGES, proof, plan).result())
                .contains("The proof is valid, for the mixed game", "The gap is at most 0.000");
        assertThat(Launch.picket("evaluate", FIVE_EDGES, plan).result())
                .contains("The upperBound follows from the proof.");

        // The jar alone, with nothing else on its path.
        String alone = Launch.run(Launch.command(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-jar",
                        Files.copy(
                                Launch.ROOT.resolve("checker/target/picket-checker.jar"),
                                folder.resolve("checker.jar")),
                        FIVE_EDGES,
                        proof,
                        plan))
                .result();
        assertThat(figure(alone, "upperBound")).isCloseTo(-5, within(1e-5));
        assertThat(figure(alone, "defenderUtility")).isCloseTo(-5, within(1e-9));

        Files.writeString(proof, Files.readString(proof).replaceFirst("[^\n]*\n$", ""));
        Launch damaged = Launch.picket("verify", FIVE_EDGES, proof, "--json");
        assertThat(damaged.status()).isOne();
        assertThat(damaged.out()).contains("\"valid\": false").doesNotContain("upperBound");
        assertThat(damaged.err()).contains(proof.toString(), "ends too soon");
        assertThat(Launch.picket("evaluate", FIVE_EDGES, plan).result()).contains("was searched for again");
    }

    @Test
    void aMissingProofOrAnotherMethodIsBadInput() throws Exception {
        assertThat(Launch.picket("verify", FIVE_EDGES, proof).status()).isEqualTo(2);
        Launch other = Launch.picket("solve", FIVE_EDGES, "--method", "enumerate", "--proof", proof);
        assertThat(other.status()).isEqualTo(2);
        assertThat(other.err()).contains("works only with the method auto");
    }

    @Test
    @Tag("slow")
    void anErrorGivenAsAnOptionIsCheckedThroughThePlan() throws Exception {
        Launch.picket("solve", FIVE_EDGES, "--detection-error", 0.5, "-o", plan, "--proof", proof)
                .result();
        assertThat(figure(
                        Launch.picket("verify", FIVE_EDGES, proof, plan, "--json")
                                .result(),
                        "upperBound"))
                .isCloseTo(-7, within(1e-5));
        assertThat(figure(Launch.picket("verify", FIVE_EDGES, proof, "--json").result(), "upperBound"))
                .isGreaterThan(-5);
    }

    @Test
    @Tag("slow")
    void ctrlCLeavesAProofOfTheOpenGap() throws Exception {
        Path scenario = folder.resolve("streets.json");
        Scenarios.write(Shape.TIMELY.on(RandomGames.streets(1, 1500, 1, 1, 1).network(), 1), scenario);
        Process solving = Launch.command(
                        Launch.ROOT.resolve("picket"),
                        "solve",
                        scenario,
                        "--game",
                        "pure",
                        "--time-limit",
                        600,
                        "--log",
                        "-o",
                        plan,
                        "--proof",
                        proof)
                .redirectErrorStream(true)
                .start();
        BufferedReader log = solving.inputReader(StandardCharsets.UTF_8);
        assertThat(log.lines().limit(6).toList()).hasSize(6);
        solving.toHandle().destroy();
        log.transferTo(Writer.nullWriter());
        assertThat(solving.waitFor()).isZero();
        double claimed = Plans.read(plan).certificate().orElseThrow().gap();
        assertThat(claimed).isGreaterThan(1e-6);
        assertThat(figure(
                        Launch.picket("verify", scenario, proof, plan, "--json").result(), "gap"))
                .isLessThan(claimed + 1e-6);
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(strings = {"pure", "nash"})
    void onOpenGroundItIsAboutTheSavedNetwork(String game) throws Exception {
        Path ground = Launch.example("substation.yaml");
        Launch solved = Launch.picket("solve", ground, "--game", game, "--time-limit", 3, "-o", plan, "--proof", proof);
        assertThat(solved.err()).contains("plan.proof.network.json");
        assertThat(Launch.picket("verify", ground, proof, plan).result())
                .contains("about the network and posts that were saved with it")
                .doesNotContain("The gap is", "claims more");
        Path network = folder.resolve("plan.proof.network.json");
        Files.writeString(network, Files.readString(network).replace("Routes across the ground", "Other"));
        assertThat(Launch.picket("verify", ground, proof).err()).contains("is of other ground");
    }

    @Test
    void onOpenGroundANashProofConfirmsOnlyItsOwnPlan() throws Exception {
        Path ground = Launch.example("substation.yaml");
        Launch.picket("solve", ground, "--game", "nash", "--time-limit", 2, "-o", plan, "--proof", proof)
                .result();
        assertThat(Launch.picket("verify", ground, proof, plan).result()).contains("the defender gains at most");
        Plan own = Plans.read(plan);
        Plans.write(
                Plan.builder(
                                Game.NASH,
                                "auto",
                                Defence.of(new Configuration(Map.of("post:elsewhere", "camera"))),
                                own.attack(),
                                new Utilities(0, 0))
                        .trails(own.attackTrails(), own.weakestTrails())
                        .certificate(own.certificate().orElseThrow())
                        .build(),
                plan);
        assertThat(Launch.picket("verify", ground, proof, plan).err()).contains("was saved with another plan");
    }

    @Test
    void onOpenGroundTheLimitsAreTheScenariosOwn() throws Exception {
        Path ground = Launch.example("substation.yaml");
        Launch.picket("solve", ground, "--tie", "pessimistic", "--time-limit", 2, "-o", plan, "--proof", proof)
                .result();
        String honest = Launch.picket("verify", ground, proof, plan, "--json").result();
        Path network = folder.resolve("plan.proof.network.json");
        Scenarios.write(
                Scenarios.read(network).toBuilder().limits(Limits.ofBudget(1)).build(), network);
        assertThat(Launch.picket("verify", ground, proof, plan, "--json").result())
                .isEqualTo(honest);
    }
}
