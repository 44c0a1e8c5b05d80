package dev.picket.certified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.core.response.StressTest;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Fragility;
import dev.picket.model.Game;
import dev.picket.model.Payoff;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.Target;
import dev.picket.model.TieBreaking;
import dev.picket.model.Uncertainty;
import dev.picket.model.internal.Equipment;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomSites;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Real sites against a brute force that knows nothing of the compiled game. For a longer run, pass -Djqwik.tries.default=10000. */
class RealSitesTest {
    static Defence pureOptimum(Scenario scenario, TieBreaking tie) {
        return BruteForce.configurations(scenario).stream()
                .map(Defence::of)
                .map(defence -> Map.entry(defence, BruteForce.objective(scenario, defence, tie)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private static Plan solve(Scenario scenario, Game game, TieBreaking tie, SearchSettings settings) {
        Plan plan = new CertifiedSolver(CertifiedSolverTest.LP, settings.withThreads(1))
                .solve(scenario, game, tie, Deadline.after(Duration.ofSeconds(30)));
        assertThat(plan.defence().configurations()).allMatch(entry -> scenario.isFeasible(entry.value()));
        assertThat(plan.status()).as("%s %s", game, plan.certificate()).isEqualTo(Status.OPTIMAL);
        return plan;
    }

    private static void assertReaches(Scenario scenario, Game game, TieBreaking tie, Defence optimum) {
        Plan plan = solve(scenario, game, tie, SearchSettings.defaults().withSelfCheck(optimum));
        double close = 1e-8 * scenario.defenderSpan();
        assertThat(plan.defenderUtility()).isCloseTo(BruteForce.value(scenario, plan.defence(), tie), within(close));
        assertThat(plan.guarantee().orElse(plan.defenderUtility()))
                .isCloseTo(BruteForce.objective(scenario, plan.defence(), tie), within(close));
        assertThat(BruteForce.objective(scenario, optimum, tie))
                .isLessThan(CertifiedSolverTest.upperBound(plan) + close);
    }

    @Property(seed = "1")
    void autoEqualsBruteForce(@ForAll long seed) {
        Scenario scenario = RandomSites.tiny(seed);
        for (TieBreaking tie : TieBreaking.values()) {
            assertReaches(scenario, Game.PURE, tie, pureOptimum(scenario, tie));
        }
        ReferenceGame mixed = new ReferenceGame(scenario);
        assertThat(BruteForce.objective(scenario, mixed.optimum(), TieBreaking.STRONG))
                .isCloseTo(mixed.value(), within(1e-5 * scenario.defenderSpan()));
        assertReaches(scenario, Game.MIXED, TieBreaking.STRONG, mixed.optimum());
        Plan nash = solve(scenario, Game.NASH, TieBreaking.STRONG, SearchSettings.defaults());
        CertifiedSolverTest.assertSound(scenario, CertifiedSolverTest.Kind.NASH, nash);
        assertThat(nash.guarantee().isPresent())
                .isEqualTo(scenario.uncertainty().isPresent());
    }

    @Property(tries = 300, seed = "2")
    void noErrorWithinTheUncertaintyBreaksTheGuarantee(@ForAll long seed, @ForAll boolean fixed) {
        SplittableRandom random = new SplittableRandom(seed);
        Uncertainty uncertainty = new Uncertainty(random.nextDouble(0.3), random.nextDouble(0.1));
        Scenario scenario =
                RandomSites.tiny(seed).toBuilder().uncertainty(uncertainty).build();
        Plan plan = solve(scenario, fixed ? Game.PURE : Game.MIXED, TieBreaking.STRONG, SearchSettings.defaults());
        for (int draw = 0; draw < 8; draw++) {
            // The first draw has every sensor at its weakest, where the guarantee is tight.
            double spread = Math.min(draw, 1);
            Map<String, Double> strength = new HashMap<>();
            double[] unseen = BruteForce.bestNonDetection(
                    scenario,
                    plan.defence(),
                    site -> strength.computeIfAbsent(
                            site, key -> 1 - uncertainty.detection() * (1 - spread * random.nextDouble())));
            Scenario truth = scenario.toBuilder()
                    .targets(scenario.targets().stream()
                            .map(target -> {
                                double breakEven = Math.max(
                                        1e-6,
                                        target.attacker().breakEven() - uncertainty.deterrence() * random.nextDouble());
                                return new Target(
                                        target.id(),
                                        target.defender(),
                                        new Payoff(
                                                -breakEven * target.attacker().span(),
                                                (1 - breakEven)
                                                        * target.attacker().span()));
                            })
                            .toList())
                    .build();
            for (TieBreaking tie : TieBreaking.values()) {
                assertThat(BruteForce.value(truth, unseen, tie))
                        .isGreaterThan(plan.guarantee().orElseThrow() - 1e-9);
            }
        }
    }

    @Property(tries = 200, seed = "3")
    void fragilityMatchesBruteForce(@ForAll long seed, @ForAll TieBreaking tie) {
        Scenario scenario = RandomSites.tiny(seed);
        Plan plan = solve(scenario, seed % 2 == 0 ? Game.PURE : Game.NASH, tie, SearchSettings.defaults());
        Fragility found = new StressTest(scenario, plan).run(Deadline.never());
        assertThat(found.weakerSensors())
                .containsOnlyKeys(0.0, 0.01, 0.05, 0.1)
                .allSatisfy((error, value) -> assertThat(value)
                        .isCloseTo(
                                BruteForce.value(
                                        scenario,
                                        BruteForce.bestNonDetection(scenario, plan.defence(), site -> 1 - error),
                                        tie),
                                within(1e-8)));
        assertThat(found.lostSensors())
                .hasSize(Equipment.of(scenario, plan.defence()).mounts()
                        + scenario.installed().size())
                .allSatisfy((lost, value) -> assertThat(value)
                        .isCloseTo(
                                BruteForce.value(
                                        scenario,
                                        BruteForce.bestNonDetection(
                                                scenario, plan.defence(), site -> site.equals(lost) ? 0 : 1),
                                        tie),
                                within(1e-8)));
        assertThat(List.copyOf(found.lostSensors().values())).isSorted();
    }
}
