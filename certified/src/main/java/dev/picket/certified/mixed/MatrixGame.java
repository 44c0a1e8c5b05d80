package dev.picket.certified.mixed;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteChances;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A goal's LP over some placements and routes, solved roughly by the primal-dual method of Chambolle and Pock. A simplex
 * jumps to quite another vertex whenever a row or a column is added. These iterates move smoothly and stay spread out,
 * so the routes and placements that answer them remain useful. Not thread-safe.
 */
final class MatrixGame {
    /** The room for placements and routes. More would gain little on a city, and the matrix would outgrow the processor's cache. */
    private static final int PLACEMENTS = 320;

    private static final int ROUTES = 1024;
    /** Steps are this share of the longest that converge. */
    private static final double STEP = 0.9;
    /** The weights' steps are this share of the mean and the odds' are longer by as much, since weights that overshoot are slow to come back. */
    private static final double BALANCE = 0.3;
    /** The odds' steps grow over this many iterations. Until the routes are known, they would only spoil a good start. */
    private static final double WARM_UP = 300;
    /** The estimate of the matrix's norm may fall to this share of the last, since one that is too low makes the iterates swing. */
    private static final double NORM_MEMORY = 0.9;
    /** A route's weight is capped here, far above the levels' costs, which add up to about 1, in case a goal cannot be met. */
    private static final double MOST_WEIGHT = 5;
    /** A projection's Newton steps, of which it seldom needs three. */
    private static final int MOST_STEPS = 30;

    private final Goal goal;
    private final Slots<Placement> placements = new Slots<>(PLACEMENTS);
    private final Slots<Row> routes = new Slots<>(ROUTES);
    /** Each route's chance under each placement, both ways round. */
    private final float[][] byPlacement = new float[PLACEMENTS][ROUTES];

    private final float[][] byRoute = new float[ROUTES][PLACEMENTS];
    /** By route: its chance now and one step before, and its target's terms in the goal. */
    private final float[] chance = new float[ROUTES];

    private final float[] lastChance = new float[ROUTES];
    private final int[] levelOf = new int[ROUTES];
    private final double[] slope = new double[ROUTES];
    private final double[] offset = new double[ROUTES];
    /** By placement: the weighted routes' chance, and the direction in which the matrix stretches most. */
    private final float[] exposure = new float[PLACEMENTS];

    private final double[] direction = new double[PLACEMENTS];
    private final double[] levels;
    private final RouteChances chances;
    private double[] backoff;
    private double norm = 1;
    private double threshold;
    private long age;

    /** Requires sign · the route's chance to be at most offset + slope · level. A floor has the sign -1. */
    private record Row(CoreRoute route, int sign, double offset, double slope) {}

    MatrixGame(CoreGame game, Goal goal, Mixture start) {

        this.goal = goal;
        chances = new RouteChances(game);
        levels = goal.lower.clone();
        backoff = new double[game.targetCount];
        for (int k = 0; k < Math.min(PLACEMENTS, start.size()); k++) {
            add(start.placements.get(k));
            placements.amount[k] = start.probability[k];
        }
    }

    void add(Placement placement) {
        int k = placements.put(placement);
        if (k < 0) {
            return;
        }
        double[] unseen = chances.of(placement, routes.size(), r -> routes.get(r).route);
        IntStream.range(0, unseen.length).forEach(r -> set(k, r, routes.get(r).sign * unseen[r]));
    }

    void add(CoreRoute route) {
        add(new Row(route, 1, goal.offset[route.target], goal.slope[route.target]));
    }

    void add(Goal.Floor floor) {
        add(new Row(floor.route(), -1, -floor.offset(), -floor.slope()));
    }

    private void add(Row row) {
        int r = routes.put(row);
        if (r < 0) {
            return;
        }
        CoreRoute route = row.route;
        levelOf[r] = goal.levelOf(route.target);
        slope[r] = row.slope;
        offset[r] = offsetOf(row);
        double[] unseen = chances.of(route, placements.size(), placements::get);
        IntStream.range(0, unseen.length).forEach(k -> set(k, r, row.sign * unseen[k]));
    }

    private void set(int placement, int route, double product) {
        byPlacement[placement][route] = (float) product;
        byRoute[route][placement] = (float) product;
    }

    long cells() {
        return (long) placements.size() * routes.size();
    }

    void iterate(int count) {
        estimateNorm();
        double step = STEP / norm * BALANCE;
        age += count;
        double oddsStep = STEP / norm / BALANCE * Math.min(1, Math.pow(age / WARM_UP, 2));
        double[] odds = placements.amount;
        double[] weight = routes.amount;
        combine(byPlacement, odds, placements.size(), chance, routes.size());
        System.arraycopy(chance, 0, lastChance, 0, ROUTES);
        for (int i = 0; i < count; i++) {
            for (int r = 0; r < routes.size(); r++) {
                weight[r] += step * (2 * chance[r] - lastChance[r] - offset[r]);
            }
            projectWeights(step);
            combine(byRoute, weight, routes.size(), exposure, placements.size());
            for (int k = 0; k < placements.size(); k++) {
                odds[k] -= oddsStep * exposure[k];
            }
            projectOdds();
            System.arraycopy(chance, 0, lastChance, 0, ROUTES);
            combine(byPlacement, odds, placements.size(), chance, routes.size());
        }
        placements.age();
        routes.age();
    }

    private static void combine(float[][] lines, double[] factors, int count, float[] sum, int length) {
        Arrays.fill(sum, 0);
        for (int i = 0; i < count; i++) {
            if (factors[i] != 0) {
                addMultiple(sum, (float) factors[i], lines[i], length);
            }
        }
    }

    /** The one hot loop, kept plain so that the compiler vectorises it. */
    private static void addMultiple(float[] sum, float factor, float[] line, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += factor * line[i];
        }
    }

    /** Takes two steps of the power method, on the routes lately in use and on changes of the odds that keep their sum. */
    private void estimateNorm() {
        int count = placements.size();
        double[] image = new double[routes.size()];
        for (int round = 0; round < 2; round++) {
            // The sine keeps the direction from being lost where all placements are alike.
            IntStream.range(0, count).forEach(k -> direction[k] += Math.sin(k) / PLACEMENTS);
            double mean = Arrays.stream(direction, 0, count).average().orElse(0);
            IntStream.range(0, count).forEach(k -> direction[k] -= mean);
            double length = Tolerances.ROUND_OFF + length(direction);
            IntStream.range(0, count).forEach(k -> direction[k] /= length);
            combine(byPlacement, direction, count, chance, image.length);
            Arrays.setAll(image, r -> routes.wasUsedLately(r) ? chance[r] : 0);
            combine(byRoute, image, image.length, exposure, count);
            Arrays.setAll(direction, k -> exposure[k]);
        }
        norm = Math.max(Math.max(1, NORM_MEMORY * norm), length(image));
    }

    private static double length(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(entry -> entry * entry).sum());
    }

    /** Lowers all odds by one threshold, stopping at 0, so that they add up to 1 (Michelot). */
    private void projectOdds() {
        double[] odds = placements.amount;
        int count = placements.size();
        for (int step = 0; step < MOST_STEPS; step++) {
            double sum = 0;
            int above = 0;
            for (int k = 0; k < count; k++) {
                if (odds[k] > threshold) {
                    sum += odds[k];
                    above++;
                }
            }
            double last = threshold;
            threshold = above == 0 ? Arrays.stream(odds, 0, count).max().orElseThrow() - 1 : (sum - 1) / above;
            if (Math.abs(threshold - last) < Tolerances.VIOLATION) {
                break;
            }
        }
        for (int k = 0; k < count; k++) {
            odds[k] = odds[k] > threshold ? odds[k] - threshold : 0;
        }
    }

    /** Finds the levels at which the weights that are left pay for each level's cost, and takes them off the weights. */
    private void projectWeights(double step) {
        double[] weight = routes.amount;
        double moved = 1;
        for (int round = 0; round < MOST_STEPS && moved > Tolerances.VIOLATION; round++) {
            double[] paid = new double[levels.length];
            double[] fall = new double[levels.length];
            for (int r = 0; r < routes.size(); r++) {
                if (weight[r] > step * slope[r] * levels[levelOf[r]]) {
                    paid[levelOf[r]] += slope[r] * weight[r];
                    fall[levelOf[r]] += step * slope[r] * slope[r];
                }
            }
            moved = 0;
            for (int level = 0; level < levels.length; level++) {
                double balanced = fall[level] == 0 ? goal.lower[level] : (paid[level] - goal.cost[level]) / fall[level];
                double next = Math.max(goal.lower[level], Math.min(goal.upper[level], balanced));
                moved += Math.abs(next - levels[level]);
                levels[level] = next;
            }
        }
        for (int r = 0; r < routes.size(); r++) {
            double left = weight[r] - step * slope[r] * levels[levelOf[r]];
            weight[r] = left <= 0 ? 0 : left < MOST_WEIGHT ? left : MOST_WEIGHT;
        }
    }

    /** Lowers each target's cap by its backoff. A backoff below 0 raises its floor instead. */
    void keepClear(double[] backoffs) {
        backoff = backoffs.clone();
        IntStream.range(0, routes.size()).forEach(r -> offset[r] = offsetOf(routes.get(r)));
    }

    private double offsetOf(Row row) {
        return row.offset - Math.max(0, row.sign * backoff[row.route.target]);
    }

    /** Returns the most that the present level allows a target. */
    double cap(int target) {
        return goal.cap(target, levels) - Math.max(0, backoff[target]);
    }

    Mixture defence() {
        return Mixture.of(
                IntStream.range(0, placements.size()).mapToObj(placements::get).toList(), k -> placements.amount[k]);
    }

    List<CoreRoute> weightedRoutes() {
        return IntStream.range(0, routes.size())
                .filter(r -> routes.amount[r] > 0)
                .mapToObj(r -> routes.get(r).route)
                .toList();
    }

    RouteWeights prices() {
        RouteWeights prices = new RouteWeights();
        IntStream.range(0, routes.size())
                .forEach(r -> prices.add(routes.get(r).route, routes.get(r).sign * routes.amount[r]));
        return prices;
    }
}
