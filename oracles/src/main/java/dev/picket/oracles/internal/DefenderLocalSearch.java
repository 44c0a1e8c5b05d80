package dev.picket.oracles.internal;

import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Layout;
import dev.picket.model.internal.Placement;
import dev.picket.model.internal.RouteWeights;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds good responses to weighted routes quickly: it takes a few sensors away and refills greedily, again and again. */
public final class DefenderLocalSearch {
    /** A perfect sensor lets this much through here, so that it can be taken away by dividing. */
    private static final double LEAK = 1e-7;

    private final FlatGame game;
    private final Exposure exposure;
    private final Layout layout;
    private final SplittableRandom random;

    /** By edge, the mass of the routes through it. */
    private final double[] traffic;

    private final double[] price = new double[FlatGame.RESOURCES];

    /** Pairs of an edge and its former action, to take a failed move back. */
    private final IntList journal = new IntList();

    private double total;

    public DefenderLocalSearch(FlatGame game, RouteWeights objective, SplittableRandom random) {
        this.game = game;
        this.random = random;
        exposure = new Exposure(game, objective);
        layout = exposure.layout;
        traffic = new double[game.graph.edgeCount];
    }

    /** Improves a feasible placement by the given number of moves. */
    public Placement improve(Placement start, int moves) {
        layout.reset(Placement.EMPTY);
        total = exposure.recompute();
        Arrays.fill(traffic, 0);
        for (int route = 0; route < exposure.mass.length; route++) {
            for (int edge : exposure.edgesOf[route]) {
                traffic[edge] += exposure.mass[route];
            }
        }
        for (int action : start.actions) {
            if (exposure.routesOn[game.edgeOf[action]].length > 0) {
                change(game.edgeOf[action], action);
            }
        }
        refill(-1);
        for (int move = 0; move < moves && !layout.actions.isEmpty(); move++) {
            double before = total;
            journal.clear();
            int cleared = -1;
            for (int count = 1 + random.nextInt(3); count > 0 && !layout.actions.isEmpty(); count--) {
                cleared = game.edgeOf[weakOrAny()];
                change(cleared, FlatGame.NONE);
            }
            refill(random.nextBoolean() ? cleared : -1);
            if (total > before + 1e-14) {
                undo();
            }
        }
        return layout.toPlacement();
    }

    /** Returns the less useful of two placed sensors, drawn at random. */
    private int weakOrAny() {
        int a = layout.actions.get(random.nextInt(layout.actions.size()));
        int b = layout.actions.get(random.nextInt(layout.actions.size()));
        return traffic[game.edgeOf[a]] * (1 / survival(a) - 1) < traffic[game.edgeOf[b]] * (1 / survival(b) - 1)
                ? a
                : b;
    }

    /** Adds or upgrades the sensor with the most gain for its price, at random prices, while one fits. */
    private void refill(int firstAvoided) {
        for (int resource = 0; resource < price.length; resource++) {
            double draw = random.nextDouble();
            price[resource] = game.capacity[resource] > 0 ? draw * draw * draw / game.capacity[resource] : 0;
        }
        double flat = random.nextDouble() * random.nextDouble() / (1 + layout.actions.size()) + 1e-9;
        for (int best = bestStep(firstAvoided, flat); best != FlatGame.NONE; best = bestStep(-1, flat)) {
            change(game.edgeOf[best], best);
        }
    }

    private int bestStep(int avoided, double flat) {
        double[] cost = game.use[0];
        double[] load = game.use[1];
        double[] alarm = game.use[2];
        double costRoom = layout.usage.room(0);
        double loadRoom = layout.usage.room(1);
        double alarmRoom = layout.usage.room(2);
        int best = FlatGame.NONE;
        double bestRatio = 0;
        for (int edge : exposure.edges) {
            int now = layout.actionOn(edge);
            boolean empty = now == FlatGame.NONE;
            for (int action = game.firstAction[edge];
                    action < game.firstAction[edge + 1] && edge != avoided;
                    action++) {
                double moreCost = empty ? cost[action] : cost[action] - cost[now];
                double moreLoad = empty ? load[action] : load[action] - load[now];
                double moreAlarm = empty ? alarm[action] : alarm[action] - alarm[now];
                if (moreCost > costRoom || moreLoad > loadRoom || moreAlarm > alarmRoom) {
                    continue;
                }
                double gain = traffic[edge] * (1 - (empty ? survival(action) : survival(action) / survival(now)));
                double paid = price[0] * moreCost + price[1] * moreLoad + price[2] * moreAlarm;
                double spent = flat + (paid > 0 ? paid : 0);
                if (gain > 1e-13 && gain > bestRatio * spent) {
                    best = action;
                    bestRatio = gain / spent;
                }
            }
        }
        return best;
    }

    private double survival(int action) {
        return action == FlatGame.NONE ? 1 : game.survival[action] > LEAK ? game.survival[action] : LEAK;
    }

    private void change(int edge, int action) {
        journal.add(edge);
        journal.add(layout.actionOn(edge));
        apply(edge, action);
    }

    private void undo() {
        while (!journal.isEmpty()) {
            int action = journal.pop();
            apply(journal.pop(), action);
        }
    }

    private void apply(int edge, int action) {
        double factor = survival(action) / survival(layout.actionOn(edge));
        layout.set(edge, action);
        for (int route : exposure.routesOn[edge]) {
            double after = exposure.mass[route] * factor;
            double change = after - exposure.mass[route];
            exposure.mass[route] = after;
            total += change;
            for (int crossed : exposure.edgesOf[route]) {
                traffic[crossed] += change;
            }
        }
    }
}
