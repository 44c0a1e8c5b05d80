package dev.picket.rgr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.lp.LpSolver;
import dev.picket.lp.dense.DenseBackend;
import dev.picket.lp.ojalgo.OjAlgoBackend;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.Utilities;
import dev.picket.oracles.CombinedRoutes;
import dev.picket.oracles.ExactRoutes;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RgrTest {
    private static final Rgr RGR = new Rgr(LpSolver.of(new DenseBackend()), new CombinedRoutes());

    @ParameterizedTest
    @EnumSource(
            value = Game.class,
            names = {"NASH", "MIXED"})
    void endsWithNoGainLeft(Game kind) {
        for (int seed = 0; seed < 15; seed++) {
            Scenario scenario = RandomGames.geometric(seed, 7);
            Plan plan = RGR.solve(scenario, kind, Deadline.never());
            assertThat(plan.notes().get(0)).contains("nothing to add");
            assertThat(plan.status()).isEqualTo(Status.HEURISTIC);
            assertThat(plan.diagnostics().get(kind == Game.NASH ? "attackerGain" : "routeGain"))
                    .isLessThan(1e-6);
            assertThat(plan.diagnostics().get(kind == Game.NASH ? "defenderGain" : "columnGain"))
                    .isLessThan(1e-6);
            assertThat(plan.defence().configurations()).allMatch(entry -> scenario.isFeasible(entry.value()));
            assertThat(scenario.utilities(plan.defence(), plan.attack()).defender())
                    .isCloseTo(plan.defenderUtility(), within(1e-9));
        }
    }

    @Property(tries = 100, seed = "1")
    void withEveryConfigurationAndExactRoutesItReachesAnEquilibrium(@ForAll long seed) {
        Scenario scenario = RandomGames.awkward(seed, 3, 5, 2.5);
        Plan plan = new Rgr(LpSolver.of(new OjAlgoBackend()), new ExactRoutes())
                .withInitialSets(BruteForce.configurations(scenario), List.of(List.of()))
                .solve(scenario, Game.NASH, Deadline.never());
        Utilities regrets = BruteForce.regrets(scenario, plan.defence(), plan.attack());
        assertThat(Math.max(regrets.defender(), regrets.attacker())).isLessThan(1e-5);
    }

    /** With every action listed and every column present, the dual must price no column above β. */
    @Property(tries = 100, seed = "2")
    void theColumnScoreIsDualFeasible(@ForAll long seed) {
        Scenario scenario = RandomGames.awkward(seed, 3, 5, 2.5);
        Plan plan = RGR.withInitialSets(BruteForce.configurations(scenario), BruteForce.actions(scenario))
                .solve(scenario, Game.MIXED, Deadline.never());
        assertThat(plan.diagnostics().get("columnGain")).isLessThan(1e-7);
        assertThat(plan.diagnostics().get("exactDefenderUtility")).isCloseTo(plan.defenderUtility(), within(1e-7));
    }

    @Test
    void stopsAtItsCapAndReportsTheGainThatIsLeft() {
        Plan plan = RGR.withIterationCap(1).solve(RandomGames.geometric(1, 8), Game.NASH, Deadline.never());
        assertThat(plan.notes().get(0)).contains("cap of 1 iteration");
        assertThat(plan.diagnostics().get("attackerGain")).isPositive();
    }
}
