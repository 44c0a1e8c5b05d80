package dev.picket.certified.curves;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.objective.Valuation;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.NodeHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A game with one origin as the curves see it. Links in series are one <em>road</em> between two vertices. Each weight
 * is rounded up to whole <em>rungs</em>, so the intruder's distance in rungs overstates the real one. Immutable.
 */
public final class Roads {
    public final CoreGame game;
    /** The weight of one rung. */
    public final double rung;
    /** The top rung, which stands for every distance from there on. */
    public final int top;

    /** The most that rounding multiplies a weight by. */
    private final double stretch;

    private final BitSet isSum;

    public final int vertices;
    public final int count;
    public final int[] from;
    public final int[] to;
    /** Whether a road can also be taken from its second vertex to its first. */
    public final boolean[] twoWay;

    /** The game's links on each road, from its first vertex on, and their sites. */
    public final int[][] parts;

    public final int[][] sites;
    /** By road, its standing weight in rungs. */
    public final int[] standing;

    public final int[] rungsOfAction;
    /** By catalogue sensor, the least that it uses anywhere, in the order of {@link Prices#each}. */
    final double[][] leastUse;

    /** A road with the fewest sites, but at least one. */
    public final int shortest;

    public final Adjacency links;
    public final int origin;
    /** The vertex of each target, and then of each hub. */
    public final int[] ends;

    /** By vertex, its node in the game's graph. */
    final int[] nodeOf;

    public Roads(CoreGame game, Valuation valuation, double fineness) {
        this.game = game;
        ArcGraph graph = game.graph;
        int[] vertexOf = numberVertices(graph);
        vertices = Arrays.stream(vertexOf).max().orElseThrow() + 1;
        nodeOf = IntStream.range(0, graph.nodeCount)
                .filter(node -> vertexOf[node] >= 0)
                .toArray();
        List<Road> found = new ArrayList<>();
        Adjacency whole = graph.undirected();
        for (int node = 0; node < graph.nodeCount; node++) {
            for (int arc = whole.firstArc[node]; vertexOf[node] >= 0 && arc < whole.firstArc[node + 1]; arc++) {
                follow(graph, vertexOf, node, whole.arcEdge[arc]).ifPresent(found::add);
            }
        }
        count = found.size();
        Ladder ladder = Ladder.of(game, valuation, count, fineness);
        rung = ladder.rung();
        top = ladder.top();
        from = found.stream().mapToInt(road -> road.from).toArray();
        to = found.stream().mapToInt(road -> road.to).toArray();
        twoWay = new boolean[count];
        IntStream.range(0, count).forEach(road -> twoWay[road] = found.get(road).twoWay);
        parts = found.stream().map(road -> road.links.toArray()).toArray(int[][]::new);
        sites = found.stream().map(road -> road.sites.toArray()).toArray(int[][]::new);
        standing = Arrays.stream(parts)
                .mapToInt(road -> Math.min(
                        top,
                        Arrays.stream(road)
                                .map(link -> rungsAtLeast(graph.standing[link]))
                                .sum()))
                .toArray();
        rungsOfAction = Arrays.stream(game.weight).mapToInt(this::rungsAtLeast).toArray();
        CoreGame counted = game.counted();
        double[] weights = DoubleStream.concat(
                        IntStream.range(0, counted.actionCount)
                                .filter(counted::isUsable)
                                .mapToDouble(action -> counted.weight[action]),
                        Arrays.stream(counted.graph.standing))
                .filter(weight -> weight > 0)
                .toArray();
        stretch = Arrays.stream(weights)
                .map(weight -> rungsAtLeast(weight) * rung / weight)
                .reduce(1, Math::max);
        leastUse = new double[game.kindCount()][CoreGame.RESOURCES + game.kindCount()];
        for (int kind = 0; kind < leastUse.length; kind++) {
            Arrays.fill(leastUse[kind], 0, CoreGame.RESOURCES, 1);
            leastUse[kind][CoreGame.RESOURCES + kind] = 1;
        }
        for (int action = 0; action < game.actionCount; action++) {
            for (int resource = 0; resource < CoreGame.RESOURCES; resource++) {
                double[] use = leastUse[game.sensorOf[action]];
                use[resource] = Math.min(use[resource], Prices.share(game, resource, action));
            }
        }
        shortest = IntStream.range(0, count)
                .boxed()
                .min(Comparator.comparingInt(road -> sites[road].length == 0 ? Integer.MAX_VALUE : sites[road].length))
                .orElse(0);
        isSum = sums(
                Arrays.stream(weights).mapToInt(this::rungsAtLeast).distinct().toArray(), top);
        links = new Adjacency(vertices, from, to);
        origin = vertexOf[graph.origins[0]];
        int[] destinations =
                Arrays.stream(graph.destination).map(node -> vertexOf[node]).toArray();
        ends = IntStream.concat(Arrays.stream(destinations), Arrays.stream(Hubs.choose(links, origin, destinations)))
                .toArray();
    }

    private record Road(int from, int to, boolean twoWay, IntList links, IntList sites) {}

    /** Returns each node's vertex, or -1 for one in the middle of a road. */
    private static int[] numberVertices(ArcGraph graph) {
        BitSet isVertex = new BitSet();
        isVertex.set(graph.origins[0]);
        Arrays.stream(graph.destination).forEach(isVertex::set);
        int[] vertexOf = new int[graph.nodeCount];
        for (int node = 0, next = 0; node < graph.nodeCount; node++) {
            vertexOf[node] = isVertex.get(node) || graph.undirected().degree(node) != 2 ? next++ : -1;
        }
        return vertexOf;
    }

    /** Returns the road that begins with a link, unless it is a loop, cannot be taken this way, or is found from its other end. */
    private static Optional<Road> follow(ArcGraph graph, int[] vertexOf, int start, int firstLink) {
        Adjacency whole = graph.undirected();
        IntList links = new IntList();
        IntList sites = new IntList();
        boolean twoWay = true;

        int node = start;
        for (int link = firstLink; ; ) {
            if (graph.from[link] != node && !graph.twoWay.get(link)) {
                return Optional.empty();
            }
            links.add(link);
            twoWay &= graph.twoWay.get(link);

            if (graph.hasSite(link)) {
                sites.add(graph.site[link]);
            }
            node = graph.opposite(link, node);
            if (vertexOf[node] >= 0) {
                break;
            }
            link ^= whole.arcEdge[whole.firstArc[node]] ^ whole.arcEdge[whole.firstArc[node] + 1];
        }
        return node == start || (twoWay && node < start)
                ? Optional.empty()
                : Optional.of(new Road(vertexOf[start], vertexOf[node], twoWay, links, sites));
    }

    private static BitSet sums(int[] terms, int top) {
        BitSet sums = new BitSet();
        sums.set(0);
        for (int sum = 0; sum >= 0 && sum < top; sum = sums.nextSetBit(sum + 1)) {
            for (int term : terms) {
                sums.set(Math.min(top, sum + term));
            }
        }
        sums.set(top);
        return sums;
    }

    /** Returns a road's links in the order of travel, for a {@link Channels#way}. */
    public int[] linksAlong(int way) {
        int[] along = parts[way / 2];
        return way % 2 == 0
                ? along
                : IntStream.rangeClosed(1, along.length)
                        .map(i -> along[along.length - i])
                        .toArray();
    }

    /** Returns whether some sensors and standing weights add up to a distance. */
    boolean canBe(int atRung) {
        return isSum.get(atRung);
    }

    private int rungsAtLeast(double weight) {
        return weight == 0 ? 0 : (int) Math.min(top, Math.ceil((weight + Tolerances.SAFETY) / rung));
    }

    /** Returns whether the distance can fall along a road only as far as it can rise. */
    public boolean isSymmetric(int road) {
        return twoWay[road] && standing[road] == 0;
    }

    /** Returns the least chance of reaching a vertex unseen if its distance is a rung. */
    public double leastChance(int atRung) {
        return atRung == top ? 0 : Math.exp(-atRung * rung);
    }

    /** Returns the most chance of reaching a vertex unseen if its distance is a rung. */
    public double mostChance(int atRung) {
        return Math.exp(-atRung * rung / stretch);
    }

    /** Returns the distance of each end under a placement, by Dijkstra's algorithm. */
    public int[] rungsUnder(Placement placement) {
        int[] atSite = new int[game.graph.siteCount];
        Arrays.stream(placement.actions).forEach(action -> atSite[game.siteOf[action]] = rungsOfAction[action]);
        int[] distance = new int[vertices];
        Arrays.fill(distance, top);
        NodeHeap heap = new NodeHeap();
        heap.push(origin, 0);
        while (!heap.isEmpty()) {
            int reached = (int) heap.minKey();
            int vertex = heap.pop();
            if (reached < distance[vertex]) {
                distance[vertex] = reached;
                links.edgesAt(vertex)
                        .filter(road -> twoWay[road] || from[road] == vertex)
                        .forEach(road -> heap.push(
                                links.opposite(road, vertex),
                                (double) reached
                                        + standing[road]
                                        + Arrays.stream(sites[road])
                                                .map(site -> atSite[site])
                                                .sum()));
            }
        }
        return Arrays.stream(ends).map(vertex -> distance[vertex]).toArray();
    }

    /** Returns the most distance in rungs that a vertex has if it is reached with at least some chance. */
    int mostRung(double chance) {
        return chance <= 0
                ? top
                : isSum.previousSetBit((int) Math.max(
                        0, Math.min(top, Math.floor(stretch * (Tolerances.VIOLATION - Math.log(chance)) / rung))));
    }

    /** Returns the least distance in rungs that a vertex has if it is reached with at most some chance. */
    public int leastRung(double chance) {
        return chance <= 0
                ? top
                : (int) Math.max(0, Math.min(top, Math.ceil(-Math.log(chance) / rung - Tolerances.VIOLATION)));
    }
}
