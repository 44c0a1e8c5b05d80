package dev.picket.certified.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.certified.Small;
import dev.picket.certified.curves.Box;
import dev.picket.certified.curves.Channels;
import dev.picket.certified.curves.CostCurves;
import dev.picket.certified.curves.Messages;
import dev.picket.certified.curves.Prices;
import dev.picket.certified.curves.QueryPoint;
import dev.picket.certified.curves.Roads;
import dev.picket.certified.curves.Survivors;
import dev.picket.certified.proof.Case;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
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
import dev.picket.testkit.RandomSites;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** The search over cost curves against every feasible plan. For a longer run, pass -Djqwik.tries.default=10000. */
class CurvesTest {
    private static final int MOST_BOXES = 40;

    /** Uses curves however many links have a standing weight. */
    private static final Programs ALWAYS = Small.programs(Small.thresholdsAtZero(), Deadline.never());

    /** Games with several origins get no curves, and must not be so many that a property tests nothing. */
    private static void count(boolean hasCurves) {
        Statistics.label("has curves")
                .collect(hasCurves)
                .coverage(coverage -> coverage.check(true).percentage(share -> share > 50));
    }

    private static CoreGame presolved(Scenario scenario) {
        return Subgame.presolve(CoreGame.of(scenario, Game.PURE)).game;
    }

    private static int[] anyRungs(Roads roads, int count, SplittableRandom random) {
        return random.ints(count, 0, roads.top + 1).toArray();
    }

    /** Any query point, any ranges at the hubs and any earlier sharing must give curves that hold. */
    @Property(tries = 300, seed = "1")
    void noFeasiblePlanCostsMoreThanTheRoom(@ForAll long seed) {
        Scenario scenario = seed % 4 == 0 ? RandomGames.streets(seed, 24, 1, 2, 2.3) : Small.anyGame(seed, 7, 3);
        CoreGame game = presolved(scenario);
        CurveContext context = CurveContext.of(game, Valuation.of(scenario, Game.PURE, TieBreaking.STRONG), ALWAYS)
                .orElse(null);
        count(context != null);
        if (context == null) {
            return;
        }
        Roads roads = context.roads();
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> plans = Small.feasible(game).stream().map(roads::rungsUnder).toList();
        Checkpoint checkpoint = new Checkpoint(Prices.first(game, context.counts()), List.of(), Messages.NONE);
        Box box = Box.whole(roads, 0, Case.UNRECORDED);
        try (CurveMaker maker = new CurveMaker(context)) {
            for (int turn = 0; turn < 3; turn++) {
                int[] rungs = anyRungs(roads, game.targetCount, random);
                int[] nearest = Arrays.stream(rungs)
                        .map(rung -> Math.min(roads.top, rung + random.nextInt(2 * roads.top)))
                        .toArray();
                maker.aim(box, QueryPoint.between(rungs, nearest, roads.top), checkpoint);
                for (int sweep = 0; sweep < 4; sweep++) {
                    maker.sweep(true);
                    maker.reprice();
                    CostCurves curves = maker.curves();
                    assertThat(plans)
                            .allMatch(plan -> !curves.holdsIn(new Box(plan, plan, 0)) || curves.excess(plan) <= 0);
                }
                checkpoint = maker.checkpoint();
                int end = random.nextInt(roads.ends.length);
                box = box.low[end] < box.high[end]
                        ? box.split(end, random.nextInt(box.low[end], box.high[end]))
                                .get(end < game.targetCount ? 0 : random.nextInt(2))
                        : box;
            }
        }
    }

    /** An edge at a junction is two roads, and a sensor on it must not be paid for on both. */
    @Property(tries = 300, seed = "2")
    void noSiteIsInTwoChannels(@ForAll long seed) {
        Scenario scenario = RandomSites.around(RandomGames.awkward(seed, 5, 8, 3), seed);
        CurveContext.of(presolved(scenario), Valuation.of(scenario, Game.PURE, TieBreaking.STRONG), ALWAYS)
                .ifPresent(context -> {
                    Roads roads = context.roads();
                    SplittableRandom random = new SplittableRandom(seed);
                    boolean[] fed = new boolean[roads.ends.length];
                    Arrays.fill(fed, true);
                    Channels channels = new Channels(
                            roads,
                            random.doubles(roads.count + fed.length).toArray(),
                            random.doubles(roads.vertices).toArray(),
                            fed);
                    assertThat(Arrays.stream(channels.road).flatMap(road -> Arrays.stream(roads.sites[road])))
                            .doesNotHaveDuplicates();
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
        Incumbent incumbent = Small.incumbent(game, Game.PURE, tie, Mixture.of(optimum));
        ranked.stream()
                .filter(plan -> knowsRunnerUp && plan.getValue() > least + 1e-6)
                .findFirst()
                .ifPresent(plan -> incumbent.offer(plan.getKey()));
        return CurveTree.of(incumbent, ALWAYS).map(tree -> {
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
        Optional<Double> found = search(Small.anyGame(seed, 6, 2.5), tie, knowsRunnerUp);
        count(found.isPresent());
        found.ifPresent(gap -> assertThat(gap).isGreaterThan(-1e-9));
    }

    @Test
    void onStreetsTheBoundComesWithinRoundingOfTheOptimum() {
        DoubleSummaryStatistics gaps = IntStream.range(0, 12)
                .mapToDouble(seed -> search(RandomGames.streets(seed, 20, 1, 2, 2.8), TieBreaking.STRONG, true)
                        .orElseThrow())
                .summaryStatistics();
        assertThat(gaps.getMax()).isLessThan(0.01);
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
        Survey.of(game, Valuation.of(scenario, Game.PURE, TieBreaking.STRONG), ALWAYS)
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
                            assertThat(node).isEqualTo(game.graph.destination[bundle.get(0).target]);
                        }
                    }
                });
    }
}
