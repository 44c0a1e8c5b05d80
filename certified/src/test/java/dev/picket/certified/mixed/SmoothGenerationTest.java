package dev.picket.certified.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.certified.ReferenceGame;
import dev.picket.certified.Small;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.SelfCheck;
import dev.picket.certified.search.Workers;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.Region;
import dev.picket.model.Game;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import java.util.BitSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SmoothGenerationTest {
    @Property(tries = 10, seed = "1")
    void itComesNearTheEnumeratedOptimum(@ForAll long seed) {
        Scenario scenario = RandomGames.geometric(seed, 4);
        CoreGame game = Subgame.presolve(CoreGame.of(scenario, Game.MIXED)).game;
        Incumbent incumbent =
                new Incumbent(game, Game.MIXED, TieBreaking.STRONG, 0, SelfCheck.OFF, Incumbent.Observer.NONE);
        ReferenceGame reference = new ReferenceGame(scenario);
        Region region = incumbent.valuation.regionOf(BruteForce.bestNonDetection(scenario, reference.optimum()));
        BitSet all = new BitSet();
        all.set(0, game.graph.siteCount);
        try (Workers workers = new Workers(1)) {
            new SmoothGeneration(
                            Subgame.of(game, all),
                            incumbent.valuation.aims(0).get(0),
                            region,
                            Mixture.of(Placement.EMPTY),
                            List.of(),
                            Small.PROGRAMS,
                            workers,
                            seed)
                    .run(200, incumbent);
        }
        assertThat(-incumbent.loss()).isCloseTo(reference.value() / scenario.defenderSpan(), within(0.02));
    }
}
