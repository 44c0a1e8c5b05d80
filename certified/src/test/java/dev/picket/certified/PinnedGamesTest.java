package dev.picket.certified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.model.Deadline;
import dev.picket.model.Edge;
import dev.picket.model.Game;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import dev.picket.testkit.RandomGames;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Games whose optima come from the textbook MILP on SCIP ({@code bench/run pinned}). The ceilings are about twice the LPs that a solve takes. */
class PinnedGamesTest {
    @ParameterizedTest
    @CsvSource({"50, -13.5050569, 1100", "120, -11.9634271, 5500", "250, -11.4842614, 1100", "500, -13.2545068, 1500"})
    void theOptimumIsProvenWithinACeilingOnWork(int edges, double optimum, double mostLps) {
        Plan plan = new CertifiedSolver(CertifiedSolverTest.LP, SearchSettings.defaults())
                .solve(
                        RandomGames.streets(edges, edges, 3, edges < 500 ? 3 : 2, edges < 500 ? 6 : 4),
                        Game.PURE,
                        TieBreaking.STRONG,
                        Deadline.never());
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.diagnostics().get("lpSolves")).isLessThan(mostLps);
        assertThat(plan.defenderUtility()).isCloseTo(optimum, within(1e-4));
    }

    /** The worked example of the manual's page on certificates. */
    @Test
    void theFiveEdgeGameHasTheValuesThatTheManualDerives() {
        Scenario game = Scenario.builder(Network.of(
                        Edge.of("a", "s", "u"),
                        Edge.of("b", "s", "v"),
                        Edge.of("c", "u", "v"),
                        Edge.of("d", "u", "t"),
                        Edge.of("e", "v", "t")))
                .sensor(Sensor.of("eye", 0.8, 1))
                .source("s")
                .target("t", new Payoff(1, -9), new Payoff(-1, 9))
                .limits(Limits.ofBudget(1))
                .build();
        assertThat(Stream.of(Game.MIXED, Game.PURE)
                        .mapToDouble(kind -> CertifiedSolverTest.upperBound(
                                new CertifiedSolver(CertifiedSolverTest.LP, SearchSettings.defaults())
                                        .solve(game, kind, TieBreaking.STRONG, Deadline.never())))
                        .toArray())
                .containsExactly(new double[] {-5, -9}, within(1e-5));
    }
}
