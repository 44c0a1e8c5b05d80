package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.testkit.RandomGames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The published schemas against what is really read and written. */
class FormatsTest {
    @TempDir
    Path folder;

    private static List<?> errors(String kind, String json) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(
                        Files.readString(Launch.ROOT.resolve("docs/schemas/" + kind + ".schema.json")),
                        InputFormat.JSON)
                .validate(json, InputFormat.JSON);
    }

    @Test
    void everyExampleAndEverythingWrittenIsValid() throws IOException {
        for (String name : List.of(
                "harbour.json",
                "report/no-pure-equilibrium.json",
                "report/correlated-stages.json",
                "report/unattained-supremum.json")) {
            assertThat(errors("scenario", Files.readString(Launch.example(name))))
                    .isEmpty();
        }
        for (int seed = 0; seed < 12; seed++) {
            Scenario scenario = RandomGames.tiny(seed);
            Game game = List.of(Game.values()).get(seed % 3);
            assertThat(errors("scenario", Scenarios.toJson(scenario))).isEmpty();
            assertThat(errors(
                            "plan",
                            Plans.toJson(Picket.create()
                                    .solve(
                                            scenario,
                                            SolveOptions.of(game)
                                                    .withMethod(
                                                            seed < 6
                                                                    ? Method.AUTO
                                                                    : game == Game.PURE ? Method.RADAR : Method.RGR)))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "\"budget\", \"budjet\"",
        "\"detection\": 0.6, \"detection\": 6",
        "\"undetected\": -20, \"undetected\": 20",
        "\"multi\", \"many\"",
        "scenario/1, scenario/2"
    })
    void theSchemaAndTheReaderRefuseAlike(String right, String wrong) throws IOException {
        String json = Files.readString(Launch.example("harbour.json")).replace(right, wrong);
        assertThat(errors("scenario", json)).isNotEmpty();
        assertThatThrownBy(() -> Scenarios.read(Files.writeString(folder.resolve("bad.json"), json)))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void twoCommandsLeadFromANetworkFileToAPlan() throws Exception {
        Path streets = Launch.ROOT.resolve("io/src/test/resources/networks/streets.osm");
        Path program = Launch.ROOT.resolve("picket");
        Launch.run(Launch.command(program, "init", streets, "--source", "Gate", "--target", "8.29,50.01")
                        .directory(folder.toFile()))
                .result();
        assertThat(Launch.picket("solve", folder.resolve("streets.yaml")).result())
                .contains("Proven optimal");
        assertThat(Launch.run(Launch.command(program, "init", streets).directory(folder.toFile()))
                        .err())
                .contains("--force");
        Launch.picket("init", streets, "--directed", "-o", folder.resolve("s.json"))
                .result();
        assertThat(errors("scenario", Files.readString(folder.resolve("s.json"))))
                .isEmpty();
    }

    /** These files were saved by the first release. They must never be edited or regenerated. */
    @ParameterizedTest
    @ValueSource(strings = {"pure", "nash", "mixed"})
    void filesOfFormatOneStillOpenWhole(String game) throws IOException {
        Path saved = Path.of("src/test/resources/format-1");
        Scenario scenario = Scenarios.read(saved.resolve("scenario.yaml"));
        Plan plan = Plans.read(saved.resolve(game + ".json"));
        assertThat(Picket.create()
                        .evaluate(scenario, plan, SolveOptions.of(plan.game()))
                        .faults())
                .isEmpty();
        assertThat(Plans.toJson(plan)).isEqualTo(Files.readString(saved.resolve(game + ".json")));
    }
}
