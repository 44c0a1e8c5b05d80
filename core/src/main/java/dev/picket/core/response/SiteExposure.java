package dev.picket.core.response;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The objective in a plain game, where each route is one term and all sensors at a site see the same routes. */
final class SiteExposure extends Exposure {
    private final int[][] routesOn;
    private final int[][] sitesOf;

    /** By site, the mass of the routes through it. */
    private final double[] traffic;

    SiteExposure(CoreGame game, RouteWeights objective) {
        super(game);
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
        traffic = new double[game.graph.siteCount];
    }

    @Override
    void scaleMasses(int action) {
        for (int route : routesOn[game.siteOf[action]]) {
            mass[route] *= game.survival[action];
        }
    }

    @Override
    boolean seesAny(int action) {
        return routesOn[game.siteOf[action]].length > 0;
    }

    @Override
    double clear() {
        layout.reset(Placement.EMPTY);
        double total = recompute();
        Arrays.fill(traffic, 0);
        for (int route = 0; route < mass.length; route++) {
            for (int site : sitesOf[route]) {
                traffic[site] += mass[route];
            }
        }
        return total;
    }

    private double survival(int action) {
        return action == CoreGame.NONE ? 1 : game.survival[action] > LEAK ? game.survival[action] : LEAK;
    }

    @Override
    double gain(int site, int present, int action) {
        return traffic[site]
                * (1 - (present == CoreGame.NONE ? survival(action) : survival(action) / survival(present)));
    }

    @Override
    double apply(int site, int action) {
        double factor = survival(action) / survival(layout.actionOn(site));
        layout.set(site, action);
        double sum = 0;
        for (int route : routesOn[site]) {
            double after = mass[route] * factor;
            double change = after - mass[route];
            mass[route] = after;
            sum += change;
            for (int crossed : sitesOf[route]) {
                traffic[crossed] += change;
            }
            steps += sitesOf[route].length;
        }
        return sum;
    }

    @Override
    double measureGains(boolean[] decided, double[] gains) {
        for (int site : sites) {
            traffic[site] = 0;
        }
        double reachable = 0;
        for (int route = 0; route < mass.length; route++) {
            boolean open = false;
            for (int i = 0; mass[route] > 0 && i < sitesOf[route].length; i++) {
                int site = sitesOf[route][i];
                if (!decided[site]) {
                    traffic[site] += mass[route];
                    open = true;
                }
            }
            reachable += open ? mass[route] : 0;
        }
        for (int site : sites) {
            for (int action = game.firstAction[site]; action < game.firstAction[site + 1]; action++) {
                gains[action] = traffic[site] * (1 - game.survival[action]);
            }
        }
        return reachable;
    }

    @Override
    Map<Integer, List<Integer>> twins() {
        Map<Integer, List<Integer>> twins = new HashMap<>();
        Map<List<Integer>, List<Integer>> byRoutes = new HashMap<>();
        for (int site : sites) {
            if (Arrays.stream(routesOn[site]).allMatch(route -> coefficient[route] > 0)) {
                List<Integer> same = byRoutes.computeIfAbsent(
                        Arrays.stream(routesOn[site]).boxed().toList(), routes -> new ArrayList<>());
                same.add(site);
                twins.put(site, same);
            }
        }
        return twins;
    }
}
