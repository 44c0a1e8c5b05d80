package dev.picket.certified.bound;

import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns any multipliers into a bound for the whole network, and finds the actions that keep that bound low.
 *
 * <p>An action's profit is what it adds to the weighted inequalities, less the price of what it uses. No plan gains
 * more than the best profit on each edge plus the price of all that it may use.
 */
final class Pricer {
    private final FlatGame game;
    private final double[] load;
    private final double[] gain;
    private final boolean[] excluded;
    private final IntList touched = new IntList();

    /** By catalogue sensor, the strongest action and the least use of each resource. */
    private final int[] strongest;

    private final double[][] leastUse;
    private double[] resourcePrice = new double[0];
    private double[] kindPrice = new double[0];

    /** An edge's most profitable action. Edges that carry the same flows, as along one road, have the same load. */
    record Offer(int action, double profit, double load) {}

    Pricer(FlatGame game) {
        this.game = game;
        load = new double[game.graph.edgeCount];
        gain = new double[game.actionCount];
        excluded = new boolean[game.actionCount];
        strongest = new int[game.scenario.sensors().size()];
        Arrays.fill(strongest, FlatGame.NONE);
        leastUse = new double[strongest.length][FlatGame.RESOURCES];
        for (int action = 0; action < game.actionCount; action++) {
            int kind = game.sensorOf[action];
            excluded[action] = !game.isUsable(action);
            for (int resource = 0; resource < FlatGame.RESOURCES; resource++) {
                leastUse[kind][resource] = strongest[kind] < 0
                        ? game.use[resource][action]
                        : Math.min(leastUse[kind][resource], game.use[resource][action]);
            }
            if (strongest[kind] < 0 || game.survival[action] < game.survival[strongest[kind]]) {
                strongest[kind] = action;
            }
        }
    }

    /** Returns the proof, and adds the profitable actions to {@code offers}. Resource prices are for one unit. */
    Proof price(
            List<Cut> cuts,
            double[] weights,
            double[] resourcePrices,
            double[] kindPrices,
            Choices choices,
            List<Offer> offers) {
        resourcePrice = resourcePrices;
        kindPrice = kindPrices;
        double[] byTarget = new double[game.targetCount];
        double least = -Counts.worth(choices.counts().best(kindPrices), kindPrices);
        for (int resource = 0; resource < FlatGame.RESOURCES; resource++) {
            least -= resourcePrices[resource] == 0 ? 0 : resourcePrices[resource] * game.capacity[resource];
        }
        for (int i = 0; i < weights.length; i++) {
            least += weights[i] * cuts.get(i).inequality().need();
            byTarget[cuts.get(i).flow().target] += cuts.get(i).inequality().countsCap() ? weights[i] : 0;
            addLoad(cuts.get(i), weights[i]);
        }
        for (int action : choices.fixed().actions) {
            addLoad(game.edgeOf[action], 1);
        }
        for (int i = 0; i < weights.length; i++) {
            addGains(cuts.get(i), weights[i]);
        }
        for (int action : choices.fixed().actions) {
            least -= gain[action] - priceOf(action);
            clear(game.edgeOf[action]);
        }
        for (int action : choices.banned().actions) {
            excluded[action] = true;
        }
        while (!touched.isEmpty()) {
            int edge = touched.pop();
            least -= load[edge] >= 1 ? bestProfit(edge, offers) : 0;
            clear(edge);
        }
        for (int action : choices.banned().actions) {
            excluded[action] = false;
        }
        return new Proof(cuts, weights, byTarget, least);
    }

    /** Adds an upper bound on gain over price. Where that stays below 1, nothing on the edge has a profit. */
    private void addLoad(Cut cut, double weight) {
        double ratio = 1e-300;
        for (int kind = 0; kind < strongest.length; kind++) {
            if (strongest[kind] >= 0) {
                double cheapest = kindPrice[kind]
                        + resourcePrice[0] * leastUse[kind][0]
                        + resourcePrice[1] * leastUse[kind][1]
                        + resourcePrice[2] * leastUse[kind][2];
                ratio = Math.max(
                        ratio,
                        weight
                                * cut.inequality()
                                        .coefficient(game.weight[strongest[kind]], game.survival[strongest[kind]])
                                / Math.max(cheapest, 1e-100));
            }
        }
        Flow flow = cut.flow();
        double each = ratio * flow.unit * (1 + 1e-9);
        for (int i = 0; i < flow.edges.length; i++) {
            addLoad(flow.edges[i], each * flow.count[i]);
        }
    }

    private void addLoad(int edge, double amount) {
        if (load[edge] == 0) {
            touched.add(edge);
        }
        load[edge] += amount;
    }

    private void addGains(Cut cut, double weight) {
        Flow flow = cut.flow();
        for (int i = 0; i < flow.edges.length; i++) {
            int edge = flow.edges[i];
            if (load[edge] >= 1) {
                for (int action = game.firstAction[edge]; action < game.firstAction[edge + 1]; action++) {
                    gain[action] += weight
                            * flow.unit
                            * flow.count[i]
                            * cut.inequality().coefficient(game.weight[action], game.survival[action]);
                }
            }
        }
    }

    private double priceOf(int action) {
        return kindPrice[game.sensorOf[action]]
                + resourcePrice[0] * game.use[0][action]
                + resourcePrice[1] * game.use[1][action]
                + resourcePrice[2] * game.use[2][action];
    }

    private double bestProfit(int edge, List<Offer> offers) {
        int best = FlatGame.NONE;
        double profit = 0;
        for (int action = game.firstAction[edge]; action < game.firstAction[edge + 1]; action++) {
            if (!excluded[action] && gain[action] - priceOf(action) > profit) {
                best = action;
                profit = gain[action] - priceOf(action);
            }
        }
        if (profit > 1e-10) {
            offers.add(new Offer(best, profit, load[edge]));
        }
        return profit;
    }

    private void clear(int edge) {
        if (load[edge] >= 1) {
            Arrays.fill(gain, game.firstAction[edge], game.firstAction[edge + 1], 0);
        }
        load[edge] = 0;
    }
}
