package dev.picket.certified.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.certified.ReferenceGame;
import dev.picket.certified.Small;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Workers;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.Region;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import java.util.BitSet;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The parts of smooth generation, on games that can be enumerated. */
class SmoothingTest {
    private static Incumbent blank(Scenario scenario) {
        CoreGame game = Subgame.presolve(CoreGame.of(scenario, Game.MIXED)).game;
        return Small.incumbent(game, Game.MIXED, TieBreaking.STRONG, null);
    }

    private static BitSet allSites(Incumbent incumbent) {
        return incumbent.game.sensorSites();
    }

    private static Region fatesOfOptimum(Incumbent incumbent, ReferenceGame reference) {
        return incumbent.valuation.regionOf(BruteForce.bestNonDetection(incumbent.game.scenario, reference.optimum()));
    }

    @Property(tries = 10, seed = "1")
    void generationComesNearTheOptimumOfItsFates(@ForAll long seed) {
        Scenario scenario = RandomGames.geometric(seed, 4);
        Incumbent incumbent = blank(scenario);
        ReferenceGame reference = new ReferenceGame(scenario);
        try (Workers workers = new Workers(1)) {
            new SmoothGeneration(
                            Subgame.of(incumbent.game, allSites(incumbent)),
                            incumbent.valuation.aims(0).get(0),
                            fatesOfOptimum(incumbent, reference),
                            Mixture.of(Placement.EMPTY),
                            Small.PROGRAMS,
                            workers,
                            seed)
                    .run(200, incumbent);
        }
        assertThat(-incumbent.loss()).isCloseTo(reference.value() / scenario.defenderSpan(), within(0.02));
    }

    @Property(tries = 100, seed = "2")
    void theFocusRanksFatesByALossThatNoPlanBeatsAndDrawsFeasiblePlacements(@ForAll long seed) {
        Scenario scenario = RandomGames.geometric(seed, 4);
        Incumbent incumbent = blank(scenario);
        ReferenceGame reference = new ReferenceGame(scenario);
        double least = -reference.value() / scenario.defenderSpan();
        Assume.that(least < incumbent.loss() - 1e-3);
        Focus focus = new Focus(allSites(incumbent), incumbent, Small.PROGRAMS, new SplittableRandom(seed));
        Region fates = fatesOfOptimum(incumbent, reference);
        RelaxedStart first = focus.solve(fates).orElseThrow();
        RelaxedStart improved = focus.improve(first, 300_000);
        assertThat(first.loss()).isLessThan(least + 1e-8);
        assertThat(improved.loss()).isLessThanOrEqualTo(first.loss());
        assertThat(improved.draws().placements)
                .allMatch(placement -> scenario.isFeasible(incumbent.game.toConfiguration(placement)));
    }

    @Property(tries = 30, seed = "3")
    void itFindsFatesNearTheOptimumByItself(@ForAll long seed) {
        Scenario scenario = RandomGames.geometric(seed, 4);
        Incumbent incumbent = blank(scenario);
        smooth(incumbent, seed, 8);
        assertThat(-incumbent.loss())
                .isCloseTo(new ReferenceGame(scenario).value() / scenario.defenderSpan(), within(0.01));
    }

    /** The solver gives only larger games to smoothing, so the odd ones that other properties draw never reach it. */
    @Property(tries = 100, seed = "4")
    void onAnySiteItsPlanIsWorthWhatBruteForceSays(@ForAll long seed, @ForAll TieBreaking tie) {
        Scenario scenario = Small.anyGame(seed, 6, 4);
        CoreGame whole = CoreGame.of(scenario, Game.MIXED);
        Subgame presolved = Subgame.presolve(whole);
        Incumbent incumbent = Small.incumbent(presolved.game, Game.MIXED, tie, null);
        smooth(incumbent, seed, 2);
        Defence plan = presolved.toWhole(incumbent.defence()).toDefence(whole);
        assertThat(-incumbent.loss() * scenario.defenderSpan())
                .isCloseTo(BruteForce.objective(scenario, plan, tie), within(1e-6));
    }

    private static void smooth(Incumbent incumbent, long seed, long scale) {
        try (Workers workers = new Workers(1);
                BoundStream bounds = new BoundStream(incumbent, Small.PROGRAMS, workers)) {
            new Smoothing(incumbent, Small.PROGRAMS, workers, seed, 1e-6)
                    .advance(bounds.after(1), () -> allSites(incumbent), scale);
        }
    }
}
