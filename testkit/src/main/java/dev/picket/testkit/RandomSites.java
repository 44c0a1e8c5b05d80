package dev.picket.testkit;

import dev.picket.model.Edge;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Junction;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.Threat;
import dev.picket.model.Uncertainty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded scenarios with every field of a real site. */
public final class RandomSites {
    private RandomSites() {}

    /** Returns a site small enough for brute force. */
    public static Scenario tiny(long seed) {
        return around(RandomGames.awkward(seed, 3, 5, 3), seed);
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
