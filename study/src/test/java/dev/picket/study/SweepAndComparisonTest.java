package dev.picket.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.model.Game;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.testkit.RandomGames;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SweepAndComparisonTest {
    private static final Picket PICKET = Picket.create();

    @Property(tries = 90, seed = "1")
    void aLooserLimitIsNeverWorseEvenWhenTheSearchIsStopped(
            @ForAll long seed, @ForAll Game game, @ForAll Resource resource) {
        Scenario scenario = RandomGames.tiny(seed);
        List<Double> limits = DoubleStream.of(1.5, 0, 0.5, 1)
                .mapToObj(factor -> factor * resource.in(scenario.limits()))
                .toList();
        AtomicInteger polls = new AtomicInteger(Math.floorMod(seed, 60));
        Sweep stopped = Sweep.run(
                PICKET,
                scenario,
                resource,
                limits,
                SolveOptions.of(game).withCancellation(() -> polls.decrementAndGet() < 0));
        Sweep finished = Sweep.run(PICKET, scenario, resource, limits, SolveOptions.of(game));
        assertThat(stopped.steps().stream().map(step -> step.value() + 0.0).toList())
                .isSorted();
        for (int i = 0; i < finished.steps().size(); i++) {
            Sweep.Step exact = finished.steps().get(i);
            assertThat(exact.bound()).isCloseTo(exact.value(), within(1e-3));
            assertThat(exact.value())
                    .isBetween(
                            stopped.steps().get(i).value() - 1e-4,
                            stopped.steps().get(i).bound() + 1e-8);
        }
    }

    @Property(tries = 100, seed = "2")
    void everyRelationThatAppliesHolds(@ForAll long seed, @ForAll boolean zeroSum) {
        Scenario base = RandomGames.tiny(seed);
        Scenario scenario = !zeroSum
                ? base
                : base.toBuilder()
                        .targets(base.targets().stream()
                                .map(target -> new Target(
                                        target.node(),
                                        new Payoff(
                                                -2 * target.attacker().detected(),
                                                -2 * target.attacker().undetected()),
                                        target.attacker()))
                                .toList())
                        .build();
        List<Relation> relations =
                Comparison.solve(PICKET, scenario, SolveOptions.of(Game.MIXED)).relations();
        assertThat(relations)
                .hasSizeGreaterThanOrEqualTo(zeroSum ? 6 : 2)
                .allMatch(relation -> relation.verdict() == Relation.Verdict.HOLDS);
    }

    @Test
    void aBrokenRelationIsReported() {
        Comparison real = Comparison.solve(PICKET, RandomGames.geometric(1, 7), SolveOptions.of(Game.MIXED));
        assertThat(new Comparison(real.scenario(), real.mixed(), real.nash(), real.pure())
                        .relations()
                        .get(0)
                        .verdict())
                .isEqualTo(Relation.Verdict.FAILS);
    }
}
