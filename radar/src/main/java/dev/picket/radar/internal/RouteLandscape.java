package dev.picket.radar.internal;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.local.Landscape;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** The objective -Σ weight · non-detection over fixed routes. RGR's two scores are this, plus a constant. */
public final class RouteLandscape implements Landscape {
    private final CoreGame game;
    private final double[] coefficient;
    private final int[][] routesOn;
    private final BitSet routeSites = new BitSet();

    /** A route's distance past imperfect sensors, and its number of perfect ones, so that either can be taken back. */
    private final double[] distance;

    private final int[] blocked;
    private final double[] unseen;
    private double value;

    public RouteLandscape(CoreGame game, RouteWeights objective) {
        this.game = game;
        coefficient = objective.masses();
        routesOn = objective.routesBySite(game.graph.siteCount);
        for (int site = 0; site < routesOn.length; site++) {
            routeSites.set(site, routesOn[site].length > 0);
        }
        distance = new double[coefficient.length];
        blocked = new int[coefficient.length];
        unseen = new double[coefficient.length];
    }

    @Override
    public double evaluate(IntList actions) {
        Arrays.fill(distance, 0);
        Arrays.fill(blocked, 0);
        for (int i = 0; i < actions.size(); i++) {
            count(actions.get(i), 1);
        }
        Arrays.setAll(unseen, route -> Math.exp(-distance[route]));
        return total();
    }

    private void count(int action, int sign) {
        for (int route : routesOn[game.siteOf[action]]) {
            if (game.survival[action] == 0) {
                blocked[route] += sign;
            } else {
                distance[route] += sign * game.weight[action];
            }
        }
    }

    private double total() {
        value = 0;
        for (int route = 0; route < unseen.length; route++) {
            value -= blocked[route] > 0 ? 0 : coefficient[route] * unseen[route];
        }
        return value;
    }

    @Override
    public void markSensitiveSites(BitSet sites) {
        sites.or(routeSites);
    }

    @Override
    public void beginRepair(IntList actions, IntConsumer disturbed) {
        evaluate(actions);
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double valueAfterDowngrade(int action) {
        int lower = game.downgradeOf[action];
        double after = lower == CoreGame.NONE ? 1 : game.survival[lower];
        boolean perfect = game.survival[action] == 0;
        double exposed = 0;
        for (int route : routesOn[game.siteOf[action]]) {
            exposed += blocked[route] == (perfect ? 1 : 0) ? coefficient[route] * unseen[route] : 0;
        }
        return value - exposed * (perfect ? after : after / game.survival[action] - 1);
    }

    @Override
    public boolean isNeutral(int action) {
        return isInert(game.siteOf[action]);
    }

    @Override
    public void downgrade(int action) {
        if (isNeutral(action)) {
            return;
        }
        count(action, -1);
        if (game.downgradeOf[action] != CoreGame.NONE) {
            count(game.downgradeOf[action], 1);
        }
        for (int route : routesOn[game.siteOf[action]]) {
            unseen[route] = Math.exp(-distance[route]);
        }
        total();
    }

    @Override
    public boolean isInert(int site) {
        return routesOn[site].length == 0;
    }
}
