package dev.picket.oracles.internal;

import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.Layout;
import dev.picket.model.internal.RouteWeights;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The objective Σ weight · non-detection over fixed routes, kept up to date as sensors change. Not thread-safe. */
final class Exposure {
    final FlatGame game;
    final Layout layout;

    /** The edges that some route uses and some sensor can watch. */
    final int[] edges;

    final int[][] routesOn;
    final double[] coefficient;

    /** Each route's weight times its non-detection probability. */
    final double[] mass;

    /** By route, its edges among {@link #edges}. */
    final int[][] edgesOf;

    Exposure(FlatGame game, RouteWeights objective) {
        this.game = game;
        layout = new Layout(game);
        routesOn = objective.routesByEdge(game.graph.edgeCount);
        IntPredicate watchable = edge -> game.firstAction[edge] < game.firstAction[edge + 1];
        edges = IntStream.range(0, routesOn.length)
                .filter(edge -> routesOn[edge].length > 0 && watchable.test(edge))
                .toArray();
        edgesOf = objective.routes().stream()
                .map(route -> Arrays.stream(route.edges).filter(watchable).toArray())
                .toArray(int[][]::new);
        coefficient = objective.toArray();
        mass = coefficient.clone();
    }

    /** Recomputes the masses from the layout, and returns their sum. */
    double recompute() {
        System.arraycopy(coefficient, 0, mass, 0, mass.length);
        for (int i = 0; i < layout.actions.size(); i++) {
            int action = layout.actions.get(i);
            for (int route : routesOn[game.edgeOf[action]]) {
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
