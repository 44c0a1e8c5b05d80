package dev.picket.core.local;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Usage;
import dev.picket.model.Limits;
import dev.picket.model.ResourceUse;

/** What each downgrade frees, and how much of that meets the current excess (R in the paper). */
final class Savings {
    /** By resource and action, in shares of the limit. False alarms still lack the factor 1 - P(z). */
    final double[][] freed;

    private final double[] limit;
    private double costExcess;
    private double loadExcess;
    private double alarmExcess;

    Savings(CoreGame game) {
        Limits limits = game.scenario.limits();
        ResourceUse fixed = game.fixedUse;
        limit = new double[] {
            limits.budget() - fixed.cost(),
            limits.serverCapacity() - fixed.serverLoad(),
            fixed.falseAlarm() < 1 ? (limits.falseAlarm() - fixed.falseAlarm()) / (1 - fixed.falseAlarm()) : 1
        };
        freed = new double[CoreGame.RESOURCES][game.actionCount];
        for (int resource = 0; resource < CoreGame.RESOURCES; resource++) {
            for (int action = 0; action < game.actionCount; action++) {
                int lower = game.downgradeOf[action];
                double drop = game.use[resource][action] - (lower == CoreGame.NONE ? 0 : game.use[resource][lower]);
                freed[resource][action] = (resource == 2 ? Math.expm1(drop) : drop) / scale(resource);
            }
        }
    }

    /** A limit of 0 cannot normalise anything, so its resource counts in its own units. */
    private double scale(int resource) {
        return limit[resource] > 0 ? limit[resource] : 1;
    }

    /** Weighs the resources by how far the usage exceeds their limits. */
    void aimAt(Usage usage) {
        costExcess = excess(0, usage.total(0));
        loadExcess = excess(1, usage.total(1));
        // Thousands of sensors make a false alarm certain in doubles; the floor keeps their savings above 0.
        double quiet = Math.exp(-Math.min(usage.total(2), 400));
        alarmExcess = excess(2, 1 - quiet) * quiet;
    }

    private double excess(int resource, double used) {
        return used > limit[resource] ? (used - limit[resource]) / scale(resource) : 0;
    }

    double relief(int action) {
        return relief(freed[0][action], freed[1][action], freed[2][action]);
    }

    double relief(double cost, double load, double alarm) {
        return costExcess * cost + loadExcess * load + alarmExcess * alarm;
    }

    /** Orders actions so that similar savings are neighbours. */
    int compare(int a, int b) {
        int order = Double.compare(freed[1][a], freed[1][b]);
        order = order != 0 ? order : Double.compare(freed[2][a], freed[2][b]);
        return order != 0 ? order : Double.compare(freed[0][a], freed[0][b]);
    }
}
