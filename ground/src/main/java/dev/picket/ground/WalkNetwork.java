package dev.picket.ground;

import static java.util.Objects.requireNonNull;

import dev.picket.model.Attack;
import dev.picket.model.Defence;
import dev.picket.model.Edge;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.Weighted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario whose routes are some walks across a ground, each as a chain of edges. */
public final class WalkNetwork {
    public final Scenario scenario;
    private final Map<Walk, Route> routes = new LinkedHashMap<>();
    private final Map<String, Walk> byFirstEdge = new HashMap<>();

    /** Makes networks for planning, with every sensor's view. It keeps each walk's steps for the next. Not thread-safe. */
    public static final class Maker {
        /** The steps of a walk where the response varies. The chance that they leave out falls with their square, and is then about 0.2 points. */
        private static final int STEPS = 8;

        private final Scenario ground;
        private final Watch watch;
        private final List<Clock> clocks;
        private final Map<Walk, Steps> known = new HashMap<>();

        public Maker(Scenario ground) {
            this.ground = ground;
            watch = Watch.ofAll(ground);
            clocks = Clock.of(ground);
        }

        public WalkNetwork of(Set<Walk> walks) {
            known.keySet().retainAll(walks);
            return new WalkNetwork(
                    ground,
                    watch,
                    walks.stream()
                            .map(walk -> known.computeIfAbsent(
                                    walk, key -> Steps.few(walk, clocks.get(walk.target), watch, STEPS)))
                            .toList(),
                    false);
        }
    }

    /**
     * Returns the network for valuing one defence, or with none any. Its edges are named for what they pass.
     *
     * @param delays the shares by which a sharp response may be slower
     */
    public static WalkNetwork forValuing(
            Scenario ground, @Nullable Defence defence, Stream<Walk> walks, List<Double> delays) {
        Watch watch = defence == null ? Watch.ofAll(ground) : Watch.of(ground, defence);
        List<Clock> clocks = Clock.of(ground);
        return new WalkNetwork(
                ground,
                watch,
                walks.distinct()
                        .map(walk -> Steps.fine(walk, clocks.get(walk.target), watch, delays))
                        .toList(),
                true);
    }

    private WalkNetwork(Scenario ground, Watch watch, List<Steps> all, boolean isNamed) {
        FlatScenario flat = new FlatScenario(ground);
        for (Steps steps : all) {
            Target target = ground.targets().get(steps.walk.target);
            List<String> edges = new ArrayList<>();
            String from = steps.walk.sourceIn(ground).orElseThrow();
            for (int step = 0; step < steps.starts.length; step++) {
                String id = routes.size() + "." + step;
                boolean isLast = step + 1 == steps.starts.length;
                String to = isLast ? ground.nodesOf(target).get(0) : id;
                double standing = 0;
                for (Map.Entry<Integer, double[]> seen : steps.exposures.entrySet()) {
                    if (seen.getKey() < 0) {
                        standing = seen.getValue()[step];
                    } else {
                        flat.expose(watch.units.get(seen.getKey()), id, seen.getValue()[step]);
                    }
                }
                flat.add(
                        Edge.of(id, from, to)
                                .withName(isNamed ? steps.legOf(step).describe() : null)
                                .withOneWay(true)
                                .withTime(isLast ? 0 : steps.starts[step] - steps.starts[step + 1]),
                        standing);
                edges.add(id);
                from = to;
            }
            byFirstEdge.put(edges.get(0), steps.walk);
            routes.put(steps.walk, new Route(target.id(), edges));
        }
        scenario = flat.build();
    }

    public Route routeOf(Walk walk) {
        return requireNonNull(routes.get(walk));
    }

    public Walk walkOf(Route route) {
        return requireNonNull(byFirstEdge.get(route.edges().get(0)));
    }

    /** Returns the attack that takes some walks. */
    public Attack attackOn(List<Weighted<Walk>> walks) {
        return new Attack(walks.stream()
                .map(walk -> new Weighted<>(walk.probability(), routeOf(walk.value())))
                .toList());
    }

    public List<Weighted<Walk>> walksOf(Attack attack) {
        return attack.routes().stream()
                .map(route -> new Weighted<>(route.probability(), walkOf(route.value())))
                .toList();
    }
}
