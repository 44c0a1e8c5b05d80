package dev.picket.certified.bound;

import dev.picket.core.game.CoreGame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.graph.ShortestRoutes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds Pan and Morton's step inequalities, for fixed plans where routes differ in their bases. Take routes to a target
 * with falling bases. The target's chance covers the whole step from one base down to the next unless a sensor stands
 * on that route, and a sensor takes no more than its own step. A few searches, each trading standing weight against
 * sensors at another rate, give the routes for all targets. Dynamic programming then picks the best steps.
 */
final class StepSeparation {
    /** What a whole sensor counts against standing weight in each search: from the best route of all to the best one with no sensor. */
    private static final List<Double> RATES = List.of(1e-3, 0.12, 0.35, 0.8, 1.8, 5.0, 100.0);

    private final CoreGame game;
    private final ShortestRoutes search;
    private final double[] strongest;
    private final double[] watched;
    long steps;

    StepSeparation(CoreGame game) {
        this.game = game;
        search = new ShortestRoutes(game.graph);
        strongest = IntStream.range(0, game.graph.siteCount)
                .mapToDouble(site -> game.actionsAt(site)
                        .mapToDouble(action -> 1 - game.survival[action])
                        .max()
                        .orElse(0))
                .toArray();
        watched = game.graph.newWeights();
    }

    /** Returns, by target, the step inequality that asks most of its cap under a solution. */
    List<Cut> strongestCuts(Marginals solution) {
        Arrays.fill(watched, 0);
        IntStream.range(0, solution.actions.length)
                .forEach(i -> watched[game.siteOf[solution.actions[i]]] += solution.share[i]);
        List<List<CoreRoute>> routes = Stream.<List<CoreRoute>>generate(ArrayList::new)
                .limit(game.targetCount)
                .toList();
        for (double rate : RATES) {
            search.search(Arrays.stream(watched).map(share -> rate * share).toArray());
            steps += (long) game.graph.nodeCount * game.graph.origins.length + 4L * game.targetCount;
            for (int target = 0; target < game.targetCount; target++) {
                List<CoreRoute> known = routes.get(target);
                CoreRoute route = search.routeTo(target);
                if (known.isEmpty() || route.base < known.get(known.size() - 1).base) {
                    known.add(route);
                }
            }
        }
        return routes.stream().map(this::bestSteps).toList();
    }

    /** The routes' bases must fall. The last step goes down to 0. */
    Cut bestSteps(List<CoreRoute> routes) {
        int count = routes.size();
        double[] asked = new double[count + 1];
        int[] next = new int[count];
        int first = count - 1;
        for (int i = count - 1; i >= 0; i--) {
            asked[i] = Double.NEGATIVE_INFINITY;
            for (int j = i + 1; j <= count; j++) {
                double sum = asked[j] + height(routes, i, j);
                for (int site : routes.get(i).sites) {
                    sum -= watched[site] * taken(routes, i, j, site);
                }
                if (sum > asked[i]) {
                    asked[i] = sum;
                    next[i] = j;
                }
            }
            first = asked[i] >= asked[first] ? i : first;
        }
        TreeMap<Integer, Double> bySite = new TreeMap<>();
        for (int i = first; i < count; i = next[i]) {
            for (int site : routes.get(i).sites) {
                bySite.merge(site, taken(routes, i, next[i], site), Double::sum);
            }
        }
        return new BundleCut(new Bundle(routes.get(0).target, routes.get(first).base, bySite), new Inequality.Steps());
    }

    private static double height(List<CoreRoute> routes, int from, int to) {
        return routes.get(from).base - (to < routes.size() ? routes.get(to).base : 0);
    }

    private double taken(List<CoreRoute> routes, int from, int to, int site) {
        return Math.min(routes.get(from).base * strongest[site], height(routes, from, to));
    }
}
