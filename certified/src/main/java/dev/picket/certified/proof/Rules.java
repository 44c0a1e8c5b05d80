package dev.picket.certified.proof;

import static java.util.Objects.requireNonNull;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Verbatim;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import dev.picket.model.AttackMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The splits of a search, as the rules of a proof. Each reads the names of a {@link Verbatim} game only when it is written. */
public final class Rules {
    private Rules() {}

    public static String target(CoreGame game, int target) {
        return game.scenario.targets().get(target).id();
    }

    public static String vertex(CoreGame game, int node) {
        return requireNonNull(game.verbatim).vertex().apply(node);
    }

    /** Returns a node's name, and then that of each step along some links. */
    public static Stream<Object> walk(CoreGame game, int start, int[] links) {
        Stream.Builder<Object> names = Stream.builder().add(vertex(game, start));
        int at = start;
        for (int link : links) {
            int head = game.graph.opposite(link, at);
            names.add(requireNonNull(game.verbatim).place().apply(link).orElseGet(() -> vertex(game, head)));
            at = head;
        }
        return names.build();
    }

    /** Returns the prices that are above 0, by the ids of their sensors. */
    public static Map<String, Double> bySensor(CoreGame game, double[] prices) {
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, prices.length)
                .filter(kind -> prices[kind] > 0)
                .forEach(kind -> named.put(sensor(game, kind), prices[kind]));
        return named;
    }

    private static String sensor(CoreGame game, int kind) {
        return game.scenario.sensors().get(kind).id();
    }

    /** Splits into the plans with an action and those without. */
    public static Step place(CoreGame game, int action) {
        return out -> out.line("place", game.siteName(game.siteOf[action]), sensor(game, game.sensorOf[action]));
    }

    /** Splits into the plans with room for at most some number of a sensor, and for more. */
    public static Step quota(CoreGame game, int kind, int count) {
        return out -> out.line("quota", sensor(game, kind), count);
    }

    /** Splits into the plans under which a target is attacked, and the rest. */
    static Step attacked(CoreGame game, int target) {
        return out -> out.line("attacked", target(game, target));
    }

    /** Splits into the plans of a region with one of its goal's levels up to a value, and from there. */
    public static Step level(CoreGame game, Region region, int level, double value) {
        return out -> {
            if (game.scenario.attackMode() == AttackMode.MULTI) {
                out.line("chance", target(game, level), value);
            } else if (game.scenario.uncertainty().isPresent()) {
                out.line("loss", value * game.scenario.defenderSpan());
            } else {
                int chosen = region.fates().indexOf(Region.Fate.ATTACKED);
                out.line("chance", target(game, chosen), game.attacker(chosen).breakEven() + value);
            }
        };
    }

    /** Splits into the plans whose intruder takes a link just before a route's last links, and the rest. */
    public static Step via(CoreGame game, int target, int link, int[] last) {
        return out -> {
            int head = game.graph.startOf(target, last);
            out.line(Stream.concat(
                            Stream.of("via", target(game, target)),
                            walk(game, game.graph.opposite(link, head), new int[] {link}))
                    .toArray());
        };
    }

    /** Narrows each chance to what the placed sensors allow, and to the least that some routes keep. */
    public static Step ranges(CoreGame game, List<CoreRoute> routes) {
        return out -> out.line(
                "ranges", routes.stream().map(route -> out.route(game, route)).toList());
    }

    /** Splits a case into a valuation's regions, in their order, and closes each by its ranges. */
    public static List<Part> regions(Case all, CoreGame game, Valuation valuation, List<Region> narrowed) {
        if (!all.isRecorded()) {
            return narrowed.stream().map(region -> new Part(region, all)).toList();
        }
        List<Region> regions = valuation.regions();
        List<Case> cases = new ArrayList<>();
        boolean isByLoss = game.scenario.uncertainty().isPresent();
        Case rest = all;
        for (int i = 1; i < regions.size(); i++) {
            Region next = regions.get(i);
            List<Case> parts = rest.split(
                    isByLoss
                            ? level(game, next, 0, requireNonNull(valuation.goal(next)).lower[0])
                            : attacked(game, i - 1));
            cases.add(parts.get(0));
            rest = parts.get(1);
        }
        // The region with no attack is a valuation's first.
        cases.add(isByLoss ? cases.size() : 0, rest.keep());
        return IntStream.range(0, cases.size())
                .mapToObj(i -> new Part(narrowed.get(i), cases.get(i).closeByRanges(valuation.goal(narrowed.get(i)))))
                .toList();
    }
}
