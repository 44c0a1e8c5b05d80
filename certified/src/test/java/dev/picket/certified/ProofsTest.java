package dev.picket.certified;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.picket.certified.run.Request;
import dev.picket.certified.run.Solve;
import dev.picket.certified.search.Tuning;
import dev.picket.checker.Checker;
import dev.picket.checker.Verdict;
import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.model.AttackMode;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Limits;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.Uncertainty;
import dev.picket.model.Utilities;
import dev.picket.model.Weighted;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.RandomSites;
import dev.picket.testkit.Shape;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every solve's proof is put to the checker, whose figures must be the certificate's and enclose the truth. For a longer run, pass -Djqwik.tries.default=10000. */
class ProofsTest {
    /** The solver allows for ties where a payoff changes sign, and the checker for less. */
    private static final double CLOSE = 1e-6;

    private record Proven(Scenario scenario, Plan plan, String proof) {
        static Proven solve(Scenario scenario, Game game, TieBreaking tie, Tuning tuning, Deadline deadline) {
            List<Proof> proofs = new ArrayList<>();
            Plan plan =
                    Solve.of(scenario, game, tie, Request.plain(null, proofs::add), Small.programs(tuning, deadline));
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            try {
                proofs.get(0).writeTo(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return new Proven(scenario, plan, text.toString(UTF_8));
        }

        /** Checks that the proof supports the certificate, and that the checker values the plan as the solver does. */
        Verdict supported() {
            Verdict verdict = check(scenario, proof, Plans.toJson(plan));
            assertThat(verdict.fault()).isNull();
            assertThat(verdict.figures().get("gap"))
                    .as(proof)
                    .isLessThan(plan.certificate().orElseThrow().gap() + CLOSE);
            assertThat(verdict.figures().get("defenderUtility"))
                    .isLessThan(plan.defenderUtility() + 1e-9 * scenario.defenderSpan());
            plan.guarantee()
                    .ifPresent(guarantee -> assertThat(verdict.figures().get("guarantee"))
                            .isLessThan(guarantee + 1e-9 * scenario.defenderSpan()));
            return verdict;
        }
    }

    private static Verdict check(Scenario scenario, String proof, String plan) {
        return Checker.check(bytes(Scenarios.toJson(scenario)), bytes(proof), plan == null ? null : bytes(plan));
    }

    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    private static Scenario anySite(long seed) {
        return switch (Math.floorMod(seed, 4)) {
            case 0 -> RandomGames.tiny(seed);
            case 1 -> RandomSites.tiny(seed);
            case 2 -> RandomSites.watched(seed);
            default -> RandomSites.extreme(seed);
        };
    }

    private static double optimum(Scenario scenario, Game game, TieBreaking tie) {
        List<Weighted<Configuration>> best = (game == Game.PURE
                        ? RealSitesTest.pureOptimum(scenario, tie)
                        : new ReferenceGame(scenario).optimum())
                .configurations();
        // An LP's odds add up to 1 only within its tolerance, and the checker's bound is far closer than that.
        double total = best.stream().mapToDouble(Weighted::probability).sum();
        return BruteForce.objective(
                scenario,
                new Defence(best.stream()
                        .map(entry -> new Weighted<>(entry.probability() / total, entry.value()))
                        .toList()),
                tie);
    }

    private static void assertEncloses(Proven proven, Map<String, Double> figures) {
        Scenario scenario = proven.scenario;
        Plan plan = proven.plan;
        if (plan.game() == Game.NASH) {
            Utilities regrets = BruteForce.regrets(scenario, plan.defence(), plan.attack());
            assertThat(figures.get("defenderRegret"))
                    .isGreaterThan(regrets.defender() - 1e-11 * scenario.defenderSpan());
            assertThat(figures.get("attackerRegret"))
                    .isGreaterThan(regrets.attacker() - 1e-11 * scenario.attackerSpan());
        } else {
            assertThat(figures.get("upperBound"))
                    .isGreaterThan(
                            optimum(scenario, plan.game(), plan.tieBreaking()) - 1e-11 * scenario.defenderSpan());
        }
    }

    @Property(seed = "1")
    void aProofSupportsItsCertificate(@ForAll long seed, @ForAll TieBreaking tie) {
        for (Game game : Game.values()) {
            for (Tuning tuning : Small.tunings(seed)) {
                Proven proven = Proven.solve(
                        anySite(seed),
                        game,
                        game == Game.PURE ? tie : TieBreaking.STRONG,
                        tuning,
                        Deadline.after(Duration.ofSeconds(30)));
                assertEncloses(proven, proven.supported().figures());
            }
        }
    }

    @Property(seed = "2")
    void soItDoesWhereverTheSearchIsStopped(@ForAll long seed, @ForAll Game game, @ForAll TieBreaking tie) {
        AtomicInteger polls = new AtomicInteger((int) Math.pow(2, new SplittableRandom(seed).nextDouble(10)) - 1);
        Proven proven = Proven.solve(
                anySite(seed),
                game,
                tie,
                Small.thresholdsAtZero(),
                Deadline.never().orWhen(() -> polls.decrementAndGet() < 0));
        assertEncloses(proven, proven.supported().figures());
    }

    /** On these the cost curves, the footholds and the survey take part. */
    @ParameterizedTest
    @EnumSource(names = {"THIN", "SINGLE", "CAUTIOUS", "LURE", "TIMELY", "PATROLLED", "SPREAD", "POSTS"})
    void soItDoesOnStreets(Shape shape) {
        Scenario scenario = shape.on(RandomGames.streets(1, 180, 1, 1, 1).network(), 1);
        for (Game game : Game.values()) {
            AtomicInteger polls = new AtomicInteger(3000);
            Proven.solve(
                            scenario,
                            game,
                            TieBreaking.STRONG,
                            Tuning.standard(),
                            Deadline.never().orWhen(() -> polls.decrementAndGet() < 0))
                    .supported();
        }
    }

    @Property(seed = "3")
    void aProofForOtherNumbersIsRefusedOrTrue(@ForAll long seed, @ForAll boolean isFixed, @ForAll TieBreaking tie) {
        Scenario solved = anySite(seed);
        Game game = isFixed ? Game.PURE : Game.MIXED;
        Proven proven = Proven.solve(
                solved,
                game,
                isFixed ? tie : TieBreaking.STRONG,
                Small.tunings(seed).get(1),
                Deadline.after(Duration.ofSeconds(30)));
        Limits limits = solved.limits();
        for (Scenario other : List.of(
                solved.toBuilder()
                        .limits(new Limits(1.5 * limits.budget() + 0.3, limits.serverCapacity(), limits.falseAlarm()))
                        .build(),
                solved.toBuilder()
                        .attackMode(solved.attackMode() == AttackMode.MULTI ? AttackMode.SINGLE : AttackMode.MULTI)
                        .build(),
                solved.toBuilder()
                        .uncertainty(solved.uncertainty().isPresent() ? null : new Uncertainty(0.1, 0.05))
                        .build())) {
            Verdict verdict = check(other, proven.proof, null);
            if (verdict.isValid()) {
                assertEncloses(new Proven(other, proven.plan, proven.proof), verdict.figures());
            }
        }
    }
}
