package dev.picket.certified.mixed;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Sightings;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A smooth stand-in for a goal's loss, for a rota that changes a few sensors at a time: the sum over known routes of a
 * weight times exp(sharpness · how far the route is above its target's level). The weights are multipliers, which are
 * updated as in Bertsekas's exponential method of multipliers. A change costs one step for each route that its sensor sees.
 */
final class RoutePotential {
    /** A perfect sensor lets this much through here, so that it can be taken away by dividing. */
    private static final double LEAK = 1e-7;
    /** A route that is this many times 1 / sharpness below its target's best has no say, and is idle. */
    private static final double IDLE_BELOW = 5;
    /** An idle route stays in the sum for this many refreshes, or the search would open it again at once. */
    private static final int MEMORY = 12;
    /** Multipliers stay in this range, so that none dies out or swamps the rest. The costs of all levels sum to about 1. */
    private static final double LEAST_MULTIPLIER = 1e-3;

    private static final double MOST_MULTIPLIER = 2;
    /** The share of the way to its new estimate that a multiplier moves in a refresh. Estimates are noisy. */
    private static final double LEARNING = 0.15;

    private final CoreGame game;
    private final Goal goal;
    private final double[] multiplier;
    private final Map<CoreRoute, Integer> lastNear = new LinkedHashMap<>();
    private final IntList touched = new IntList();
    private int refreshes;
    private double sharpness;
    /** By action, the routes that it sees and the share of each one's chance that it leaves. */
    private int[][] routesOn = {};

    private double[][] leaves = {};
    private double[][] unseen = {};
    private double[] expected = {};
    private double[] pending = {};
    private double[] weight = {};
    private double[] reference = {};
    private boolean[] isTouched = {};
    private long steps;

    RoutePotential(CoreGame game, Goal goal, double[] multiplier) {
        this.game = game;
        this.goal = goal;
        this.multiplier = multiplier.clone();
    }

    void add(CoreRoute route) {
        lastNear.putIfAbsent(route, refreshes);
    }

    long steps() {
        return steps;
    }

    /** Works everything out afresh for a rota, and returns each target's best probability over the known routes. */
    double[] refresh(List<Layout> layouts, double[] odds, double newSharpness) {
        sharpness = newSharpness;
        refreshes++;
        List<CoreRoute> routes = List.copyOf(lastNear.keySet());
        index(routes);
        unseen = new double[odds.length][];
        expected = new double[routes.size()];
        for (int k = 0; k < odds.length; k++) {
            unseen[k] = routes.stream().mapToDouble(route -> route.base).toArray();
            for (int action : layouts.get(k).actions.toArray()) {
                scale(k, action, true, 0);
            }
            for (int route = 0; route < expected.length; route++) {
                expected[route] += odds[k] * unseen[k][route];
            }
        }
        pending = new double[expected.length];
        isTouched = new boolean[expected.length];
        double[] best = new double[game.targetCount];
        for (int route = 0; route < expected.length; route++) {
            best[routes.get(route).target] = Math.max(best[routes.get(route).target], expected[route]);
        }
        weigh(routes, best);
        return best;
    }

    private void weigh(List<CoreRoute> routes, double[] best) {
        double[] crowd = new double[game.targetCount];
        for (int route = 0; route < expected.length; route++) {
            int target = routes.get(route).target;
            crowd[target] += growth(expected[route] - best[target]);
            if (sharpness * (best[target] - expected[route]) < IDLE_BELOW) {
                lastNear.put(routes.get(route), refreshes);
            }
        }
        lastNear.values().removeIf(last -> last < refreshes - MEMORY);
        double[] levels = balancedLevels(best);
        weight = routes.stream()
                .mapToDouble(route -> Math.max(multiplier[route.target], estimate(route.target, best, levels))
                        / crowd[route.target]
                        / sharpness)
                .toArray();
        reference = routes.stream()
                .mapToDouble(route -> Math.max(best[route.target], goal.cap(route.target, levels)))
                .toArray();
        Arrays.setAll(
                multiplier,
                target -> Math.max(
                        LEAST_MULTIPLIER,
                        multiplier[target] + LEARNING * (estimate(target, best, levels) - multiplier[target])));
    }

    private double estimate(int target, double[] best, double[] levels) {
        return Math.min(
                MOST_MULTIPLIER,
                Math.max(LEAST_MULTIPLIER, multiplier[target]) * growth(best[target] - goal.cap(target, levels)));
    }

    /** Finds by bisection the levels at which the multipliers' estimates pay for each level's cost. */
    private double[] balancedLevels(double[] best) {
        double[] low = goal.lower.clone();
        double[] high = goal.upper.clone();
        double[] middle = new double[low.length];
        for (double width = 2; width > Tolerances.VIOLATION; width /= 2) {
            Arrays.setAll(middle, level -> (low[level] + high[level]) / 2);
            double[] net = goal.cost.clone();
            for (int target = 0; target < best.length; target++) {
                net[goal.levelOf(target)] -= goal.slope[target] * estimate(target, best, middle);
            }
            for (int level = 0; level < net.length; level++) {
                (net[level] > 0 ? high : low)[level] = middle[level];
            }
        }
        return middle;
    }

    /** Close to exp(sharpness · excess), at a tenth of the cost. */
    private double growth(double excess) {
        double power = 1 + sharpness * excess / 16;
        power = power > 0 ? power * power : 0;
        power *= power;
        power *= power;
        return power * power;
    }

    private void index(List<CoreRoute> routes) {
        List<Sightings> seen =
                routes.stream().map(route -> Sightings.of(game, route)).toList();
        int[] count = new int[game.actionCount];
        seen.forEach(each -> Arrays.stream(each.actions).forEach(action -> count[action]++));
        routesOn = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
        leaves = Arrays.stream(count).mapToObj(double[]::new).toArray(double[][]::new);
        for (int route = 0; route < seen.size(); route++) {
            for (int slot = 0; slot < seen.get(route).actions.length; slot++) {
                int action = seen.get(route).actions[slot];
                routesOn[action][--count[action]] = route;
                leaves[action][count[action]] = Math.max(LEAK, seen.get(route).shareLeftBy(slot));
            }
        }
    }

    /** Adds an action to configuration k or takes it away. With odds above 0, that is part of the pending move. */
    private void scale(int k, int action, boolean adds, double odds) {
        double[] row = unseen[k];
        for (int i = 0; action != CoreGame.NONE && i < routesOn[action].length; i++) {
            int route = routesOn[action][i];
            double after = adds ? row[route] * leaves[action][i] : row[route] / leaves[action][i];
            if (odds > 0) {
                shift(route, odds * (after - row[route]));
            }
            row[route] = after;
            steps += 2;
        }
    }

    /** Notes a change of sensor in configuration k, as part of the pending move. */
    void change(int k, double odds, int from, int to) {
        scale(k, from, false, odds);
        scale(k, to, true, odds);
    }

    /** Takes back a change of a move that was not kept. */
    void revert(int k, int from, int to) {
        change(k, 0, to, from);
    }

    /** Notes a move of probability between two configurations. */
    void transfer(int from, int to, double amount) {
        for (int route = 0; route < expected.length; route++) {
            shift(route, amount * (unseen[to][route] - unseen[from][route]));
        }
        steps += 3L * expected.length;
    }

    private void shift(int route, double amount) {
        if (!isTouched[route]) {
            isTouched[route] = true;
            touched.add(route);
        }
        pending[route] += amount;
    }

    /** Ends the pending move, and returns whether it is kept: if it raises the sum by less than the allowance. */
    boolean settle(double allowance) {
        double rise = 0;
        for (int i = 0; i < touched.size(); i++) {
            int route = touched.get(i);
            double excess = expected[route] - reference[route];
            rise += weight[route] * (growth(excess + pending[route]) - growth(excess));
        }
        boolean kept = rise < allowance;
        for (int i = 0; i < touched.size(); i++) {
            int route = touched.get(i);
            expected[route] += kept ? pending[route] : 0;
            pending[route] = 0;
            isTouched[route] = false;
        }
        touched.clear();
        return kept;
    }
}
