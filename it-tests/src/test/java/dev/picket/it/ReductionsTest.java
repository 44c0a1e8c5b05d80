package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.model.Attack;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Edge;
import dev.picket.model.Game;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.SensorOverride;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import dev.picket.model.Weighted;
import dev.picket.model.internal.Words;
import dev.picket.oracles.AttackerOracle;
import dev.picket.oracles.DefenderOracle;
import dev.picket.rgr.EnumeratedGame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.statistics.Statistics;

/** Builds each of the paper's hardness reductions from a random instance, and compares with that instance's answer. */
@PropertyDefaults(tries = 40)
class ReductionsTest {
    private static final Payoff DEFENDER = new Payoff(1, -1);
    private static final Payoff ATTACKER = new Payoff(-1, 1);
    private static final Sensor PERFECT = Sensor.of("perfect", 1, 1);

    private record Pair(int a, int b) {
        boolean inside(int set) {
            return has(set, a) && has(set, b);
        }
    }

    private static boolean has(int set, int member) {
        return (set >> member & 1) == 1;
    }

    private static List<Pair> randomGraph(int nodes, SplittableRandom random) {
        List<Pair> edges = new ArrayList<>(List.of(new Pair(0, 1)));
        for (int b = 2; b < nodes; b++) {
            for (int a = 0; a < b; a++) {
                if (random.nextDouble() < 0.55) {
                    edges.add(new Pair(a, b));
                }
            }
        }
        return edges;
    }

    private static Edge link(String from, String to) {
        return Edge.of(from + "-" + to, from, to);
    }

    private static Edge blind(String from, String to) {
        return link(from, to).withSensors(Map.of());
    }

    @Property(seed = "1", tries = 24)
    void clique(@ForAll long seed, @ForAll TieBreaking tie, @ForAll Backend backend) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(3, 5);
        int size = 3;
        int width = 2 * nodes + 1;
        List<Pair> graph = randomGraph(nodes, random);
        List<Edge> edges = new ArrayList<>(
                graph.stream().map(pair -> link("t" + pair.a, "t" + pair.b)).toList());
        for (int node = 0; node < nodes; node++) {
            int bit = 1 << node;
            for (long path = graph.stream()
                            .filter(pair -> has(bit, pair.a) || has(bit, pair.b))
                            .count();
                    path < width;
                    path++) {
                edges.addAll(List.of(link("s", "x" + node + "." + path), link("x" + node + "." + path, "t" + node)));
            }
        }
        Scenario.Builder game = Scenario.builder(Network.of(List.of(), edges))
                .sensor(PERFECT)
                .source("s")
                .limits(Limits.ofBudget(size * width - size * (size - 1)));
        IntStream.range(0, nodes).forEach(node -> game.target("t" + node, DEFENDER, ATTACKER));
        Plan plan = Picket.create()
                .solve(
                        game.build(),
                        SolveOptions.of(Game.PURE).withTieBreaking(tie).withLp(Words.of(backend)));
        boolean hasClique = IntStream.range(0, 1 << nodes)
                .anyMatch(set -> Integer.bitCount(set) == size
                        && graph.stream().filter(pair -> pair.inside(set)).count() == size * (size - 1) / 2);
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.defenderUtility() >= size - nodes).isEqualTo(hasClique);
        Statistics.label("has a clique").collect(hasClique).coverage(coverage -> {
            coverage.check(true).count(count -> count > 1);
            coverage.check(false).count(count -> count > 1);
        });
    }

    @Property(seed = "2")
    void maxCut(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(2, 10);
        List<Pair> graph = randomGraph(nodes, random);
        BiFunction<Integer, Integer, Edge> gate = (node, bit) -> link("x" + node, "y" + node + "." + bit);
        List<Edge> edges = new ArrayList<>();
        List<Weighted<Configuration>> mixture = new ArrayList<>();
        for (int bit : new int[] {0, 1}) {
            IntStream.range(0, nodes)
                    .forEach(node -> edges.addAll(
                            List.of(gate.apply(node, bit), blind("y" + node + "." + bit, "x" + (node + 1)))));
            graph.forEach(pair -> mixture.add(new Weighted<>(
                    0.5 / graph.size(),
                    new Configuration(Map.of(
                            gate.apply(pair.a, bit).id(),
                            "perfect",
                            gate.apply(pair.b, 1 - bit).id(),
                            "perfect")))));
        }
        Scenario game = Scenario.builder(Network.of(List.of(), edges))
                .sensor(PERFECT)
                .source("x0")
                .target("x" + nodes, DEFENDER, new Payoff(-1, 2 * graph.size()))
                .limits(Limits.ofBudget(2))
                .build();
        List<String> route = new AttackerOracle(game)
                .respond(new Defence(mixture), TieBreaking.STRONG, Deadline.never())
                .orElseThrow()
                .attack()
                .routes()
                .get(0)
                .value()
                .edges();
        int side = IntStream.range(0, nodes)
                .filter(node -> route.contains(gate.apply(node, 1).id()))
                .map(node -> 1 << node)
                .sum();
        IntUnaryOperator cut = set -> (int) graph.stream()
                .filter(pair -> has(set, pair.a) != has(set, pair.b))
                .count();
        assertThat(cut.applyAsInt(side))
                .isEqualTo(IntStream.range(0, 1 << nodes).map(cut).max().orElseThrow());
    }

    @Property(seed = "3")
    void maximumCoverage(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int elements = random.nextInt(2, 11);
        int[] sets = IntStream.range(0, random.nextInt(2, 9))
                .map(set -> random.ints(2, 0, 1 << elements).reduce(-1, (a, b) -> a & b))
                .toArray();
        int budget = random.nextInt(1, 4);
        Set<Edge> edges = new LinkedHashSet<>();
        List<Weighted<Route>> attack = new ArrayList<>();
        for (int element = 0; element < elements; element++) {
            List<Edge> route = new ArrayList<>(List.of(blind("s" + element, "v0")));
            for (int set = 0; set < sets.length; set++) {
                String bypass = "b" + element + "." + set;
                route.addAll(
                        has(sets[set], element)
                                ? List.of(link("v" + set, "v" + (set + 1)))
                                : List.of(blind("v" + set, bypass), blind(bypass, "v" + (set + 1))));
            }
            route.add(blind("v" + sets.length, "t" + element));
            edges.addAll(route);
            attack.add(new Weighted<>(
                    1.0 / elements,
                    new Route("t" + element, route.stream().map(Edge::id).toList())));
        }
        Scenario.Builder game = Scenario.builder(Network.of(List.of(), List.copyOf(edges)))
                .sensor(PERFECT)
                .limits(Limits.ofBudget(budget));
        IntStream.range(0, elements)
                .forEach(element -> game.source("s" + element).target("t" + element, DEFENDER, ATTACKER));
        int covered = IntStream.range(0, 1 << sets.length)
                .filter(chosen -> Integer.bitCount(chosen) <= budget)
                .map(chosen -> Integer.bitCount(IntStream.range(0, sets.length)
                        .filter(set -> has(chosen, set))
                        .map(set -> sets[set])
                        .reduce(0, (a, b) -> a | b)))
                .max()
                .orElseThrow();
        assertThat(new DefenderOracle(game.build())
                        .respond(new Attack(attack), Deadline.never())
                        .utility())
                .isCloseTo(2.0 * covered / elements - 1, within(1e-9));
    }

    @Property(seed = "4")
    void knapsack(@ForAll long seed, @ForAll Backend backend) {
        SplittableRandom random = new SplittableRandom(seed);
        int items = random.nextInt(2, 6);
        int[] costs = random.ints(items, 1, 9).toArray();
        int[] values = random.ints(items, 1, 20).toArray();
        int budget = random.nextInt(1, 20);
        List<Edge> star = IntStream.range(0, items)
                .mapToObj(item ->
                        link("s", "t" + item).withSensors(Map.of("half", SensorOverride.NONE.withCost(costs[item]))))
                .toList();
        Scenario.Builder game = Scenario.builder(Network.of(List.of(), star))
                .sensor(Sensor.of("half", 0.5, 1))
                .source("s")
                .limits(Limits.ofBudget(budget));
        IntStream.range(0, items)
                .forEach(
                        item -> game.target("t" + item, new Payoff(values[item], -values[item]), new Payoff(-0.25, 1)));
        BiFunction<Integer, int[], Integer> total = (chosen, amounts) -> IntStream.range(0, items)
                .filter(item -> has(chosen, item))
                .map(item -> amounts[item])
                .sum();
        int best = IntStream.range(0, 1 << items)
                .filter(chosen -> total.apply(chosen, costs) <= budget)
                .map(chosen -> total.apply(chosen, values))
                .max()
                .orElseThrow();
        assertThat(new EnumeratedGame(game.build())
                        .mixedStackelberg(backend.lp(), Deadline.never())
                        .defenderUtility())
                .isCloseTo(best - Arrays.stream(values).sum(), within(1e-5));
    }
}
