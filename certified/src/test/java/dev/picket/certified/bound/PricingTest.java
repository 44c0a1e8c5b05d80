package dev.picket.certified.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.certified.Small;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.response.PureOracle;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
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
import org.junit.jupiter.api.Test;

/** Pricing must give a true bound from any multipliers at all, on any bundles and under any fixings. */
class PricingTest {
    @Property(tries = 1500, seed = "1")
    void theBoundIsTheLagrangianDualAndNoPlacementBeatsIt(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario scenario = RandomSites.tiny(seed);
        CoreGame game = CoreGame.of(scenario);
        List<BundleCut> cuts = scenario.targets().stream()
                .flatMap(target -> {
                    List<Route> routes = BruteForce.routes(scenario, target.id());
                    return Stream.of(
                                    Inequality.Tangent.at(random.nextDouble(2), 0),
                                    new Inequality.Chord(random.nextDouble(), 0),
                                    Inequality.Cover.of(random.nextInt(3), random.nextDouble()))
                            .map(inequality -> new BundleCut(
                                    new Bundle(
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
                        ? random.nextDouble(3) / capacity
                        : 0)
                .toArray();
        double[] kindPrices = random.doubles(game.kindCount(), 0, 0.3).toArray();
        Fixings fixings = someFixings(game, random);
        Pricing pricing = new Pricing(game);
        // An earlier call must leave nothing behind.
        pricing.price(
                List.copyOf(cuts),
                random.doubles(cuts.size(), 0, 5).toArray(),
                resourcePrices,
                kindPrices,
                someFixings(game, random),
                new ArrayList<>());
        DualBound proof =
                pricing.price(List.copyOf(cuts), weights, resourcePrices, kindPrices, fixings, new ArrayList<>());
        // Each target has a tangent, a chord and a cover, of which the cover does not count its cap.
        assertThat(proof.byTarget)
                .containsExactly(
                        IntStream.range(0, game.targetCount)
                                .mapToDouble(target -> weights[3 * target] + weights[3 * target + 1])
                                .toArray(),
                        within(1e-12));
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

    /** Works from the routes themselves, and not from the bundle's sums. */
    private static double plainShortfall(CoreGame game, BundleCut cut, int[] actions) {
        return cut.bundle().routes.stream()
                .mapToDouble(route -> route.base
                        * (cut.inequality().need()
                                - Arrays.stream(actions)
                                        .filter(action -> route.contains(game.siteOf[action]))
                                        .mapToDouble(action -> cut.onEachRoute(game, action))
                                        .sum()))
                .average()
                .orElseThrow();
    }

    @Property(tries = 1000, seed = "4")
    void aCutOnRoutesOfDifferentBasesHoldsWithinAnyRangeOfItsCap(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario scenario = RandomSites.tiny(seed);
        CoreGame game = CoreGame.of(scenario);
        List<Route> routes =
                BruteForce.routes(scenario, scenario.targets().get(0).id());
        Bundle bundle = new Bundle(
                random.ints(3, 0, routes.size())
                        .mapToObj(i -> game.toCoreRoute(routes.get(i)))
                        .toList(),
                true);
        FeasiblePlacements.forEach(game, Deadline.never(), placed -> {
            int[] actions = placed.toArray();
            double cap = bundle.routes.stream()
                    .mapToDouble(route -> game.nonDetection(Placement.of(placed), route))
                    .max()
                    .orElseThrow();
            for (Inequality inequality : List.of(
                    Inequality.Tangent.at(random.nextDouble(2), 0),
                    new Inequality.Chord(random.nextDouble(), 0),
                    Inequality.Cover.of(random.nextInt(3), 1))) {
                BundleCut cut = new BundleCut(bundle, inequality).within(cap, cap);
                double violation = cut.violation(
                        game,
                        actions,
                        Arrays.stream(actions).mapToDouble(action -> 1).toArray(),
                        cap);
                assertThat(violation)
                        .isLessThan(1e-9)
                        .isCloseTo(
                                plainShortfall(game, cut, actions) - (inequality.countsCap() ? cap : 0), within(1e-6));
            }
        });
    }

    @Test
    void theCountsAreExactlyTheLargestThatFitWhereEachSensorIsCheapest() {
        CoreGame game = CoreGame.of(Scenario.builder(Network.of(
                        Edge.of("a", "s", "t").withCostFactor(1.5),
                        Edge.of("b", "s", "t"),
                        Edge.of("c", "s", "t"),
                        Edge.of("d", "s", "t").withCostFactor(1.2)))
                .sensor(Sensor.of("small", 0.3, 0.1))
                .sensor(Sensor.of("large", 0.6, 0.15))
                .source("s")
                .target("t", new Payoff(1, -1), new Payoff(-1, 9))
                .limits(Limits.ofBudget(0.3))
                .build());
        Fixings none = Fixings.none(game);
        assertThat(none.counts().vectors)
                .containsExactlyInAnyOrder(new int[] {3, 0}, new int[] {1, 1}, new int[] {0, 2});
        assertThat(none.count(0, 1, 2).counts().vectors).containsExactly(new int[] {1, 1});
        assertThat(none.count(1, 3, 9)).isNull();
        Fixings two = none.fix(game, game.action(1, 0)).fix(game, game.action(2, 1));
        assertThat(two.counts().vectors).containsExactly(new int[] {1, 1});
        assertThat(none.fix(game, game.action(0, 1)).fix(game, game.action(1, 1)))
                .isNull();
        assertThat(none.count(0, 0, 0).admit(game, two.fixed())).isFalse();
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
            cuts.forEach(cut -> assertThat(cut.violation(game, placed.toArray(), whole, unseen[cut.target()]))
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

    @Property(tries = 1000, seed = "5")
    void theInequalitiesOfARouteWithPrefixesHoldForEveryPlacementAndArePricedAsTheyStand(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario scenario = RandomSites.watched(seed);
        CoreGame game = CoreGame.of(scenario);
        List<Route> routes =
                BruteForce.routes(scenario, scenario.targets().get(0).id());
        Route route = routes.get(random.nextInt(routes.size()));
        int[] all = IntStream.range(0, game.actionCount).toArray();
        RouteInequalities facts = new RouteInequalities(
                game,
                game.toCoreRoute(route),
                new Marginals(
                        all,
                        random.doubles(all.length).map(draw -> draw * draw).toArray(),
                        new double[0],
                        new double[0],
                        new double[0]),
                true);
        Cut summed = facts.overPrefixes();
        DualBound proof = new Pricing(game)
                .price(
                        List.of(summed),
                        new double[] {1},
                        new double[] {game.capacity[0] > 0 ? random.nextDouble(0.2) / game.capacity[0] : 0, 0, 0},
                        new double[game.kindCount()],
                        Fixings.none(game),
                        new ArrayList<>());
        for (Placement placement : Small.feasible(game)) {
            double chance = scenario.nonDetection(Defence.of(game.toConfiguration(placement)), route);
            double[] whole =
                    Arrays.stream(placement.actions).mapToDouble(action -> 1).toArray();
            assertThat(Stream.of(
                            summed,
                            summed.within(chance, chance),
                            facts.cover(chance).within(chance, chance)))
                    .allMatch(cut -> cut.violation(game, placement.actions, whole, chance) < 1e-9);
            assertThat(proof.least).isLessThan(chance + 1e-9);
        }
    }
}
