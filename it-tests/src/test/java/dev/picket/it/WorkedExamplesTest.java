package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.io.Scenarios;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.Weighted;
import dev.picket.oracles.AttackerOracle;
import dev.picket.rgr.EnumeratedGame;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** The paper's three constructions, as the scenarios under examples/report. */
class WorkedExamplesTest {
    private static Scenario read(String name) {
        return Scenarios.read(Launch.example("report/" + name + ".json"));
    }

    private static Defence mix(double first, Map<String, String> a, Map<String, String> b) {
        return new Defence(
                List.of(new Weighted<>(first, new Configuration(a)), new Weighted<>(1 - first, new Configuration(b))));
    }

    @Property
    void twoRoutesHaveOnlyAMixedEquilibrium(@ForAll Backend backend) {
        EnumeratedGame game = new EnumeratedGame(read("no-pure-equilibrium"));
        assertThat(game.normalForm().pureEquilibria()).isEmpty();
        Plan nash = game.nash(backend.lp(), Deadline.never());
        assertThat(nash.defenderUtility()).isCloseTo(0, within(1e-7));
        assertThat(nash.attackerUtility()).isCloseTo(2, within(1e-7));
        assertThat(game.normalForm().equilibriumOn(Set.of(1, 2), Set.of(3), backend.lp()))
                .isPresent();
    }

    @Property(tries = 60, seed = "1")
    void thePessimisticSupremumIsNotAttained(@ForAll long seed, @ForAll Backend backend) {
        Scenario scenario = read("unattained-supremum");
        SplittableRandom random = new SplittableRandom(seed);
        double watched =
                seed % 3 == 0 ? 0.5 : 0.5 + (random.nextBoolean() ? 1 : -1) * Math.pow(10, -random.nextDouble(0.31, 6));
        double value = new AttackerOracle(scenario)
                .respond(mix(watched, Map.of("r", "perfect"), Map.of()), TieBreaking.PESSIMISTIC, Deadline.never())
                .orElseThrow()
                .utilities()
                .defender();
        assertThat(value)
                .isCloseTo(watched < 0.5 ? 4 * watched - 1 : 0, within(1e-12))
                .isLessThan(1);
        assertThat(new EnumeratedGame(scenario)
                        .mixedStackelberg(backend.lp(), Deadline.never())
                        .defenderUtility())
                .isCloseTo(1, within(1e-5));
        Statistics.label("near 1")
                .collect(value > 0.999)
                .coverage(coverage -> coverage.check(true).count(count -> count >= 3));
    }

    /** Edge factors would give the straight pair of routes the same product as the crossed pair. */
    @Property(tries = 50, seed = "2")
    void correlatedConfigurationsHaveNoAdditiveWeights(@ForAll long seed) {
        Scenario scenario = read("correlated-stages");
        double first = new SplittableRandom(seed).nextDouble(0.05, 0.95);
        Defence defence =
                mix(first, Map.of("a1", "perfect", "b1", "perfect"), Map.of("a0", "perfect", "b0", "perfect"));
        BiFunction<String, String, Double> unseen =
                (a, b) -> scenario.nonDetection(defence, new Route("t", List.of(a, b)));
        assertThat(unseen.apply("a0", "b0") * unseen.apply("a1", "b1")).isCloseTo(first * (1 - first), within(1e-12));
        assertThat(unseen.apply("a0", "b1") * unseen.apply("a1", "b0")).isZero();
    }
}
