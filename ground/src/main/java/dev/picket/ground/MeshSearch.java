package dev.picket.ground;

import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.NodeHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** The cheapest ways to a place from every point of a mesh, by Dijkstra's algorithm from that place back. Not thread-safe. */
final class MeshSearch {
    /** Two detours are alike if they pass one square of this many spacings. */
    private static final double ALIKE = 2;

    /** By point, the time that its way takes. */
    final double[] remaining;

    private final Mesh mesh;
    private final Slope slope;
    private final double[] atStart;
    private final double[] spread;
    private final Tree onward;

    /** By point, the cost of its way and the first link of that, or -1 at an end. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Tree(double[] cost, int[] link) {}

    /** The slope is that of the given units. It stops at the first of some points, if any are given. */
    MeshSearch(Mesh mesh, Place destination, Slope slope, List<Watch.Unit> units, int[] until) {
        this(mesh, destination, slope, units, mesh.standing.clone(), until);
    }

    private MeshSearch(
            Mesh mesh, Place destination, Slope slope, List<Watch.Unit> units, double[] atStart, int[] until) {
        this.mesh = mesh;
        this.slope = slope;
        this.atStart = atStart;
        spread = new double[atStart.length];
        for (int unit = 0; unit < units.size(); unit++) {
            Mesh.Exposures seen = mesh.exposuresTo(units.get(unit));
            double[] sums = units.get(unit).view() == null ? atStart : spread;
            for (int i = 0; i < seen.links().length; i++) {
                sums[seen.links()[i]] += slope.cost(unit, seen.amounts()[i]);
            }
        }
        remaining = new double[mesh.points.size()];
        Arrays.fill(remaining, Double.POSITIVE_INFINITY);
        onward = grow(mesh.pointsIn(destination), true, until);
    }

    static MeshSearch fastest(Mesh mesh, Place destination, Predicate<Mesh.Link> isClosed) {
        return new MeshSearch(
                mesh,
                destination,
                Slope.FASTEST,
                List.of(),
                mesh.links.stream()
                        .mapToDouble(link -> isClosed.test(link) ? Double.POSITIVE_INFINITY : 0)
                        .toArray(),
                new int[0]);
    }

    /** Going forward, a link is priced as if the walk then took the cheapest way on. */
    private Tree grow(int[] starts, boolean backward, int[] until) {
        BitSet ends = new BitSet();
        Arrays.stream(until).forEach(ends::set);
        Adjacency graph = mesh.graph;
        Tree tree = new Tree(new double[remaining.length], new int[remaining.length]);
        Arrays.fill(tree.cost, Double.POSITIVE_INFINITY);
        Arrays.fill(tree.link, -1);
        NodeHeap heap = new NodeHeap();
        for (int start : starts) {
            tree.cost[start] = 0;
            remaining[start] = backward ? 0 : remaining[start];
            heap.push(start, 0);
        }
        while (!heap.isEmpty()) {
            double reached = heap.minKey();
            int point = heap.pop();
            if (ends.get(point)) {
                break;
            }
            for (int arc = graph.firstArc[point];
                    reached == tree.cost[point] && arc < graph.firstArc[point + 1];
                    arc++) {
                int other = graph.arcHead[arc];
                int index = graph.arcEdge[arc];
                if (tree.cost[other] > reached && atStart[index] < Double.POSITIVE_INFINITY) {

                    double through = reached
                            + slope.cost(
                                    atStart[index],
                                    spread[index],
                                    mesh.time[index],
                                    remaining[backward ? point : other]);
                    if (through < tree.cost[other]
                            && (mesh.onlyTo[index] < 0 || mesh.onlyTo[index] == (backward ? point : other))) {
                        tree.cost[other] = through;
                        tree.link[other] = index;
                        remaining[other] = backward ? remaining[point] + mesh.time[index] : remaining[other];
                        heap.push(other, through);
                    }
                }
            }
        }
        return tree;
    }

    /** Returns the cheapest way from any of some points; nothing if there is none. */
    Optional<List<Walk.Stop>> best(int[] starts) {
        return Arrays.stream(starts)
                .filter(point -> onward.cost[point] < Double.POSITIVE_INFINITY)
                .boxed()
                .min(Comparator.comparingDouble(point -> onward.cost[point]))
                .map(start -> stops(start, new IntList()));
    }

    /** Returns ways that are each the cheapest through a place that no cheaper one passes, the cheapest first. It is worked out as it is read. */
    Stream<List<Walk.Stop>> detours(int[] starts) {
        Tree back = grow(starts, false, new int[0]);
        Set<List<Long>> passed = new HashSet<>();
        // A link that both trees use is no mere step aside from a cheaper way.
        return IntStream.range(0, remaining.length)
                .filter(point -> back.link[point] >= 0
                        && onward.link[mesh.graph.opposite(back.link[point], point)] == back.link[point])
                .boxed()
                .sorted(Comparator.comparingDouble(point -> back.cost[point] + onward.cost[point]))
                .toList()
                .stream()
                .filter(point -> !passed.contains(squareOf(mesh.points.get(point))))
                .map(point -> {
                    IntList links = new IntList();
                    int start = point;
                    for (; back.link[start] >= 0; start = mesh.graph.opposite(back.link[start], start)) {
                        links.add(back.link[start]);
                    }
                    List<Walk.Stop> stops = stops(start, links);
                    stops.forEach(stop -> passed.add(squareOf(stop.at())));
                    return stops;
                });
    }

    private List<Long> squareOf(Coordinate at) {
        return List.of(Math.round(at.x / (ALIKE * mesh.spacing)), Math.round(at.y / (ALIKE * mesh.spacing)));
    }

    /** Takes some links from the last to the first, and then the cheapest way on. */
    private List<Walk.Stop> stops(int start, IntList first) {
        List<Walk.Stop> stops = new ArrayList<>(List.of(new Walk.Stop(mesh.points.get(start), null)));
        for (int point = start; onward.link[point] >= 0; ) {
            int link = first.isEmpty() ? onward.link[point] : first.pop();
            point = mesh.graph.opposite(link, point);
            stops.add(new Walk.Stop(mesh.points.get(point), mesh.links.get(link).through()));
        }
        return stops;
    }
}
