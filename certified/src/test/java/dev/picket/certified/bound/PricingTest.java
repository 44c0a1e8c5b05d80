package dev.picket.certified.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.response.PureOracle;
import dev.picket.model.Deadline;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.radar.internal.FeasiblePlacements;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomSites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Pricing must give a true bound from any multipliers at all, on any flows and under any fixings. */
class PricingTest {
    @Property(tries = 1500, seed = "1")
    void theBoundIsTheLagrangianDualAndNoPlacementBeatsIt(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario scenario = RandomSites.tiny(seed);
        CoreGame game = CoreGame.of(scenario);
        List<Cut> cuts = scenario.targets().stream()
                .flatMap(target -> {
                    List<Route> routes = BruteForce.routes(scenario, target.id());
                    return Stream.of(
                                    Inequality.Tangent.at(random.nextDouble(2), 0),
                                    new Inequality.Chord(random.nextDouble(), 0),
                                    Inequality.Cover.of(random.nextInt(3), random.nextDouble()))
                            .map(inequality -> new Cut(
                                    new Flow(
                                            random.ints(random.nextInt(1, 4), 0, routes.size())
                                                    .mapToObj(i -> game.toCoreRoute(routes.get(i)))
                                                    .toList(),
                                            true),
                                    inequality));
                })
                .toList();
        double[] weights = random.doubles(cuts.size()).toArray();
        double[] resourcePrices = Arrays.stream(game.capacity)
                .map(capacity -> capacity > 0 && Double.isFinite(capacity) && random.nextBoolean()
                        ? random.nextDouble(0.5) / capacity
                        : 0)
                .toArray();
        double[] kindPrices = random.doubles(game.kindCount(), 0, 0.3).toArray();
        Fixings fixings = someFixings(game, random);
        DualBound proof =
                new Pricing(game).price(cuts, weights, resourcePrices, kindPrices, fixings, new ArrayList<>());
        ToDoubleFunction<int[]> shortfall = actions -> IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * plainShortfall(game, cuts.get(i), actions))
                .sum();
        FeasiblePlacements.forEach(game, Deadline.never(), actions -> {
            if (fixings.admit(game, Placement.of(actions))) {
                assertThat(shortfall.applyAsDouble(actions.toArray())).isGreaterThan(proof.least - 1e-12);
            }
        });
        double nothing = shortfall.applyAsDouble(new int[0]);
        IntToDoubleFunction profit = action -> nothing
                - shortfall.applyAsDouble(new int[] {action})
                - kindPrices[game.sensorOf[action]]
                - IntStream.range(0, CoreGame.RESOURCES)
                        .mapToDouble(resource -> resourcePrices[resource] * game.use[resource][action])
                        .sum();
        double profits = IntStream.range(0, game.graph.siteCount)
                .mapToDouble(site -> game.actionsAt(site)
                        .filter(fixings::isFixed)
                        .mapToDouble(profit)
                        .findAny()
                        .orElseGet(() -> game.actionsAt(site)
                                .filter(action -> Arrays.binarySearch(fixings.banned().actions, action) < 0)
                                .mapToDouble(profit)
                                .reduce(0, Math::max)))
                .sum();
        double stock = fixings.counts().vectors.stream()
                        .mapToDouble(counts -> IntStream.range(0, counts.length)
                                .mapToDouble(kind -> counts[kind] * kindPrices[kind])
                                .sum())
                        .max()
                        .orElseThrow()
                + IntStream.range(0, CoreGame.RESOURCES)
                        .filter(resource -> resourcePrices[resource] > 0)
                        .mapToDouble(resource -> resourcePrices[resource] * game.capacity[resource])
                        .sum();
        assertThat(proof.least).isCloseTo(nothing - profits - stock, within(1e-5));
    }

    private static Fixings someFixings(CoreGame game, SplittableRandom random) {
        Fixings none = Fixings.none(game);
        if (game.actionCount < 2) {
            return none;
        }
        int[] two = random.ints(0, game.actionCount).distinct().limit(2).toArray();
        Fixings fixed = Objects.requireNonNullElse(
                random.nextBoolean() && game.isUsable(two[0]) ? none.fix(game, two[0]) : null, none);
        return random.nextBoolean() ? fixed.ban(two[1]) : fixed;
    }

    /** Works from the routes themselves, and not from the flow's sums. */
    private static double plainShortfall(CoreGame game, Cut cut, int[] actions) {
        return cut.flow().routes.stream()
                .mapToDouble(route -> route.base
                        * (cut.inequality().need()
                                - Arrays.stream(actions)
                                        .filter(action -> route.contains(game.siteOf[action]))
                                        .mapToDouble(action -> cut.coefficient(game, action))
                                        .sum()))
                .average()
                .orElseThrow();
    }

    @Property(tries = 1000, seed = "3")
    void aStepInequalityHoldsForEveryFixedPlan(@ForAll long seed) {
        CoreGame game = CoreGame.of(RandomSites.tiny(seed));
        int[] actions = IntStream.range(0, game.actionCount).toArray();
        List<Cut> cuts = new StepSeparation(game)
                .strongestCuts(new Marginals(
                        actions,
                        new SplittableRandom(seed)
                                .doubles(actions.length)
                                .map(draw -> draw * draw * draw)
                                .toArray(),
                        new double[0],
                        new double[0],
                        new double[0]));
        PureOracle oracle = new PureOracle(game);
        FeasiblePlacements.forEach(game, Deadline.never(), placed -> {
            double[] unseen = oracle.bestRoutes(Placement.of(placed)).nonDetection;
            double[] whole =
                    Arrays.stream(placed.toArray()).mapToDouble(action -> 1).toArray();
            cuts.forEach(cut -> assertThat(cut.violation(game, placed.toArray(), whole, unseen[cut.flow().target]))
                    .isLessThan(1e-11));
        });
    }

    @Property(tries = 500, seed = "2")
    void everyFeasiblePlacementLiesOnExactlyOneSideOfASplitOnAnActionAndOnSomeSideOfOneOnACount(@ForAll long seed) {
        CoreGame game = Subgame.presolve(CoreGame.of(RandomSites.tiny(seed))).game;
        Fixings none = Fixings.none(game);
        SplittableRandom random = new SplittableRandom(seed);
        int kind = random.nextInt(game.kindCount());
        int count = random.nextInt(3);
        FeasiblePlacements.forEach(game, Deadline.never(), actions -> {
            Predicate<Fixings> admits = side -> side != null && side.admit(game, Placement.of(actions));
            assertThat(Stream.of(none.count(kind, 0, count), none.count(kind, count + 1, Integer.MAX_VALUE)))
                    .anyMatch(admits);
            IntStream.range(0, game.actionCount)
                    .forEach(action -> assertThat(Stream.of(none.fix(game, action), none.ban(action))
                                    .filter(admits))
                            .hasSize(1));
        });
    }
}
