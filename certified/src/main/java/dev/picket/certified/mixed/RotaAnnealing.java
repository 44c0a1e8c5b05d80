package dev.picket.certified.mixed;

import dev.picket.certified.search.Effort;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Mixture;
import dev.picket.core.response.MixedOracle;
import dev.picket.model.Deadline;
import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Simulated annealing over the sensors and the odds of a fixed number of configurations, against a {@link RoutePotential}. */
final class RotaAnnealing {
    /** The steps of a move beside those for its routes, and the steps in a unit of work. */
    private static final int MOVE_STEPS = 60;

    private static final int STEPS_IN_WORK = 600;
    /** A move of odds touches every route, so only one move in this many is of that kind. */
    private static final int MOVES_EACH_TRANSFER = 40;
    /** A new sensor may push out this many others. */
    private static final int MOST_REMOVED = 3;

    /** A pass adds up to this many routes to a target, since its moves soon get round a few. */
    private static final int ROTA_ROUTES = 12;

    private final CoreGame game;
    private final RoutePotential potential;
    private final SplittableRandom random;
    private final List<Layout> layouts = new ArrayList<>();
    private final double[] odds;
    /** The actions of the plan without a cap, each as often as it occurs there. */
    private final int[] favourites;
    /** For each change of the pending move: the configuration, the site, the action before and the action after. */
    private final IntList journal = new IntList();

    private long moves;

    RotaAnnealing(
            CoreGame game, RoutePotential potential, Mixture start, int size, Mixture model, SplittableRandom random) {
        this.game = game;
        this.potential = potential;
        this.random = random;
        odds = new double[size];
        for (int k = 0; k < size; k++) {
            int original = k % start.size();
            layouts.add(new Layout(game));
            layouts.get(k).reset(start.placements.get(original));
            int copies = (size - 1 - original) / start.size() + 1;
            odds[k] = start.probability[original] / copies;
        }
        favourites = model.placements.stream()
                .flatMapToInt(placement -> Arrays.stream(placement.actions))
                .toArray();
    }

    Mixture rota() {
        return Mixture.of(layouts.stream().map(Layout::toPlacement).toList(), k -> odds[k]);
    }

    /** Adds the routes that the rota leaves most open, and then makes moves for the given work. */
    void pass(long work, double sharpness, double temperature, Deadline deadline) {
        double[] best = potential.refresh(layouts, odds, sharpness);
        MixedOracle attacker = MixedOracle.of(game, rota());
        for (int target = 0; target < game.targetCount; target++) {
            attacker.goodRoutes(target, best[target] - 1 / sharpness, ROTA_ROUTES, Effort.BEAM, deadline)
                    .forEach(potential::add);
        }
        potential.refresh(layouts, odds, sharpness);
        long end = steps() + work * STEPS_IN_WORK;
        while (steps() < end) {
            double allowance = -temperature * Math.log1p(-random.nextDouble());
            if (++moves % MOVES_EACH_TRANSFER == 0) {
                transfer(allowance);
            } else {
                finish(random.nextBoolean() ? insert() : exchange(), allowance);
            }
        }
    }

    private long steps() {
        return potential.steps() + moves * MOVE_STEPS;
    }

    private void transfer(double allowance) {
        int from = random.nextInt(odds.length);
        int to = random.nextInt(odds.length);
        double amount = odds[from] * random.nextDouble() * random.nextDouble() * random.nextDouble();
        potential.transfer(from, to, amount);
        if (potential.settle(allowance)) {
            odds[from] -= amount;
            odds[to] += amount;
        }
    }

    /** Puts a sensor in, takes others out until it fits, and offers any room that is left to one more. */
    private boolean insert() {
        int k = random.nextInt(odds.length);
        Layout layout = layouts.get(k);
        int action = anyAction();
        set(k, game.siteOf[action], action);
        for (int removed = 0; removed < MOST_REMOVED && !layout.usage.isFeasible(); removed++) {
            int other = anyIn(layout);
            set(k, game.siteOf[other], random.nextInt(MOST_REMOVED) == 0 ? game.downgradeOf[other] : CoreGame.NONE);
        }
        int extra = anyAction();
        if (layout.actionOn(game.siteOf[extra]) == CoreGame.NONE && layout.usage.fits(extra)) {
            set(k, game.siteOf[extra], extra);
        }
        return layout.usage.isFeasible();
    }

    /** Lets two configurations trade what they have at a few sites, which changes little but what goes with what. */
    private boolean exchange() {
        int[] pair = {random.nextInt(odds.length), random.nextInt(odds.length)};
        Layout first = layouts.get(pair[0]);
        Layout second = layouts.get(pair[1]);
        for (int turn = 0; turn <= MOST_REMOVED && pair[0] != pair[1]; turn++) {
            Layout giver = second.usage.isFeasible() ? first : second;
            if (giver.actions.isEmpty()) {
                return false;
            }
            int site = game.siteOf[anyIn(giver)];
            int held = first.actionOn(site);
            set(pair[0], site, second.actionOn(site));
            set(pair[1], site, held);
            if (first.usage.isFeasible() && second.usage.isFeasible()) {
                return true;
            }
        }
        return false;
    }

    private int anyAction() {
        return favourites.length > 0 && random.nextBoolean()
                ? favourites[random.nextInt(favourites.length)]
                : random.nextInt(game.actionCount);
    }

    private int anyIn(Layout layout) {
        return layout.actions.get(random.nextInt(layout.actions.size()));
    }

    private void set(int k, int site, int action) {
        int before = layouts.get(k).actionOn(site);
        if (before != action) {
            journal.add(k);
            journal.add(site);
            journal.add(before);
            journal.add(action);
            layouts.get(k).set(site, action);
        }
    }

    private void finish(boolean feasible, double allowance) {
        for (int i = 0; feasible && i < journal.size(); i += 4) {
            potential.change(journal.get(i), odds[journal.get(i)], journal.get(i + 2), journal.get(i + 3));
        }
        boolean kept = feasible && potential.settle(allowance);
        for (int i = journal.size() - 4; !kept && i >= 0; i -= 4) {
            layouts.get(journal.get(i)).set(journal.get(i + 1), journal.get(i + 2));
            if (feasible) {
                potential.revert(journal.get(i), journal.get(i + 2), journal.get(i + 3));
            }
        }
        journal.clear();
    }
}
