package dev.picket.certified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.certified.search.Tuning;
import dev.picket.lp.LpSolver;
import dev.picket.lp.dense.DenseBackend;
import dev.picket.lp.ojalgo.OjAlgoBackend;
import dev.picket.model.AttackMode;
import dev.picket.model.Certificate;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Edge;
import dev.picket.model.Game;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Plan;
import dev.picket.model.Progress;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Status;
import dev.picket.model.Target;
import dev.picket.model.TieBreaking;
import dev.picket.model.Utilities;
import dev.picket.radar.PureEnumeration;
import dev.picket.rgr.EnumeratedGame;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** For a longer run, pass -Djqwik.tries.default=10000; the first two properties take their number of games from it. */
class CertifiedSolverTest {
    static final LpSolver LP = LpSolver.of(new DenseBackend());
    private static final CertifiedSolver SOLVER =
            new CertifiedSolver(LP, SearchSettings.defaults().withThreads(1));

    enum Kind {
        PURE_STRONG(Game.PURE, TieBreaking.STRONG),
        PURE_PESSIMISTIC(Game.PURE, TieBreaking.PESSIMISTIC),
        NASH(Game.NASH, TieBreaking.STRONG),
        MIXED(Game.MIXED, TieBreaking.STRONG);

        final Game game;
        final TieBreaking tie;

        Kind(Game game, TieBreaking tie) {
            this.game = game;
            this.tie = tie;
        }

        Plan best(Scenario scenario) {
            return game == Game.PURE
                    ? new PureEnumeration().solve(scenario, tie, Deadline.never())
                    : new EnumeratedGame(scenario).mixedStackelberg(LP, Deadline.never());
        }

        Defence knownOptimum(Scenario scenario) {
            return game == Game.NASH ? null : best(scenario).defence();
        }

        double optimum(Scenario scenario) {
            return best(scenario).defenderUtility();
        }
    }

    static double upperBound(Plan plan) {
        return ((Certificate.Stackelberg) plan.certificate().orElseThrow()).upperBound();
    }

    /** Checks the plan's own figures by brute force, and that its certificate encloses the truth. */
    static void assertSound(Scenario scenario, Kind kind, Plan plan) {
        double close = 1e-8 * scenario.defenderSpan();
        assertThat(plan.defence().configurations()).allMatch(entry -> scenario.isFeasible(entry.value()));
        assertThat(plan.defenderUtility())
                .isCloseTo(scenario.utilities(plan.defence(), plan.attack()).defender(), within(close));
        if (plan.certificate().orElseThrow() instanceof Certificate.Nash claim) {
            Utilities regrets = BruteForce.regrets(scenario, plan.defence(), plan.attack());
            assertThat(regrets.defender()).isLessThan(claim.defenderRegret() + close);
            assertThat(regrets.attacker()).isLessThan(claim.attackerRegret() + 1e-8 * scenario.attackerSpan());
        } else {
            assertThat(plan.defenderUtility())
                    .isCloseTo(BruteForce.value(scenario, plan.defence(), kind.tie), within(close));
            assertThat(kind.optimum(scenario))
                    .isBetween(plan.defenderUtility() - 1e-6 * scenario.defenderSpan(), upperBound(plan) + close);
        }
    }

    private static Plan assertOptimal(CertifiedSolver solver, Scenario scenario, Kind kind) {
        return assertOptimal(
                scenario, kind, solver.solve(scenario, kind.game, kind.tie, Deadline.after(Duration.ofSeconds(20))));
    }

    private static Plan assertOptimal(Scenario scenario, Kind kind, Plan plan) {
        assertSound(scenario, kind, plan);
        assertThat(plan.status()).as("%s %s", kind, plan.certificate()).isEqualTo(Status.OPTIMAL);
        return plan;
    }

    @Property(seed = "1")
    void autoEqualsEnumeration(@ForAll long seed) {
        for (Kind kind : Kind.values()) {
            Scenario scenario = RandomGames.tiny(seed);
            Defence optimum = kind.knownOptimum(scenario);
            for (Tuning tuning : Small.tunings(seed).subList(0, 2)) {
                assertOptimal(scenario, kind, Small.solve(scenario, kind.game, kind.tie, optimum, tuning));
            }
        }
    }

    @Property(seed = "2")
    void stoppedAnywhereItStillEnclosesTheOptimum(@ForAll long seed) {
        Scenario scenario = RandomGames.tiny(seed);
        for (Kind kind : Kind.values()) {
            AtomicInteger polls = new AtomicInteger((int) Math.pow(2, new SplittableRandom(seed).nextDouble(9)) - 1);
            assertSound(
                    scenario,
                    kind,
                    SOLVER.solve(
                            scenario, kind.game, kind.tie, Deadline.never().orWhen(() -> polls.decrementAndGet() < 0)));
        }
    }

    @Property(tries = 100, seed = "3")
    void worksWithOjAlgoAlone(@ForAll long seed, @ForAll Kind kind) {
        assertOptimal(
                new CertifiedSolver(LpSolver.of(new OjAlgoBackend()), SearchSettings.defaults()),
                RandomGames.tiny(seed),
                kind);
    }

    @Property(tries = 150, seed = "4")
    void theValueScalesWithPayoffsAndIgnoresTheUnitOfCost(@ForAll long seed, @ForAll Kind kind, @ForAll boolean large) {
        Scenario base = RandomGames.geometric(seed, 5).toBuilder()
                .attackMode(seed % 2 == 0 ? AttackMode.MULTI : AttackMode.SINGLE)
                .build();
        double worth = large ? 1e9 : 1e-3;
        double price = large ? 100 : 1e-6;
        Scenario scaled = base.toBuilder()
                .targets(base.targets().stream()
                        .map(target -> times(target, worth, worth))
                        .toList())
                .sensors(base.sensors().stream()
                        .map(s -> new Sensor(
                                s.id(),
                                s.type(),
                                s.mode(),
                                s.detection(),
                                s.falseAlarm(),
                                price * s.cost(),
                                s.load(),
                                null))
                        .toList())
                .limits(new Limits(
                        price * base.limits().budget(),
                        base.limits().serverCapacity(),
                        base.limits().falseAlarm()))
                .build();
        Plan plan = SOLVER.solve(scaled, kind.game, kind.tie, Deadline.never());
        Plan plain = SOLVER.solve(base, kind.game, kind.tie, Deadline.never());
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        Function<Plan, Double> value = kind == Kind.NASH ? Plan::attackerUtility : Plan::defenderUtility;
        assertThat(value.apply(plan) / worth).isCloseTo(value.apply(plain), within(1e-4));
    }

    private static Target times(Target target, double defender, double attacker) {
        return new Target(
                target.node(),
                new Payoff(
                        defender * target.defender().detected(),
                        defender * target.defender().undetected()),
                new Payoff(
                        attacker * target.attacker().detected(),
                        attacker * target.attacker().undetected()));
    }

    @Property(tries = 1200, seed = "5")
    void targetsMayDifferInWorthByAMillion(@ForAll long seed, @ForAll Kind kind) {
        Scenario base = RandomGames.tiny(seed);
        SplittableRandom random = new SplittableRandom(seed);
        assertOptimal(
                SOLVER,
                base.toBuilder()
                        .targets(base.targets().stream()
                                .map(target ->
                                        times(target, random.nextBoolean() ? 1 : 1e6, random.nextBoolean() ? 1 : 1e6))
                                .toList())
                        .build(),
                kind);
    }

    @Property(tries = 120, seed = "6")
    void extremeBudgetsAndSensorsGiveTheRightPlan(@ForAll long seed, @ForAll Kind kind) {
        Scenario base = RandomGames.geometric(seed, 4);
        Scenario blind = Scenario.builder(Network.of(
                        List.of(),
                        base.network().edges().stream()
                                .map(edge -> edge.withSensors(Map.of()))
                                .toList()))
                .sensors(base.sensors())
                .sources(base.sources())
                .targets(base.targets())
                .limits(base.limits())
                .build();
        for (Scenario unprotected : List.of(
                blind,
                base.toBuilder().limits(Limits.ofBudget(0)).build(),
                base.toBuilder().sensors(List.of()).build())) {
            assertThat(assertOptimal(SOLVER, unprotected, kind).defence()).isEqualTo(Defence.of(Configuration.EMPTY));
        }
        assertOptimal(
                SOLVER,
                base.toBuilder()
                        .limits(Limits.ofBudget(1e9))
                        .sensors(base.sensors().subList(1, 3))
                        .build(),
                kind);
        assertOptimal(
                SOLVER,
                base.toBuilder()
                        .limits(Limits.ofBudget(0))
                        .sensors(List.of(Sensor.of("free", 0.9, 0)))
                        .build(),
                kind);
    }

    @Property(tries = 300, seed = "7")
    void aPessimisticMixedPlanIsTrulyValuedAndLiesBetweenItsNeighbours(@ForAll long seed) {
        Scenario scenario = RandomGames.tiny(seed);
        Plan plan = SOLVER.solve(scenario, Game.MIXED, TieBreaking.PESSIMISTIC, Deadline.never());
        assertThat(plan.defenderUtility())
                .isCloseTo(BruteForce.value(scenario, plan.defence(), TieBreaking.PESSIMISTIC), within(1e-8))
                .isBetween(Kind.PURE_PESSIMISTIC.optimum(scenario) - 1e-4, upperBound(plan));
        assertThat(upperBound(plan)).isLessThan(Kind.MIXED.optimum(scenario) + 1e-4);
    }

    @Test
    void thePessimisticValueApproachesItsSupremumAsTheMarginShrinks() {
        Scenario scenario = Scenario.builder(Network.of(Edge.of("r", "s", "t")))
                .sensor(Sensor.of("eye", 1, 1))
                .source("s")
                .target("t", new Payoff(3, -1), new Payoff(-1, 1))
                .limits(Limits.ofBudget(1))
                .build();
        for (double margin : new double[] {0.1, 1e-3, 1e-6}) {
            Plan plan = new CertifiedSolver(LP, SearchSettings.defaults().withMargin(margin))
                    .solve(scenario, Game.MIXED, TieBreaking.PESSIMISTIC, Deadline.never());
            assertThat(plan.defenderUtility()).isCloseTo(1 - 4 * margin, within(1e-9));
            assertThat(upperBound(plan)).isCloseTo(1, within(1e-6));
        }
    }

    @ParameterizedTest
    @EnumSource(Game.class)
    void theNumberOfThreadsChangesNothing(Game game) {
        Scenario scenario = RandomGames.streets(3, 400, 3, 4, 7);
        List<Plan> plans = Stream.of(1, 8)
                .map(threads -> new CertifiedSolver(
                                LP,
                                SearchSettings.defaults().withThreads(threads).withGap(0.01))
                        .solve(scenario, game, TieBreaking.STRONG, Deadline.never()))
                .toList();
        assertThat(plans.get(0).defence()).isEqualTo(plans.get(1).defence());
        assertThat(plans.get(0).certificate()).isEqualTo(plans.get(1).certificate());
    }

    @Test
    void theListenerHearsAGapThatOnlyNarrows() {
        List<Progress> heard = new ArrayList<>();
        Plan plan = new CertifiedSolver(LP, SearchSettings.defaults().withListener(heard::add))
                .solve(RandomGames.geometric(1, 8), Game.MIXED, TieBreaking.STRONG, Deadline.never());
        assertThat(heard.stream().map(step -> -Math.round(1e8 * step.gap())).toList())
                .hasSizeGreaterThan(2)
                .isSorted();
        assertThat(heard.get(heard.size() - 1).value()).isCloseTo(plan.defenderUtility(), within(1e-12));
    }

    @Property(tries = 12, seed = "8")
    void aCappedRotaKeepsItsCapAndSaysWhatItCosts(@ForAll long seed) {
        Scenario scenario = RandomGames.geometric(seed, 6);
        Plan plan = new CertifiedSolver(LP, SearchSettings.defaults().withMaxConfigurations(2))
                .solve(scenario, Game.MIXED, TieBreaking.STRONG, Deadline.never());
        assertSound(scenario, Kind.MIXED, plan);
        assertThat(plan.defence().configurations()).hasSizeLessThanOrEqualTo(2);
        assertThat(plan.defenderUtility()).isGreaterThan(Kind.PURE_STRONG.optimum(scenario) - 1e-6);
        assertThat(plan.diagnostics().get("capCost"))
                .isCloseTo(
                        (Kind.MIXED.optimum(scenario) - plan.defenderUtility()) / scenario.defenderSpan(),
                        within(3e-6));
    }
}
