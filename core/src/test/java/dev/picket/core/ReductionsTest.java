package dev.picket.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.graph.DecisiveSites;
import dev.picket.core.graph.MinimumCutset;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.MixedOracle;
import dev.picket.core.response.PureOracle;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.IntList;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.RandomSites;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each reduction must leave the intruder's best chances as whole routes give them. */
class ReductionsTest {
    private static Scenario site(long seed) {
        return RandomSites.around(RandomGames.awkward(seed, 3, 9, 3), seed);
    }

    private static Placement any(CoreGame game, SplittableRandom random) {
        return Placement.of(IntStream.range(0, game.graph.siteCount)
                .filter(site -> game.firstAction[site] < game.firstAction[site + 1] && random.nextInt(3) == 0)
                .map(site -> random.nextInt(game.firstAction[site], game.firstAction[site + 1])));
    }

    private static void assertExact(CoreGame whole, Mixture defence, BestRoutes found) {
        Defence plain = defence.toDefence(whole);
        double[] truth = BruteForce.bestNonDetection(whole.scenario, plain);
        assertThat(found.nonDetection).containsExactly(truth, within(1e-9));
        found.routes.forEach(route -> assertThat(whole.scenario.nonDetection(plain, whole.toRoute(route)))
                .isCloseTo(truth[route.target], within(1e-9)));
    }

    @Property(tries = 1000, seed = "1")
    void compilingKeepsEveryChance(@ForAll long seed) {
        CoreGame game = CoreGame.of(site(seed));
        Placement placement = any(game, new SplittableRandom(seed));
        assertExact(game, Mixture.of(placement), new PureOracle(game).bestRoutes(placement));
    }

    @Property(tries = 1500, seed = "2")
    void contractingAndEliminatingKeepEveryChance(@ForAll long seed, @ForAll boolean presolve) {
        SplittableRandom random = new SplittableRandom(seed);
        CoreGame whole = CoreGame.of(site(seed));
        Subgame part = presolve
                ? Subgame.presolve(whole)
                : Subgame.of(whole, BitSet.valueOf(new long[] {random.nextLong(1L << whole.graph.siteCount)}));
        Mixture defence = Mixture.of(
                Stream.generate(() -> any(part.game, random)).limit(3).toList(), i -> i + 1);
        assertExact(
                whole,
                part.toWhole(defence),
                MixedOracle.of(part.game, defence)
                        .bestRoutes(Deadline.never())
                        .orElseThrow()
                        .inWhole(part));
    }

    @Property(tries = 500, seed = "3")
    void aSensorAtASiteThatIsNotDecisiveChangesNothing(@ForAll long seed) {
        CoreGame game = CoreGame.of(site(seed));
        Placement placement = any(game, new SplittableRandom(seed));
        PureOracle oracle = new PureOracle(game);
        int[] decisive = DecisiveSites.of(game.graph, Mixture.of(placement).watchedSites(game));
        IntStream.range(0, game.actionCount)
                .filter(action -> Arrays.binarySearch(decisive, game.siteOf[action]) < 0)
                .forEach(action -> assertThat(oracle.bestRoutes(Placement.of(
                                        IntStream.concat(Arrays.stream(placement.actions), IntStream.of(action))))
                                .nonDetection)
                        .containsExactly(oracle.bestRoutes(placement).nonDetection, within(1e-12)));
    }

    @Property(tries = 500, seed = "4")
    void aMinimumCutIsTheCheapestOfAllPartitions(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(2, 8);
        int[] from = random.ints(12, 0, nodes).toArray();
        int[] to = random.ints(12, 0, nodes).toArray();
        double[] capacity = random.ints(24, 0, 4).asDoubleStream().toArray();
        ToDoubleFunction<IntPredicate> cost = sinkSide -> IntStream.range(0, from.length)
                .filter(link -> sinkSide.test(from[link]) != sinkSide.test(to[link]))
                .mapToDouble(link -> capacity[2 * link + (sinkSide.test(to[link]) ? 0 : 1)])
                .sum();
        MinimumCutset cut = new MinimumCutset(new Adjacency(nodes, from, to));
        System.arraycopy(capacity, 0, cut.residual, 0, capacity.length);
        IntList sinks = new IntList();
        sinks.add(1);
        assertThat(cut.run(0, sinks, 100)).isTrue();
        assertThat(List.of(cut.isOnSinkSide(0), cut.isOnSinkSide(1))).containsExactly(false, true);
        assertThat(cost.applyAsDouble(cut::isOnSinkSide))
                .isEqualTo(IntStream.range(0, 1 << nodes)
                        .filter(side -> side % 4 == 2)
                        .mapToDouble(side -> cost.applyAsDouble(node -> (side >> node & 1) == 1))
                        .min()
                        .orElseThrow());
    }
}
