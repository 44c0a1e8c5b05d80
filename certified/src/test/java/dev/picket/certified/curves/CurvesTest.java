package dev.picket.certified.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.certified.Small;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.SelfCheck;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.PureOracle;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.testkit.RandomGames;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The search over cost curves against every feasible plan. For a longer run, pass -Djqwik.tries.default=10000. */
class CurvesTest {
    private static final int MOST_BOXES = 40;

    private static CoreGame presolved(Scenario scenario) {
        return Subgame.presolve(CoreGame.of(scenario, Game.PURE)).game;
    }

    private static int[] anyRungs(Roads roads, int count, SplittableRandom random) {
        return random.ints(count, 0, roads.top + 1).toArray();
    }

    /** Any claim, any ranges at the hubs and any earlier sharing must give curves that hold. */
    @Property(tries = 300, seed = "1")
    void noFeasiblePlanCostsMoreThanTheRoom(@ForAll long seed) {
        Scenario scenario = seed % 4 == 0 ? RandomGames.streets(seed, 24, 1, 2, 2.3) : Small.anyGame(seed, 7, 3);
        CoreGame game = presolved(scenario);
        Terrain terrain = Terrain.of(game, Valuation.of(scenario, Game.PURE, TieBreaking.STRONG), Small.PROGRAMS)
                .orElse(null);
        if (terrain == null) {
            return;
        }
        Roads roads = terrain.roads();
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> plans = Small.feasible(game).stream().map(roads::rungsUnder).toList();
        Lead lead = new Lead(Prices.first(game, terrain.counts()), List.of(), Sharing.NONE);
        Box box = Box.whole(roads, 0);
        try (CurveMaker maker = new CurveMaker(terrain)) {
            for (int turn = 0; turn < 3; turn++) {
                int[] rungs = anyRungs(roads, game.targetCount, random);
                int[] nearest = Arrays.stream(rungs)
                        .map(rung -> Math.min(roads.top, rung + random.nextInt(2 * roads.top)))
                        .toArray();
                maker.aim(box, Claim.between(rungs, nearest, roads.top), lead);
                for (int sweep = 0; sweep < 4; sweep++) {
                    maker.sweep(true);
                    maker.reprice();
                    CostCurves curves = maker.curves();
                    assertThat(plans)
                            .allMatch(plan -> !curves.holdsIn(new Box(plan, plan, 0)) || curves.excess(plan) <= 0);
                }
                lead = maker.lead();
                int end = random.nextInt(roads.ends.length);
                box = box.low[end] < box.high[end]
                        ? box.split(end, random.nextInt(box.low[end], box.high[end]))
                                .get(end < game.targetCount ? 0 : random.nextInt(2))
                        : box;
            }
        }
    }

    @Property(tries = 200, seed = "2")
    void rungsBracketTheRealChances(@ForAll long seed) {
        Scenario scenario = Small.anyGame(seed, 7, 3);
        CoreGame game = presolved(scenario);
        Terrain.of(game, Valuation.of(scenario, Game.PURE, TieBreaking.STRONG), Small.PROGRAMS)
                .map(Terrain::roads)
                .ifPresent(roads -> {
                    PureOracle oracle = new PureOracle(game);
                    for (Placement placement : Small.feasible(game)) {
                        double[] chances = oracle.bestRoutes(placement).nonDetection;
                        int[] rungs = roads.rungsUnder(placement);
                        for (int target = 0; target < chances.length; target++) {
                            assertThat(chances[target])
                                    .isBetween(
                                            roads.leastChance(rungs[target]) - 1e-11,
                                            roads.mostChance(rungs[target]) + 1e-11);
                            assertThat(rungs[target])
                                    .isBetween(roads.leastRung(chances[target]), roads.mostRung(chances[target]));
                            assertThat(roads.canBe(rungs[target])).isTrue();
                        }
                    }
                });
    }

    /** Searches with no help from a good plan, or with some, and returns how far the bound stays below the optimum. */
    private static Optional<Double> search(Scenario scenario, TieBreaking tie, boolean knowsRunnerUp) {
        CoreGame game = presolved(scenario);
        Valuation valuation = Valuation.of(scenario, Game.PURE, tie);
        PureOracle oracle = new PureOracle(game);
        List<Map.Entry<Placement, Double>> ranked = Small.feasible(game).stream()
                .map(placement -> Map.entry(placement, valuation.loss(oracle.bestRoutes(placement).nonDetection)))
                .sorted(Map.Entry.comparingByValue())
                .toList();
        Placement optimum = ranked.get(0).getKey();
        double least = ranked.get(0).getValue();
        Incumbent incumbent = new Incumbent(
                game,
                Game.PURE,
                tie,
                0,
                SelfCheck.against(game, valuation, Mixture.of(optimum)),
                Incumbent.Observer.NONE);
        ranked.stream()
                .filter(plan -> knowsRunnerUp && plan.getValue() > least + 1e-6)
                .findFirst()
                .ifPresent(plan -> incumbent.offer(plan.getKey()));
        return CurveTree.of(incumbent, Small.PROGRAMS).map(tree -> {
            double[] chances = oracle.bestRoutes(optimum).nonDetection;
            for (int box = 0; box < MOST_BOXES && tree.hasJob(); box++) {
                CurveTree.Job job = tree.next();
                job.run();
                job.merge();
                assertThat(tree.bound()).isLessThan(least + 1e-9);
                Survivors open = tree.survivors();
                Survivors.Part part = open.within(
                        valuation,
                        valuation.narrow(
                                valuation.regionOf(chances),
                                Arrays.stream(chances).map(q -> q - 1e-11).toArray(),
                                Arrays.stream(chances).map(q -> q + 1e-11).toArray()));
                assertThat(Math.min(open.outside, part.bound())).isLessThan(least + 1e-9);
            }
            return least - tree.bound();
        });
    }

    @Property(seed = "3")
    void theBoundAndTheSurvivorsKeepTheOptimum(
            @ForAll long seed, @ForAll TieBreaking tie, @ForAll boolean knowsRunnerUp) {
        search(Small.anyGame(seed, 6, 2.5), tie, knowsRunnerUp)
                .ifPresent(gap -> assertThat(gap).isGreaterThan(-1e-9));
    }

    @Test
    void onStreetsTheBoundComesWithinRoundingOfTheOptimum() {
        DoubleSummaryStatistics gaps = IntStream.range(0, 12)
                .mapToDouble(seed -> search(RandomGames.streets(seed, 20, 1, 2, 2.8), TieBreaking.STRONG, true)
                        .orElseThrow())
                .summaryStatistics();
        assertThat(gaps.getMax()).isLessThan(0.01);
    }

    @Property(tries = 300, seed = "4")
    void aPassageEqualsTheMinimumOverEveryPairOfRungs(@ForAll long seed, @ForAll boolean withFlow) {
        Scenario scenario = RandomGames.streets(seed, 30, 1, 2, 6);
        Terrain terrain = Terrain.of(
                        presolved(scenario), Valuation.of(scenario, Game.PURE, TieBreaking.STRONG), Small.PROGRAMS)
                .orElseThrow();
        Roads roads = terrain.roads();
        SplittableRandom random = new SplittableRandom(seed);
        RoadOffers offers = new RoadOffers(roads, Prices.first(roads.game, terrain.counts()));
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
                least = rise <= 0 ? Math.min(least, before[from]) : least;
                for (RoadOffers.Offer offer : offers.on(road)) {
                    least = rise <= offer.rungs() ? Math.min(least, offer.price() + before[from]) : least;
                }
            }
            assertThat(after[to]).isCloseTo(least, within(1e-6f));
        }
    }

    @Property(tries = 100, seed = "5")
    void potentialsObeyKirchhoffsLaw(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(2, 40);
        int[] from = random.ints(3L * nodes, 0, nodes).toArray();
        int[] to = random.ints(from.length, 0, nodes).toArray();
        double[] conductance = random.doubles(from.length, 0.01, 100).toArray();
        double[] grounding = random.doubles(nodes, 0.01, 1).toArray();
        double[] injected = random.doubles(nodes, -1, 1).toArray();
        double[] potential = Laplacian.of(nodes, from, to, Long.MAX_VALUE, Deadline.never())
                .orElseThrow()
                .potentials(conductance, grounding, injected);
        double[] leaving = IntStream.range(0, nodes)
                .mapToDouble(node -> grounding[node] * potential[node])
                .toArray();
        for (int link = 0; link < from.length; link++) {
            double current = conductance[link] * (potential[from[link]] - potential[to[link]]);
            leaving[from[link]] += current;
            leaving[to[link]] -= current;
        }
        assertThat(leaving).containsExactly(injected, within(1e-9));
    }

    /** A route in a proof that skipped a link would make that proof false. */
    @Property(tries = 300, seed = "6")
    void surveyedRoutesLeadFromTheOriginToTheirGoals(@ForAll long seed) {
        Scenario scenario = seed % 2 == 0 ? RandomGames.streets(seed, 120, 3, 4, 9) : Small.anyGame(seed, 8, 3);
        CoreGame game = presolved(scenario);
        Survey.of(game, Valuation.of(scenario, Game.PURE, TieBreaking.STRONG), Small.PROGRAMS)
                .ifPresent(survey -> {
                    for (List<CoreRoute> bundle : survey.bundlesAt(
                            new SplittableRandom(seed).doubles(game.targetCount).toArray())) {
                        for (CoreRoute route : bundle) {
                            int node = game.graph.origin[route.target];
                            for (int link : route.links) {
                                assertThat(game.graph.from[link] == node
                                                || (game.graph.twoWay.get(link) && game.graph.to[link] == node))
                                        .isTrue();
                                node = game.graph.opposite(link, node);
                            }
                            assertThat(node).isEqualTo(game.graph.goal[bundle.get(0).target]);
                        }
                    }
                });
    }
}
