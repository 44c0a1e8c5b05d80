package dev.picket.core.game;

import dev.picket.core.graph.CoreRoute;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Values many routes against one placement, or one route against many, faster than pair by pair. Not thread-safe. */
public final class RouteChances {
    private final CoreGame game;

    /** By site; 1 between calls. */
    private final double[] survival;

    public RouteChances(CoreGame game) {
        this.game = game;
        survival = new double[game.graph.siteCount];
        Arrays.fill(survival, 1);
    }

    public double[] of(Placement placement, int count, IntFunction<CoreRoute> routes) {
        double[] chances = new double[count];
        Arrays.stream(placement.actions).forEach(action -> survival[game.siteOf[action]] = game.survival[action]);
        for (int i = 0; i < count; i++) {
            CoreRoute route = routes.apply(i);
            chances[i] = game.isPlain ? product(route) : game.nonDetection(placement, route);
        }
        Arrays.stream(placement.actions).forEach(action -> survival[game.siteOf[action]] = 1);
        return chances;
    }

    private double product(CoreRoute route) {
        double product = route.base;
        for (int site : route.sites) {
            product *= survival[site];
        }
        return product;
    }

    public double[] of(CoreRoute route, int count, IntFunction<Placement> placements) {
        double[] chances = new double[count];
        Arrays.stream(route.sites).forEach(site -> survival[site] = 0);
        for (int i = 0; i < count; i++) {
            chances[i] = game.isPlain
                    ? route.base * productOnMarked(placements.apply(i))
                    : game.nonDetection(placements.apply(i), route);
        }
        Arrays.stream(route.sites).forEach(site -> survival[site] = 1);
        return chances;
    }

    private double productOnMarked(Placement placement) {
        double product = 1;
        for (int action : placement.actions) {
            product *= survival[game.siteOf[action]] == 0 ? game.survival[action] : 1;
        }
        return product;
    }
}
