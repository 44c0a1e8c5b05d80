package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.Scenarios;
import dev.picket.io.internal.Field;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the solvers with values that an independent program found by full enumeration. */
class SmallCasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");
    private static final Field EXPECTED = Field.read(CASES.resolve("small-expected.json"), warning -> {});
    private static final Picket PICKET = Picket.create();

    static Set<String> names() {
        return EXPECTED.names();
    }

    private static void assertSolves(String name, SolveOptions options, String expected) {
        Scenario scenario = Scenarios.read(CASES.resolve("small").resolve(name));
        // With a gap named, a busy machine does not stop the search as stalled.
        Plan plan = PICKET.solve(scenario, options.withGap(1e-6));
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.defenderUtility())
                .isCloseTo(EXPECTED.get(name).get(expected).number(), within(1e-6 * scenario.defenderSpan()));
    }

    @ParameterizedTest
    @MethodSource("names")
    void pureOptimaMatch(String name) {
        for (Method method : List.of(Method.ENUMERATE, Method.AUTO)) {
            SolveOptions options = SolveOptions.of(Game.PURE).withMethod(method);
            assertSolves(name, options, "pureStrong");
            assertSolves(name, options.withTieBreaking(TieBreaking.PESSIMISTIC), "purePessimistic");
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void randomisedGamesAreSolvedToOptimality(String name) {
        assertSolves(name, SolveOptions.of(Game.MIXED), "mixed");
        Scenario scenario = Scenarios.read(CASES.resolve("small").resolve(name));
        Plan nash = PICKET.solve(scenario, SolveOptions.of(Game.NASH).withGap(1e-6));
        assertThat(nash.status()).isEqualTo(Status.OPTIMAL);
        assertThat(PICKET.evaluate(scenario, nash, SolveOptions.of(Game.NASH)).faults())
                .isEmpty();
    }
}
