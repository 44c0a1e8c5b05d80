package dev.picket.radar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Limits;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.testkit.PlainRadar;
import dev.picket.testkit.RandomGames;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RadarTest {
    private static Configuration deployed(Plan plan) {
        return plan.defence().configurations().get(0).value();
    }

    private static void assertSame(Plan tuned, PlainRadar.Result plain) {
        assertThat(deployed(tuned)).isEqualTo(plain.configuration());
        assertThat(tuned.defenderUtility()).isCloseTo(plain.value(), within(1e-9));
        assertThat(tuned.diagnostics()).containsEntry("evaluations", (double) plain.evaluations());
    }

    @Property(tries = 500, seed = "1")
    void tunedEqualsPlainOnSmallGames(@ForAll long seed, @ForAll TieBreaking tie) {
        Scenario scenario = RandomGames.awkward(seed, 3, 9, 6);
        assertSame(new Rad().solve(scenario, tie, Deadline.never()), new PlainRadar(scenario, tie).rad());
        assertSame(new Radar().solve(scenario, tie, Deadline.never()), new PlainRadar(scenario, tie).radar());
    }

    @Property(tries = 24, seed = "2")
    void tunedEqualsPlainWhereItReducesTheGraph(@ForAll long seed, @ForAll TieBreaking tie) {
        Scenario scenario =
                seed % 2 == 0 ? RandomGames.awkward(seed, 25, 80, 9) : RandomGames.streets(seed, 100, 2, 3, 9);
        assertSame(new Radar().solve(scenario, tie, Deadline.never()), new PlainRadar(scenario, tie).radar());
    }

    @Property(tries = 300, seed = "3")
    void radEndsFeasible(@ForAll long seed) {
        Scenario scenario = RandomGames.awkward(seed, 3, 90, 8);
        assertThat(scenario.isFeasible(deployed(new Rad().solve(scenario, TieBreaking.STRONG, Deadline.never()))))
                .isTrue();
    }

    @Property(tries = 200, seed = "4")
    void radarEndsAtALocalOptimum(@ForAll long seed, @ForAll TieBreaking tie) {
        Scenario scenario = RandomGames.awkward(seed, 3, 9, 6);
        Plan plan = new Radar().solve(scenario, tie, Deadline.never());
        assertThat(scenario.isFeasible(deployed(plan))).isTrue();
        assertThat(new PlainRadar(scenario, tie).bestNeighbourValue(deployed(plan)))
                .isLessThanOrEqualTo(plan.defenderUtility() + 1e-9);
    }

    @Test
    void anInterruptedRepairIsFeasibleAndCorrectlyValued() {
        Scenario scenario = RandomGames.streets(1, 2000, 3, 4, 12);
        AtomicInteger polls = new AtomicInteger();
        Plan plan = new Radar()
                .solve(scenario, TieBreaking.STRONG, Deadline.never().orWhen(() -> polls.incrementAndGet() > 500));
        assertThat(plan.notes()).singleElement().asString().contains("stopped early");
        assertThat(scenario.isFeasible(deployed(plan))).isTrue();
        assertThat(plan.defenderUtility())
                .isCloseTo(scenario.utilities(plan.defence(), plan.attack()).defender(), within(1e-9));
    }

    @Test
    void takesAnyObjective() {
        Scenario scenario = RandomGames.geometric(1, 6);
        SearchResult result = new Radar()
                .maximise(
                        scenario,
                        configuration ->
                                "imaging".equals(configuration.sensors().get("e3")) ? 1 : 0,
                        Deadline.never());
        assertThat(result.configuration().sensors()).containsEntry("e3", "imaging");
        assertThat(scenario.isFeasible(result.configuration())).isTrue();
    }

    @Test
    void aServerOfCapacityZeroGetsNoLoad() {
        Scenario scenario = RandomGames.geometric(2, 7).toBuilder()
                .limits(Limits.ofBudget(100).withServerCapacity(0))
                .build();
        assertThat(deployed(new Radar().solve(scenario, TieBreaking.STRONG, Deadline.never()))
                        .sensors()
                        .values())
                .containsOnly("radar");
    }
}
