package dev.picket.certified.bound;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns any multipliers into a bound for the whole network, and finds the actions that keep that bound low.
 *
 * <p>An action's profit is what it adds to the weighted inequalities, less the price of what it uses. No plan gains
 * more than the best profit on each site plus the price of all that it may use. This is Lagrangian relaxation, and takes time in proportion to the bundles' sizes.
 */
final class Pricing {
    /** Early multipliers overfill a site many times, which is no more reason to avoid it. */
    private static final double FULLEST = 1.3;

    /** The sites of bundles looked at so far. */
    long steps;

    /** By site, the square of how full the last multipliers made it: about 1 where a sensor just pays. */
    final float[] crowding;

    private final CoreGame game;
    private final double[] load;
    private final double[] gain;
    private final boolean[] excluded;
    private final IntList crowded = new IntList();
    private final IntList touched = new IntList();

    /** By catalogue sensor, the strongest action and the least use of each resource. */
    private final int[] strongest;

    private final double[][] leastUse;
    private double[] resourcePrice = new double[0];
    private double[] kindPrice = new double[0];

    /** A site's most profitable action. Sites that carry the same bundles, as along one road, have the same load. */
    record Offer(int action, double profit, double load) {}

    Pricing(CoreGame game) {
        this.game = game;
        load = new double[game.graph.siteCount];
        crowding = new float[game.graph.siteCount + 1];
        gain = new double[game.actionCount];
        excluded = new boolean[game.actionCount];
        strongest = new int[game.kindCount()];
        Arrays.fill(strongest, CoreGame.NONE);
        leastUse = new double[strongest.length][CoreGame.RESOURCES];
        for (int action = 0; action < game.actionCount; action++) {
            int kind = game.sensorOf[action];

            for (int resource = 0; resource < CoreGame.RESOURCES; resource++) {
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
    DualBound price(
            List<Cut> cuts,
            double[] weights,
            double[] resourcePrices,
            double[] kindPrices,
            Fixings fixings,
            List<Offer> offers) {
        resourcePrice = resourcePrices;
        kindPrice = kindPrices;
        double[] byTarget = new double[game.targetCount];
        double least = -SensorCounts.worth(fixings.counts().best(kindPrices), kindPrices);
        for (int resource = 0; resource < CoreGame.RESOURCES; resource++) {
            least -= resourcePrices[resource] == 0 ? 0 : resourcePrices[resource] * game.capacity[resource];
        }
        for (int i = 0; i < weights.length; i++) {
            least += weights[i] * cuts.get(i).need();
            byTarget[cuts.get(i).target()] += cuts.get(i).countsCap() ? weights[i] : 0;
            if (cuts.get(i) instanceof BundleCut cut) {
                addLoad(cut, weights[i]);
            } else {
                addGains((RouteCut) cuts.get(i), weights[i]);
            }
        }
        for (int action : fixings.fixed().actions) {
            addLoad(game.siteOf[action], 1);
        }
        for (int i = 0; i < weights.length; i++) {
            if (cuts.get(i) instanceof BundleCut cut) {
                addGains(cut, weights[i]);
            }
        }
        for (int action : fixings.fixed().actions) {
            least -= gain[action] - priceOf(action);
            clear(game.siteOf[action]);
        }
        for (int action : fixings.banned().actions) {
            excluded[action] = true;
        }
        while (!crowded.isEmpty()) {
            crowding[crowded.pop()] = 0;
        }
        while (!touched.isEmpty()) {
            int site = touched.pop();
            float full = (float) Math.min(FULLEST, load[site]);
            crowding[site] = full * full;
            crowded.add(site);
            least -= load[site] >= 1 ? bestProfit(site, offers) : 0;
            clear(site);
        }
        for (int action : fixings.banned().actions) {
            excluded[action] = false;
        }
        return new DualBound(cuts, weights, resourcePrices, kindPrices, byTarget, least);
    }

    /** Adds an upper bound on gain over price. Where that stays below 1, nothing on the site has a profit. */
    private void addLoad(BundleCut cut, double weight) {
        steps += cut.bundle().sites.length;
        double ratio = Tolerances.TINY;
        for (int kind = 0; kind < strongest.length; kind++) {
            if (strongest[kind] >= 0) {
                double cheapest = kindPrice[kind]
                        + resourcePrice[0] * leastUse[kind][0]
                        + resourcePrice[1] * leastUse[kind][1]
                        + resourcePrice[2] * leastUse[kind][2];
                ratio = Math.max(
                        ratio,
                        weight
                                * cut.onEachRoute(game, strongest[kind])
                                / Math.max(cheapest, Math.sqrt(Tolerances.TINY)));
            }
        }
        Bundle bundle = cut.bundle();
        double each = ratio * bundle.unit * (1 + Tolerances.VIOLATION);
        for (int i = 0; i < bundle.sites.length; i++) {
            addLoad(bundle.sites[i], each * bundle.count[i]);
        }
    }

    private void addLoad(int site, double amount) {
        if (load[site] == 0 && amount > 0) {
            touched.add(site);
        }
        load[site] += amount;
    }

    private void addGains(RouteCut cut, double weight) {
        for (int slot = 0; slot < cut.actions().length; slot++) {
            double more = weight * cut.coefficientAt(slot);
            gain[cut.actions()[slot]] += more;
            addLoad(game.siteOf[cut.actions()[slot]], 1 + more);
        }
        steps += 2L * cut.actions().length;
    }

    private void addGains(BundleCut cut, double weight) {
        Bundle bundle = cut.bundle();
        for (int i = 0; i < bundle.sites.length; i++) {
            int site = bundle.sites[i];
            if (load[site] >= 1) {
                for (int action = game.firstAction[site]; action < game.firstAction[site + 1]; action++) {
                    gain[action] += weight * bundle.unit * bundle.count[i] * cut.onEachRoute(game, action);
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

    private double bestProfit(int site, List<Offer> offers) {
        int best = CoreGame.NONE;
        double profit = 0;
        for (int action = game.firstAction[site]; action < game.firstAction[site + 1]; action++) {
            if (!excluded[action] && gain[action] - priceOf(action) > profit) {
                best = action;
                profit = gain[action] - priceOf(action);
            }
        }
        if (profit > Tolerances.NOISE) {
            offers.add(new Offer(best, profit, load[site]));
        }
        return profit;
    }

    private void clear(int site) {
        if (load[site] >= 1) {
            Arrays.fill(gain, game.firstAction[site], game.firstAction[site + 1], 0);
        }
        load[site] = 0;
    }
}
