package dev.picket.radar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.local.Landscape;
import dev.picket.model.Scenario;
import dev.picket.radar.internal.RouteLandscape;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RouteLandscapeTest {
    @Property(tries = 300, seed = "1")
    void eachDowngradeIsValuedAsFromScratch(@ForAll long seed) {
        Scenario scenario = RandomGames.tiny(seed);
        CoreGame game = CoreGame.of(scenario);
        SplittableRandom random = new SplittableRandom(seed);
        RouteWeights weights = new RouteWeights();
        BruteForce.routes(scenario, scenario.targets().get(0).node())
                .forEach(route -> weights.add(game.toCoreRoute(route), random.nextDouble(-1, 1)));
        Layout layout = new Layout(game);
        layout.reset(game.toPlacement(RandomGames.configuration(scenario, random, 1)));
        Landscape landscape = new RouteLandscape(game, weights);
        landscape.beginRepair(layout.actions, edge -> {});
        while (!layout.actions.isEmpty()) {
            int action = layout.actions.get(random.nextInt(layout.actions.size()));
            layout.set(game.siteOf[action], game.downgradeOf[action]);
            double plain = -weights.sum(route -> game.nonDetection(layout.toPlacement(), route));
            assertThat(landscape.valueAfterDowngrade(action)).isCloseTo(plain, within(1e-9));
            landscape.downgrade(action);
            assertThat(landscape.value()).isCloseTo(plain, within(1e-9));
        }
    }
}
