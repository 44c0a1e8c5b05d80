package dev.picket.certified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.AttainableChances;
import dev.picket.model.Deadline;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.radar.internal.FeasiblePlacements;
import dev.picket.testkit.RandomGames;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AttainableChancesTest {
    @Property(tries = 500, seed = "1")
    void aSplitNeverSkipsAChanceThatSomeSensorsGive(@ForAll long seed) {
        CoreGame game = Subgame.presolve(CoreGame.of(RandomGames.tiny(seed))).game;
        AttainableChances attainable = AttainableChances.of(game);
        double[] splits = new SplittableRandom(seed).doubles(8).toArray();
        FeasiblePlacements.forEach(game, Deadline.never(), actions -> {
            double chance = Arrays.stream(actions.toArray())
                    .mapToDouble(action -> game.survival[action])
                    .reduce(1, (a, b) -> a * b);
            Arrays.stream(splits)
                    .forEach(at -> assertThat(chance <= attainable.down(at) || chance >= attainable.up(at))
                            .as("%s split at %s", chance, at)
                            .isTrue());
        });
    }

    @Test
    void aSplitJumpsTheGapBetweenOneSensorAndTwo() {
        AttainableChances attainable = AttainableChances.of(
                CoreGame.of(Scenario.builder(Network.of(Edge.of("e", "s", "u"), Edge.of("f", "u", "t")))
                        .sensor(Sensor.of("half", 0.5, 1))
                        .source("s")
                        .target("t", new Payoff(1, -1), new Payoff(-1, 9))
                        .limits(Limits.ofBudget(2))
                        .build()));
        assertThat(attainable.down(0.4)).isCloseTo(0.25, within(1e-6));
        assertThat(attainable.up(0.4)).isCloseTo(0.5, within(1e-6));
    }
}
