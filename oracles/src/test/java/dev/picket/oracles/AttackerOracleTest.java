package dev.picket.oracles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.PlainResponse;
import dev.picket.testkit.RandomGames;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class AttackerOracleTest {
    @Property(tries = 1000, seed = "1")
    void theResponseEqualsBruteForceOverRoutes(@ForAll long seed, @ForAll TieBreaking tie) {
        Scenario scenario = RandomGames.awkward(seed, 3, 8, 4);
        Configuration configuration = RandomGames.configuration(scenario, new SplittableRandom(seed), 0.7);
        Defence defence = Defence.of(configuration);
        Response response = new AttackerOracle(scenario).respond(configuration, tie);
        assertThat(response.utilities().defender()).isCloseTo(BruteForce.value(scenario, defence, tie), within(1e-9));
        assertThat(scenario.utilities(defence, response.attack()).attacker())
                .isCloseTo(response.utilities().attacker(), within(1e-9));
        double[] best = BruteForce.bestNonDetection(scenario, defence);
        for (int target = 0; target < best.length; target++) {
            Route route = response.bestRoutes().get(target);
            assertThat(BruteForce.routes(scenario, route.target())).contains(route);
            assertThat(scenario.nonDetection(configuration, route)).isCloseTo(best[target], within(1e-11));
        }
        boolean tied = BruteForce.value(scenario, best, TieBreaking.STRONG)
                != BruteForce.value(scenario, best, TieBreaking.PESSIMISTIC);
        Statistics.label("tie")
                .collect(tied)
                .coverage(coverage -> coverage.check(true).count(count -> count > 10));
    }

    @Property(tries = 40, seed = "2")
    void theSearchEqualsJGraphTOnLargerGraphs(@ForAll long seed) {
        Scenario scenario = RandomGames.streets(seed, 600, 3, 5, 10);
        SplittableRandom random = new SplittableRandom(seed);
        Configuration configuration = RandomGames.configuration(scenario, random, random.nextDouble(1.3));
        double[] plain = new PlainResponse(scenario).nonDetection(edge -> {
            String sensor = configuration.sensors().get("e" + edge);
            return sensor == null ? 0 : PlainResponse.weight(scenario.sensorOn("e" + edge, sensor));
        });
        List<Route> routes = new AttackerOracle(scenario)
                .respond(configuration, TieBreaking.STRONG)
                .bestRoutes();
        for (int target = 0; target < plain.length; target++) {
            assertThat(scenario.nonDetection(configuration, routes.get(target)) / plain[target])
                    .isCloseTo(1, within(1e-9));
        }
    }
}
