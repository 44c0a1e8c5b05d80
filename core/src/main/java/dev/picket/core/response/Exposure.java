package dev.picket.core.response;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.RouteWeights;
import java.util.List;
import java.util.Map;

/** The objective Σ weight · non-detection over fixed routes, kept up to date as sensors change. Not thread-safe. */
abstract sealed class Exposure permits SiteExposure, ActionExposure {
    /** A perfect sensor lets this much through in {@link #apply}, so that it can be taken away by dividing. */
    static final double LEAK = 1e-7;

    final CoreGame game;
    final Layout layout;

    /** The sites at which some sensor sees some route. */
    int[] sites = {};

    /** The objective's terms, each a weight times a chance of passing unseen: with no sensor, and now. */
    double[] coefficient = {};

    double[] mass = {};
    long steps;

    Exposure(CoreGame game) {
        this.game = game;
        layout = new Layout(game);
    }

    /** With a limit on the prefixes of each route, the objective is only close to the true one. */
    static Exposure of(CoreGame game, RouteWeights objective, int mostPrefixes) {
        return game.isPlain ? new SiteExposure(game, objective) : new ActionExposure(game, objective, mostPrefixes);
    }

    /** Works out the masses from the layout, and returns their sum. */
    final double recompute() {
        System.arraycopy(coefficient, 0, mass, 0, mass.length);
        for (int i = 0; i < layout.actions.size(); i++) {
            scaleMasses(layout.actions.get(i));
        }
        double total = 0;
        for (double part : mass) {
            total += part;
        }
        return total;
    }

    abstract void scaleMasses(int action);

    abstract boolean seesAny(int action);

    /** Empties the layout, gets ready for {@link #gain} and {@link #apply}, and returns the objective. */
    abstract double clear();

    /** Returns how far the objective falls if an action, or NONE, replaces the present one at its site. */
    abstract double gain(int site, int present, int action);

    /** Makes that change, and returns the objective's. */
    abstract double apply(int site, int action);

    /** Sets by action the most that it can stop alone on an open site, and returns the most that all can together. */
    abstract double measureGains(boolean[] decided, double[] gains);

    /** Returns, by site, the others that are passed by just the same routes, all of positive weight. */
    Map<Integer, List<Integer>> twins() {
        return Map.of();
    }
}
