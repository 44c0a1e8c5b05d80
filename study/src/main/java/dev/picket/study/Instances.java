package dev.picket.study;

import static dev.picket.model.internal.Ranges.require;

import dev.picket.model.AttackMode;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Payoff;
import dev.picket.model.Position;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded scenarios with the paper's three sensors and its perturbations. All else about them is Picket's own choice. */
public final class Instances {
    private static final List<Sensor> CATALOGUE = List.of(
            Sensor.of("basic", 0.30, 0.75).withFalseAlarm(0.0015),
            Sensor.of("radar", 0.58, 1.2).withFalseAlarm(0.0035),
            Sensor.of("imaging", 0.76, 1.35).withFalseAlarm(0.0055).offloaded(0.85));
    private static final int MOST_NODES = 1_000_000;

    private final SplittableRandom random;
    private final List<Position> positions = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final double largestShift;

    private Instances(Topology topology, long seed) {
        random = new SplittableRandom(seed);
        largestShift = topology == Topology.DIAMOND ? 0.035 : 0.045;
    }

    /** Returns a scenario. The same seed gives the same network under every family of payoffs. */
    public static Scenario generate(Topology topology, int nodes, PayoffFamily payoffs, long seed) {
        require(
                nodes >= 4 && nodes <= MOST_NODES && (topology != Topology.DIAMOND || nodes % 3 == 1),
                "nodes",
                nodes,
                topology == Topology.DIAMOND ? "4, 7, 10 and so on" : "4 to " + MOST_NODES);
        Instances instance = new Instances(topology, seed);
        Network network =
                switch (topology) {
                    case DIAMOND -> instance.diamonds(nodes);
                    case GEOMETRIC -> instance.geometric(nodes);
                    case GRID -> instance.grid(nodes);
                };
        int each = nodes <= 10 ? 2 : (int) Math.round(Math.log(nodes));
        List<Integer> ends = topology == Topology.DIAMOND
                ? List.of(0, nodes - 1, Math.max(3, nodes - 4))
                : instance.random
                        .ints(0, nodes)
                        .distinct()
                        .limit(2L * each)
                        .boxed()
                        .toList();
        int sources = topology == Topology.DIAMOND ? 1 : each;
        double ratio = instance.random.nextDouble(0.5, 2);
        double budget = nodes <= 10 ? smallBudget(topology, nodes) : 3.0 * each;
        return Scenario.builder(network)
                .name(Words.of(topology) + "-" + nodes + "-" + Words.of(payoffs).replace('_', '-') + "-" + seed)
                .sensors(CATALOGUE)
                .sources(ends.subList(0, sources).stream().map(Instances::id).toList())
                .targets(ends.stream()
                        .skip(sources)
                        .distinct()
                        .map(node -> instance.target(id(node), payoffs, ratio))
                        .toList())
                .attackMode(payoffs == PayoffFamily.SINGLE ? AttackMode.SINGLE : AttackMode.MULTI)
                .limits(new Limits(round(budget, 2), round(0.36 * budget, 2), round(0.0034 * budget, 4)))
                .build();
    }

    /** Chosen so that the mean number of feasible configurations comes near the paper's. */
    private static double smallBudget(Topology topology, int nodes) {
        return switch (nodes) {
            case 4, 5 -> 2.3;
            case 6 -> 3.6;
            case 7 -> topology == Topology.DIAMOND ? 4.2 : 4.4;
            case 8 -> 4.6;
            default -> 5.2;
        };
    }

    private static String id(int node) {
        return "v" + node;
    }

    private static double round(double value, int decimals) {
        return Math.rint(value * Math.pow(10, decimals)) / Math.pow(10, decimals);
    }

    private double draw(double from, double to) {
        return round(random.nextDouble(from, to), 2);
    }

    private Target target(String node, PayoffFamily family, double ratio) {
        Payoff attacker = family == PayoffFamily.COSTLY
                ? new Payoff(-draw(0.5, 1.5), draw(6, 12))
                : new Payoff(-draw(2, 8), draw(3, 8));
        double offset = family == PayoffFamily.COMMON_RATIO ? ratio * draw(-1.5, 1.5) : 0;
        Payoff defender =
                switch (family) {
                    case COSTLY, DETER, SINGLE -> new Payoff(draw(0.5, 2), -draw(6, 12));
                    case LURE -> new Payoff(draw(6, 12), -draw(2, 6));
                    case COMMON_RATIO, ZERO_SUM ->
                        new Payoff(offset - ratio * attacker.detected(), offset - ratio * attacker.undetected());
                };
        return new Target(node, defender, attacker);
    }

    private void link(int a, int b) {
        edges.add(Edge.of("e" + edges.size(), id(a), id(b))
                .withDetectionShift(round(random.nextDouble(-largestShift, largestShift), 4)));
    }

    private Network network() {
        return Network.of(
                IntStream.range(0, positions.size())
                        .mapToObj(node -> new Node(id(node), null, positions.get(node)))
                        .toList(),
                edges);
    }

    private Network diamonds(int nodes) {
        positions.add(new Position(0, 1));
        for (int joint = 0; joint < nodes - 1; joint += 3) {
            positions.addAll(
                    List.of(new Position(joint + 1.5, 2), new Position(joint + 1.5, 0), new Position(joint + 3, 1)));
            for (int side : new int[] {joint + 1, joint + 2}) {
                link(joint, side);
                link(side, joint + 3);
            }
        }
        return network();
    }

    private Network grid(int nodes) {
        int side = (int) Math.ceil(Math.sqrt(nodes));
        for (int node = 0; node < nodes; node++) {
            positions.add(new Position(node % side, Math.floorDiv(node, side)));
            if (node % side > 0) {
                link(node - 1, node);
            }
            if (node >= side) {
                link(node - side, node);
            }
        }
        return network();
    }

    /** Beyond 10 nodes the radius shrinks to just above where such graphs become connected. */
    private Network geometric(int nodes) {
        double radius = nodes <= 10 ? 0.5 : Math.min(0.5, Math.sqrt((Math.log(nodes) + 3) / (Math.PI * nodes)));
        while (true) {
            positions.clear();
            edges.clear();
            Stream.generate(() -> new Position(round(random.nextDouble(), 6), round(random.nextDouble(), 6)))
                    .limit(nodes)
                    .sorted(Comparator.comparingDouble(Position::x))
                    .forEach(positions::add);
            for (int a = 0; a < nodes; a++) {
                for (int b = a + 1;
                        b < nodes && positions.get(b).x() - positions.get(a).x() < radius;
                        b++) {
                    if (Math.hypot(
                                    positions.get(a).x() - positions.get(b).x(),
                                    positions.get(a).y() - positions.get(b).y())
                            < radius) {
                        link(a, b);
                    }
                }
            }
            Network network = network();
            // A denser small graph has too many routes and configurations to enumerate.
            if (Adjacency.of(network).parts().count() == 1 && (nodes > 10 || edges.size() < 2 * nodes)) {
                return network;
            }
        }
    }
}
