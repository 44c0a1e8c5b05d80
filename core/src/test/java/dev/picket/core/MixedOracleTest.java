package dev.picket.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.response.MixedOracle;
import dev.picket.model.Deadline;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.testkit.BruteForce;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MixedOracleTest {
    private static final int SIDE = 5;

    /** Every cut is watched thinly, and each configuration has its own holes, so the plain outlook prunes next to nothing. */
    @Property(tries = 2, seed = "1")
    void sharpOutlooksKeepTheBestRoute(@ForAll long seed) {
        List<Edge> edges = new ArrayList<>();
        for (int node = 0; node < SIDE * SIDE; node++) {
            for (int next : new int[] {node % SIDE < SIDE - 1 ? node + 1 : -1, node + SIDE}) {
                if (next >= 0 && next < SIDE * SIDE) {
                    edges.add(Edge.of(node + "-" + next, "n" + node, "n" + next));
                }
            }
        }
        Scenario scenario = Scenario.builder(Network.of(List.of(), edges))
                .sensor(Sensor.of("eye", 0.6, 1))
                .source("n0")
                .target("n" + (SIDE * SIDE - 1), new Payoff(1, -9), new Payoff(-1, 9))
                .limits(Limits.ofBudget(edges.size()))
                .build();
        CoreGame game = CoreGame.of(scenario);
        SplittableRandom random = new SplittableRandom(seed);
        List<Placement> placements = IntStream.range(0, 200)
                .mapToObj(k -> Placement.of(IntStream.range(0, game.actionCount)
                        .filter(action -> game.siteOf[action] < 2 ? k % 2 == action : random.nextInt(40) == 0)))
                .toList();
        Mixture mixture = Mixture.of(placements, k -> 1 + k % 3);
        assertThat(MixedOracle.of(game, mixture).nonDetection(Deadline.never()).orElseThrow())
                .containsExactly(BruteForce.bestNonDetection(scenario, mixture.toDefence(game)), within(1e-12));
    }
}
