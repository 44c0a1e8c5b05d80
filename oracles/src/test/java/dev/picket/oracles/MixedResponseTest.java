package dev.picket.oracles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.TieBreaking;
import dev.picket.model.Weighted;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MixedResponseTest {
    static Defence randomDefence(Scenario scenario, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] weights = random.doubles(random.nextInt(1, 9), 0.01, 1).toArray();
        double total = Arrays.stream(weights).sum();
        return new Defence(Arrays.stream(weights)
                .mapToObj(weight -> new Weighted<>(weight / total, RandomGames.configuration(scenario, random, 0.4)))
                .toList());
    }

    private static void assertFindsTheBestRoutes(RouteGenerator generator, Scenario scenario, Defence defence) {
        List<Route> proposed = generator.prepare(scenario).propose(defence, 10_000, Deadline.never());
        double[] best = BruteForce.bestNonDetection(scenario, defence);
        for (int i = 0; i < best.length; i++) {
            String target = scenario.targets().get(i).node();
            List<Route> toTarget = proposed.stream()
                    .filter(route -> route.target().equals(target))
                    .toList();
            assertThat(toTarget).doesNotHaveDuplicates().isSubsetOf(BruteForce.routes(scenario, target));
            assertThat(toTarget.stream()
                            .mapToDouble(route -> scenario.nonDetection(defence, route))
                            .max()
                            .orElseThrow())
                    .isCloseTo(best[i], within(1e-11));
        }
    }

    @Property(tries = 600, seed = "1")
    void theExactResponseEqualsBruteForce(@ForAll long seed, @ForAll TieBreaking tie) {
        Scenario scenario = RandomGames.awkward(seed, 3, 14, 4);
        Defence defence = randomDefence(scenario, seed);
        assertFindsTheBestRoutes(new ExactRoutes(), scenario, defence);
        assertThat(new AttackerOracle(scenario)
                        .respond(defence, tie, Deadline.never())
                        .orElseThrow()
                        .utilities()
                        .defender())
                .isCloseTo(BruteForce.value(scenario, defence, tie), within(1e-9));
    }

    @Property(tries = 300, seed = "2")
    void theSurrogateMissesNothingWhenKIsLarge(@ForAll long seed) {
        Scenario scenario = RandomGames.awkward(seed, 3, 9, 4);
        assertFindsTheBestRoutes(new SurrogateRoutes(), scenario, randomDefence(scenario, seed));
    }

    @Test
    void theBestRouteNeedNotBeBestAgainstAnyOneConfiguration() {
        Scenario scenario = Scenario.builder(
                        Network.of(Edge.of("a", "s", "t"), Edge.of("b", "s", "t"), Edge.of("c", "s", "t")))
                .sensor(Sensor.of("perfect", 1, 1))
                .sensor(Sensor.of("weak", 0.1, 1))
                .source("s")
                .target("t", new Payoff(1, -1), new Payoff(-1, 3))
                .limits(Limits.ofBudget(2))
                .build();
        Defence defence = new Defence(Stream.of("a", "b")
                .map(edge -> new Weighted<>(0.5, new Configuration(Map.of(edge, "perfect", "c", "weak"))))
                .toList());
        Route middle = new Route("t", List.of("c"));
        assertThat(new SupportRoutes().prepare(scenario).propose(defence, 1, Deadline.never()))
                .hasSize(2)
                .doesNotContain(middle);
        assertThat(new SurrogateRoutes().prepare(scenario).propose(defence, 1, Deadline.never()))
                .containsExactly(middle);
        assertThat(new CombinedRoutes().prepare(scenario).propose(defence, 1, Deadline.never()))
                .hasSize(3);
    }
}
