package dev.picket.core.response;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.model.internal.IntList;
import java.util.SplittableRandom;

/** Finds good responses to weighted routes quickly: it takes a few sensors away and refills greedily, again and again. */
public final class DefenderLocalSearch {
    /** Where alarms count in part, a route is weighed by this many of its prefixes. Each result is valued exactly afterwards. */
    private static final int PREFIXES = 6;

    private final CoreGame game;
    private final Exposure exposure;
    private final Layout layout;
    private final SplittableRandom random;

    private final double[] price = new double[CoreGame.RESOURCES];

    /** Pairs of a site and its former action, to take a failed move back. */
    private final IntList journal = new IntList();

    private double total;

    public DefenderLocalSearch(CoreGame game, RouteWeights objective, SplittableRandom random) {
        this.game = game;
        this.random = random;
        exposure = Exposure.of(game, objective, PREFIXES);
        layout = exposure.layout;
    }

    /** Returns about the numbers handled so far. */
    public long steps() {
        return exposure.steps;
    }

    /** Improves a feasible placement by the given number of moves. */
    public Placement improve(Placement start, int moves) {
        total = exposure.clear();
        for (int action : start.actions) {
            if (exposure.seesAny(action)) {
                change(game.siteOf[action], action);
            }
        }
        refill(-1);
        for (int move = 0; move < moves && !layout.actions.isEmpty(); move++) {
            double before = total;
            journal.clear();
            int cleared = -1;
            for (int count = 1 + random.nextInt(3); count > 0 && !layout.actions.isEmpty(); count--) {
                cleared = game.siteOf[weakOrAny()];
                change(cleared, CoreGame.NONE);
            }
            refill(random.nextBoolean() ? cleared : -1);
            if (total > before + Tolerances.ROUND_OFF) {
                undo();
            }
        }
        return layout.toPlacement();
    }

    /** Returns the less useful of two placed sensors, drawn at random. */
    private int weakOrAny() {
        int a = layout.actions.get(random.nextInt(layout.actions.size()));
        int b = layout.actions.get(random.nextInt(layout.actions.size()));
        return exposure.gain(game.siteOf[a], a, CoreGame.NONE) > exposure.gain(game.siteOf[b], b, CoreGame.NONE)
                ? a
                : b;
    }

    /** Adds or upgrades the sensor with the most gain for its price, at random prices, while one fits. */
    private void refill(int firstAvoided) {
        for (int resource = 0; resource < price.length; resource++) {
            double draw = random.nextDouble();
            price[resource] = game.capacity[resource] > 0 ? draw * draw * draw / game.capacity[resource] : 0;
        }
        double flat = random.nextDouble() * random.nextDouble() / (1 + layout.actions.size()) + Tolerances.VIOLATION;
        // Round-off in the gains can make two steps undo each other, so there are no more steps than actions.
        int best = bestStep(firstAvoided, flat);
        for (int step = 0; best != CoreGame.NONE && step < game.actionCount; step++) {
            change(game.siteOf[best], best);
            best = bestStep(-1, flat);
        }
    }

    private int bestStep(int avoided, double flat) {
        double[] cost = game.use[0];
        double[] load = game.use[1];
        double[] alarm = game.use[2];
        double costRoom = layout.usage.room(0);
        double loadRoom = layout.usage.room(1);
        double alarmRoom = layout.usage.room(2);
        int best = CoreGame.NONE;
        double bestRatio = 0;
        exposure.steps += 4L * exposure.sites.length * game.kindCount();
        for (int site : exposure.sites) {
            int now = layout.actionOn(site);
            boolean empty = now == CoreGame.NONE;
            for (int action = game.firstAction[site];
                    action < game.firstAction[site + 1] && site != avoided;
                    action++) {
                double moreCost = empty ? cost[action] : cost[action] - cost[now];
                double moreLoad = empty ? load[action] : load[action] - load[now];
                double moreAlarm = empty ? alarm[action] : alarm[action] - alarm[now];
                if (action == now || moreCost > costRoom || moreLoad > loadRoom || moreAlarm > alarmRoom) {
                    continue;
                }
                double gain = exposure.gain(site, now, action);
                double paid = price[0] * moreCost + price[1] * moreLoad + price[2] * moreAlarm;
                double spent = flat + (paid > 0 ? paid : 0);
                if (gain > Tolerances.ROUND_OFF && gain > bestRatio * spent) {
                    best = action;
                    bestRatio = gain / spent;
                }
            }
        }
        return best;
    }

    private void change(int site, int action) {
        journal.add(site);
        journal.add(layout.actionOn(site));
        total += exposure.apply(site, action);
    }

    private void undo() {
        while (!journal.isEmpty()) {
            int action = journal.pop();
            total += exposure.apply(journal.pop(), action);
        }
    }
}
