package dev.picket.testkit;

import dev.picket.model.AttackMode;
import dev.picket.model.Configuration;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.SensorOverride;
import dev.picket.model.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Seeded scenarios. */
public final class RandomGames {
    /** The three sensors of the paper's evaluation. */
    public static final List<Sensor> CATALOGUE = List.of(
            Sensor.of("basic", 0.30, 0.75).withFalseAlarm(0.0015),
            Sensor.of("radar", 0.58, 1.2).withFalseAlarm(0.0035),
            Sensor.of("imaging", 0.76, 1.35).withFalseAlarm(0.0055).offloaded(0.85));

    private RandomGames() {}

    /** Returns a game small enough for brute force, with any payoffs and either kind of attack. */
    public static Scenario tiny(long seed) {
        return awkward(seed, 3, 6, 3.6);
    }

    /**
     * Returns a game on a random multigraph. Half of them use round figures that make exact ties, with perfect,
     * blind and free sensors and edges that support none.
     */
    public static Scenario awkward(long seed, int fewestNodes, int mostNodes, double largestBudget) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(fewestNodes, mostNodes + 1);
        boolean round = random.nextBoolean();
        List<Edge> edges = new ArrayList<>();
        for (int i = 1, count = nodes + random.nextInt(nodes / 2 + 2); i < count; i++) {
            int from = i < nodes ? i : random.nextInt(nodes);
            Edge edge = Edge.of("e" + edges.size(), "v" + from, "v" + random.nextInt(Math.min(i, nodes)));
            edges.add(round ? edge.withSensors(roundSensors(random)) : shifted(edge, random));
        }
        Scenario.Builder game = Scenario.builder(Network.of(List.of(), edges)).sensors(CATALOGUE);
        placeTerminals(
                game,
                nodes,
                nodes > 3 ? random.nextInt(1, 3) : 1,
                random.nextInt(1, Math.min(4, nodes - 1)),
                random,
                node -> round
                        ? new Target(
                                node,
                                new Payoff(random.nextInt(1, 9), -random.nextInt(1, 6)),
                                new Payoff(-1, pick(random, 1, 1, 3, 7)))
                        : new Target(
                                node,
                                new Payoff(random.nextDouble(0.2, 8), -random.nextDouble(1, 10)),
                                new Payoff(-random.nextDouble(0.3, 7), random.nextDouble(2, 10))));
        double budget = random.nextDouble(0.5, largestBudget);
        return game.attackMode(random.nextInt(3) == 0 ? AttackMode.SINGLE : AttackMode.MULTI)
                .limits(new Limits(
                        round ? Math.rint(2 * budget) / 2 : budget,
                        budget * random.nextDouble(0.1, 0.8),
                        Math.min(1, budget * random.nextDouble(0.002, 0.006))))
                .build();
    }

    /** Returns a connected random geometric graph with the paper's sensors, two sources and two targets. */
    public static Scenario geometric(long seed, int nodes) {
        SplittableRandom random = new SplittableRandom(seed);
        while (true) {
            double[] x = random.doubles(nodes).toArray();
            double[] y = random.doubles(nodes).toArray();
            List<Edge> edges = new ArrayList<>();
            for (int a = 0; a < nodes; a++) {
                for (int b = 0; b < a; b++) {
                    if (Math.hypot(x[a] - x[b], y[a] - y[b]) < 0.5) {
                        edges.add(shifted(Edge.of("e" + edges.size(), "v" + a, "v" + b), random));
                    }
                }
            }
            Network network = Network.of(List.of(), edges);
            if (network.nodes().size() == nodes && network.warnings().isEmpty()) {
                return planned(network, 2, 2, random.nextDouble(3.8, 5.2), random);
            }
        }
    }

    /** Returns a street-like network of about the given size: a grid from which a third of the links are missing. */
    public static Scenario streets(long seed, int edgeCount, int sources, int targets, double budget) {
        SplittableRandom random = new SplittableRandom(seed);
        int side = (int) Math.round(Math.sqrt(edgeCount / 1.35));
        List<Edge> edges = new ArrayList<>();
        for (int node = 1; node < side * side; node++) {
            boolean hasLeft = node % side > 0;
            boolean hasUp = node >= side;
            // Every node keeps a link back towards the corner, so the network is connected.
            boolean keepsLeft = hasLeft && (!hasUp || random.nextBoolean());
            boolean keepsBoth = hasLeft && hasUp && random.nextDouble() < 0.38;
            if (keepsLeft || keepsBoth) {
                edges.add(shifted(Edge.of("e" + edges.size(), "v" + node, "v" + (node - 1)), random));
            }
            if (!keepsLeft || keepsBoth) {
                edges.add(shifted(Edge.of("e" + edges.size(), "v" + node, "v" + (node - side)), random));
            }
        }
        return planned(Network.of(List.of(), edges), sources, targets, budget, random);
    }

    /** Returns a configuration that watches each edge with the given probability, whatever the limits. */
    public static Configuration configuration(Scenario scenario, RandomGenerator random, double density) {
        Map<String, String> sensors = new LinkedHashMap<>();
        for (Edge edge : scenario.network().edges()) {
            List<Sensor> supported = scenario.sensorsOn(edge.id());
            if (!supported.isEmpty() && random.nextDouble() < density) {
                sensors.put(
                        edge.id(),
                        supported.get(random.nextInt(supported.size())).id());
            }
        }
        return new Configuration(sensors);
    }

    private static Scenario planned(Network network, int sources, int targets, double budget, SplittableRandom random) {
        Scenario.Builder game = Scenario.builder(network).sensors(CATALOGUE);
        placeTerminals(
                game,
                network.nodes().size(),
                sources,
                targets,
                random,
                node -> new Target(
                        node,
                        new Payoff(random.nextDouble(0.5, 1.5), -random.nextDouble(6, 12)),
                        new Payoff(-random.nextDouble(0.5, 1.5), random.nextDouble(6, 12))));
        return game.limits(new Limits(budget, 0.3 * budget, -Math.expm1(-0.0035 * budget)))
                .build();
    }

    private static void placeTerminals(
            Scenario.Builder game,
            int nodes,
            int sources,
            int targets,
            SplittableRandom random,
            Function<String, Target> payoffs) {
        List<String> chosen = random.ints(0, nodes)
                .distinct()
                .limit((long) sources + targets)
                .mapToObj(node -> "v" + node)
                .toList();
        game.sources(chosen.subList(0, sources))
                .targets(chosen.stream().skip(sources).map(payoffs).toList());
    }

    private static Edge shifted(Edge edge, SplittableRandom random) {
        return edge.withDetectionShift(random.nextInt(-45, 46) / 1000.0);
    }

    private static Map<String, SensorOverride> roundSensors(SplittableRandom random) {
        Map<String, SensorOverride> sensors = new LinkedHashMap<>();
        for (Sensor sensor : CATALOGUE) {
            if (random.nextBoolean()) {
                sensors.put(
                        sensor.id(),
                        SensorOverride.NONE
                                .withDetection(pick(random, 0, 0.25, 0.5, 0.5, 0.75, 1))
                                .withCost(pick(random, 0, 0.5, 1, 1, 1.5)));
            }
        }
        return sensors;
    }

    private static double pick(SplittableRandom random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
