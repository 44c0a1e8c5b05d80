package dev.picket.core.game;

import dev.picket.core.Tolerances;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.graph.Links;
import dev.picket.core.graph.Prefixes;
import dev.picket.core.graph.Timing;
import dev.picket.model.Junction;
import dev.picket.model.Network;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.Interruption;
import dev.picket.model.internal.Journey;
import dev.picket.model.internal.TooLateZone;
import dev.picket.model.internal.Watchfulness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns a scenario's network, junctions, areas and times into arcs, and routes on those arcs back into the scenario's.
 *
 * <p>Site i is edge i, and the junctions and then the posts follow. A junction becomes an arc from the node's entry to its exit. A sharp
 * response time moves a target's destination out to the rim of its too-late zone: every step before the rim counts, and none
 * on the fastest way from there. Several starts or destinations hang on one more node, by one-way arcs.
 */
final class Compiler {
    final ArcGraph graph;
    /** By site, the weight of its base detection and of its fixed sensor. */
    final double[] standing;

    private final Scenario scenario;
    private final Network network;
    private final Adjacency edges;
    private final List<Junction> junctions;
    private final Map<String, Integer> otherSites = new HashMap<>();
    /** By node, its exit in the graph. Its entry has its own number. */
    private final int[] exit;

    private final List<TooLateZone> zones = new ArrayList<>();
    private final List<int[]> arcs = new ArrayList<>();
    /** Searches are shared between targets with one origin, so the graph is turned round if destinations are the fewer. */
    private final boolean reversed;

    private final boolean isTimed;
    private int nodeCount;

    /** {@code fixed} has, by site, the sensors that are always there, with the share {@code strength} of their detection. */
    Compiler(Scenario scenario, Map<String, String> fixed, double strength, boolean mayReverse) {
        this.scenario = scenario;
        network = scenario.network();
        edges = Adjacency.of(network);
        junctions = scenario.junctions();
        exit = IntStream.range(0, edges.nodeCount).toArray();
        nodeCount = edges.nodeCount;
        standing =
                new double[edges.edgeCount + junctions.size() + scenario.posts().size()];
        IntStream.range(edges.edgeCount + junctions.size(), standing.length)
                .forEach(site -> otherSites.put(siteName(site), site));
        for (int i = 0; i < junctions.size(); i++) {
            otherSites.put(junctions.get(i).site(), edges.edgeCount + i);
            exit[network.indexOfNode(junctions.get(i).node())] = nodeCount++;
        }
        IntStream.range(0, edges.edgeCount)
                .forEach(edge -> standing[edge] =
                        CoreGame.weightOf(network.edges().get(edge).baseDetection()));
        fixed.forEach((site, sensor) -> {
            double weight =
                    CoreGame.weightOf(strength * scenario.sensorOn(site, sensor).detection());
            Watchfulness.viewOf(scenario, site, sensor)
                    .forEach(
                            (seen, exposure) -> standing[site(seen)] += Math.min(Tolerances.OPAQUE, exposure * weight));
        });
        Map<List<Object>, TooLateZone> known = new HashMap<>();
        scenario.targets()
                .forEach(target -> zones.add(known.computeIfAbsent(
                        List.of(scenario.nodesOf(target), sharpTime(target)),
                        key -> new TooLateZone(scenario, edges, target, sharpTime(target)))));
        int[] starts = terminals(
                target -> indices(scenario.sourcesOf(scenario.targets().get(target))), true);
        int[] destinations = terminals(this::destinationNodes, false);
        isTimed = Interruption.variesIn(scenario);
        reversed = mayReverse
                && !isTimed
                && Arrays.stream(destinations).distinct().count()
                        < Arrays.stream(starts).distinct().count();
        Links links = links();
        graph = new ArcGraph(
                nodeCount,
                standing.length,
                links,
                reversed ? destinations : starts,
                reversed ? starts : destinations,
                isTimed ? timing(links) : null);
    }

    /** A response that varies has no rim: every step counts, in part. */
    private double sharpTime(Target target) {
        return scenario.responseSpreadOf(target) > 0 ? 0 : scenario.responseTimeOf(target);
    }

    private Timing timing(Links links) {
        boolean timesMatter = scenario.targets().stream().anyMatch(target -> scenario.responseSpreadOf(target) > 0);
        return new Timing(
                Arrays.stream(links.sites())
                        .mapToDouble(site -> timesMatter && site >= 0 && site < edges.edgeCount
                                ? network.edges().get(site).time()
                                : 0)
                        .toArray(),
                scenario.targets().stream()
                        .map(target -> Interruption.of(scenario, target))
                        .map(response ->
                                response.spread() > 0 ? response : new Interruption(0, 0, response.communication()))
                        .toList());
    }

    private IntStream indices(List<String> nodes) {
        return nodes.stream().mapToInt(network::indexOfNode);
    }

    /** A sensor on the target's own node counts if no response time is needed, and one at the rim of a zone never does. */
    private IntStream destinationNodes(int index) {
        Target target = scenario.targets().get(index);
        Set<Integer> zone = zones.get(index).nodes();
        Set<Integer> sources = indices(scenario.sourcesOf(target)).boxed().collect(Collectors.toSet());
        return zone.isEmpty()
                ? indices(scenario.nodesOf(target)).map(node -> exit[node])
                : zone.stream()
                        .mapToInt(node -> node)
                        .filter(node -> sources.contains(node)
                                || zones.get(index)
                                        .waysInto(network, node)
                                        .anyMatch(edge -> !zone.contains(edges.opposite(edge, node))));
    }

    /** Returns one node for each target, which stands for all its starts or all its destinations. */
    private int[] terminals(IntFunction<IntStream> nodesOfTarget, boolean areStarts) {
        Map<List<Integer>, Integer> known = new HashMap<>();
        return IntStream.range(0, zones.size())
                .map(target -> known.computeIfAbsent(
                        nodesOfTarget.apply(target).sorted().boxed().toList(), nodes -> {
                            if (nodes.size() == 1) {
                                return nodes.get(0);
                            }
                            int hub = nodeCount++;
                            nodes.forEach(node -> arcs.add(areStarts ? new int[] {hub, node} : new int[] {node, hub}));
                            return hub;
                        }))
                .toArray();
    }

    private Links links() {
        Links links = new Links();
        for (int edge = 0; edge < edges.edgeCount; edge++) {
            int from = edges.from[edge];
            int to = edges.to[edge];
            boolean twoWay = !network.edges().get(edge).oneWay();
            boolean plainEnds = exit[from] == from && exit[to] == to;
            if (from != to) {
                add(links, exit[from], to, edge, twoWay && plainEnds);
                if (twoWay && !plainEnds) {
                    add(links, exit[to], from, edge, false);
                }
            }
        }
        for (Junction junction : junctions) {
            int node = network.indexOfNode(junction.node());
            add(links, node, exit[node], site(junction.site()), false);
        }
        arcs.forEach(arc -> add(links, arc[0], arc[1], ArcGraph.NO_SITE, false));
        return links;
    }

    private void add(Links links, int tail, int head, int site, boolean twoWay) {
        links.add(
                reversed ? head : tail,
                reversed ? tail : head,
                site,
                site == ArcGraph.NO_SITE ? 0 : standing[site],
                twoWay);
    }

    int site(String name) {
        return otherSites.getOrDefault(name, network.indexOfEdge(name));
    }

    /** Returns a node's name in a proof. The graph must not be turned round. */
    String vertexName(int node) {
        if (node < edges.nodeCount) {
            return "at:" + network.nodes().get(node).id();
        }
        if (node < edges.nodeCount + junctions.size()) {
            return "past:" + junctions.get(node - edges.nodeCount).node();
        }
        int target = IntStream.range(0, zones.size())
                .filter(each -> graph.origin[each] == node || graph.destination[each] == node)
                .findFirst()
                .orElseThrow();
        return (graph.origin[target] == node ? "from:" : "to:")
                + scenario.targets().get(target).id();
    }

    String siteName(int site) {
        return site < edges.edgeCount
                ? network.edges().get(site).id()
                : site < edges.edgeCount + junctions.size()
                        ? junctions.get(site - edges.edgeCount).site()
                        : scenario.posts()
                                .get(site - edges.edgeCount - junctions.size())
                                .site();
    }

    /** Follows a route of the graph up to where it first enters the too-late zone, and adds the dash from there. */
    Route toRoute(CoreRoute route) {
        int[] links = IntStream.range(0, route.links.length)
                .map(i -> route.links[reversed ? route.links.length - 1 - i : i])
                .toArray();
        TooLateZone zone = zones.get(route.target);
        List<Integer> taken = new ArrayList<>();
        int node = reversed ? graph.destination[route.target] : graph.origin[route.target];
        for (int i = 0; i < links.length && !zone.nodes().contains(node); i++) {
            node = graph.opposite(links[i], node);
            if (graph.site[links[i]] < edges.edgeCount) {
                taken.add(graph.site[links[i]]);
            }
        }
        Arrays.stream(zone.dashFrom(node)).forEach(taken::add);
        return new Route(
                scenario.targets().get(route.target).id(),
                taken.stream().map(this::siteName).toList());
    }

    /** Checks a route by the definitions, and keeps the sites at which a detection can be in time. */
    CoreRoute toCoreRoute(Route route) {
        int target = scenario.targets().indexOf(scenario.target(route.target()));
        List<Prefixes.Step> steps = Journey.of(scenario, route).steps().stream()
                .filter(step -> step.stopping() > 0)
                .map(step -> new Prefixes.Step(site(step.site()), standing[site(step.site())], step.stopping()))
                .toList();
        return isTimed
                ? CoreRoute.timed(target, steps, new int[0], route)
                : new CoreRoute(
                        target,
                        steps.stream().mapToInt(Prefixes.Step::site).toArray(),
                        Math.exp(-steps.stream()
                                .mapToDouble(Prefixes.Step::standing)
                                .sum()),
                        new int[0],
                        route);
    }

    /** Returns what some sensors watch, each at its site. */
    Views views(int[] siteOf, List<Sensor> sensors) {
        List<Map<String, Double>> seen = IntStream.range(0, siteOf.length)
                .mapToObj(action -> Watchfulness.viewOf(
                        scenario, siteName(siteOf[action]), sensors.get(action).id()))
                .toList();
        return new Views(
                standing.length,
                seen.stream()
                        .map(view -> view.keySet().stream().mapToInt(this::site).toArray())
                        .toArray(int[][]::new),
                seen.stream()
                        .map(view -> view.values().stream()
                                .mapToDouble(exposure -> exposure)
                                .toArray())
                        .toArray(double[][]::new));
    }
}
