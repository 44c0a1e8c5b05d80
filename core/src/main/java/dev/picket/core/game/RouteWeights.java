package dev.picket.core.game;

import dev.picket.core.graph.CoreRoute;
import dev.picket.model.Attack;
import dev.picket.model.Utilities;
import dev.picket.model.Weighted;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/** Routes, each with a number: a mixed attack, or the objective Σ weight · non-detection that the defender minimises. */
public final class RouteWeights {
    private final Map<CoreRoute, Double> weights = new LinkedHashMap<>();

    /** Adds to a route's weight. */
    public RouteWeights add(CoreRoute route, double weight) {
        if (weight != 0) {
            weights.merge(route, weight, (old, more) -> old + more == 0 ? null : old + more);
        }
        return this;
    }

    public void forEach(ObjDoubleConsumer<CoreRoute> visitor) {
        weights.forEach(visitor::accept);
    }

    public List<CoreRoute> routes() {
        return List.copyOf(weights.keySet());
    }

    /** Returns the weights, in the order of {@link #routes()}. */
    public double[] toArray() {
        return weights.values().stream().mapToDouble(weight -> weight).toArray();
    }

    /** Returns Σ weight · term(route). */
    public double sum(ToDoubleFunction<CoreRoute> term) {
        return weights.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * term.applyAsDouble(entry.getKey()))
                .sum();
    }

    /** Returns a copy in which each weight is multiplied by its target's factor. */
    public RouteWeights scaled(IntToDoubleFunction factorOfTarget) {
        RouteWeights scaled = new RouteWeights();
        forEach((route, weight) -> scaled.add(route, weight * factorOfTarget.applyAsDouble(route.target)));
        return scaled;
    }

    /** Returns each route's weight times its base, in the order of {@link #routes()}. */
    public double[] masses() {
        return weights.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * entry.getKey().base)
                .toArray();
    }

    /** Returns the total weight on each target. */
    public double[] byTarget(int targetCount) {
        double[] totals = new double[targetCount];
        forEach((route, weight) -> totals[route.target] += weight);
        return totals;
    }

    /** Returns, for each site, the places in {@link #routes()} of the routes that use it. */
    public int[][] routesBySite(int siteCount) {
        List<CoreRoute> routes = routes();
        int[] count = new int[siteCount];
        routes.forEach(route -> Arrays.stream(route.sites).forEach(site -> count[site]++));
        int[] none = {};
        int[][] bySite = Arrays.stream(count)
                .mapToObj(size -> size == 0 ? none : new int[size])
                .toArray(int[][]::new);
        for (int index = routes.size() - 1; index >= 0; index--) {
            for (int site : routes.get(index).sites) {
                bySite[site][--count[site]] = index;
            }
        }
        return bySite;
    }

    /** Reads the weights as probabilities. */
    public Attack toAttack(CoreGame game) {
        return new Attack(weights.entrySet().stream()
                .sorted(Comparator.comparingInt((Map.Entry<CoreRoute, Double> entry) -> entry.getKey().target)
                        .thenComparingDouble(entry -> -entry.getValue()))
                .map(entry -> new Weighted<>(Math.min(1, entry.getValue()), game.toRoute(entry.getKey())))
                .toList());
    }

    /** Returns the players' payoffs when the weights are probabilities and the defender plays the mixture. */
    public Utilities utilities(CoreGame game, Mixture defence) {
        double[] sums = new double[2];
        ToDoubleFunction<CoreRoute> nonDetection = defence.against(game);
        forEach((route, probability) -> {
            double unseen = nonDetection.applyAsDouble(route);
            sums[0] += probability * game.defender(route.target).expected(unseen);
            sums[1] += probability * game.attacker(route.target).expected(unseen);
        });
        return new Utilities(sums[0], sums[1]);
    }
}
