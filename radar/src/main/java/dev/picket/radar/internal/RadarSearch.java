package dev.picket.radar.internal;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Placement;
import dev.picket.core.local.Landscape;
import dev.picket.core.local.Repair;
import dev.picket.model.Deadline;
import dev.picket.model.internal.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** RADAR on flat arrays. It takes the same steps as the plain algorithm, and skips only work whose result it knows. */
public final class RadarSearch {
    private final CoreGame game;
    private final Repair repair;
    private final Placement densest;
    private final Layout current;
    private final Layout trial;
    private final BitSet sensitive = new BitSet();
    private Placement best = Placement.EMPTY;
    private double bestValue;
    private long evaluations;

    /** All that the repair of an upgrade depends on, when the new sensor cannot change the value. */
    private record Footprint(double cost, double load, double alarm) {}

    public RadarSearch(CoreGame game) {
        this.game = game;
        repair = new Repair(game);
        densest = densest(game);
        current = new Layout(game);
        trial = new Layout(game);
    }

    /** Returns z<sup>max</sup>: on each site, the best-detecting sensor that is no other's downgrade. */
    private static Placement densest(CoreGame game) {
        boolean[] hasUpgrade = new boolean[game.actionCount];
        for (int lower : game.downgradeOf) {
            if (lower != CoreGame.NONE) {
                hasUpgrade[lower] = true;
            }
        }
        IntList actions = new IntList();
        for (int site = 0; site < game.graph.siteCount; site++) {
            int top = CoreGame.NONE;
            for (int action = game.firstAction[site]; action < game.firstAction[site + 1]; action++) {
                if (!hasUpgrade[action] && (top == CoreGame.NONE || game.survival[action] < game.survival[top])) {
                    top = action;
                }
            }
            if (top != CoreGame.NONE) {
                actions.add(top);
            }
        }
        return Placement.of(actions);
    }

    /** Runs RAD alone. */
    public Found repairOnly(Landscape landscape, Deadline deadline) {
        current.reset(densest);
        boolean finished = repair.run(current, landscape, deadline);
        return new Found(current.toPlacement(), repair.value(), repair.evaluations(), finished);
    }

    /** Runs RAD and then refines. Among equal neighbours it takes the first: upgrades, then exchanges, in site order. */
    public Found run(Landscape landscape, Deadline deadline) {
        Found start = repairOnly(landscape, deadline);
        best = start.placement();
        bestValue = start.value();
        evaluations = start.evaluations();
        boolean inTime = start.finished();
        double reached = Double.NEGATIVE_INFINITY;
        while (inTime && bestValue > reached) {
            reached = bestValue;
            Placement centre = best;
            current.reset(centre);
            Landscape near = landscape.around(centre);
            inTime = tryUpgrades(near, deadline) && tryExchanges(centre, near, deadline);
        }
        return new Found(best, bestValue, evaluations, inTime);
    }

    private boolean tryUpgrades(Landscape near, Deadline deadline) {
        // Between two watched sites, inert upgrades with one footprint tie-break alike, so they repair alike.
        Map<Footprint, Long> repeats = new HashMap<>();
        for (int action = 0; action < game.actionCount; action++) {
            int site = game.siteOf[action];
            int before = current.actionOn(site);
            if (before != CoreGame.NONE) {
                repeats.clear();
            }
            if (game.downgradeOf[action] != before) {
                continue;
            }
            Footprint footprint = before == CoreGame.NONE && near.isInert(site)
                    ? new Footprint(game.use[0][action], game.use[1][action], game.use[2][action])
                    : null;
            Long known = footprint == null ? null : repeats.get(footprint);
            if (known != null) {
                evaluations += known;
                continue;
            }
            trial.copyFrom(current);
            trial.set(site, action);
            if (deadline.expired() || !repair.run(trial, near, deadline)) {
                return false;
            }
            evaluations += repair.evaluations();
            offer(repair.value());
            if (footprint != null) {
                repeats.put(footprint, repair.evaluations());
            }
        }
        return true;
    }

    private boolean tryExchanges(Placement centre, Landscape near, Deadline deadline) {
        trial.copyFrom(current);
        for (int action : centre.actions) {
            if (deadline.expired()) {
                return false;
            }
            int site = game.siteOf[action];
            trial.set(site, CoreGame.NONE);
            double without = near.evaluate(trial.actions);
            sensitive.clear();
            near.markSensitiveSites(sensitive);
            for (int other = 0; other < game.graph.siteCount; other++) {
                int moved = game.action(other, game.sensorOf[action]);
                int displaced = current.actionOn(other);
                if (moved == CoreGame.NONE || moved == displaced) {
                    continue;
                }
                if (displaced != CoreGame.NONE) {
                    if (other > site) {
                        trySwap(site, moved, displaced, near);
                    }
                } else if (trial.usage.fits(moved)) {
                    evaluations++;
                    if (sensitive.get(other) || without > bestValue) {
                        trial.set(other, moved);
                        offer(sensitive.get(other) ? near.evaluate(trial.actions) : without);
                        trial.set(other, CoreGame.NONE);
                    }
                }
                if (other % 64 == 63 && deadline.expired()) {
                    return false;
                }
            }
            trial.set(site, action);
        }
        return true;
    }

    private void trySwap(int site, int moved, int displaced, Landscape near) {
        int returned = game.action(site, game.sensorOf[displaced]);
        if (returned == CoreGame.NONE) {
            return;
        }
        trial.set(game.siteOf[moved], moved);
        trial.set(site, returned);
        if (trial.usage.isFeasible()) {
            evaluations++;
            offer(near.evaluate(trial.actions));
        }
        trial.set(site, CoreGame.NONE);
        trial.set(game.siteOf[moved], displaced);
    }

    private void offer(double value) {
        if (value > bestValue) {
            bestValue = value;
            best = trial.toPlacement();
        }
    }
}
