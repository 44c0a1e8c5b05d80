package dev.picket.oracles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.response.DefenderBranching;
import dev.picket.model.Attack;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Scenario;
import dev.picket.model.Weighted;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DefenderOracleTest {
    @Property(tries = 400, seed = "1")
    void equalsBruteForceAndEnclosesItWhenStopped(@ForAll long seed) {
        Scenario scenario = RandomGames.awkward(seed, 3, 6, 4);
        SplittableRandom random = new SplittableRandom(seed);
        // The column scores of the mixed game give some routes a negative weight.
        double lowest = random.nextBoolean() ? 0 : -0.5;
        Attack attack = new Attack(scenario.targets().stream()
                .flatMap(target -> BruteForce.routes(scenario, target.node()).stream())
                .map(route -> new Weighted<>(random.nextDouble(lowest, 1), route))
                .toList());
        double best = BruteForce.configurations(scenario).stream()
                .mapToDouble(configuration ->
                        scenario.utilities(Defence.of(configuration), attack).defender())
                .max()
                .orElseThrow();
        DefenderResponse finished = new DefenderOracle(scenario).respond(attack, Deadline.never());
        assertThat(finished.utility()).isCloseTo(best, within(1e-8));
        assertThat(finished.upperBound()).isCloseTo(best, within(1e-8));
        assertThat(scenario.isFeasible(finished.configuration())).isTrue();

        CoreGame game = CoreGame.of(scenario);
        RouteWeights stakes = new RouteWeights();
        attack.routes()
                .forEach(route -> stakes.add(
                        game.toCoreRoute(route.value()),
                        route.probability()
                                * scenario.target(route.value().target())
                                        .defender()
                                        .span()));
        double least = stakes.sum(route -> game.nonDetection(game.toPlacement(finished.configuration()), route));
        assertThat(new DefenderBranching(game, stakes)
                        .minimise(Placement.EMPTY, random.nextInt(200), Deadline.never())
                        .lowerBound())
                .isLessThan(least + 1e-9);
        assertThat(new DefenderBranching(game, stakes)
                        .minimise(Placement.EMPTY, Long.MAX_VALUE, Deadline.never())
                        .value())
                .isCloseTo(least, within(1e-9));
    }
}
