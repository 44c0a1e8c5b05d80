package dev.picket.core.graph;

import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All the routes of a graph in which they share few links, such as the known walks across open ground. A pass over them beats any search. Immutable. */
public final class ListedRoutes {
    /** Listing gives up once the routes and the search for them have this many times the graph's links. */
    private static final int MOST_SHARING = 4;

    private final List<List<CoreRoute>> byTarget = new ArrayList<>();

    private ListedRoutes() {}

    /** Returns nothing if the routes are too many, or if a link goes both ways. */
    static Optional<ListedRoutes> of(ArcGraph graph) {
        ListedRoutes listed = new ListedRoutes();
        long room = graph.twoWay.isEmpty() ? (long) MOST_SHARING * graph.linkCount : -1;
        for (int target = 0; target < graph.destination.length && room >= 0; target++) {
            room = listed.list(graph, target, room);
        }
        return room < 0 || listed.byTarget.stream().anyMatch(List::isEmpty) ? Optional.empty() : Optional.of(listed);
    }

    /** Searches depth first from the destination back, and returns the room that is left. */
    private long list(ArcGraph graph, int target, long room) {
        List<CoreRoute> routes = new ArrayList<>();
        byTarget.add(routes);
        BitSet passed = new BitSet();
        IntList arcs = new IntList();
        int node = graph.destination[target];
        int arc = graph.in.first[node];
        long left = room;
        while (left >= 0) {
            passed.set(node);
            if (node == graph.origin[target]) {
                routes.add(graph.route(
                        target,
                        IntStream.rangeClosed(1, arcs.size())
                                .map(i -> graph.in.link[arcs.get(arcs.size() - i)])
                                .toArray()));
                left -= arcs.size();
            } else if (arc < graph.in.first[node + 1]) {
                left--;
                if (passed.get(graph.in.far[arc])) {
                    arc++;
                } else {
                    arcs.add(arc);
                    node = graph.in.far[arc];
                    arc = graph.in.first[node];
                }
                continue;
            }
            if (arcs.isEmpty()) {
                break;
            }
            passed.clear(node);
            arc = arcs.pop();
            node = graph.to[graph.in.link[arc++]];
        }
        return left;
    }

    public List<CoreRoute> to(int target) {
        return byTarget.get(target);
    }

    /** Adds a share of each route's chance under weights by site to its sum. */
    public void addChances(int target, double[] weight, double share, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            CoreRoute route = to(target).get(i);
            Prefixes prefixes = route.prefixes();
            double[] added = new double[prefixes.mass.length];
            for (int site = 0; site < route.sites.length; site++) {
                added[prefixes.first[site]] += weight[route.sites[site]];
            }
            double chance = 0;
            for (int j = added.length - 1; j >= 0; j--) {
                chance = (prefixes.mass[j] + chance) * (added[j] == 0 ? 1 : Math.exp(-added[j]));
            }
            sums[i] += share * (prefixes.floor + chance);
        }
    }

    /** Returns the first route with the highest of some chances. */
    public CoreRoute best(int target, double[] chances) {
        return to(target)
                .get(IntStream.range(0, chances.length)
                        .reduce((first, later) -> chances[later] > chances[first] ? later : first)
                        .orElseThrow());
    }

    /** Returns the routes whose chances are above a level, the highest first. */
    public Stream<CoreRoute> above(int target, double[] chances, double level) {
        return IntStream.range(0, chances.length)
                .filter(i -> chances[i] > level)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -chances[i]))
                .map(to(target)::get);
    }
}
