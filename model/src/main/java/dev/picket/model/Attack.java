package dev.picket.model;

import java.util.List;

/**
 * Routes, each with the probability that it is taken. Payoffs add over routes, so these marginals are all that
 * matters of a mixture (μ) over joint actions.
 */
public record Attack(List<Weighted<Route>> routes) {
    public static final Attack NONE = new Attack(List.of());

    public Attack {
        routes = List.copyOf(routes);
    }

    /** Returns the attack that takes all the given routes for certain. */
    public static Attack of(List<Route> routes) {
        return new Attack(routes.stream().map(route -> new Weighted<>(1, route)).toList());
    }

    /** Returns the probability that the given target is attacked. */
    public double probabilityOf(String target) {
        return routes.stream()
                .filter(route -> route.value().target().equals(target))
                .mapToDouble(Weighted::probability)
                .sum();
    }
}
