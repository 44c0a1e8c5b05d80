package dev.picket.certified.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.certified.Small;
import dev.picket.certified.bound.SensorCounts;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.PureOracle;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.testkit.RandomGames;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The rounding of weights, and what one road does to a curve, against plain versions. */
class RoadsTest {
    private static CoreGame presolved(Scenario scenario) {
        return Subgame.presolve(CoreGame.of(scenario, Game.PURE)).game;
    }

    private static Roads roadsOf(CoreGame game) {
        return new Roads(game, Valuation.of(game.scenario, Game.PURE, TieBreaking.STRONG), 1);
    }

    /** Returns streets of which some are one-way, and some patrolled. */
    private static Scenario oddStreets(long seed) {
        Scenario base = RandomGames.streets(seed, 30, 1, 2, 6);
        for (SplittableRandom random = new SplittableRandom(seed); ; ) {
            try {
                return base.toBuilder()
                        .network(Network.of(
                                base.network().nodes(),
                                base.network().edges().stream()
                                        .map(edge -> edge.withOneWay(random.nextInt(5) == 0)
                                                .withBaseDetection(random.nextInt(4) == 0 ? random.nextDouble(0.4) : 0))
                                        .toList()))
                        .build();
            } catch (InvalidInputException targetCutOff) { // The next draw has other directions.
            }
        }
    }

    @Property(tries = 200, seed = "2")
    void rungsBracketTheRealChances(@ForAll long seed) {
        Scenario scenario = Small.anyGame(seed, 7, 3);
        CoreGame game = presolved(scenario);
        Assume.that(game.graph.origins.length == 1 && game.actionCount > 0);
        Roads roads = roadsOf(game);
        PureOracle oracle = new PureOracle(game);
        for (Placement placement : Small.feasible(game)) {
            double[] chances = oracle.bestRoutes(placement).nonDetection;
            int[] rungs = roads.rungsUnder(placement);
            for (int target = 0; target < chances.length; target++) {
                assertThat(chances[target])
                        .isBetween(roads.leastChance(rungs[target]) - 1e-11, roads.mostChance(rungs[target]) + 1e-11);
                assertThat(rungs[target]).isBetween(roads.leastRung(chances[target]), roads.mostRung(chances[target]));
                assertThat(roads.canBe(rungs[target])).isTrue();
            }
        }
    }

    @Property(tries = 300, seed = "4")
    void aPassageEqualsTheMinimumOverEveryPairOfRungs(@ForAll long seed, @ForAll boolean withFlow) {
        Scenario scenario = oddStreets(seed);
        Roads roads = roadsOf(presolved(scenario));
        SplittableRandom random = new SplittableRandom(seed);
        RoadOffers offers = new RoadOffers(roads, Prices.first(roads.game, SensorCounts.of(roads.game)));
        int road = random.nextInt(roads.count);
        int top = random.nextInt(1, roads.top + 1);
        float[] before = new float[top + 1];
        for (int rung = 1; rung <= top; rung++) {
            before[rung] = before[rung - 1] + (random.nextInt(12) == 0 ? (float) random.nextDouble(-0.4, 0.5) : 0);
        }
        float[] after = before.clone();
        new Passage(roads).carry(after, top, road, withFlow, offers);
        for (int to = 0; to <= top; to++) {
            float least = Float.POSITIVE_INFINITY;
            for (int from = 0; from <= top; from++) {
                int rise = roads.isSymmetric(road) ? Math.abs(to - from) : withFlow ? to - from : from - to;
                least = rise <= roads.standing[road] ? Math.min(least, before[from]) : least;
                for (RoadOffers.Offer offer : offers.on(road)) {
                    least = rise <= roads.standing[road] + offer.rungs()
                            ? Math.min(least, offer.price() + before[from])
                            : least;
                }
            }
            assertThat(after[to]).isCloseTo(least, within(1e-6f));
        }
    }

    @Property(tries = 200, seed = "7")
    void aRoadsOffersAreItsCheapestSensorsForEachDistance(@ForAll long seed) {
        Scenario scenario = oddStreets(seed);
        CoreGame game = presolved(scenario);
        Roads roads = roadsOf(game);
        Prices prices = new Prices(
                game,
                SensorCounts.of(roads.game),
                new SplittableRandom(seed)
                        .doubles(CoreGame.RESOURCES + game.kindCount())
                        .toArray());
        int road = new SplittableRandom(seed).nextInt(roads.count);
        Map<Integer, Double> cheapest = new HashMap<>(Map.of(0, 0.0));
        for (int site : roads.sites[road]) {
            Map.copyOf(cheapest)
                    .forEach((rungs, price) -> game.actionsAt(site)
                            .forEach(action -> cheapest.merge(
                                    Math.min(roads.top, rungs + roads.rungsOfAction[action]),
                                    price + prices.of(action),
                                    Math::min)));
        }
        cheapest.remove(0);
        RoadOffers offers = new RoadOffers(roads, prices);
        cheapest.forEach((rungs, price) ->
                assertThat(offers.on(road)).anyMatch(offer -> offer.rungs() >= rungs && offer.price() <= price + 1e-6));
        assertThat(offers.on(road))
                .allMatch(offer -> Math.abs(offer.price() - cheapest.get(offer.rungs())) < 1e-6
                        && offer.price() >= offers.cheapest - 1e-6);
    }
}
