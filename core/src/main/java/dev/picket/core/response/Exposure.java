package dev.picket.core.response;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.RouteWeights;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The objective Σ weight · non-detection over fixed routes, kept up to date as sensors change. Not thread-safe. */
final class Exposure {
    final CoreGame game;
    final Layout layout;

    /** The sites that some route uses and some sensor can watch. */
    final int[] sites;

    final int[][] routesOn;
    final double[] coefficient;

    /** Each route's weight times its non-detection probability. */
    final double[] mass;

    /** By route, its sites among {@link #sites}. */
    final int[][] sitesOf;

    Exposure(CoreGame game, RouteWeights objective) {
        this.game = game;
        layout = new Layout(game);
        routesOn = objective.routesBySite(game.graph.siteCount);
        IntPredicate watchable = site -> game.firstAction[site] < game.firstAction[site + 1];
        sites = IntStream.range(0, routesOn.length)
                .filter(site -> routesOn[site].length > 0 && watchable.test(site))
                .toArray();
        sitesOf = objective.routes().stream()
                .map(route -> Arrays.stream(route.sites).filter(watchable).toArray())
                .toArray(int[][]::new);
        coefficient = objective.masses();
        mass = coefficient.clone();
    }

    /** Recomputes the masses from the layout, and returns their sum. */
    double recompute() {
        System.arraycopy(coefficient, 0, mass, 0, mass.length);
        for (int i = 0; i < layout.actions.size(); i++) {
            int action = layout.actions.get(i);
            for (int route : routesOn[game.siteOf[action]]) {
                mass[route] *= game.survival[action];
            }
        }
        double total = 0;
        for (double part : mass) {
            total += part;
        }
        return total;
    }
}
