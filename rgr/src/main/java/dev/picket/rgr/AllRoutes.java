package dev.picket.rgr;

import dev.picket.core.game.CoreGame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Lists every simple, permitted path from a target's sources to it, by depth-first search on the scenario's own network. */
final class AllRoutes {
    private static final int MOST_ROUTES = 20_000;
    private static final int MOST_STEPS = 20_000_000;

    private final CoreGame game;
    private final Network network;
    private final Adjacency graph;
    private final List<CoreRoute> routes = new ArrayList<>();
    private int steps;

    private AllRoutes(CoreGame game) {
        this.game = game;
        network = game.scenario.network();
        graph = Adjacency.of(network);
    }

    static List<CoreRoute> of(CoreGame game) {
        Scenario scenario = game.scenario;
        AllRoutes all = new AllRoutes(game);
        scenario.targets().stream()
                .collect(Collectors.groupingBy(scenario::sourcesOf, LinkedHashMap::new, Collectors.toList()))
                .forEach((sources, targets) -> {
                    Map<Integer, List<Target>> byNode = new HashMap<>();
                    targets.forEach(target -> scenario.nodesOf(target)
                            .forEach(node -> byNode.computeIfAbsent(
                                            all.network.indexOfNode(node), key -> new ArrayList<>())
                                    .add(target)));
                    sources.forEach(source -> all.walkFrom(all.network.indexOfNode(source), byNode));
                });
        all.routes.sort(Comparator.comparingInt(route -> route.target));
        return all.routes;
    }

    private void walkFrom(int source, Map<Integer, List<Target>> targetsByNode) {
        boolean[] onPath = new boolean[graph.nodeCount];
        int[] nextArc = graph.firstArc.clone();
        IntList edges = new IntList();
        onPath[source] = true;
        for (int node = source; onPath[source]; ) {
            if (++steps > MOST_STEPS || routes.size() > MOST_ROUTES) {
                throw new InvalidInputException(
                        "",
                        "there are too many routes to enumerate (the search gave up after "
                                + Words.count(routes.size(), "route") + "); use the method auto");
            }
            int arc = nextArc[node]++;
            if (arc == graph.firstArc[node + 1]) {
                onPath[node] = false;
                node = edges.isEmpty() ? node : graph.opposite(edges.pop(), node);
            } else if (!onPath[graph.arcHead[arc]]
                    && (graph.from[graph.arcEdge[arc]] == node
                            || !network.edges().get(graph.arcEdge[arc]).oneWay())) {
                node = graph.arcHead[arc];
                onPath[node] = true;
                nextArc[node] = graph.firstArc[node];
                edges.add(graph.arcEdge[arc]);
                targetsByNode
                        .getOrDefault(node, List.of())
                        .forEach(target -> routes.add(game.toCoreRoute(new Route(
                                target.id(),
                                Arrays.stream(edges.toArray())
                                        .mapToObj(game::siteName)
                                        .toList()))));
            }
        }
    }

    /** Leaves out each route that another to its target dominates, such as one through a second source. */
    static List<CoreRoute> undominated(List<CoreRoute> routes) {
        Map<Integer, List<CoreRoute>> kept = new HashMap<>();
        for (CoreRoute route : routes.stream()
                .sorted(Comparator.comparingInt(each -> each.sites.length))
                .toList()) {
            List<CoreRoute> rivals = kept.computeIfAbsent(route.target, target -> new ArrayList<>());
            if (rivals.stream().noneMatch(rival -> rival.dominates(route))) {
                rivals.add(route);
            }
        }
        Set<CoreRoute> all = kept.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        return routes.stream().filter(all::contains).toList();
    }
}
