package dev.picket.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.picket.checker.Graph.Arc;
import dev.picket.checker.Sensors.Action;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The checker's inequalities and its two searches against listing, on small sites with one-way edges, junctions, patrols and edges that hold no sensor. */
class RandomSitesTest {
    private static final int NODES = 5;

    private static Json json(String text) {
        return JsonStream.whole(Saved.bytes(text.replace('\'', '"')), "test");
    }

    private static Game site(SplittableRandom random, String response) {
        List<String> edges = new ArrayList<>();
        for (int i = 0; i < NODES + 2; i++) {
            edges.add("{'id':'e%d','from':'n%d','to':'n%d','oneWay':%s,'time':%d,'baseDetection':%s%s}"
                    .formatted(
                            i,
                            i < NODES - 1 ? i : random.nextInt(NODES),
                            i < NODES - 1 ? i + 1 : random.nextInt(NODES),
                            random.nextInt(3) == 0,
                            10 * random.nextInt(3),
                            random.nextInt(5) == 0 ? 0.2 : 0,
                            random.nextInt(4) == 0 ? ",'sensors':[]" : ""));
        }
        return new Game(
                new Scenario(json("""
                        {'format':'picket-scenario/1','network':{'nodes':[{'id':'n%d','sensors':['weak']}],'edges':%s},%s
                        'sensors':[{'id':'strong','detection':0.7,'cost':1.4},{'id':'weak','detection':0.3,'cost':0.7}],'sources':['n0'],'limits':{'budget':2.1},
                        'targets':[{'node':'n4','defender':{'detected':1,'undetected':-9},'attacker':{'detected':-1,'undetected':9}}]}""".formatted(random.nextInt(NODES), edges, response))),
                json("{'format':'picket-proof/1','game':'pure','tieBreaking':'strong'}"));
    }

    private static List<List<Action>> configurations(Sensors sensors) {
        List<List<Action>> all = new ArrayList<>(List.of(List.of()));
        for (Map<String, Action> here : sensors.actions.values()) {
            all.addAll(all.stream()
                    .flatMap(some -> here.values().stream()
                            .map(action -> Stream.concat(some.stream(), Stream.of(action))
                                    .toList()))
                    .filter(sensors.limits::allow)
                    .toList());
        }
        return all;
    }

    private static Stream<List<Arc>> paths(Graph graph, List<Arc> way, int at, int end, Set<Integer> passed) {
        Set<Integer> now = Stream.concat(passed.stream(), Stream.of(at)).collect(Collectors.toSet());
        return at == end
                ? Stream.of(way)
                : graph.out.get(at).stream()
                        .filter(arc -> !now.contains(arc.head()))
                        .flatMap(arc -> paths(
                                graph,
                                Stream.concat(way.stream(), Stream.of(arc)).toList(),
                                arc.head(),
                                end,
                                now));
    }

    @Property(seed = "1")
    void theAttackerFindsTheBestOfAllRoutes(@ForAll long seed, @ForAll boolean varies) {
        SplittableRandom random = new SplittableRandom(seed);
        Game game = site(random, varies ? "'responseTime':20,'responseSpread':10,'communication':0.9," : "");
        Target target = game.scenario.targets.get(0);
        List<List<Action>> all = configurations(game.sensors);
        Attacker attacker = new Attacker(
                game.scenario,
                game.sensors,
                random.ints(4, 0, all.size())
                        .mapToObj(k -> game.sensors.passing(all.get(k)))
                        .toList(),
                Collections.nCopies(4, Interval.of(0.25)));
        double best = paths(game.scenario.network.graph, List.of(), target.origin, target.destination, Set.of())
                .mapToDouble(arcs -> attacker.chance(new Route(target, target.origin, 1, arcs))
                        .lo())
                .max()
                .orElseThrow();
        Interval found = attacker.bestChance(target).orElseThrow();
        assertThat(found.hi()).isBetween(best, best + 1e-11);
        assertThat(found.lo()).isBetween(best - 1e-11, best + 1e-13);
    }

    @Property(tries = 60, seed = "3")
    void everyRowHoldsUnderEveryConfiguration(@ForAll long seed, @ForAll boolean varies) {
        SplittableRandom random = new SplittableRandom(seed);
        Game game = site(
                random,
                "'posts':[{'id':'p','watches':{'e0':0.5,'e1':1,'e3':2}}],"
                        + (varies ? "'responseTime':20,'responseSpread':10," : ""));
        Target target = game.scenario.targets.get(0);
        Lines lines = Lines.read(json("[1,[],'tangent',%s,%d,'chord',%s,3,'tangent',%s]"
                .formatted(random.nextDouble(3), random.nextInt(3), random.nextDouble(), random.nextDouble(5))));
        List<List<Action>> all = configurations(game.sensors);
        paths(game.scenario.network.graph, List.of(), target.origin, target.destination, Set.of())
                .forEach(arcs -> {
                    Route route = new Route(target, target.origin, 1, arcs);
                    Prefixes bare = new Prefixes(route, game.sensors, Map.of());
                    for (List<Action> placed : all) {
                        // With nothing left to add, only the placed actions are looked at.
                        Collection<Look> looks = Look.at(
                                route,
                                game.sensors,
                                new Configurations(placed, new BitSet(), new double[] {1, 1, 1}, List.of()),
                                true);
                        double chance = new Prefixes(route, game.sensors, game.sensors.passing(placed)).chance.hi();
                        assertThat(looks).allMatch(look -> placed.contains(look.action()));
                        assertThat(lines.need(bare)
                                        - looks.stream()
                                                .mapToDouble(look -> lines.coefficient(bare, look))
                                                .sum())
                                .isLessThan(chance + 1e-15);
                        double left = looks.stream()
                                .mapToDouble(look -> Lines.shareLeft(bare, look))
                                .reduce(bare.base, (a, b) -> a * b);
                        assertThat(left).isBetween(placed.size() > 1 ? 0 : chance - 1e-11, chance);
                    }
                });
    }

    /** Every vertex is an end, and each has its own demands. */
    @Property(seed = "2")
    void noConfigurationCostsMoreThanTheWhole(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Game game = site(random, "");
        Network network = game.scenario.network;
        int top = 24;
        List<String> hubs = network.vertices.keySet().stream()
                .sorted()
                .map(name -> "'" + name + "'")
                .toList();
        Ladder ladder = new Ladder(
                json("['ladder',0.12,%d,%s,[]]".formatted(top, hubs)), game, game.worth(false), new Case(game));
        double[] height = random.doubles(network.graph.out.size()).toArray();
        height[ladder.origin] = -1;
        Set<Integer> used = new HashSet<>();
        network.graph.out.stream()
                .flatMap(List::stream)
                .filter(arc -> height[arc.tail()] < height[arc.head()] && used.add(arc.place()))
                .sorted(Comparator.comparingDouble(arc -> height[arc.tail()]))
                .forEach(arc -> ladder.roads.add(List.of(arc)));
        IntFunction<List<Integer>> flows =
                count -> random.ints(count, 1, 9).boxed().toList();
        Sweeps sweeps = new Sweeps(
                json("['channels',%d,%s,%s,%s]"
                        .formatted(
                                top,
                                IntStream.range(0, ladder.roads.size()).boxed().toList(),
                                flows.apply(ladder.roads.size()),
                                flows.apply(ladder.ends.size()))),
                ladder);
        List<int[]> plans = configurations(game.sensors).stream()
                .map(actions -> distances(ladder, actions))
                .toList();
        for (int sweep = 0; sweep < 6; sweep++) {
            int[] aim = plans.get(random.nextInt(plans.size()));
            sweeps.demand(json("['demands',0,%s]"
                    .formatted(ladder.ends.stream()
                            .map(end -> List.of(aim[end], aim[end], 0, top))
                            .toList())));
            double[][] cost = sweeps.sweep(json("['sweep',[%s,0,0],{'weak':%s},true,true]"
                    .formatted(random.nextDouble(4), random.nextDouble(0.2))));
            assertThat(plans)
                    .allMatch(distance -> IntStream.range(0, cost.length)
                                    .mapToDouble(end -> cost[end][distance[ladder.ends.get(end)]])
                                    .sum()
                            <= 1);
        }
    }

    /** By Bellman and Ford's algorithm. */
    private static int[] distances(Ladder ladder, List<Action> actions) {
        Graph graph = ladder.game.scenario.network.graph;
        int[] rungs = Arrays.stream(ladder.game.sensors.standing)
                .mapToInt(ladder::rungs)
                .toArray();
        actions.forEach(
                action -> rungs[action.site] += ladder.rungs(action.view.get(0).weight()));
        int[] distance = new int[graph.out.size()];
        Arrays.setAll(distance, vertex -> vertex == ladder.origin ? 0 : ladder.top);
        for (int round = 0; round < distance.length; round++) {
            graph.out.forEach(arcs -> arcs.forEach(arc ->
                    distance[arc.head()] = Math.min(distance[arc.head()], distance[arc.tail()] + rungs[arc.place()])));
        }
        return distance;
    }
}
