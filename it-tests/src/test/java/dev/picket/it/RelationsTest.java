package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.model.AttackMode;
import dev.picket.model.Deadline;
import dev.picket.model.Payoff;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.TieBreaking;
import dev.picket.model.Utilities;
import dev.picket.model.Weighted;
import dev.picket.radar.PureEnumeration;
import dev.picket.rgr.BimatrixGame;
import dev.picket.rgr.EnumeratedGame;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.statistics.Statistics;

/** The paper's statements on how Nash and Stackelberg outcomes relate. */
@PropertyDefaults(tries = 100)
class RelationsTest {
    private static final double CLOSE = 2e-5;
    private static final double CLEARLY = 1e-3;

    /** The three solutions of one game. Equilibria come from the LP and from Lemke-Howson, for "any equilibrium". */
    private record Solved(Scenario scenario, Plan pure, Plan mixed, List<Utilities> equilibria, double minimax) {
        static Solved of(Scenario scenario, Backend backend) {
            EnumeratedGame game = new EnumeratedGame(scenario);
            BimatrixGame matrix = game.normalForm();
            Plan nash = game.nash(backend.lp(), Deadline.never());
            List<Utilities> equilibria =
                    new ArrayList<>(List.of(new Utilities(nash.defenderUtility(), nash.attackerUtility())));
            for (int label : new int[] {0, matrix.rows() - 1, matrix.rows() + matrix.columns() - 1}) {
                equilibria.add(matrix.lemkeHowson(label, Deadline.never())
                        .orElseThrow()
                        .utilities());
            }
            return new Solved(
                    scenario,
                    new PureEnumeration().solve(scenario, TieBreaking.STRONG, Deadline.never()),
                    game.mixedStackelberg(backend.lp(), Deadline.never()),
                    equilibria,
                    matrix.minimax(backend.lp(), Deadline.never())
                            .orElseThrow()
                            .utilities()
                            .attacker());
        }
    }

    private static Scenario game(long seed, AttackMode mode) {
        return RandomGames.awkward(seed, 3, 5, 2.4).toBuilder().attackMode(mode).build();
    }

    private static double ratio(long seed) {
        return new SplittableRandom(seed).nextDouble(0.3, 3);
    }

    /** Gives the defender payoffs with Δ_D = λ Δ_A, and moves them by a share of the room that their signs allow. */
    private static Scenario commonRatio(long seed, double offsetShare) {
        Scenario base = game(seed, AttackMode.MULTI);
        SplittableRandom random = new SplittableRandom(~seed);
        return base.toBuilder()
                .targets(base.targets().stream()
                        .map(target -> {
                            double detected = -ratio(seed) * target.attacker().detected();
                            double undetected = -ratio(seed) * target.attacker().undetected();
                            double offset = offsetShare * random.nextDouble(-detected, -undetected);
                            return new Target(
                                    target.node(),
                                    new Payoff(detected + offset, undetected + offset),
                                    target.attacker());
                        })
                        .toList())
                .build();
    }

    private static void requireBothCases(String label, boolean holds) {
        Statistics.label(label).collect(holds).coverage(coverage -> {
            coverage.check(true).count(count -> count >= 3);
            coverage.check(false).count(count -> count >= 3);
        });
    }

    @Property(seed = "1")
    void aPureOutcomeIsNashExactlyWhenTheDefenderCannotDeviate(@ForAll long seed, @ForAll AttackMode mode) {
        Scenario scenario = game(seed, mode);
        Plan plan = new PureEnumeration().solve(scenario, TieBreaking.STRONG, Deadline.never());
        EnumeratedGame game = new EnumeratedGame(scenario);
        int row = game.configurations()
                .indexOf(plan.defence().configurations().get(0).value());
        int column = game.actions()
                .indexOf(plan.attack().routes().stream().map(Weighted::value).toList());
        boolean isNash = game.normalForm().pureEquilibria().stream()
                .anyMatch(profile ->
                        profile.defender().get(row) == 1 && profile.attacker().get(column) == 1);
        assertThat(isNash)
                .isEqualTo(BruteForce.regrets(scenario, plan.defence(), plan.attack())
                                .defender()
                        < 1e-9);
        requireBothCases("is Nash", isNash);
    }

    @Property(seed = "2")
    void commitmentIsNeverWorseThanAnyEquilibriumOrFixedPlan(
            @ForAll long seed, @ForAll AttackMode mode, @ForAll Backend backend) {
        Solved solved = Solved.of(game(seed, mode), backend);
        double committed = solved.mixed.defenderUtility();
        assertThat(solved.equilibria).allMatch(nash -> committed >= nash.defender() - CLOSE);
        assertThat(committed).isGreaterThan(solved.pure.defenderUtility() - CLOSE);
        requireBothCases("beats Nash", committed > solved.equilibria.get(0).defender() + CLEARLY);
        requireBothCases("beats pure", committed > solved.pure.defenderUtility() + CLEARLY);
    }

    @Property(seed = "3")
    void singleRouteEquilibriaGiveTheAttackerItsMinimaxValue(@ForAll long seed, @ForAll Backend backend) {
        assertMinimax(Solved.of(game(seed, AttackMode.SINGLE), backend));
    }

    @Property(seed = "4")
    void commonRatioEquilibriaGiveTheAttackerItsMinimaxValue(@ForAll long seed, @ForAll Backend backend) {
        assertMinimax(Solved.of(commonRatio(seed, 0.95), backend));
    }

    private static void assertMinimax(Solved solved) {
        assertThat(solved.equilibria)
                .allSatisfy(nash -> assertThat(nash.attacker()).isCloseTo(solved.minimax, within(CLOSE)));
        assertThat(List.of(solved.pure, solved.mixed))
                .allMatch(plan -> plan.attackerUtility() > solved.minimax - CLOSE);
        requireBothCases("observing gains", solved.pure.attackerUtility() > solved.minimax + CLEARLY);
    }

    @Property(seed = "5", tries = 150)
    void aCommonRatioBoundsBothGaps(@ForAll long seed, @ForAll Backend backend) {
        Solved solved = Solved.of(commonRatio(seed, 0.95), backend);
        // C(a) is largest on the targets with c > 0 and smallest on the others.
        double range = solved.scenario.targets().stream()
                .mapToDouble(target -> Math.abs(target.defender().undetected()
                        + ratio(seed) * target.attacker().undetected()))
                .sum();
        for (Utilities nash : solved.equilibria) {
            assertThat(solved.mixed.defenderUtility() - nash.defender()).isBetween(-CLOSE, range + CLOSE);
            assertThat(solved.mixed.attackerUtility() - nash.attacker()).isBetween(-CLOSE, range / ratio(seed) + CLOSE);
        }
        requireBothCases(
                "defender's gap",
                solved.mixed.defenderUtility() > solved.equilibria.get(0).defender() + CLEARLY);
        requireBothCases("attacker's gap", solved.mixed.attackerUtility() > solved.minimax + CLEARLY);
    }

    @Property(seed = "6")
    void inAWeightedZeroSumGameNashAndCommitmentCoincide(@ForAll long seed, @ForAll Backend backend) {
        Solved solved = Solved.of(commonRatio(seed, 0), backend);
        for (Utilities nash : solved.equilibria) {
            assertThat(nash.defender()).isCloseTo(solved.mixed.defenderUtility(), within(CLOSE));
            assertThat(nash.attacker()).isCloseTo(solved.mixed.attackerUtility(), within(CLOSE));
        }
        assertThat(BruteForce.pureOptimum(solved.scenario, TieBreaking.PESSIMISTIC))
                .isCloseTo(solved.pure.defenderUtility(), within(CLOSE));
        assertThat(BruteForce.value(solved.scenario, solved.mixed.defence(), TieBreaking.PESSIMISTIC))
                .isCloseTo(solved.mixed.defenderUtility(), within(CLOSE));
        double gain = solved.mixed.defenderUtility() - solved.pure.defenderUtility();
        assertThat(gain)
                .isGreaterThan(-CLOSE)
                .isCloseTo(
                        ratio(seed) * (solved.pure.attackerUtility() - solved.mixed.attackerUtility()), within(CLOSE));
        requireBothCases("randomising gains", gain > CLEARLY);
    }
}
