package dev.picket.testkit;

import dev.picket.model.Edge;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Junction;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Payoff;
import dev.picket.model.Post;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.SensorOverride;
import dev.picket.model.Target;
import dev.picket.model.Threat;
import dev.picket.model.Uncertainty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded scenarios with every field of a real site. */
public final class RandomSites {
    private RandomSites() {}

    /** Returns a site small enough for brute force. */
    public static Scenario tiny(long seed) {
        return around(RandomGames.awkward(seed, 3, 5, 3), seed);
    }

    /** Returns a site small enough for brute force, with posts, a response that varies, or both. */
    public static Scenario watched(long seed) {
        Scenario site = around(RandomGames.awkward(seed, 3, 5, 2.5), seed);
        SplittableRandom random = new SplittableRandom(~seed);
        int features = random.nextInt(1, 4);
        Scenario.Builder watched = site.toBuilder();
        List<Edge> edges = site.network().edges();
        if (features % 2 == 1) {
            watched.network(Network.of(
                            site.network().nodes(),
                            edges.stream()
                                    .map(edge -> edge.withTime(edge.equals(edges.get(0)) ? 2 : random.nextInt(4)))
                                    .toList()))
                    .responseTime(random.nextInt(4))
                    .responseSpread(random.nextInt(4) / 2.0)
                    .communication(random.nextBoolean() ? 1 : 0.875);
            if (random.nextInt(3) == 0) {
                watched.responseSpread("t0", random.nextInt(3)).communication("t0", random.nextDouble(0.5, 1));
            }
        }
        Supplier<Map<String, Double>> view =
                () -> random.ints(random.nextInt(1, 4), 0, edges.size()).distinct().boxed().toList().stream()
                        .collect(Collectors.toMap(
                                edge -> edges.get(edge).id(),
                                edge -> random.nextBoolean() ? 1 : random.nextDouble(0.1, 2.5)));
        for (int post = features < 2 ? 0 : random.nextInt(1, 3); post > 0; post--) {
            Post made = Post.of("p" + post, view.get()).withCostFactor(random.nextInt(2, 4) / 2.0);
            watched.post(random.nextBoolean() ? made : made.withWatches("radar", view.get()));
        }
        Scenario plain = watched.build();
        try {
            return features < 2 || random.nextInt(5) > 0
                    ? plain
                    : watched.installed(Map.of("post:p1", "basic")).build();
        } catch (InvalidInputException overALimit) {
            return plain;
        }
    }

    /** Returns a site with detections of 0 and 1, free sensors, exact ties, and payoffs a thousand times apart. */
    public static Scenario extreme(long seed) {
        Scenario site = seed % 2 == 0 ? tiny(seed) : watched(seed);
        SplittableRandom random = new SplittableRandom(seed + 1);
        DoubleSupplier worth = () -> random.nextBoolean() ? 1 : 1000;
        Function<Sensor, SensorOverride> extremes = sensor -> SensorOverride.NONE
                .withDetection(List.of(0.0, 0.001, 0.5, 0.999, 1.0).get(random.nextInt(5)))
                .withCost(random.nextInt(8) == 0 ? 0 : random.nextInt(2, 4) / 2.0);
        return site.toBuilder()
                .installed(Map.of())
                .required(Map.of())
                .network(Network.of(
                        site.network().nodes(),
                        site.network().edges().stream()
                                .map(edge -> edge.withDetectionShift(0)
                                        .withSensors(site.sensors().stream()
                                                .filter(sensor -> random.nextInt(3) > 0)
                                                .collect(Collectors.toMap(Sensor::id, extremes))))
                                .toList()))
                .targets(site.targets().stream()
                        .map(target -> new Target(
                                target.id(),
                                new Payoff(worth.getAsDouble(), -worth.getAsDouble()),
                                new Payoff(-worth.getAsDouble(), worth.getAsDouble())))
                        .toList())
                .build();
    }

    /** Gives a game a random choice of the fields, again and again until the result is valid. */
    public static Scenario around(Scenario base, long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        while (true) {
            try {
                return attempt(base, random);
            } catch (InvalidInputException e) {
                // A one-way edge cut a target off, or a fixed sensor broke a limit.
            }
        }
    }

    private static Scenario attempt(Scenario base, SplittableRandom random) {
        double oneWay = random.nextBoolean() ? 0.3 : 0;
        double patrolled = random.nextBoolean() ? random.nextDouble(1.5) : 0;
        boolean timed = random.nextBoolean();
        List<Edge> edges = base.network().edges().stream()
                .map(edge -> edge.withOneWay(random.nextDouble() < oneWay)
                        .withTime(timed ? random.nextInt(4) : 0)
                        .withBaseDetection(random.nextDouble() < patrolled ? random.nextInt(1, 5) / 16.0 : 0))
                .toList();
        List<String> nodes = base.network().nodes().stream().map(Node::id).toList();
        Supplier<String> anyNode = () -> nodes.get(random.nextInt(nodes.size()));
        Scenario.Builder site = base.toBuilder()
                .network(Network.of(base.network().nodes(), edges))
                .responseTime(timed ? random.nextInt(4) : 0);
        List<String> sites = new ArrayList<>(edges.stream().map(Edge::id).toList());
        for (int count = random.nextInt(3); count > 0; count--) {
            Junction junction = Junction.of(anyNode.get());
            site.junction(junction);
            sites.add(junction.site());
        }
        List<Target> targets = new ArrayList<>();
        for (Target target : base.targets()) {
            Threat threat = Threat.USUAL.withNodes(
                    Stream.of(random.nextInt(6) == 0 ? base.targets().get(0).node() : target.node(), anyNode.get())
                            .limit(random.nextInt(4) == 0 ? 2 : 1)
                            .distinct()
                            .toList());
            threat = random.nextInt(4) == 0 ? threat.withSources(List.of(anyNode.get())) : threat;
            targets.add(new Target("t" + targets.size(), target.defender(), target.attacker()));
            site.threat(
                    "t" + (targets.size() - 1),
                    timed && random.nextInt(4) == 0 ? threat.withResponseTime(random.nextInt(5)) : threat);
        }
        Supplier<Map<String, String>> fixed = () -> random.nextInt(4) > 0
                ? Map.of()
                : Map.of(
                        sites.get(random.nextInt(sites.size())),
                        base.sensors()
                                .get(random.nextInt(base.sensors().size()))
                                .id());
        return site.targets(targets)
                .installed(fixed.get())
                .required(fixed.get())
                .forbidden(fixed.get().keySet())
                .uncertainty(
                        random.nextInt(3) > 0
                                ? null
                                : new Uncertainty(random.nextInt(3) / 8.0, random.nextInt(3) / 32.0))
                .build();
    }
}
