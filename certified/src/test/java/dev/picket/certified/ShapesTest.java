package dev.picket.certified;

import static org.assertj.core.api.Assertions.assertThat;

import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.testkit.PlainCheck;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.Shape;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Games too large to enumerate, on which the curves, the survey and the annealing all take part. */
class ShapesTest {
    private static final Network STREETS = RandomGames.streets(1, 180, 1, 1, 1).network();

    private static Plan solve(Scenario scenario, Game game, double gap, int threads) {
        return new CertifiedSolver(
                        CertifiedSolverTest.LP,
                        SearchSettings.defaults().withGap(gap).withThreads(threads))
                .solve(scenario, game, TieBreaking.STRONG, Deadline.never());
    }

    @ParameterizedTest
    @EnumSource(names = {"THIN", "SINGLE", "CAUTIOUS"})
    void oneThreadAndEightGiveTheSameCheckedPlan(Shape shape) {
        Scenario scenario = shape.on(STREETS, 1);
        for (Game game : List.of(Game.PURE, Game.NASH)) {
            assertSameCheckedPlan(scenario, game, 0.03);
        }
    }

    /** The simplex does not reach this gap in its first stages, so smooth generation has its turn. */
    @Test
    void aSmoothedPlanDoesNotDependOnTheThreads() {
        assertSameCheckedPlan(
                Shape.TIMELY.on(RandomGames.streets(1, 400, 1, 1, 1).network(), 3), Game.MIXED, 0.005);
    }

    private static void assertSameCheckedPlan(Scenario scenario, Game game, double gap) {
        Plan alone = solve(scenario, game, gap, 1);
        Plan together = solve(scenario, game, gap, 8);
        assertThat(PlainCheck.faults(scenario, alone)).isEmpty();
        assertThat(together.defence()).isEqualTo(alone.defence());
        assertThat(together.certificate()).isEqualTo(alone.certificate());
    }
}
