package dev.picket.radar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.picket.core.game.CoreGame;
import dev.picket.model.Deadline;
import dev.picket.model.Edge;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import dev.picket.radar.internal.FeasiblePlacements;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BaselinesTest {
    @Property(tries = 150, seed = "1")
    void enumerationEqualsBruteForce(@ForAll long seed, @ForAll TieBreaking tie) {
        Scenario scenario = RandomGames.tiny(seed);
        Plan plan = new PureEnumeration().solve(scenario, tie, Deadline.never());
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.defenderUtility()).isCloseTo(BruteForce.pureOptimum(scenario, tie), within(1e-9));
        assertThat(plan.diagnostics()).containsEntry("evaluations", (double)
                BruteForce.configurations(scenario).size());
    }

    @Property(tries = 20, seed = "2")
    void theEstimateIsNearTheTrueCount(@ForAll long seed) {
        CoreGame game = CoreGame.of(RandomGames.geometric(seed, 7));
        AtomicLong count = new AtomicLong();
        FeasiblePlacements.forEach(game, Deadline.never(), actions -> count.incrementAndGet());
        assertThat(FeasiblePlacements.estimateLogCount(game)).isCloseTo(Math.log(count.doubleValue()), within(0.4));
    }

    @Test
    void enumerationRefusesACity() {
        assertThatThrownBy(() -> new PureEnumeration()
                        .solve(
                                RandomGames.streets(1, 500, 2, 2, 6),
                                TieBreaking.STRONG,
                                Deadline.after(Duration.ofMinutes(1))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("there are about", "method auto");
    }

    @Test
    void anUnfinishedEnumerationClaimsNothing() {
        Plan plan = new PureEnumeration()
                .solve(
                        RandomGames.geometric(1, 7),
                        TieBreaking.STRONG,
                        Deadline.never().orWhen(() -> true));
        assertThat(plan.status()).isEqualTo(Status.HEURISTIC);
    }

    @Test
    void greedyClimbsTheHierarchyOnABottleneckAndStallsOnTwoRoutes() {
        Edge only = Edge.of("a", "s", "t");
        assertThat(greedy(only)).containsExactly(Map.entry("a", "imaging"));
        assertThat(greedy(only, Edge.of("b", "s", "t"))).isEmpty();
    }

    private static Map<String, String> greedy(Edge... edges) {
        Scenario scenario = Scenario.builder(Network.of(edges))
                .sensors(RandomGames.CATALOGUE)
                .source("s")
                .target("t", new Payoff(1, -9), new Payoff(-1, 9))
                .limits(Limits.ofBudget(9))
                .build();
        return new Greedy()
                .solve(scenario, TieBreaking.STRONG, Deadline.never())
                .defence()
                .configurations()
                .get(0)
                .value()
                .sensors();
    }
}
