package dev.picket.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Game;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.Uncertainty;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomSites;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ValuationTest {
    /** Many draws lie on a break-even point or just beside it, where a goal is most likely to be wrong. */
    @Property(tries = 5000, seed = "1")
    void someRegionsGoalAllowsAnyChancesAndNeverOverstatesTheirLoss(@ForAll long seed, @ForAll TieBreaking tie) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario scenario = RandomSites.tiny(seed);
        double[] chances = scenario.targets().stream()
                .mapToDouble(target -> random.nextBoolean()
                        ? random.nextDouble()
                        : Math.max(
                                0,
                                target.attacker().breakEven()
                                        - scenario.uncertainty()
                                                .orElse(Uncertainty.ZERO)
                                                .deterrence()
                                        + random.nextInt(-3, 4) * 0.45e-7))
                .toArray();
        Valuation valuation = Valuation.of(scenario, Game.MIXED, tie);
        assertThat(valuation.value(chances)).isCloseTo(BruteForce.objective(scenario, chances, tie), within(1e-12));
        double[] lowest = Arrays.stream(chances)
                .map(chance -> chance * Math.min(1, random.nextDouble(2)) - Tolerances.SAFETY)
                .toArray();
        double[] highest = Arrays.stream(chances)
                .map(chance -> chance + Math.max(0, random.nextDouble(-1, 1)) + Tolerances.SAFETY)
                .toArray();
        Stream<Region> regions = valuation.regions().stream().map(region -> valuation.narrow(region, lowest, highest));
        Predicate<Goal> bounds = goal -> goal != null
                && goal.allows(chances)
                && goal.lossAt(chances) <= valuation.loss(chances) + Tolerances.SAFETY
                && goal.trivialBound() <= goal.lossAt(chances) + Tolerances.SAFETY;
        assertThat(regions.map(valuation::goal)).anyMatch(bounds);
        assertThat(valuation.goal(valuation.regionOf(chances))).matches(bounds);
        assertThat(valuation.ceiling(lowest, highest)).isGreaterThan(valuation.value(chances) - 1e-9);
    }
}
