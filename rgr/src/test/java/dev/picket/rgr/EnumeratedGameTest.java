package dev.picket.rgr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.picket.lp.LpSolver;
import dev.picket.lp.dense.DenseBackend;
import dev.picket.model.Deadline;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import dev.picket.model.Utilities;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EnumeratedGameTest {
    private static final LpSolver LP = LpSolver.of(new DenseBackend());

    @Property(tries = 200, seed = "1")
    void theNashPlanHasNoRegretByBruteForce(@ForAll long seed) {
        Scenario scenario = RandomGames.tiny(seed);
        Plan plan = new EnumeratedGame(scenario).nash(LP, Deadline.never());
        Utilities regrets = BruteForce.regrets(scenario, plan.defence(), plan.attack());
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Math.max(regrets.defender(), regrets.attacker())).isLessThan(1e-6);
    }

    @Property(tries = 200, seed = "2")
    void theMixedPlanEqualsTheReportsLpOverJointActions(@ForAll long seed) {
        Scenario scenario = RandomGames.awkward(seed, 3, 5, 3);
        EnumeratedGame game = new EnumeratedGame(scenario);
        assertThat(game.actions()).containsExactlyInAnyOrderElementsOf(BruteForce.actions(scenario));
        Plan plan = game.mixedStackelberg(LP, Deadline.never());
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.defenderUtility())
                .isCloseTo(
                        game.normalForm()
                                .stackelberg(LP, Deadline.never())
                                .orElseThrow()
                                .utilities()
                                .defender(),
                        within(1e-6 * scenario.defenderSpan()))
                .isCloseTo(BruteForce.value(scenario, plan.defence(), TieBreaking.STRONG), within(1e-9));
    }

    @Test
    void writesGambitsFormat() {
        Scenario scenario = Scenario.builder(Network.of(Edge.of("r", "s", "t")))
                .name("A \"game\"")
                .sensor(Sensor.of("eye", 1, 1))
                .source("s")
                .target("t", new Payoff(3, -1), new Payoff(-1, 1))
                .limits(Limits.ofBudget(1))
                .build();
        assertThat(new EnumeratedGame(scenario).toNfg()).isEqualToNormalizingWhitespace("""
                NFG 1 R "A \\"game\\"" { "Defender" "Attacker" }
                { { "1 none" "2 r=eye" } { "1 none" "2 t:r" } } ""
                0 0 0 0 -1 1 3 -1
                """);
    }

    @Test
    void refusesALargeGameWithAnEstimate() {
        assertThatThrownBy(() -> new EnumeratedGame(RandomGames.streets(1, 300, 2, 2, 6)))
                .hasMessageContaining("there are about");
    }
}
