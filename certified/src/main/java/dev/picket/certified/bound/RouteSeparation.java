package dev.picket.certified.bound;

import dev.picket.certified.search.Effort;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Sightings;
import dev.picket.core.game.Views;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.graph.ListedRoutes;
import dev.picket.core.objective.Goal;
import dev.picket.core.response.PureOracle;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Separation for any game. An inequality and a solution give each site a weight, under which a route beats its target's
 * cap about when it breaks the inequality. The intruder's best routes under those weights then get inequalities of their own.
 */
final class RouteSeparation extends Separation {
    /** The labels at each node in a search against a fractional solution, where the best route is not needed. */
    private static final int BEAM = 3;

    /** The routes to a target in one pass. Each avoids the earlier ones, or the LP would chase them one edge at a time. */
    private static final int ROUTES = 3;

    /** Of listed routes, a pass tries this many to a target, for at most so many cuts. A third as many gave weaker bounds in the same time. */
    private static final int LISTED_TRIES = 60;

    private static final int LISTED_CUTS = 10;

    /** A route that is like an earlier one pays this many times what that one fell short by. */
    private static final double DIVERSION = 2;

    /** The steps of about a nanosecond in looking at an arc. */
    private static final int ARC_STEPS = 20;

    private final PureOracle oracle;
    private final @Nullable ListedRoutes listed;
    private final double[] weight;

    /** No route has a better chance than this. */
    private final double base;

    /** By action, about its weight on a whole route that it sees. A post's coefficient is spread over its view by that. */
    private final double[] usualWeight;

    private boolean isIntegral;
    private long steps;

    /** With footholds, it looks only at the routes from those. */
    RouteSeparation(CoreGame game, Game kind, List<Foothold> footholds) {
        super(game, kind);
        ArcGraph graph = footholds.isEmpty() ? game.graph : Foothold.asOrigins(game.graph, footholds);
        oracle = new PureOracle(game, graph);
        listed = graph.listedRoutes().orElse(null);
        base = footholds.stream().mapToDouble(Foothold::chance).max().orElse(1);
        weight = game.graph.newWeights();
        usualWeight = new double[game.actionCount];
    }

    @Override
    long work() {
        return (steps + ARC_STEPS * oracle.steps()) / Effort.STEPS_IN_WORK;
    }

    @Override
    double[] nonDetection(Placement placement) {
        return oracle.bestRoutes(placement).nonDetection;
    }

    @Override
    void begin(IntStream likelySites) {
        isIntegral = solution.isIntegral();
    }

    @Override
    List<Cut> separateOnce(Goal goal, double tolerance, Deadline deadline) {
        List<Cut> cuts = new ArrayList<>();
        for (int target = 0; target < game.targetCount && !deadline.expired(); target++) {
            double allowed =
                    Math.max(Tolerances.VIOLATION, goal.cap(target, solution.levels) + solution.slack[target]) / base;
            if (listed != null) {
                scan(listed, goal, target, allowed * base, tolerance, cuts);
                continue;
            }
            int before = cuts.size();
            for (Inequality guide : allowed >= 1 ? List.<Inequality>of() : guides(goal, target, allowed)) {
                if (cuts.size() == before) {
                    weigh(guide, allowed);
                    search(goal, target, tolerance, cuts);
                }
            }
        }
        // Moving the solution onto these cuts makes it fractional.
        isIntegral = false;
        return cuts;
    }

    /** Returns the inequalities to search by, in turn. A whole solution needs only one search, under its true weights. */
    private List<Inequality> guides(Goal goal, int target, double allowed) {
        if (isIntegral) {
            return List.of(tangentAt(allowed));
        }
        Stream<Inequality> covers = fixedPlan && goal.cap(target, goal.upper) < base
                ? Stream.of(Inequality.Cover.of(0, 1), Inequality.Cover.of(1, 1))
                : Stream.empty();
        return Stream.concat(
                        Stream.of(tangentAt(allowed), tangentAt(1), new Inequality.Chord(Math.sqrt(allowed), 0)),
                        covers)
                .map(guide -> adapt(goal, target, base, guide))
                .toList();
    }

    private void weigh(Inequality guide, double allowed) {
        Arrays.fill(weight, 0);
        if (isIntegral) {
            Arrays.stream(solution.above(0.5).actions).forEach(action -> game.addWeight(action, 1, weight));
            return;
        }
        double scale = -Math.log(guide instanceof Inequality.Cover cover ? Math.exp(-cover.distance()) : allowed)
                / Math.max(Tolerances.VIOLATION, guide.need() - (guide.countsCap() ? allowed : 0));
        Views views = game.views();
        for (int i = 0; i < solution.actions.length; i++) {
            int action = solution.actions[i];
            for (int k = 0; k < views.sites[action].length; k++) {
                double own = Math.min(Tolerances.OPAQUE, views.exposure[action][k] * game.weight[action]);
                double whole = Math.max(own, usualWeight[action]);
                weight[views.sites[action][k]] += Math.max(
                        0,
                        scale
                                * solution.share[i]
                                * guide.coefficient(whole, Math.exp(-whole))
                                * own
                                / Math.max(Tolerances.TINY, whole));
            }
            steps += 30L * views.sites[action].length;
        }
    }

    private void search(Goal goal, int target, double tolerance, List<Cut> cuts) {

        for (int count = 0; count < ROUTES; count++) {
            CoreRoute route = oracle.route(target, weight, isIntegral && count == 0 ? Integer.MAX_VALUE : BEAM);
            RouteInequalities facts = new RouteInequalities(game, route, solution, keepsRoutes);
            facts.forEachInUse((action, whole) -> usualWeight[action] =
                    Math.min(Tolerances.OPAQUE, usualWeight[action] == 0 ? whole : (usualWeight[action] + whole) / 2));
            Cut cut = strongest(route, facts, goal);
            double violation = violation(cut, goal);
            if (!(violation > tolerance)) {
                break;
            }
            cuts.add(cut);
            worstViolation = Math.max(worstViolation, violation / cut.need());
            for (int site : route.sites) {
                weight[site] += DIVERSION * violation / cut.need() / route.sites.length;
            }
        }
    }

    private Cut strongest(CoreRoute route, RouteInequalities facts, Goal goal) {
        Cut cut = adapt(facts.overPrefixes(), goal);
        double highest = goal.cap(route.target, goal.upper);
        Cut cover = fixedPlan && highest < route.base - Tolerances.VIOLATION ? facts.cover(highest) : cut;
        steps += facts.steps;
        return violation(cover, goal) / cover.need() > violation(cut, goal) / cut.need() ? cover : cut;
    }

    /** Tries listed routes by their chance if each site's sensor were drawn on its own. No inequality of a rota asks more than that. */
    private void scan(ListedRoutes routes, Goal goal, int target, double allowed, double tolerance, List<Cut> cuts) {
        double[] share = new double[game.actionCount];
        IntStream.range(0, solution.actions.length)
                .forEach(i -> share[solution.actions[i]] = Math.min(1, solution.share[i]));
        double[] chances = routes.to(target).stream()
                .map(route -> Sightings.of(game, route))
                .mapToDouble(seen -> {
                    steps += 3L * seen.prefix.length;
                    return seen.nonDetectionIfDrawn(share);
                })
                .toArray();
        routes.above(target, chances, allowed)
                .limit(LISTED_TRIES)
                .map(route -> strongest(route, new RouteInequalities(game, route, solution, keepsRoutes), goal))
                .filter(cut -> violation(cut, goal) > tolerance)
                .limit(LISTED_CUTS)
                .forEach(cut -> {
                    cuts.add(cut);
                    worstViolation = Math.max(worstViolation, violation(cut, goal) / cut.need());
                });
    }
}
