package dev.picket.certified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.certified.search.Tuning;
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
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomSites;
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

    private static Plan solve(Scenario scenario, Game game, TieBreaking tie, Defence optimum, Tuning tuning) {
        Plan plan = Small.solve(scenario, game, tie, optimum, tuning);
        assertThat(plan.defence().configurations()).allMatch(entry -> scenario.isFeasible(entry.value()));
        assertThat(plan.status()).as("%s %s", game, plan.certificate()).isEqualTo(Status.OPTIMAL);
        return plan;
    }

    private static void assertReaches(Scenario scenario, Game game, TieBreaking tie, Defence optimum, Tuning tuning) {
        Plan plan = solve(scenario, game, tie, optimum, tuning);
        double close = 1e-8 * scenario.defenderSpan();
        assertThat(plan.defenderUtility()).isCloseTo(BruteForce.value(scenario, plan.defence(), tie), within(close));
        assertThat(plan.guarantee().orElse(plan.defenderUtility()))
                .isCloseTo(BruteForce.objective(scenario, plan.defence(), tie), within(close));
        assertThat(BruteForce.objective(scenario, optimum, tie))
                .isLessThan(CertifiedSolverTest.upperBound(plan) + close);
    }

    @Property(seed = "1")
    void autoEqualsBruteForce(@ForAll long seed) {
        assertEveryGameIsSolved(RandomSites.tiny(seed), seed);
    }

    @Property(seed = "4")
    void soItDoesWithPostsAndAResponseThatVaries(@ForAll long seed) {
        assertEveryGameIsSolved(RandomSites.watched(seed), seed);
    }

    @Property(seed = "5")
    void soItDoesWithExtremeNumbers(@ForAll long seed) {
        assertEveryGameIsSolved(RandomSites.extreme(seed), seed);
    }

    private static void assertEveryGameIsSolved(Scenario scenario, long seed) {
        List<Tuning> tunings = Small.tunings(seed);
        for (TieBreaking tie : TieBreaking.values()) {
            Defence optimum = pureOptimum(scenario, tie);
            tunings.forEach(tuning -> assertReaches(scenario, Game.PURE, tie, optimum, tuning));
        }
        ReferenceGame mixed = new ReferenceGame(scenario);
        assertThat(BruteForce.objective(scenario, mixed.optimum(), TieBreaking.STRONG))
                .isCloseTo(mixed.value(), within(1e-5 * scenario.defenderSpan()));
        for (Tuning tuning : tunings) {
            assertReaches(scenario, Game.MIXED, TieBreaking.STRONG, mixed.optimum(), tuning);
            Plan nash = solve(scenario, Game.NASH, TieBreaking.STRONG, null, tuning);
            CertifiedSolverTest.assertSound(scenario, CertifiedSolverTest.Kind.NASH, nash);
            assertThat(nash.guarantee().isPresent())
                    .isEqualTo(scenario.uncertainty().isPresent());
        }
    }

    @Property(tries = 300, seed = "2")
    void noErrorWithinTheUncertaintyBreaksTheGuarantee(@ForAll long seed, @ForAll boolean fixed) {
        SplittableRandom random = new SplittableRandom(seed);
        Uncertainty uncertainty = new Uncertainty(random.nextDouble(0.3), random.nextDouble(0.1));
        Scenario scenario =
                RandomSites.tiny(seed).toBuilder().uncertainty(uncertainty).build();
        Plan plan = solve(scenario, fixed ? Game.PURE : Game.MIXED, TieBreaking.STRONG, null, Tuning.standard());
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
        Scenario scenario = seed % 3 == 0 ? RandomSites.watched(seed) : RandomSites.tiny(seed);
        Plan plan = solve(scenario, seed % 2 == 0 ? Game.PURE : Game.NASH, tie, null, Tuning.standard());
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
                .hasSize((int) plan.defence().configurations().stream()
                                .flatMap(entry -> entry.value().sensors().keySet().stream())
                                .distinct()
                                .count()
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
